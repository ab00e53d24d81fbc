#pragma once

#include "geometry/geos_bridge.h"

namespace andana {

/// Of a line or a ring, as they stand. Throws an Error if one is not finite.
Polyline pointsOf(const Geos& geos, const GEOSGeometry* line);

} // namespace andana
