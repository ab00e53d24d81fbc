#include "steering/flow_field.h"

#include <map>

namespace andana::steering {
namespace {

constexpr double mostCellsAcross = 400;

} // namespace

FlowField::FlowField(Ring outline, double cellSize)
    : m_outline(std::move(outline)), m_bounds(bounds(m_outline)),
      m_cellSize(std::max({cellSize, m_bounds.size().x / mostCellsAcross, m_bounds.size().y / mostCellsAcross})),
      m_nodes(glm::ivec2(m_bounds.size() / m_cellSize) + 2), m_flows(static_cast<size_t>(m_nodes.x) * m_nodes.y)
{
}

void FlowField::fill(Vec2 flow)
{
    std::ranges::fill(m_flows, flow);
}

glm::ivec2 FlowField::nodeBelow(Vec2 point) const
{
    return {(glm::clamp(point, m_bounds.min, m_bounds.max) - m_bounds.min) / m_cellSize};
}

void FlowField::paint(const Polyline& stroke, double width)
{
    struct Touch {
        double distance;
        Vec2 direction;
    };
    // Each node takes the nearest piece of the stroke, so that the pieces do not paint over each other.
    std::map<size_t, Touch> touches;
    const double reach = std::max(width / 2, m_cellSize);
    for (size_t i = 1; i < stroke.size() && !m_bounds.empty(); ++i) {
        const Segment piece{stroke[i - 1], stroke[i]};
        const Box box = Box::between(piece.from, piece.to).grown(reach);
        const glm::ivec2 first = nodeBelow(box.min);
        const glm::ivec2 last = nodeBelow(box.max) + 1;
        for (glm::ivec2 node = first; node.y <= last.y && piece.from != piece.to; ++node.y) {
            for (node.x = first.x; node.x <= last.x; ++node.x) {
                const Touch touch{piece.distanceTo(m_bounds.min + Vec2(node) * m_cellSize), unitOr(piece.along())};
                if (touch.distance < reach) {
                    Touch& nearest = touches.try_emplace(indexOf(node), touch).first->second;
                    nearest = touch.distance <= nearest.distance ? touch : nearest;
                }
            }
        }
    }
    for (const auto& [index, touch] : touches) {
        m_flows[index] = glm::mix(touch.direction, m_flows[index], glm::smoothstep(reach / 2, reach, touch.distance));
    }
}

Vec2 FlowField::at(Vec2 point) const
{
    if (!m_bounds.contains(point) || !contains(m_outline, point)) {
        return {};
    }
    const glm::ivec2 node = nodeBelow(point);
    const Vec2 share = (point - m_bounds.min) / m_cellSize - Vec2(node);
    const size_t south = indexOf(node);
    const size_t north = south + m_nodes.x;
    return glm::mix(glm::mix(m_flows[south], m_flows[south + 1], share.x),
                    glm::mix(m_flows[north], m_flows[north + 1], share.x), share.y);
}

} // namespace andana::steering
