#pragma once

#include "installed/installed.h"
#include "trace/trace.h"

namespace andana::test {

/// A walled room of 24 by 16 m whose floor is "hall", with a door in its south wall. On the north wall hang "a" and
/// "b", both tagged red, and "c" and "d", tagged blue. The population is "visitors", and the rules are "rules".
Scenario gallery(int visitors, const Json& rules = Json::object());

} // namespace andana::test
