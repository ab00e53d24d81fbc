#include "installed/installed.h"

namespace andana::test {

const Registry& registry()
{
    static const std::unique_ptr<const Registry> installed = installedRegistry();
    return *installed;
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
