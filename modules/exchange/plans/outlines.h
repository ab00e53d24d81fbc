#pragma once

#include "geometry/polygon.h"

// From the lines of a drawing to areas, in metres.

namespace andana {

/// The same lines with none drawn twice, joined end to end where only two meet.
std::vector<Polyline> joinedLines(const std::vector<Polyline>& lines);

/// All within the outermost outlines that the lines make, where gaps up to a door's width count as closed.
Region groundWithin(const std::vector<Polyline>& lines);

/// An outline inside another is a hole in it, and one inside a hole is an island.
Region nestedOutlines(Region outlines);

Region withoutHoles(Region region);

/// The same area in pieces that have no holes.
Region cutOpen(const Region& region);

Ring convexHull(const std::vector<Vec2>& points);

} // namespace andana
