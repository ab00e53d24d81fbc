#pragma once

#include "geometry/vec.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>

namespace andana {

/// Where a head or a hand is, and how it is turned. Unturned, it looks along x, with y to its left and z up.
struct Pose {
    Vec3 position{};
    glm::dquat orientation{1, 0, 0, 0};

    /// Degrees. A positive pitch looks up, and a positive roll lowers the right side.
    static Pose facing(Vec3 position, double heading, double pitch = 0, double roll = 0)
    {
        return {position, glm::angleAxis(glm::radians(heading), Vec3(0, 0, 1)) *
                              glm::angleAxis(glm::radians(pitch), Vec3(0, -1, 0)) *
                              glm::angleAxis(glm::radians(roll), Vec3(1, 0, 0))};
    }

    static Pose lookingAt(Vec3 position, Vec3 target)
    {
        const Vec3 line = target - position;
        return facing(position, headingOf(line), glm::degrees(std::atan2(line.z, glm::length(Vec2(line)))));
    }

    Vec3 ahead() const { return orientation * Vec3(1, 0, 0); }
    Vec3 left() const { return orientation * Vec3(0, 1, 0); }
    Vec3 up() const { return orientation * Vec3(0, 0, 1); }

    double heading() const { return headingOf(Vec2(ahead())); }
    double pitch() const { return glm::degrees(std::asin(std::clamp(ahead().z, -1.0, 1.0))); }
    double roll() const { return glm::degrees(std::atan2(left().z, up().z)); }

    /// From this pose's own axes to those that it is given in.
    Vec3 operator*(Vec3 point) const { return position + orientation * point; }
    Pose operator*(const Pose& inner) const { return {*this * inner.position, orientation * inner.orientation}; }
    Pose inverse() const { return {glm::conjugate(orientation) * -position, glm::conjugate(orientation)}; }
};

} // namespace andana
