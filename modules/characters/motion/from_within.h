#pragma once

#include "characters/motion/actor.h"

namespace andana {

/// See `Animator::poseFromWithin`.
void poseOwnBody(const Actor& actor, double time, const Tracking& tracking, BoneMatrices& result);

} // namespace andana
