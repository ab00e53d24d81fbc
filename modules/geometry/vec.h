#pragma once

#include <glm/glm.hpp>

#include <cmath>

namespace andana {

/// Metres. x points east, y north and z up.
using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;

/// For inner loops, in coordinates near the site's own origin.
using Vec2f = glm::vec2;

/// Positive when `b` points to the left of `a`.
template <typename T>
constexpr T cross(glm::vec<2, T> a, glm::vec<2, T> b)
{
    return a.x * b.y - a.y * b.x;
}

/// A quarter turn counter-clockwise.
template <typename T>
constexpr glm::vec<2, T> leftOf(glm::vec<2, T> v)
{
    return {-v.y, v.x};
}

template <typename T>
constexpr T squaredLength(glm::vec<2, T> v)
{
    return v.x * v.x + v.y * v.y;
}

/// The unit vector along `v`, or `fallback` when `v` has no length.
template <typename T>
glm::vec<2, T> unitOr(glm::vec<2, T> v, glm::vec<2, T> fallback = {1, 0})
{
    const T length = std::sqrt(squaredLength(v));
    return length > T(1e-9) ? v / length : fallback;
}

/// Turns `v` by the angle that the unit vector `turn` makes with the x axis.
template <typename T>
constexpr glm::vec<2, T> turned(glm::vec<2, T> v, glm::vec<2, T> turn)
{
    return {v.x * turn.x - v.y * turn.y, v.x * turn.y + v.y * turn.x};
}

/// Headings are in degrees, counter-clockwise from east.
inline Vec2 directionOf(double heading)
{
    return {std::cos(glm::radians(heading)), std::sin(glm::radians(heading))};
}

inline double headingOf(Vec2 direction)
{
    return glm::degrees(std::atan2(direction.y, direction.x));
}

/// The same angle within -180 to 180 degrees.
inline double wrappedDegrees(double angle)
{
    return std::remainder(angle, 360.0);
}

/// An element's own axes: x is ahead, y to its left.
struct Frame {
    Vec2 origin{};
    double heading = 0;

    Vec2 toPlan(Vec2 local) const { return origin + turned(local, directionOf(heading)); }
    Vec2 toLocal(Vec2 plan) const { return turned(plan - origin, directionOf(-heading)); }
};

} // namespace andana
