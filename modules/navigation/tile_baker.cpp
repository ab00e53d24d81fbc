#include "navigation/tile_baker.h"

#include <Recast.h>

namespace andana {
namespace {

template <typename Stage>
using RecastPointer = std::unique_ptr<Stage, void (*)(Stage*)>;

void requireStage(bool succeeded)
{
    if (!succeeded) {
        throw Error(phrase("The plan has more detail within 12 m than the navmesh can hold."));
    }
}

} // namespace

uint64_t fingerprintOf(const TileRaster& raster)
{
    return std::hash<std::string_view>()({reinterpret_cast<const char*>(raster.cells.data()), raster.cells.size()});
}

BakedTile bakeTile(const TileRaster& raster)
{
    // Each level is baked flat and by itself, in units of one cell, so heights play no part.
    constexpr int side = MeshSettings::rasterCells;
    constexpr int headroom = 3;
    constexpr int climb = 1;
    constexpr float contourError = 0.95F;
    const std::array<float, 3> low{0, 0, 0};
    const std::array<float, 3> high{side, 8, side};
    rcContext context(false);

    const RecastPointer<rcHeightfield> field(rcAllocHeightfield(), rcFreeHeightField);
    requireStage(rcCreateHeightfield(&context, *field, side, side, low.data(), high.data(), 1, 1));
    for (int cell = 0; cell < side * side; ++cell) {
        if (const uint8_t area = raster.cells.empty() ? 1 : raster.cells[cell]; area != 0) {
            requireStage(rcAddSpan(&context, *field, cell % side, cell / side, 0, 1, area, climb));
        }
    }

    const RecastPointer<rcCompactHeightfield> compact(rcAllocCompactHeightfield(), rcFreeCompactHeightfield);
    requireStage(rcBuildCompactHeightfield(&context, headroom, climb, *field, *compact));
    requireStage(rcBuildRegionsMonotone(&context, *compact, MeshSettings::borderCells, 0, side * side));

    const RecastPointer<rcContourSet> contours(rcAllocContourSet(), rcFreeContourSet);
    requireStage(rcBuildContours(&context, *compact, contourError, 0, *contours));
    if (contours->nconts == 0) {
        return {};
    }

    const RecastPointer<rcPolyMesh> mesh(rcAllocPolyMesh(), rcFreePolyMesh);
    requireStage(rcBuildPolyMesh(&context, *contours, BakedTile::mostCorners, *mesh));
    return {.vertices = {mesh->verts, mesh->verts + 3 * mesh->nverts},
            .polygons = {mesh->polys, mesh->polys + 2 * BakedTile::mostCorners * mesh->npolys},
            .areas = {mesh->areas, mesh->areas + mesh->npolys}};
}

} // namespace andana
