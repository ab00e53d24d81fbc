#include "app/commands/commands.h"

#include "app/scenario_input.h"

#include <iostream>

namespace andana {
namespace {

Problems problemsIn(const std::string& source, const Registry& registry)
{
    return compile(std::make_shared<Site>(openScenario(source, registry.catalog), registry.catalog),
                   registry.behaviours)
        .problems;
}

int checkAsJson(const std::string& source, const Registry& registry)
{
    Problems problems;
    try {
        problems = problemsIn(source, registry);
    } catch (const Error& error) {
        problems.push_back({.message = error.text()});
    }
    Json list = Json::array();
    for (const Problem& problem : problems) {
        list.push_back({{"severity", problem.severity == Severity::Error ? "error" : "warning"},
                        {"element", problem.element},
                        {"property", problem.property},
                        {"message", problem.message.english()}});
        if (problem.severity == Severity::Error) {
            std::cerr << source << ": " << describe(problem).english() << '\n';
        }
    }
    const Json result{{"file", source}, {"ok", !hasErrors(problems)}, {"problems", list}};
    std::cout << result.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
    return hasErrors(problems) ? 1 : 0;
}

int checkScenario(const Arguments& arguments, const Registry& registry)
{
    const std::string source = arguments.text("FILE");
    if (arguments.has("--json")) {
        return checkAsJson(source, registry);
    }
    const Problems problems = problemsIn(source, registry);
    for (const Problem& problem : problems) {
        std::cerr << source << ": " << describe(problem).english() << '\n';
    }
    const auto errors = std::ranges::count(problems, Severity::Error, &Problem::severity);
    const auto counted = [](ptrdiff_t count, const std::string& noun) {
        return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
    };
    std::cout << source << ": "
              << (problems.empty()
                      ? "no problems"
                      : counted(errors, "error") + ", " + counted(std::ssize(problems) - errors, "warning"))
              << '\n';
    return errors > 0 ? 1 : 0;
}

} // namespace

CliCommand checkCommand()
{
    return {.name = "check",
            .summary = "List what is wrong with a scenario",
            .notes = "Exits with 1 if there is an error, and with 0 on warnings alone.",
            .arguments = {scenarioArgument(),
                          {.name = "--json", .help = "Print the problems as JSON", .type = Argument::Type::Flag}},
            .run = checkScenario};
}

} // namespace andana
