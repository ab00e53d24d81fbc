#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>

namespace andana {

struct BakedTile;

/// Baked navmesh tiles, found by their content, so that an edit bakes only the tiles that it changed. It keeps
/// the tiles of the latest bake. One bake at a time may use it.
struct TileCache {
    std::unordered_map<uint64_t, std::shared_ptr<const BakedTile>> tiles;

    /// How many tiles the latest bake had to make.
    size_t baked = 0;
};

} // namespace andana
