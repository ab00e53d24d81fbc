#pragma once

#include "scenario/site.h"
#include <functional>

namespace andana::editor {

/// A row of a timetable, as a stretch of time in a track or a room.
struct Booking {
    size_t row = 0;
    const Item* lane = nullptr;

    /// Seconds on the chart's clock.
    double from = 0;
    double to = 0;
    std::string label;

    /// Another wants the lane at the same time.
    bool clashes = false;
};

/// Tells the Timetable panel about a plugin's table. Functions that read text throw an Error with the cause.
struct TimetableKind {
    Text title;

    /// Shown while the table is empty.
    Text advice;

    /// The element, of which there is at most one, and its Table property.
    std::string type;
    std::string key;

    /// The columns that name a booking's lane, its start and its end. The first gives the types that are lanes.
    std::string laneColumn;
    std::array<std::string, 2> timeColumns;

    /// The name of the plugin's `Importer`.
    std::string importer;
    std::function<std::string(const Item&)> laneName;
    std::function<std::vector<Booking>(const Site&)> bookings;

    /// When a run starts, on the chart's clock.
    std::function<double(const Site&)> start;

    /// The seconds that the chart shows at first.
    double span = 3600;

    /// Words a moment on the chart's clock.
    std::function<Text(double)> clock;

    /// A row to follow those that there are.
    std::function<Json(const Site&)> nextRow;
    std::function<Json(std::string_view key, std::string_view cell, const Site&)> readCell;

    /// The rows of a pasted table, or null if it has no headings.
    std::function<Json(std::string_view text, const Site&)> readTable;
};

} // namespace andana::editor
