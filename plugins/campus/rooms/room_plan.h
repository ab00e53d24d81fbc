#pragma once

#include "scenario/site.h"

namespace andana::campus {

/// Seats side by side, with a desk before them and a lane between the two.
struct SeatRow {
    /// The middle of the row of seats, facing as those who sit there do.
    Frame frame;
    int seats = 0;

    /// From 0 in the front row to 1 in the back one.
    double depth = 0;

    // Metres ahead of a seat's middle.
    static constexpr Range chair{-0.25, 0.2};
    static constexpr double lane = 0.54;
    static constexpr Range desk{0.88, 1.15};

    static constexpr double pitch = desk.max - chair.min;
    static constexpr double seatWidth = 0.62;

    double width() const { return seats * seatWidth; }

    /// In the row's own axes.
    Vec2 seat(int index) const { return {0, (index + 0.5) * seatWidth - width() / 2}; }
};

/// What follows from a room's outline and its door, in plan coordinates.
struct RoomPlan {
    static constexpr double wallThickness = 0.2;
    static constexpr Vec2 teachersDesk{0.5, 1.5};

    Ring outline;

    /// The sides along which no wall is drawn, so that the room builds its own.
    std::vector<Segment> ownWalls;

    /// The middle of the doorway, facing out of the room.
    Frame door;
    double doorWidth = 0;

    /// The middle of the front wall's face, looking at the class.
    Frame front;

    /// The teacher's seat, facing the class. A room that is too small has none.
    std::optional<Frame> teacher;
    std::vector<SeatRow> rows;

    /// The teacher's counts too.
    size_t seats() const;
    Segment doorway() const { return {door.toPlan({0, -doorWidth / 2}), door.toPlan({0, doorWidth / 2})}; }
};

RoomPlan planOf(const Item& room);

/// What the room's sign reads.
std::string numberOf(const Item& room);

} // namespace andana::campus
