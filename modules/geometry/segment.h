#pragma once

#include "geometry/vec.h"

#include <algorithm>
#include <optional>

namespace andana {

template <typename T>
struct BasicSegment {
    using Point = glm::vec<2, T>;

    Point from{};
    Point to{};

    Point along() const { return to - from; }
    T length() const { return glm::length(along()); }
    Point at(T share) const { return from + along() * share; }

    /// The share of the way from `from` to `to` at which the segment comes nearest to `point`.
    T shareNearest(Point point) const
    {
        const T squared = squaredLength(along());
        return squared > 0 ? std::clamp(glm::dot(point - from, along()) / squared, T(0), T(1)) : T(0);
    }

    Point nearestTo(Point point) const { return at(shareNearest(point)); }
    T distanceTo(Point point) const { return glm::distance(point, nearestTo(point)); }

    /// The share of the way along this segment at which `other` crosses it. Parallel segments never cross.
    std::optional<T> crossing(const BasicSegment& other) const
    {
        const T denominator = cross(along(), other.along());
        if (denominator == 0) {
            return std::nullopt;
        }
        const T mine = cross(other.from - from, other.along()) / denominator;
        const T theirs = cross(other.from - from, along()) / denominator;
        return mine >= 0 && mine <= 1 && theirs >= 0 && theirs <= 1 ? std::optional(mine) : std::nullopt;
    }

    T distanceTo(const BasicSegment& other) const
    {
        if (crossing(other)) {
            return 0;
        }
        return std::sqrt(
            std::min({squaredLength(nearestTo(other.from) - other.from), squaredLength(nearestTo(other.to) - other.to),
                      squaredLength(other.nearestTo(from) - from), squaredLength(other.nearestTo(to) - to)}));
    }
};

using Segment = BasicSegment<double>;
using Segmentf = BasicSegment<float>;

} // namespace andana
