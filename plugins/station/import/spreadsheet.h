#pragma once

#include "scenario/site.h"
#include "station/import/imported.h"

namespace andana::station {

/// Reads a timetable as a spreadsheet saves or copies it, with the tracks named as on `site`. Throws an Error that
/// names the line and the cell which cannot be read.
ImportedTrains readTrainTable(std::string_view bytes, const Site& site);

/// Whether its first rows hold a timetable's headings.
bool hasTrainHeadings(std::string_view bytes);

/// What a timetable stores for a cell of the column `key`, or null for an empty one. Throws an Error with the cause.
Json readTrainCell(std::string_view key, std::string_view cell, const Site& site);

} // namespace andana::station
