#pragma once

#include "convoy/driving/chassis.h"

namespace andana::convoy {

/// A way to a stance in short arcs, some of them in reverse.
struct Manoeuvre {
    struct Arc {
        Stance start;
        double curvature = 0;
        /// 1 forwards and -1 in reverse.
        int gear = 1;
    };

    double arcLength = 0;
    std::vector<Arc> arcs;
    Stance end;
};

struct Aim {
    Stance stance;
    /// Metres, and the cosine of the angle, within which it is reached.
    double within = 0.5;
    double alignment = 0.985;
};

/// A search over places and headings (hybrid A*; Dolgov and others, 2008). Nothing if none is found in a short while.
std::optional<Manoeuvre> planManoeuvre(const Chassis& chassis, const Stance& start, const Aim& aim,
                                       const ObstacleMap& map, std::span<const Obstacle> vehicles);

} // namespace andana::convoy
