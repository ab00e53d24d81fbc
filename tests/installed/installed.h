#pragma once

#include "plugins/installed.h"
#include "simulation/world.h"

// Scenarios read with every plugin.

namespace andana::test {

const Registry& registry();

/// Throws if the scenario has an error.
std::shared_ptr<const World> bake(Scenario scenario);

/// Every problem that a check finds, one to a line.
std::string problemsOf(Scenario scenario);

} // namespace andana::test
