#pragma once

#include "scenario/site.h"

namespace andana::campus {

constexpr double secondsPerDay = 86400;
constexpr double secondsPerWeek = 7 * secondsPerDay;

/// A moment of the week is given in seconds since Monday began.
using WeekTime = double;

/// A row of the timetable.
struct Lesson {
    /// Monday is the lowest bit.
    uint8_t days = 0;

    /// Seconds since midnight.
    double start = 0;
    double end = 0;
    const Item* room = nullptr;
    std::string course;
    size_t headCount = 0;

    /// Counted from 1.
    size_t row = 0;

    /// Seconds until it next starts, or since it started, as a negative number, while it is on.
    double startsIn(WeekTime now) const;
    bool overlaps(const Lesson& other) const;
};

/// The seven days, then "weekdays" and "daily".
std::vector<Choice> dayChoices();

/// The rows that name a room of the site.
std::vector<Lesson> lessonsOf(const Values& timetable, const Site& site);

/// Where a simulated clock starts.
WeekTime startOfRun(const Site& site);

/// By this computer's clock, in its time zone.
WeekTime wallClock();

} // namespace andana::campus
