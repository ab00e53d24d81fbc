#pragma once

#include "steering/mover.h"

#include <span>

namespace andana::steering {

/// What one behaviour asks for.
struct Urge {
    Vec2 force{};
    double weight = 1;

    /// Lower numbers come first.
    int priority = 1;
};

/// The weighted sum, cut down to `maxForce`.
Vec2 weightedSum(std::span<const Urge> urges, double maxForce);

/// The weighted sum of the first priority takes what it needs of `maxForce`, the next takes from what is left, and
/// so on. A priority that needs it all silences those after it.
Vec2 byPriority(std::span<const Urge> urges, double maxForce);

} // namespace andana::steering
