#pragma once

#include "navigation/tile_cache.h"
#include "navigation/tile_raster.h"

namespace andana {

/// A tile's convex polygons, in cells from its own corner, laid out as Recast gives them and Detour takes them.
struct BakedTile {
    static constexpr int mostCorners = 6;

    std::vector<uint16_t> vertices;
    std::vector<uint16_t> polygons;
    std::vector<uint8_t> areas;
};

/// Equal rasters bake to equal tiles, wherever they lie.
uint64_t fingerprintOf(const TileRaster& raster);

/// Runs Recast's stages: heightfield, regions, contours and polygons.
BakedTile bakeTile(const TileRaster& raster);

} // namespace andana
