#pragma once

#include "installed/installed.h"
#include "trace/trace.h"

namespace andana::test {

/// A hall of 32 by 7 m, with the rooms "a", "b" and "c" along its north side, of 29 seats each, and an exit at its
/// west end. The clock starts on Monday at 08:00.
Scenario school(const std::string& classes, const Json& timetable = Json::object());

std::vector<MoverState> seatedIn(const Snapshot& frame, const Item& room);

} // namespace andana::test
