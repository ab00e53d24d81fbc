#pragma once

#include "campus/timetable/lesson.h"

namespace andana::campus {

/// The `Part::sign` of each of a board's changing panels.
enum BoardSign : uint16_t { ClassesSign, ClockSign };

/// A line for each class that is on, or else for those that start next, in the order of the timetable.
std::vector<std::string> boardLines(std::span<const Lesson> lessons, WeekTime now);

/// As many of the lines as a board holds. The pages turn as the `seconds` go by.
std::string boardPage(std::span<const std::string> lines, size_t rows, double seconds);

/// "Monday 08:05".
Text boardClock(WeekTime now);

} // namespace andana::campus
