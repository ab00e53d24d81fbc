#pragma once

#include "geometry/box_grid.h"
#include "geometry/polygon.h"
#include "steering/mover.h"

namespace andana::steering {

/// Everything within `radius` of a line: a trunk where the line has no length, and a wall where there is no radius.
struct Obstacle {
    Segment axis;
    double radius = 0;

    /// Metres across the whole of what it is a piece of.
    double extent = 0;

    double distanceTo(Vec2 point) const { return axis.distanceTo(point) - radius; }
};

/// The edges of some open ground, such that finding those near a place costs the same however large the ground is.
class ObstacleMap {
public:
    /// A hole that is nearly round becomes one disc.
    explicit ObstacleMap(const Region& ground);

    /// Calls `visit(obstacle)` for each one whose bounds overlap the box.
    template <typename Visit>
    void forEachIn(const Box& box, Visit&& visit) const
    {
        m_grid.forEachIn(box, [&](uint32_t index) { visit(m_obstacles[index]); });
    }

    /// Whether the line keeps `clearance` from everything that is at least `leastExtent` across.
    bool isClear(const Segment& line, double clearance, double leastExtent = 0) const;

private:
    void add(const Ring& ring, bool isHole);

    std::vector<Obstacle> m_obstacles;
    BoxGrid m_grid;
};

/// The box that `avoidObstacles` looks into: a little wider than the body, and as long as it goes in `seconds`.
Ring lookAheadBox(const Mover& mover, double seconds);

/// Steers aside from the nearest obstacle in the box ahead, and brakes, the harder the nearer it is.
Vec2 avoidObstacles(const Mover& mover, const ObstacleMap& map, double seconds);

} // namespace andana::steering
