#pragma once

#include "navigation/navigation.h"

namespace andana::museum {

enum class Routing {
    NavMesh,
    BreadthFirst, ///< the fewest links
    AStar,        ///< the fewest metres
};

/// The waypoints of a site and the links between them, each of which can be walked both ways.
class WaypointGraph {
public:
    /// With `bySight`, any two that see each other are linked too. `navigation` must outlive it.
    WaypointGraph(const Navigation& navigation, bool bySight);

    /// The waypoints to pass, from the nearest in sight of `from` to the nearest in sight of `to`. Empty where there
    /// is no such way, and with `Routing::NavMesh`.
    std::vector<const Item*> route(Place from, Place to, Routing routing) const;

    /// Each once.
    std::vector<std::pair<const Item*, const Item*>> links() const;

    /// Those that no links join to the largest part of the graph.
    std::vector<const Item*> strays() const;

private:
    struct Node {
        const Item* item;
        Place place;
        std::vector<size_t> neighbours;
    };

    static constexpr size_t none = SIZE_MAX;

    void link(size_t first, size_t second);
    size_t nearestInSight(Place place) const;
    double distance(size_t first, size_t second) const;

    // Both give the node from which each was reached, or `none`.
    std::vector<size_t> searchBreadthFirst(size_t start) const;
    std::vector<size_t> searchAStar(size_t start, size_t goal) const;

    const Navigation* m_navigation;
    std::vector<Node> m_nodes;
};

/// Adds to the waypoints' `links` each pair that sees each other. Returns how many are new.
size_t linkBySight(Scenario& scenario, const Navigation& navigation);

} // namespace andana::museum
