#pragma once

#include "characters/motion/footwork.h"

namespace andana {

/// Given for the left arm, and mirrored for the right.
struct ArmBearing {
    /// From the shoulder, in the chest's axes.
    Vec3f wrist{};

    /// The way that the elbow points.
    Vec3f elbow{-1, 0.25F, 0};

    /// With the forearm held forwards, 0 has the thumb up and a quarter turn has the palm down.
    float twist = 0;

    /// Of the hand, towards its palm.
    float flex = 0;

    void blendTo(const ArmBearing& other, float share);
};

/// How someone holds their trunk, head and arms. Unlike the turns of bones, these numbers can be added and blended
/// without twisting a limb. Angles lean to the right, bend forwards, and turn to the left, in the body's space.
struct Bearing {
    /// Of the hips, from where they are in the neutral stance.
    Vec3f shift{};
    Vec3f pelvis{};
    Vec3f chest{};
    Vec3f head{};
    std::array<ArmBearing, 2> arms;
    float phone = 0;

    void blendTo(const Bearing& other, float share);
};

/// Bends the body to a bearing, with its feet in those places, which are in the body's own space. The hips sink
/// if a foot would be out of reach.
BodyPose solve(const Rig& rig, const Bearing& bearing, const std::array<FootPlace, 2>& feet);

} // namespace andana
