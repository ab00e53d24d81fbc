#pragma once

#include "render/scenery/daylight.h"
#include "render/scenery/voxels.h"

#include <stop_token>

namespace andana {

/// The light in the air all through a site, from the sky and the lamps and as surfaces pass it on. Walls, trains and
/// people all take their light from the air beside them, so they agree, and none needs a light map.
struct LightVolume {
    CellGrid grid;

    /// RGB is the square root of half the mean light over all directions. Alpha is how much of the sun is seen.
    std::vector<glm::u8vec4> light;

    /// From -2 to 2: a surface gets the mean light times 1 plus the dot product of this and its normal.
    std::vector<glm::u8vec4> slant;
};

/// The lamps' positions are in the grid's axes. The result is incomplete if it is stopped.
LightVolume bakeLight(const Voxels& voxels, std::span<const Lamp> lamps, const Daylight& daylight, int bounces,
                      const std::stop_token& stop);

} // namespace andana
