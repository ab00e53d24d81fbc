#include "steering/obstacles.h"

namespace andana::steering {
namespace {

/// Metres. Longer walls are cut up, so that a diagonal one does not lie in every cell of its box.
constexpr double longestPiece = 12;

/// Its length and its half width.
Vec2 lookAheadOf(const Mover& mover, double seconds)
{
    return {mover.radius * 2 + mover.speed() * seconds, mover.radius * 1.3};
}

/// How far a disc goes from `from` along the unit vector `direction` until it touches the obstacle.
std::optional<double> distanceToTouch(Vec2 from, Vec2 direction, double radius, const Obstacle& obstacle)
{
    const double reach = radius + obstacle.radius;
    const Vec2 nearest = obstacle.axis.nearestTo(from) - from;
    if (glm::dot(nearest, direction) <= 0) {
        return std::nullopt;
    }
    if (glm::length(nearest) <= reach) {
        return 0;
    }
    std::optional<double> least;
    const auto offer = [&](double distance) { least = std::min(distance, least.value_or(distance)); };
    for (const Vec2 end : {obstacle.axis.from, obstacle.axis.to}) {
        const double aside = cross(direction, end - from);
        if (const double ahead = glm::dot(direction, end - from); ahead > 0 && std::abs(aside) < reach) {
            offer(ahead - std::sqrt(reach * reach - aside * aside));
        }
    }
    if (const double length = obstacle.axis.length(); length > 0) {
        const Vec2 along = obstacle.axis.along() / length;
        const double away = cross(along, from - obstacle.axis.from);
        const double closing = cross(along, direction) * (away > 0 ? -1 : 1);
        if (closing > 0 && std::abs(away) > reach) {
            const double distance = (std::abs(away) - reach) / closing;
            const double at = glm::dot(from + direction * distance - obstacle.axis.from, along);
            if (at >= 0 && at <= length) {
                offer(distance);
            }
        }
    }
    return least;
}

} // namespace

ObstacleMap::ObstacleMap(const Region& ground)
{
    for (const Polygon& polygon : ground) {
        add(polygon.outline, false);
        for (const Ring& hole : polygon.holes) {
            add(hole, true);
        }
    }
    std::vector<Box> boxes;
    boxes.reserve(m_obstacles.size());
    for (const Obstacle& obstacle : m_obstacles) {
        boxes.push_back(Box::between(obstacle.axis.from, obstacle.axis.to).grown(obstacle.radius));
    }
    m_grid = BoxGrid(boxes, longestPiece);
}

void ObstacleMap::add(const Ring& ring, bool isHole)
{
    const Vec2 centre = centroid(ring);
    double radius = 0;
    for (const Vec2 corner : ring) {
        radius = std::max(radius, glm::distance(corner, centre));
    }
    // The disc round it may claim a few centimetres more than the shape does.
    const double excess = radius - glm::distance(nearestOnEdge(ring, centre), centre);
    if (isHole && excess < std::clamp(radius * 0.15, 0.03, 0.1) && contains(ring, centre)) {
        m_obstacles.push_back({{centre, centre}, radius, 2 * radius});
        return;
    }
    for (const Segment& edge : edges(ring)) {
        const double pieces = std::ceil(edge.length() / longestPiece);
        for (int piece = 0; piece < pieces; ++piece) {
            m_obstacles.push_back({{edge.at(piece / pieces), edge.at((piece + 1) / pieces)}, 0, 2 * radius});
        }
    }
}

bool ObstacleMap::isClear(const Segment& line, double clearance, double leastExtent) const
{
    bool clear = true;
    forEachIn(Box::between(line.from, line.to).grown(clearance), [&](const Obstacle& obstacle) {
        clear =
            clear && (obstacle.extent < leastExtent || obstacle.axis.distanceTo(line) > obstacle.radius + clearance);
    });
    return clear;
}

Ring lookAheadBox(const Mover& mover, double seconds)
{
    const Vec2 size = lookAheadOf(mover, seconds);
    return rectangle(Segment{mover.position, mover.position + mover.forward * size.x}, 2 * size.y);
}

Vec2 avoidObstacles(const Mover& mover, const ObstacleMap& map, double seconds)
{
    const Vec2 size = lookAheadOf(mover, seconds);
    const double range = size.x - size.y;
    double nearest = range;
    const Obstacle* threat = nullptr;
    map.forEachIn(Box::between(mover.position, mover.position + mover.forward * range).grown(size.y),
                  [&](const Obstacle& obstacle) {
                      const double distance =
                          distanceToTouch(mover.position, mover.forward, size.y, obstacle).value_or(range);
                      if (distance < nearest) {
                          nearest = distance;
                          threat = &obstacle;
                      }
                  });
    if (threat == nullptr) {
        return {};
    }
    const Vec2 touching = mover.position + mover.forward * nearest;
    const Vec2 outward = unitOr(touching - threat->axis.nearestTo(touching), -mover.forward);
    const Vec2 aside = leftOf(mover.forward) * (cross(mover.forward, outward) > 0 ? 1.0 : -1.0);
    const double urgency = 1 - nearest / range;
    const double braking = -glm::dot(outward, mover.forward) * urgency * mover.speed() / mover.maxSpeed;
    return unitOr(aside - mover.forward * braking) * (mover.maxForce * std::min(1.0, 0.3 + urgency));
}

} // namespace andana::steering
