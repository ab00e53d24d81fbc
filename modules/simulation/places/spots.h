#pragma once

#include "simulation/person.h"
#include "simulation/places/tally.h"

#include <deque>

namespace andana {

/// Where one person stands, and which way they face.
struct Standpoint {
    Place place;
    double heading = 0;

    /// What it is part of, for events.
    const Item* item = nullptr;

    /// For a seat: its middle, a step behind `place`.
    std::optional<Vec2> seat;
};

/// Standpoints for one person each, such as seats or the places before a shelf. It must outlive its reservations.
class Spots {
public:
    /// Keeps a spot for as long as it lasts, so a routine that holds one gives it up when it is interrupted.
    class Reservation {
    public:
        Reservation() = default;

        explicit operator bool() const { return static_cast<bool>(m_claim); }
        const Standpoint& operator*() const { return *m_standpoint; }
        const Standpoint* operator->() const { return m_standpoint; }

        /// In the order in which the spots were added.
        size_t index() const { return m_index; }

    private:
        friend class Spots;

        Tally::Claim m_claim;
        const Standpoint* m_standpoint = nullptr;
        size_t m_index = 0;
    };

    void add(const Standpoint& standpoint) { m_spots.emplace_back(standpoint); }

    size_t size() const { return m_spots.size(); }
    size_t taken() const;
    bool isTaken(size_t index) const { return m_spots[index].user.full(); }
    const Standpoint& operator[](size_t index) const { return m_spots[index].standpoint; }

    /// Empty when it is taken.
    Reservation reserve(size_t index);

    /// The free spot with the least `cost(index)` that is clear of hazards. Empty when there is none.
    template <typename Cost>
    Reservation reserveBest(Person me, Cost&& cost)
    {
        double least = std::numeric_limits<double>::infinity();
        std::optional<size_t> best;
        for (size_t index = 0; index < size(); ++index) {
            if (isTaken(index)) {
                continue;
            }
            if (const double price = cost(index); price < least && isSafe(me, index)) {
                least = price;
                best = index;
            }
        }
        return best ? reserve(*best) : Reservation();
    }

    Reservation reserveAny(Person me);

private:
    struct Entry {
        explicit Entry(const Standpoint& given) : standpoint(given) {}

        Standpoint standpoint;
        Tally user{1};
    };

    bool isSafe(Person me, size_t index) const;

    std::deque<Entry> m_spots;
};

/// Walks there, and turns the way it faces.
Attempt takeUp(Person me, Standpoint standpoint, double patience = std::numeric_limits<double>::infinity());

/// Someone on a seat. It reports `sit` when it is made and `stand` when it ends, even if they are interrupted.
class Seated {
public:
    Seated(Person me, const Item* seat);
    ~Seated();
    Seated(const Seated&) = delete;
    Seated& operator=(const Seated&) = delete;

private:
    Person m_me;
    const Item* m_seat;
};

/// Walks to a seat, turns, sits for that long or until they are woken, and stands up.
Attempt sitOn(Person me, Standpoint seat, double seconds);

/// A rough measure of how far someone has to go, in metres, that needs no search.
double roughDistance(Place from, Place to);

} // namespace andana
