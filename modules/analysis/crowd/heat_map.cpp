#include "analysis/crowd/heat_map.h"

#include <algorithm>

namespace andana {

HeatMap::HeatMap(const Box& bounds, int level)
    : m_level(level), m_side(std::max({0.5, bounds.size().x / 600, bounds.size().y / 600})),
      m_size(glm::ivec2(bounds.size() / m_side) + 1),
      m_bounds{bounds.centre() - Vec2(m_size) * m_side / 2.0, bounds.centre() + Vec2(m_size) * m_side / 2.0},
      m_sums(static_cast<size_t>(m_size.x) * m_size.y)
{
}

void HeatMap::add(const Snapshot& frame)
{
    ++m_frames;
    for (const MoverState& mover : frame.movers) {
        if (mover.level == m_level && m_bounds.contains(mover.position)) {
            const glm::ivec2 square = glm::min(glm::ivec2((Vec2(mover.position) - m_bounds.min) / m_side), m_size - 1);
            Sum& sum = m_sums[square.y * m_size.x + square.x];
            ++sum.visits;
            sum.speeds += mover.speed;
        }
    }
}

std::optional<double> HeatMap::at(glm::ivec2 square, Value value) const
{
    const Sum& sum = m_sums[square.y * m_size.x + square.x];
    if (sum.visits == 0) {
        return std::nullopt;
    }
    return value == Value::Density ? sum.visits / m_frames / (m_side * m_side) : sum.speeds / sum.visits;
}

double HeatMap::scale(Value value) const
{
    std::vector<double> values{0};
    for (int index = 0; index < std::ssize(m_sums); ++index) {
        if (const std::optional<double> found = at({index % m_size.x, index / m_size.x}, value)) {
            values.push_back(*found);
        }
    }
    const auto top = values.begin() + (std::ssize(values) - 1) * 99 / 100;
    std::ranges::nth_element(values, top);
    return std::max(std::ceil(*top * 10) / 10, 0.1);
}

} // namespace andana
