#pragma once

#include "simulation/system.h"

namespace andana::campus {

/// Works the doors of rooms, the lifts and the boards, and keeps the timetable. While it runs, the command "set"
/// changes the timetable's `classes` or a room's `headCount`.
std::unique_ptr<System> makeCampus(Simulation& simulation);

} // namespace andana::campus
