#include "app/commands/commands.h"

#include "scenario/scenario_file.h"

namespace andana {

CliCommand newCommand()
{
    return {.name = "new",
            .summary = "Save a copy of an example, to edit",
            .notes = "Example:\n  andana new example:station --out my-station.andana",
            .arguments = {{.name = "EXAMPLE", .help = "Such as example:station", .required = true},
                          {.name = "--out", .help = "The scenario to write", .placeholder = "FILE", .required = true}},
            .run = [](const Arguments& arguments, const Registry& registry) {
                saveScenario(openScenario(arguments.text("EXAMPLE"), registry.catalog), arguments.text("--out"));
                return 0;
            }};
}

} // namespace andana
