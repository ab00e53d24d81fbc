#pragma once

#include "scenario/site.h"

namespace andana::campus {

/// Reads a timetable from a table, or from JSON: a list of objects, alone or under "classes". It gives the rows of
/// the `classes` property, with each room found by its number, name or id. Throws an Error that names the row at
/// fault.
Json readClasses(std::string_view bytes, const Site& site);

/// Puts the classes in place of those that the scenario has, and gives it a timetable if it has none.
void setClasses(Scenario& scenario, Json classes);

} // namespace andana::campus
