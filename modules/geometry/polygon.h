#pragma once

#include "geometry/box.h"
#include "geometry/segment.h"

#include <vector>

namespace andana {

/// Points joined in order.
using Polyline = std::vector<Vec2>;

/// A closed outline. The first point is not repeated at the end.
using Ring = std::vector<Vec2>;

struct Polygon {
    Ring outline;
    std::vector<Ring> holes;

    bool operator==(const Polygon&) const = default;
};

/// Any part of the plane. In the results of "geometry/region.h" the polygons do not overlap, and each ring
/// has the inside on its left.
using Region = std::vector<Polygon>;

/// Positive when the ring runs counter-clockwise.
double signedArea(const Ring& ring);
double area(const Polygon& polygon);
double area(const Region& region);
Vec2 centroid(const Ring& ring);

Box bounds(const Ring& points);
Box bounds(const Region& region);

bool contains(const Ring& ring, Vec2 point);
bool contains(const Polygon& polygon, Vec2 point);
bool contains(const Region& region, Vec2 point);

std::vector<Segment> edges(const Ring& ring);
std::vector<Segment> edges(const Region& region);

/// The nearest point on the ring's edge.
Vec2 nearestOnEdge(const Ring& ring, Vec2 point);

double length(const Polyline& line);

/// The point `distance` metres along the line, facing the way the line runs. Beyond an end it goes straight on.
Frame frameAlong(const Polyline& line, double distance);

/// `size.x` runs along the frame's heading. The frame's origin is the middle.
Ring rectangle(const Frame& frame, Vec2 size);
Ring rectangle(const Box& box);

/// The rectangle whose centre line is `axis`.
Ring rectangle(const Segment& axis, double width);
Ring circle(Vec2 centre, double radius, int corners = 24);

Region translated(Region region, Vec2 shift);

} // namespace andana
