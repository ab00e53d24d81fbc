#pragma once

#include "campus/rooms/room_plan.h"
#include "simulation/places/sliding_doors.h"
#include "simulation/places/spots.h"

namespace andana::campus {

/// A room while the run goes: its seats and its door.
class Classroom {
public:
    Classroom(Simulation& simulation, const Item& item, double backPreference);

    const Item& item() const { return *m_item; }
    const RoomPlan& plan() const { return m_plan; }
    size_t seats() const { return m_seats.size(); }

    /// A step outside the door.
    Place threshold() const { return m_threshold; }

    /// The teacher's seat if it is free, and otherwise one by chance: rather at the back, and rather not beside
    /// someone. Empty when all are taken.
    Spots::Reservation chooseSeat(Random& random);
    bool isTeachers(const Spots::Reservation& seat) const { return m_liking[seat.index()] == 0; }

    /// Everyone from when they go in until they are out again.
    Tally& occupants() { return m_occupants; }

    /// Takes the place of the timetable's.
    std::optional<size_t> headCount;

    void step();
    void describe(Snapshot& snapshot) const;

private:
    bool isAtDoor(const Person& person) const;

    Simulation* m_simulation;
    const Item* m_item;
    RoomPlan m_plan;
    Segment m_doorway;
    Place m_threshold;
    Spots m_seats;

    /// For each seat. The teacher's has none.
    std::vector<double> m_liking;
    std::vector<double> m_chances;
    Tally m_occupants{SIZE_MAX};
    SlidingLeaves m_door{1.5, 5};
    bool m_doorWanted = false;
};

} // namespace andana::campus
