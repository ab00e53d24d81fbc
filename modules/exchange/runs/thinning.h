#pragma once

#include "geometry/vec.h"

#include <span>
#include <vector>

namespace andana {

struct TimedPoint {
    double time = 0;
    Vec3 position{};
};

/// The indices of the points to keep, in order, so that moving evenly from each to the next is never further than
/// `tolerance` from where the path was at that moment. Stops survive, since time counts as well as shape.
std::vector<size_t> thinned(std::span<const TimedPoint> path, double tolerance);

} // namespace andana
