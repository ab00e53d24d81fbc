#include "installed/installed.h"
#include "scenario/overrides.h"

namespace andana::test {

const Registry& registry()
{
    static const std::unique_ptr<const Registry> installed = installedRegistry();
    return *installed;
}

Scenario opened(const std::string& source, const std::vector<std::string>& overrides)
{
    Scenario scenario = openScenario(source, registry().catalog);
    for (const std::string& change : overrides) {
        applyOverride(scenario, registry().catalog, parseOverride(change));
    }
    return scenario;
}

Trace played(Scenario scenario, double seconds, uint64_t seed)
{
    const std::shared_ptr<const World> world = bake(std::move(scenario));
    Simulation simulation(world, registry().behaviours, {.seed = seed, .threads = 1});
    return trace(simulation, world, seconds);
}

std::shared_ptr<const World> bake(Scenario scenario)
{
    const Compiled compiled =
        compile(std::make_shared<Site>(std::move(scenario), registry().catalog), registry().behaviours);
    if (hasErrors(compiled.problems)) {
        throw Error(describe(compiled.problems.front()));
    }
    return compiled.world;
}

std::string problemsOf(Scenario scenario)
{
    std::string text;
    for (const Problem& problem :
         compile(std::make_shared<Site>(std::move(scenario), registry().catalog), registry().behaviours).problems) {
        text += describe(problem).english() + '\n';
    }
    return text;
}

} // namespace andana::test
