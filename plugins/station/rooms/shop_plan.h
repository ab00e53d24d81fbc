#pragma once

#include "simulation/places/spots.h"
#include "station/rooms/room.h"

namespace andana::station {

/// Where everything in a shop stands, worked out from its size. Boxes and frames are in the shop's own axes.
struct ShopPlan {
    explicit ShopPlan(const Item& item);

    /// A run of shelves. Its frame is at the middle of its front, and looks into the aisle.
    struct Shelving {
        Frame front;
        double length = 0;
        double height = 0;

        static constexpr double depth = 0.4;
        Box box() const;
    };

    Footprint footprint() const;

    // These are on the plan.
    std::vector<Standpoint> browsingSpots() const;
    Standpoint shopkeeper() const { return standpoint({{counter.centre().x, counter.min.y - 0.45}, 90}); }
    Standpoint till() const { return standpoint({{counter.centre().x, counter.max.y + 0.35}, -90}); }

    /// It runs from the till towards the back.
    Polyline queueLine() const;
    size_t queueRoom() const;

    const Item* item;
    Room room;
    Box counter;
    std::vector<Shelving> shelving;

private:
    Standpoint standpoint(const Frame& local) const;
};

Look shopLook(const Item& item);

} // namespace andana::station
