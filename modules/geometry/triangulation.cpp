#include "geometry/region.h"

#include "geometry/geos_bridge.h"

namespace andana {
namespace {

void addTriangles(const Polygon& polygon, std::vector<Triangle>& triangles, int cutsLeft)
{
    const Geos geos;
    Region pieces;
    if (GEOSGeometry* mesh = GEOSConstrainedDelaunayTriangulation_r(geos.context(), geos.shapeOf({polygon}).get())) {
        pieces = geos.regionOf(geos.own(mesh).get());
    }
    if (std::abs(area(pieces) - area(polygon)) <= 1e-6 * area(polygon) || cutsLeft == 0) {
        for (const Polygon& piece : pieces) {
            triangles.push_back({piece.outline[0], piece.outline[1], piece.outline[2]});
        }
        return;
    }

    // GEOS 3.11 fails on some arrangements of holes. Each half has fewer of them.
    const Box box = bounds(polygon.outline);
    const int axis = box.size().x > box.size().y ? 0 : 1;
    Box low = box.grown(1);
    Box high = low;
    low.max[axis] = high.min[axis] = box.centre()[axis];
    for (const Box& half : {low, high}) {
        for (const Polygon& part : intersect({polygon}, {{rectangle(half)}})) {
            addTriangles(part, triangles, cutsLeft - 1);
        }
    }
}

} // namespace

std::vector<Triangle> triangulate(const Region& region)
{
    constexpr int mostCuts = 16;
    std::vector<Triangle> triangles;
    for (const Polygon& polygon : region) {
        for (const Polygon& clean : unite({polygon})) {
            addTriangles(clean, triangles, mostCuts);
        }
    }
    return triangles;
}

} // namespace andana
