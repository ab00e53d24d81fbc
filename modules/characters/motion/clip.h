#pragma once

#include "characters/motion/body_pose.h"

#include <map>
#include <vector>

namespace andana {

/// A user's motion as a loop of poses on the spot, which fits any body. Its hips count in lengths of a leg.
struct Clip {
    static constexpr double rate = 30;

    std::vector<BodyPose> frames;
    /// Lengths of a leg that it covers in a second.
    float speed = 0;

    BodyPose at(double seconds, const Rig& rig) const
    {
        const double frame = std::fmod(std::abs(seconds) * rate, static_cast<double>(frames.size()));
        BodyPose pose = frames[static_cast<size_t>(frame)];
        pose.blendTo(frames[(static_cast<size_t>(frame) + 1) % frames.size()], static_cast<float>(glm::fract(frame)));
        pose.hips = rig.offsets[bone::Hips] + pose.hips * rig.legLength;
        return pose;
    }
};

struct Clips {
    enum class Motion { Idle, Walk, Run, Sit, Phone, Talk };

    std::map<Motion, Clip> byMotion;
};

} // namespace andana
