#pragma once

#include "plugins/installed.h"
#include "simulation/world.h"
#include "trace/trace.h"

// Scenarios read with every plugin.

namespace andana::test {

const Registry& registry();

/// A built-in example, or a scenario's file, with overrides such as "alarm.at=60".
Scenario opened(const std::string& source, const std::vector<std::string>& overrides = {});

/// Throws if the scenario has an error.
std::shared_ptr<const World> bake(Scenario scenario);

Trace played(Scenario scenario, double seconds, uint64_t seed = 1);

/// Every problem that a check finds, one to a line.
std::string problemsOf(Scenario scenario);

} // namespace andana::test
