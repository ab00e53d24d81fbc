#include "geometry/region.h"

#include "geometry/geos_bridge.h"

namespace andana {
namespace {

Region buffered(const Geos& geos, const Geos::Shape& shape, double distance, Corners corners)
{
    constexpr int piecesPerQuarterTurn = 6;
    constexpr double longestMitre = 3;
    const bool round = corners == Corners::Round;
    const Geos::Shape result = geos.own(GEOSBufferWithStyle_r(
        geos.context(), shape.get(), distance, piecesPerQuarterTurn, round ? GEOSBUF_CAP_ROUND : GEOSBUF_CAP_FLAT,
        round ? GEOSBUF_JOIN_ROUND : GEOSBUF_JOIN_MITRE, longestMitre));
    return geos.regionOf(result.get());
}

} // namespace

Region unite(const Region& polygons)
{
    const Geos geos;
    return geos.regionOf(geos.shapeOf(polygons).get());
}

Region subtract(const Region& region, const Region& cut)
{
    const Geos geos;
    return geos.regionOf(
        geos.own(GEOSDifference_r(geos.context(), geos.shapeOf(region).get(), geos.shapeOf(cut).get())).get());
}

Region intersect(const Region& a, const Region& b)
{
    const Geos geos;
    return geos.regionOf(
        geos.own(GEOSIntersection_r(geos.context(), geos.shapeOf(a).get(), geos.shapeOf(b).get())).get());
}

Region grow(const Region& region, double distance, Corners corners)
{
    const Geos geos;
    return buffered(geos, geos.shapeOf(region), distance, corners);
}

Region stroke(const Polyline& line, double width, Corners corners)
{
    if (line.empty()) {
        return {};
    }
    const Geos geos;
    return buffered(geos, geos.lineOf(line.size() > 1 ? line : Polyline{line[0], line[0]}), width / 2, corners);
}

Region simplify(const Region& region, double tolerance)
{
    const Geos geos;
    return geos.regionOf(
        geos.own(GEOSTopologyPreserveSimplify_r(geos.context(), geos.shapeOf(region).get(), tolerance)).get());
}

Region enclosedBy(const std::vector<Polyline>& lines)
{
    const Geos geos;
    std::vector<Geos::Shape> shapes;
    for (const Polyline& line : lines) {
        if (line.size() > 1) {
            shapes.push_back(geos.lineOf(line));
        }
    }
    // The union splits the lines wherever they cross.
    const Geos::Shape noded = geos.own(GEOSUnaryUnion_r(geos.context(), geos.collect(std::move(shapes)).get()));
    const GEOSGeometry* input = noded.get();
    return geos.regionOf(geos.own(GEOSPolygonize_r(geos.context(), &input, 1)).get());
}

Vec2 pointInside(const Polygon& polygon)
{
    const Vec2 middle = centroid(polygon.outline);
    if (contains(polygon, middle)) {
        return middle;
    }
    const Geos geos;
    const Geos::Shape inner = geos.own(GEOSPointOnSurface_r(geos.context(), geos.shapeOf({polygon}).get()));
    Vec2 point = middle;
    if (GEOSisEmpty_r(geos.context(), inner.get()) == 0) {
        GEOSGeomGetX_r(geos.context(), inner.get(), &point.x);
        GEOSGeomGetY_r(geos.context(), inner.get(), &point.y);
    }
    return point;
}

} // namespace andana
