#pragma once

#include "geometry/polygon.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <memory>
#include <string>

namespace andana {

/// A GEOS context with conversions to and from our shapes. Each operation makes its own, so threads share nothing.
class Geos {
public:
    struct Release {
        GEOSContextHandle_t context;
        void operator()(GEOSGeometry* shape) const { GEOSGeom_destroy_r(context, shape); }
    };
    using Shape = std::unique_ptr<GEOSGeometry, Release>;

    Geos();
    ~Geos();
    Geos(const Geos&) = delete;
    Geos& operator=(const Geos&) = delete;

    GEOSContextHandle_t context() const { return m_context; }

    /// Takes the result of a GEOS call, and throws GEOS's message if the call failed.
    Shape own(GEOSGeometry* shape) const;

    /// The valid union of the region's polygons.
    Shape shapeOf(const Region& region) const;
    Shape lineOf(const Polyline& line) const;
    Shape collect(std::vector<Shape> shapes) const;

    /// The polygons in `shape`, each with its inside on the left.
    Region regionOf(const GEOSGeometry* shape) const;

private:
    GEOSCoordSequence* sequenceOf(const Polyline& points) const;
    Shape filled(Ring ring) const;
    Shape polygonOf(const Polygon& polygon) const;
    Ring ringOf(const GEOSGeometry* ring, bool counterClockwise) const;

    GEOSContextHandle_t m_context;
    std::string m_error;
};

} // namespace andana
