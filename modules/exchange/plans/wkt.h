#pragma once

#include "geometry/polygon.h"

#include <string>
#include <string_view>

namespace andana {

struct WktShapes {
    Region polygons;
    std::vector<Polyline> lines;
};

/// Reads one or more geometries in well-known text, in any encoding. Points are passed over. Throws an Error.
WktShapes parseWkt(std::string_view bytes);

/// A POLYGON, or a MULTIPOLYGON where the region has several, with every digit of its coordinates.
std::string wktOf(const Region& region);

} // namespace andana
