#pragma once

#include "app/cli_command.h"

namespace andana {

/// `import --into`: has a plugin's importer add a file's contents to a scenario.
void importInto(const Arguments& arguments, const Registry& registry);

} // namespace andana
