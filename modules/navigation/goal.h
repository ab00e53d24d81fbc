#pragma once

#include "navigation/nav_mesh.h"

namespace andana {

/// Where a route ends: a point, or anywhere in an area.
struct Goal {
    /// The part of an area that lies in one cell.
    struct Patch {
        uint32_t cell = 0;
        Ring ring;
    };

    Spot spot;

    /// For a point, where it joins the mesh.
    NavMesh::Location location;

    /// For an area, in local coordinates.
    Ring outline;
    std::vector<Patch> patches;

    bool isArea() const { return !outline.empty(); }
};

/// Nothing if the point is further than `within` from anywhere that someone can stand.
std::optional<Goal> pointGoal(const NavMesh& mesh, Spot spot, float within);

/// An item's polygon, or else its position. Nothing if nobody can stand in it.
std::optional<Goal> itemGoal(const NavMesh& mesh, const Item& item);

/// How near to an item's position counts as there.
float reachOf(const Item& item);

} // namespace andana
