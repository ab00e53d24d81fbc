#pragma once

#include "simulation/places/spots.h"
#include "station/rooms/room.h"

namespace andana::station {

/// Cubicles along the back of a room, and basins along its front. Boxes are in its own axes.
struct ToiletsPlan {
    explicit ToiletsPlan(const Item& item);

    static constexpr double cubicleWidth = 1.6;
    static constexpr double cubicleDepth = 1.8;

    /// Its left half is its door, which slides behind the right half.
    Box cubicle(int index) const;
    std::vector<Box> partitions() const;
    Box bowl(int index) const;
    Box washstand() const;
    int basins() const { return static_cast<int>(washstand().size().y / 0.75); }
    double basinAt(int index) const { return washstand().min.y + washstand().size().y * (index + 0.5) / basins(); }
    Footprint footprint() const;

    // These are on the plan.
    Standpoint inCubicle(int index) const;
    Standpoint atBasin(int index) const;

    const Item* item;
    int cubicles;
    Room room;
};

/// Each cubicle has a joint, which shuts its door.
Look toiletsLook(const Item& item);

} // namespace andana::station
