#include "convoy/driving/manoeuvre.h"

#include <queue>
#include <unordered_set>

namespace andana::convoy {
namespace {

struct SearchNode {
    Stance stance;
    double cost = 0;
    int parent = -1;
    double curvature = 0;
    int gear = 1;
};

/// The distance, and what it will take to get onto the line that leads into the aim.
double estimateOf(const Chassis& chassis, const Stance& stance, const Aim& aim)
{
    const Vec2 local = aim.stance.toLocal(stance.position);
    const double distance = glm::length(local);
    if (aim.alignment <= 0) {
        return distance;
    }
    const double closeness = std::min(1.0, 2.5 * chassis.turningRadius / (distance + 1e-9));
    const double askew = glm::distance(stance.forward, aim.stance.forward);
    const double neededRun = 2 * std::sqrt(chassis.turningRadius * std::min(std::abs(local.y), chassis.turningRadius));
    return distance + 0.5 * closeness * chassis.turningRadius * askew + std::max(neededRun - std::abs(local.x), 0.0);
}

Manoeuvre tracedBack(const std::vector<SearchNode>& nodes, int last, double arcLength)
{
    Manoeuvre manoeuvre{arcLength, {}, nodes[last].stance};
    for (int node = last; nodes[node].parent >= 0; node = nodes[node].parent) {
        manoeuvre.arcs.push_back({nodes[nodes[node].parent].stance, nodes[node].curvature, nodes[node].gear});
    }
    std::ranges::reverse(manoeuvre.arcs);
    return manoeuvre;
}

} // namespace

std::optional<Manoeuvre> planManoeuvre(const Chassis& chassis, const Stance& start, const Aim& aim,
                                       const ObstacleMap& map, std::span<const Obstacle> vehicles)
{
    constexpr size_t mostNodes = 40'000;
    constexpr double headings = 48;
    constexpr double haste = 1.8;
    const double arcLength = chassis.width / 2;
    // One that starts close to something may stay as close.
    double margin = 0.15 * chassis.width;
    while (margin > 0.01 && !(chassis.fits(start, map, margin) && chassis.fits(start, vehicles, margin))) {
        margin *= 0.7;
    }
    const auto cellOf = [&](const Stance& stance) {
        const glm::u64vec2 cell(glm::i64vec2(glm::floor((stance.position - start.position) / (0.6 * arcLength))) &
                                int64_t{0xFFFFFF});
        return cell.x << 32 | cell.y << 8 | static_cast<uint64_t>((headingOf(stance.forward) + 180) / 360 * headings);
    };

    std::vector<SearchNode> nodes{{start}};
    std::priority_queue<std::pair<double, int>> open;
    std::unordered_set<uint64_t> closed;
    for (open.emplace(0, 0); !open.empty() && nodes.size() < mostNodes;) {
        const int index = open.top().second;
        const SearchNode node = nodes[index];
        open.pop();
        if (glm::distance(node.stance.position, aim.stance.position) < aim.within &&
            glm::dot(node.stance.forward, aim.stance.forward) > aim.alignment) {
            return tracedBack(nodes, index, arcLength);
        }
        if (!closed.insert(cellOf(node.stance)).second) {
            continue;
        }
        for (const int gear : {1, -1}) {
            for (const double lock : {0.0, -1.0, 1.0, -0.4, 0.4}) {
                const double curvature = lock / chassis.turningRadius;
                const Stance next = node.stance.advanced(curvature, gear * arcLength);
                if (closed.contains(cellOf(next)) || !chassis.fits(next, map, margin) ||
                    !chassis.fits(next, vehicles, margin)) {
                    continue;
                }
                const double effort = (gear > 0 ? 1 : 2) + (gear != node.gear ? 4 : 0) +
                                      0.3 * std::abs(curvature - node.curvature) * chassis.turningRadius;
                nodes.push_back({next, node.cost + arcLength * effort, index, curvature, gear});
                open.emplace(-(nodes.back().cost + haste * estimateOf(chassis, next, aim)), nodes.size() - 1);
            }
        }
    }
    return std::nullopt;
}

} // namespace andana::convoy
