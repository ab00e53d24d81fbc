#pragma once

#include "app/cli_command.h"

// Pages that are made from the catalog and the commands, and so cannot drift from them.

namespace andana {

/// JSON Schema (draft 2020-12) of scenario files.
std::string scenarioSchema(const Catalog& catalog);

/// Every type of element and its properties, in Markdown.
std::string elementReference(const Catalog& catalog);

std::string manualPage(std::span<const CliCommand> commands);
std::string bashCompletion(std::span<const CliCommand> commands, const Catalog& catalog);

} // namespace andana
