#pragma once

#include "geometry/polygon.h"

namespace andana::steering {

/// A line that is measured along its length.
class Path {
public:
    struct Point {
        Vec2 position{};
        Vec2 direction{1, 0};
    };

    /// It needs at least one point.
    explicit Path(Polyline points, bool closed = false);

    bool closed() const { return m_closed; }
    double length() const { return m_distances.back(); }

    /// Beyond an end, a closed path starts again and an open one stays there.
    Point at(double distance) const;

    /// How far along the path it comes nearest to `point`.
    double distanceNearest(Vec2 point) const;

private:
    Polyline m_points;
    std::vector<double> m_distances;
    bool m_closed;
};

} // namespace andana::steering
