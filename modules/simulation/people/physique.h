#pragma once

#include "simulation/profile.h"

namespace andana {

struct Physique {
    float radius;

    /// Metres a second: on the level, and along the slope of a stair.
    float speed;
    float upstairs;
    float downstairs;
};

Physique drawPhysique(const Profile& profile, Random random);

} // namespace andana
