#pragma once

#include "app/cli_command.h"
#include "simulation/world.h"

// What the commands that run a scenario have in common.

namespace andana {

Argument scenarioArgument();
Argument setArgument();

/// Applies each `--set`, in order. `source` is the file's name, for messages.
void applySetArguments(Scenario& scenario, const std::string& source, const Arguments& arguments,
                       const Catalog& catalog);

/// Throws if the two name one file, as a slip in typing `--out` can make them.
void refuseToReplaceInput(const std::filesystem::path& output, const std::filesystem::path& input);

/// Checks and bakes a scenario. Its problems go to standard error, and if any is an error this throws.
std::shared_ptr<const World> worldToRun(Scenario scenario, const std::string& source, const Registry& registry);

} // namespace andana
