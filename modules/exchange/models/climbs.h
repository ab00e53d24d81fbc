#pragma once

#include "exchange/models/relief.h"

namespace andana {

/// A stair or a ramp from one patch up to another.
struct Climb {
    size_t from = 0;
    size_t to = 0;
    bool ramp = false;
    double width = 0;

    /// Its centre line, from the bottom to the top. It has corners only where a stair turns.
    std::vector<Vec3> course;

    /// Its treads, or its slope.
    std::vector<size_t> patches;
};

std::vector<Climb> findClimbs(const std::vector<Patch>& patches);

} // namespace andana
