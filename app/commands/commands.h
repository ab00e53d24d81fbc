#pragma once

#include "app/cli_command.h"

namespace andana {

CliCommand examplesCommand();
CliCommand newCommand();
CliCommand checkCommand();
CliCommand simulateCommand();
CliCommand exportCommand();

/// In the order of the help. The one with no name opens the studio.
inline std::vector<CliCommand> allCommands()
{
    return {
        examplesCommand(), newCommand(), checkCommand(), simulateCommand(), exportCommand(),
    };
}

} // namespace andana
