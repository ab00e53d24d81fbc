#pragma once

#include "scenario/scenario.h"

namespace andana {

/// Adds an element whose id is its type and its place in the scenario, such as "floor-3".
Element& addElement(Scenario& scenario, const std::string& type, const std::string& level, Json properties);

/// One floor for each polygon.
void addFloors(Scenario& scenario, const Region& region, const std::string& level);

} // namespace andana
