#pragma once

#include "museum/routes/waypoint_graph.h"

namespace andana::museum {

/// The properties of the `museum` element, which describes each of them.
struct Rules {
    explicit Rules(const Values& museum);

    /// Each is empty when it is no reason to move on.
    std::optional<Quantity> watchTime;
    std::optional<double> participantWithin;
    std::optional<size_t> mostWatchers;

    double ownTaste;
    double guiding;
    std::vector<std::string> chosenTags;
    std::string tagQuestions;
    std::string gatherAt;
    double labelRange;

    double separation;
    double cohesion;
    double alignment;
    double flockRadius;

    Routing routing;
    bool linkBySight;
};

} // namespace andana::museum
