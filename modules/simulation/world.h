#pragma once

#include "navigation/navigation.h"
#include "scenario/site.h"

#include <memory>

namespace andana {

struct Behaviours;

/// A site made ready to run. It never changes, so runs and threads share it.
class World {
public:
    /// Pass the same `tiles` after each edit, and only the tiles that the edit touched are baked again.
    explicit World(std::shared_ptr<const Site> site, TileCache* tiles = nullptr);

    const Site& site() const { return *m_site; }
    const std::shared_ptr<const Site>& sharedSite() const { return m_site; }
    const Navigation& navigation() const { return m_navigation; }

private:
    std::shared_ptr<const Site> m_site;
    Navigation m_navigation;
};

struct Compiled {
    /// Null when the site is too faulty to bake. Run it only if no problem is an error.
    std::shared_ptr<const World> world;
    Problems problems;
};

/// Checks a site, bakes it and checks what was baked.
Compiled compile(const std::shared_ptr<const Site>& site, const Behaviours& behaviours, TileCache* tiles = nullptr);

} // namespace andana
