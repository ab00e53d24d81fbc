#pragma once

#include "geometry/vec.h"

#include <limits>

namespace andana {

/// A rectangle along the axes. It starts empty and grows to take in points.
struct Box {
    Vec2 min{std::numeric_limits<double>::infinity()};
    Vec2 max{-std::numeric_limits<double>::infinity()};

    static Box around(Vec2 centre, double reach) { return {centre - reach, centre + reach}; }
    static Box between(Vec2 a, Vec2 b) { return {glm::min(a, b), glm::max(a, b)}; }

    bool empty() const { return min.x > max.x || min.y > max.y; }
    Vec2 size() const { return empty() ? Vec2(0) : max - min; }
    Vec2 centre() const { return empty() ? Vec2(0) : (min + max) / 2.0; }
    Box grown(double margin) const { return {min - margin, max + margin}; }

    bool contains(Vec2 point) const
    {
        return point.x >= min.x && point.x <= max.x && point.y >= min.y && point.y <= max.y;
    }

    bool overlaps(const Box& other) const
    {
        return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
    }

    void add(Vec2 point) { add(Box{point, point}); }

    void add(const Box& other)
    {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }

    bool operator==(const Box&) const = default;
};

} // namespace andana
