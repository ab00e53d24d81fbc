#pragma once

#include "geometry/polygon.h"
#include "simulation/snapshot.h"

namespace andana {

/// An area in one frame. Densities are people to the square metre.
struct AreaReading {
    double time = 0;
    double density = 0;
    double voronoiDensity = 0;
    /// The mean of the people inside, if there are any.
    std::optional<double> speed;
    /// Each person's speed, weighted by the share of the area that their cell covers.
    double voronoiSpeed = 0;
};

/// Measures density and speed in an area, by PedPy's definitions.
class AreaMeter {
public:
    /// Throws an Error if the outline encloses nothing.
    AreaMeter(const Ring& outline, int level, Region walkable);

    AreaReading read(const Snapshot& frame) const;

private:
    /// Square metres of a person's walkable cell: all of it, and what lies in the area.
    struct Share {
        double whole = 0;
        double inArea = 0;
    };

    Ring convexCell(Vec2 person, const std::vector<const MoverState*>& people) const;
    Share shareOf(const Ring& cell, Vec2 person) const;

    Region m_area;
    double m_size;
    Box m_bounds;
    int m_level;
    Region m_walkable;
    Region m_walkableInArea;
    Box m_world;
};

} // namespace andana
