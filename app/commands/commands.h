#pragma once

#include "app/cli_command.h"

namespace andana {

CliCommand studioCommand();
CliCommand examplesCommand();
CliCommand newCommand();
CliCommand checkCommand();
CliCommand simulateCommand();
CliCommand exportCommand();
CliCommand renderCommand();
CliCommand importCommand();
CliCommand analyzeCommand();
CliCommand packCommand();
CliCommand sessionCommand();
CliCommand reportCommand();
CliCommand batchCommand();
CliCommand referenceCommand();

/// In the order of the help. The one with no name opens the studio.
inline std::vector<CliCommand> allCommands()
{
    return {studioCommand(),  examplesCommand(), newCommand(),    checkCommand(),    simulateCommand(),
            exportCommand(),  renderCommand(),   importCommand(), analyzeCommand(),  packCommand(),
            sessionCommand(), reportCommand(),   batchCommand(),  referenceCommand()};
}

} // namespace andana
