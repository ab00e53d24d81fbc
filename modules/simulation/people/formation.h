#pragma once

#include "geometry/vec.h"

#include <algorithm>
#include <array>

namespace andana {

/// Where the `index`th from the right of a group of 2 to 4 walks, from the middle of their arc: x is ahead and y to
/// the left. The arc opens forward, so that all can see each other.
inline Vec2 formationPlace(size_t size, size_t index, double bodyRadius)
{
    constexpr std::array arcs{180.0, 170.0, 160.0};
    constexpr std::array radii{0.3, 0.4, 0.5};
    constexpr double elbowRoom = 0.15;
    const double between = arcs[size - 2] / static_cast<double>(size - 1);
    const double radius = std::max(radii[size - 2], (bodyRadius + elbowRoom / 2) / std::sin(glm::radians(between / 2)));
    const double back = directionOf(180 + arcs[size - 2] / 2 - between * static_cast<double>(index)).x * radius;

    // They are spread evenly across, since anyone whose shoulder is behind another's keeps a following distance.
    const auto gaps = static_cast<double>(size - 1);
    const double spacing = std::max(2 * radius * std::sin(glm::radians(arcs[size - 2] / 2)) / gaps, 2.4 * bodyRadius);
    return {back, (static_cast<double>(index) - gaps / 2) * spacing};
}

} // namespace andana
