#pragma once

#include "museum/visit/rules.h"

namespace andana::museum {

/// Someone near, as a walking visitor sees them.
struct Neighbour {
    Vec2 offset{};
    Vec2 velocity{};

    /// They walk to the same exhibit, or to the same next waypoint.
    bool sameWay = false;
};

/// The three rules of Reynolds (1987), each as a velocity to add to the one that the visitor wants.
struct Urges {
    Vec2 separation{};
    Vec2 cohesion{};
    Vec2 alignment{};

    /// Their sum, kept so small that the visitor still gets where they are going.
    Vec2 drift() const;
};

Urges flock(Vec2 velocity, std::span<const Neighbour> neighbours, const Rules& rules);

} // namespace andana::museum
