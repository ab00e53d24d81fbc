#pragma once

#include "campus/life/commons.h"
#include "campus/life/roster.h"
#include "campus/lifts/lift.h"
#include "simulation/profile.h"

namespace andana::campus {

/// Brings the people of the timetable, and gives each their day: from class to class, and then home.
class Students {
public:
    /// All must outlive it.
    Students(Simulation& simulation, const Item& timetable, Roster& roster, Commons& commons, std::deque<Lift>& lifts);

    /// Seats the people of the classes that are on.
    void fillRooms();

    /// Lets someone in for a class, unless there is no room at the entrance just now.
    void admit(Class& course);

    /// With no place in a class, they look for one. With a seat, they start on it.
    Routine live(Person me, Enrolment place = {}, Spots::Reservation seat = {});

private:
    Attempt findClass(Person me, Enrolment& place);
    Attempt goIn(Person me, const Class& course);
    Attempt takeSeat(Person me, const Class& course, Spots::Reservation& seat);
    Routine sitThrough(Person me, Enrolment& place, const Spots::Reservation& seat, Tally::Claim& spare) const;
    Routine goHome(Person me);
    bool isOpen(const Class& course) const;
    const Item* chooseEntrance(Place near, Random& random) const;

    Simulation* m_simulation;
    Roster* m_roster;
    Commons* m_commons;
    std::deque<Lift>* m_lifts;
    Profile m_profile;
    Random m_random;
    double m_opensBefore;
    double m_standUpTime;
    double m_liftChance;
    Quantity m_lingerTime;
};

} // namespace andana::campus
