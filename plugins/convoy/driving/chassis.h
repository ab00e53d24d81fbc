#pragma once

#include "steering/obstacles.h"
#include <algorithm>

namespace andana::convoy {

using steering::Obstacle;
using steering::ObstacleMap;

/// Where a vehicle stands. Its middle always moves along `forward`, so it neither slides nor turns on the spot.
struct Stance {
    Vec2 position{};
    Vec2 forward{1, 0};

    /// After `distance` along an arc, which is negative in reverse. A positive `curvature` turns left.
    Stance advanced(double curvature, double distance) const
    {
        // Short arcs need only the first terms of the sine and the cosine.
        const double half = curvature * distance / 2;
        const Vec2 turn(1 - half * half / 2, half * (1 - half * half / 6));
        const Vec2 chord = turned(forward, turn);
        const Vec2 next = turned(chord, turn);
        return {position + chord * (distance * (1 - half * half / 6)), next * (1.5 - 0.5 * squaredLength(next))};
    }

    /// How far ahead and to the left.
    Vec2 toLocal(Vec2 point) const { return {glm::dot(point - position, forward), cross(forward, point - position)}; }
};

/// What the vehicles of a convoy have in common.
struct Chassis {
    double length = 5;
    double width = 2;
    double turningRadius = 6;

    /// Its body is taken as a line with round ends, which holds all four corners.
    double radius() const { return 0.56 * width; }
    double halfAxis() const { return std::max(length / 2 - width / 4, 0.0); }
    double reach() const { return halfAxis() + radius(); }

    Obstacle bodyAt(const Stance& stance) const
    {
        return {{stance.position - stance.forward * halfAxis(), stance.position + stance.forward * halfAxis()},
                radius()};
    }

    /// Metres of air between the body and an obstacle, if that is under `enough`, and otherwise at least that.
    double gap(const Stance& stance, const Obstacle& obstacle, double enough) const
    {
        const Vec2 from = stance.toLocal(obstacle.axis.from);
        const Vec2 to = stance.toLocal(obstacle.axis.to);
        const double radii = radius() + obstacle.radius;
        const Vec2 beyond = glm::max(glm::max(glm::min(from, to), -glm::max(from, to)) - Vec2(halfAxis(), 0), 0.0);
        if (std::max(beyond.x, beyond.y) - radii >= enough) {
            return enough;
        }
        return (from == to ? glm::length(beyond)
                           : Segment{{-halfAxis(), 0}, {halfAxis(), 0}}.distanceTo(Segment{from, to})) -
               radii;
    }

    bool fits(const Stance& stance, std::span<const Obstacle> obstacles, double margin) const
    {
        return std::ranges::none_of(obstacles,
                                    [&](const Obstacle& obstacle) { return gap(stance, obstacle, margin) < margin; });
    }

    bool fits(const Stance& stance, const ObstacleMap& map, double margin) const
    {
        bool clear = true;
        map.forEachIn(Box::around(stance.position, reach() + margin),
                      [&](const Obstacle& obstacle) { clear = clear && gap(stance, obstacle, margin) >= margin; });
        return clear;
    }
};

} // namespace andana::convoy
