#include "geometry/geos_bridge.h"

#include <algorithm>
#include <stdexcept>

namespace andana {

Geos::Geos() : m_context(GEOS_init_r())
{
    GEOSContext_setErrorMessageHandler_r(
        m_context, [](const char* message, void* error) { *static_cast<std::string*>(error) = message; }, &m_error);
}

Geos::~Geos()
{
    GEOS_finish_r(m_context);
}

Geos::Shape Geos::own(GEOSGeometry* shape) const
{
    if (shape == nullptr) {
        throw std::runtime_error("A shape could not be computed: " + m_error);
    }
    return {shape, Release{m_context}};
}

GEOSCoordSequence* Geos::sequenceOf(const Polyline& points) const
{
    return GEOSCoordSeq_copyFromBuffer_r(m_context, &points.front().x, points.size(), 0, 0);
}

Geos::Shape Geos::lineOf(const Polyline& line) const
{
    return own(GEOSGeom_createLineString_r(m_context, sequenceOf(line)));
}

Geos::Shape Geos::collect(std::vector<Shape> shapes) const
{
    std::vector<GEOSGeometry*> parts(shapes.size());
    std::ranges::transform(shapes, parts.begin(), [](Shape& shape) { return shape.release(); });
    return own(GEOSGeom_createCollection_r(m_context, GEOS_GEOMETRYCOLLECTION, parts.data(), parts.size()));
}

Geos::Shape Geos::filled(Ring ring) const
{
    if (ring.size() < 3) {
        return own(GEOSGeom_createEmptyPolygon_r(m_context));
    }
    ring.push_back(ring.front());
    Shape shape =
        own(GEOSGeom_createPolygon_r(m_context, GEOSGeom_createLinearRing_r(m_context, sequenceOf(ring)), nullptr, 0));
    if (GEOSisValid_r(m_context, shape.get()) == 1) {
        return shape;
    }
    GEOSMakeValidParams* repair = GEOSMakeValidParams_create_r(m_context);
    GEOSMakeValidParams_setMethod_r(m_context, repair, GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(m_context, repair, 0);
    GEOSGeometry* repaired = GEOSMakeValidWithParams_r(m_context, shape.get(), repair);
    GEOSMakeValidParams_destroy_r(m_context, repair);
    return own(repaired);
}

Geos::Shape Geos::polygonOf(const Polygon& polygon) const
{
    Shape shape = filled(polygon.outline);
    if (polygon.holes.empty()) {
        return shape;
    }
    // Cutting the holes out lets them overlap each other and the outline, as drawn ones do.
    Region holes;
    for (const Ring& hole : polygon.holes) {
        holes.push_back({hole});
    }
    return own(GEOSDifference_r(m_context, shape.get(), shapeOf(holes).get()));
}

Geos::Shape Geos::shapeOf(const Region& region) const
{
    if (region.size() <= 1) {
        return polygonOf(region.empty() ? Polygon{} : region.front());
    }
    std::vector<Shape> shapes;
    shapes.reserve(region.size());
    for (const Polygon& polygon : region) {
        shapes.push_back(polygonOf(polygon));
    }
    Shape united = own(GEOSUnaryUnion_r(m_context, collect(std::move(shapes)).get()));
    return GEOSisEmpty_r(m_context, united.get()) == 1 ? filled({}) : std::move(united);
}

Ring Geos::ringOf(const GEOSGeometry* ring, bool counterClockwise) const
{
    const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(m_context, ring);
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(m_context, sequence, &size);
    Ring points(size);
    GEOSCoordSeq_copyToBuffer_r(m_context, sequence, &points.front().x, 0, 0);
    points.pop_back();
    if ((signedArea(points) > 0) != counterClockwise) {
        std::ranges::reverse(points);
    }
    return points;
}

Region Geos::regionOf(const GEOSGeometry* shape) const
{
    Region region;
    const int type = GEOSGeomTypeId_r(m_context, shape);
    if (type == GEOS_POLYGON && GEOSisEmpty_r(m_context, shape) == 0) {
        Polygon& polygon = region.emplace_back(Polygon{ringOf(GEOSGetExteriorRing_r(m_context, shape), true)});
        for (int i = 0; i < GEOSGetNumInteriorRings_r(m_context, shape); ++i) {
            polygon.holes.push_back(ringOf(GEOSGetInteriorRingN_r(m_context, shape, i), false));
        }
    } else if (type == GEOS_MULTIPOLYGON || type == GEOS_GEOMETRYCOLLECTION) {
        for (int i = 0; i < GEOSGetNumGeometries_r(m_context, shape); ++i) {
            std::ranges::move(regionOf(GEOSGetGeometryN_r(m_context, shape, i)), std::back_inserter(region));
        }
    }
    return region;
}

} // namespace andana
