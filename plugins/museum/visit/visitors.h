#pragma once

#include "museum/visit/flocking.h"
#include "museum/visit/tastes.h"
#include "simulation/places/spots.h"

namespace andana::museum {

/// Takes people from exhibit to exhibit. The rules and tastes are read as they stand at each moment, and must
/// outlive it.
class Visitors {
public:
    Visitors(Simulation& simulation, const Rules& rules, const Tastes& tastes);

    /// A visit to the exhibit that they pick. Empty when none appeals.
    Routine offer(Person me);

    /// Has those who are looking round, or waiting to, pick again at once.
    void recall();

    /// Lets those who walk flock. Call it in each step.
    void steer();

    void setParticipant(Person participant) { m_participant = participant; }
    void relink();

    /// Draws where they are going, and how they flock.
    void explain(MoverId id, Look& look) const;

private:
    struct Stand {
        const Item* item = nullptr;
        Spots viewpoints;

        /// Whoever came first is first.
        std::vector<MoverId> watchers;
    };

    struct Visitor {
        std::optional<Person> person;
        std::set<size_t> seen;
        const Stand* last = nullptr;

        /// While they walk.
        const Stand* goal = nullptr;
        const Item* waypoint = nullptr;
        Urges urges;
    };

    class Walking;
    class Watching;

    Visitor& visitorOf(Person person);
    std::optional<size_t> pick(Person me);
    Routine visit(Person me, size_t exhibit);
    Attempt approach(Person me, const Stand& stand);
    Spots::Reservation findRoom(Person me, Stand& stand) const;
    const char* reasonToMoveOn(Person me, const Stand& stand, double until) const;

    Simulation* m_simulation;
    const Rules* m_rules;
    const Tastes* m_tastes;
    WaypointGraph m_graph;
    std::deque<Stand> m_stands;

    /// By `Person::slot`.
    std::deque<Visitor> m_visitors;
    std::optional<Person> m_participant;
    std::vector<Neighbour> m_neighbours;
};

} // namespace andana::museum
