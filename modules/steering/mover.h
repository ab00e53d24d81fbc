#pragma once

#include "geometry/vec.h"

// Steering after Reynolds, "Steering Behaviors for Autonomous Characters" (1999). A behaviour is a function from
// what a mover can see to a force in newtons, never greater than the mover's greatest.

namespace andana::steering {

/// A point mass with a round body, which faces the way it last moved.
struct Mover {
    Vec2 position{};
    Vec2 velocity{};

    /// A unit vector.
    Vec2 forward{1, 0};
    double radius = 0.5;
    double mass = 1;
    double maxForce = 4;
    double maxSpeed = 2;

    double speed() const { return glm::length(velocity); }
    Vec2 positionAfter(double seconds) const { return position + velocity * seconds; }
};

/// `v`, shortened if it is longer than `length`.
inline Vec2 limited(Vec2 v, double length)
{
    const double squared = squaredLength(v);
    return squared > length * length ? v * (length / std::sqrt(squared)) : v;
}

/// The force that brings the mover's velocity to `wanted`.
Vec2 steerTo(const Mover& mover, Vec2 wanted);

/// The mover after `seconds` under a force, within its greatest force and speed.
Mover advanced(Mover mover, Vec2 force, double seconds);

} // namespace andana::steering
