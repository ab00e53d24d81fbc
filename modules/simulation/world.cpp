#include "simulation/world.h"

#include "scenario/checks.h"
#include "scenario/limits.h"
#include "simulation/system.h"

namespace andana {

World::World(std::shared_ptr<const Site> site, TileCache* tiles) : m_site(std::move(site)), m_navigation(*m_site, tiles)
{
}

Compiled compile(const std::shared_ptr<const Site>& site, const Behaviours& behaviours, TileCache* tiles)
{
    Compiled compiled{.problems = checkSite(*site)};
    if (std::max(site->bounds().size().x, site->bounds().size().y) > limits::siteSize) {
        return compiled;
    }
    try {
        compiled.world = std::make_shared<const World>(site, tiles);
    } catch (const Error& error) {
        compiled.problems.push_back({.message = error.text()});
        return compiled;
    }
    for (const auto& check : behaviours.checks) {
        check(*compiled.world, compiled.problems);
    }
    return compiled;
}

} // namespace andana
