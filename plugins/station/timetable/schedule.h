#pragma once

#include "station/timetable/timetable.h"

#include <deque>

namespace andana::station {

/// The calls that are still to come at one track, from the timetable, a headway or chance.
class Schedule {
public:
    /// `random` decides the stays and absences of a random service.
    Schedule(const Item& track, const Timetable& timetable, Random random);

    /// The first is under way, or is the next. Enough are listed to fill any board.
    const std::deque<Call>& calls() const { return m_calls; }
    static constexpr size_t lookAhead = 12;

    /// Whether any call to come brings passengers. `byDefault` says so for those that name no load.
    bool hasLoadsToCome(bool byDefault) const;

    /// The first call is over.
    void advance();

private:
    std::optional<Call> makeNext();
    void fill();

    const Item* m_track;
    Random m_random;
    double m_start;
    std::vector<Call> m_rows;
    std::optional<double> m_period;
    size_t m_nextRow = 0;
    double m_shift = 0;
    double m_nextArrival;
    std::deque<Call> m_calls;
};

} // namespace andana::station
