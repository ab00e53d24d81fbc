#pragma once

#include "geometry/polygon.h"

#include <array>

// Set operations on regions. Any input is accepted: rings may run either way or cross themselves, and polygons
// may overlap. Results are clean, as `Region` describes.

namespace andana {

/// Everything that any of the polygons covers.
Region unite(const Region& polygons);
Region subtract(const Region& region, const Region& cut);
Region intersect(const Region& a, const Region& b);

enum class Corners { Sharp, Round };

/// Moves every edge outward by `distance`, or inward when it is negative.
Region grow(const Region& region, double distance, Corners corners = Corners::Sharp);

/// The band of `width` along a line. Sharp corners come with flat ends, round ones with round ends.
Region stroke(const Polyline& line, double width, Corners corners = Corners::Sharp);

/// Drops corners, moving no edge by more than `tolerance`.
Region simplify(const Region& region, double tolerance);

/// The faces that loose lines enclose.
Region enclosedBy(const std::vector<Polyline>& lines);

/// A point well inside, even where the polygon is hollow.
Vec2 pointInside(const Polygon& polygon);

/// Counter-clockwise triangles that cover the region.
using Triangle = std::array<Vec2, 3>;
std::vector<Triangle> triangulate(const Region& region);

} // namespace andana
