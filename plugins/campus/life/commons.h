#pragma once

#include "campus/life/classroom.h"

namespace andana::campus {

/// Says when there is something better to do. It is asked every few seconds.
using Until = std::function<bool()>;

/// The places in corridors and halls where people pass the time. They are found from the plan: along the walls and
/// in the open, within sight of a room's door, and out of the way of doors, stairs, lifts and exits.
struct Hangouts {
    /// Room for a few people who face each other.
    struct Circle {
        Place centre;
        Spots spots;
    };

    Hangouts(const World& world, const std::deque<Classroom>& rooms);

    std::deque<Circle> circles;
    Spots walls;
    std::vector<Place> strolls;
};

/// What people do between classes. It must outlive its routines, and so must each `Until`.
class Commons {
public:
    Commons(const World& world, const std::deque<Classroom>& rooms, const Values& timetable);

    /// One chat, stroll or rest against a wall.
    Routine passTime(Person me, const Until& done);

    /// With others who wait near that door, or passing the time nearby if too many do.
    Routine waitNear(Person me, Place door, const Until& done);

private:
    Hangouts::Circle* chooseCircle(Place near, Random& random, double range);
    static Routine chat(Person me, Hangouts::Circle& circle, double seconds, const Until& done);
    static Routine lean(Person me, Spots::Reservation spot, double seconds, const Until& done);
    Routine wander(Person me) const;

    Hangouts m_hangouts;

    /// Of chatting, wandering and leaning.
    std::array<double, 3> m_weights{};
};

} // namespace andana::campus
