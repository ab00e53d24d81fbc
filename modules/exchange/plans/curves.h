#pragma once

#include "geometry/polygon.h"

// The curves of CAD drawings, cut into straight pieces.

namespace andana {

/// The points centre + major * cos(angle) + minor * sin(angle), for angles in radians from `start` through `sweep`.
Polyline arcPoints(Vec2 centre, Vec2 major, Vec2 minor, double start, double sweep);

/// Goes on from the line's last point to `to`. `bulge` is the tangent of a quarter of the arc's angle, 0 for straight.
void appendBulged(Polyline& line, Vec2 to, double bulge);

/// A NURBS curve, whose control points have their weights as z. With the wrong number of knots, the control points.
Polyline splinePoints(const std::vector<Vec3>& controls, const std::vector<double>& knots, size_t degree);

} // namespace andana
