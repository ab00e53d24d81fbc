#pragma once

#include "render/scenery/carriers.h"

namespace andana {

/// What a ray meets first of what is built. `topLevel` is as in a `Shot`.
std::optional<Hit> pickScenery(const Scenery& scenery, const CarrierStates& carriers, std::optional<int> topLevel,
                               const Ray& ray, double reach);

/// People count as upright boxes, and vehicles as the boxes around their models.
std::optional<Hit> pickMover(const Scenery& scenery, std::span<const MoverState> movers, const Ray& ray, double reach);

} // namespace andana
