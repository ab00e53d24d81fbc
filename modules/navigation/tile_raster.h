#pragma once

#include "navigation/terrain.h"

namespace andana {

/// How a navmesh divides the ground.
struct MeshSettings {
    /// Metres. A passage needs about two cells of width beyond twice the clearance.
    float cellSize = 0.05F;

    /// Metres from the mesh's edge to the walls.
    float clearance = Terrain::routeClearance;

    /// The part of the plan to bake.
    Box window;

    static constexpr int tileCells = 256;

    /// Cells that a tile shares with its neighbours, so that Recast cuts them alike.
    static constexpr int borderCells = 2;
    static constexpr int rasterCells = tileCells + 2 * borderCells;

    float tileSize() const { return cellSize * tileCells; }
};

/// One tile's cells, row by row, each 0 where nobody can stand and otherwise one more than an index into `grounds`.
struct TileRaster {
    /// Empty when the tile is all of its one ground, or has none.
    std::vector<uint8_t> cells;
    std::vector<Ground> grounds;
};

/// Samples a level's exact shapes at the middle of each cell. Drawing the clearance from exact distances, where
/// Recast would erode by whole cells, keeps a narrow door open however the plan is turned.
class TileRasteriser {
public:
    TileRasteriser(const Terrain& terrain, int level, const MeshSettings& settings);

    /// `corner` is the tile's south-west corner in local coordinates. It is quickest to go row by row.
    TileRaster raster(Vec2 corner);

private:
    void paintZones(TileRaster& tile, Vec2 first, const Box& box) const;

    const Terrain& m_terrain;
    int m_level;
    MeshSettings m_settings;
    std::vector<Segment> m_edges;
    std::optional<double> m_rowCorner;
    std::vector<std::vector<double>> m_rowCrossings;
    std::vector<Segment> m_rowWalls;
};

} // namespace andana
