#include "app/commands/commands.h"

#include "app/scenario_input.h"
#include "experiment/pack/pack.h"

namespace andana {
namespace {

int packStudy(const Arguments& arguments, const Registry& registry)
{
    const std::string source = arguments.text("FILE");
    const Scenario scenario = openScenario(source, registry.catalog);
    refuseToReplaceInput(arguments.text("--out"), source);
    worldToRun(scenario, source, registry);
    try {
        writePack(scenario, registry.catalog, arguments.text("--out"));
    } catch (const Error& error) {
        throw Error(phrase("%1: %2", source, error.text()));
    }
    return 0;
}

} // namespace

CliCommand packCommand()
{
    return {.name = "pack",
            .summary = "Export a study as one file that runs on another machine",
            .notes = "The pack holds the scenario and every file that it or a condition uses.\n\nExample:\n"
                     "  andana pack example:station --out station.andpack",
            .arguments = {scenarioArgument(),
                          {.name = "--out", .help = "The pack to write", .placeholder = "PACK", .required = true}},
            .run = packStudy};
}

} // namespace andana
