#pragma once

#include "convoy/march/formation.h"
#include "navigation/navigation.h"
#include "steering/path.h"

namespace andana::convoy {

using steering::Path;

/// The way of a convoy's unseen leader, with bends gentle enough for its widest formation.
class Route {
public:
    /// Throws an Error if the navmesh has no way between two of its points.
    Route(const Item& convoy, const Navigation& navigation, const ObstacleMap& map);

    bool isLoop() const { return m_path.closed(); }
    double length() const { return m_path.length(); }
    double distanceNearest(Vec2 point) const { return m_path.distanceNearest(point); }
    /// Before its start and after its end, it goes straight on.
    Stance at(double distance, double left = 0) const;

    /// Whether large obstacles leave less than `halfWidth` beside the route anywhere between two distances.
    bool narrows(double from, double to, double halfWidth) const;
    /// The first place where not even one vehicle fits.
    std::optional<Vec2> blockage() const;

private:
    Path m_path;
    double m_vehicleRadius;
    /// For every metre.
    std::vector<float> m_clearances;
};

} // namespace andana::convoy
