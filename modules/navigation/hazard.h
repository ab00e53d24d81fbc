#pragma once

#include "navigation/terrain.h"

namespace andana {

/// A circle that routes keep out of where they can. Unlike a zone, it can appear while a run goes.
struct Hazard {
    Spot centre;
    float radius = 0;
};

/// What hazards add to the price of a line.
inline float hazardPrice(std::span<const Hazard> hazards, SurfaceIndex surface, const Segmentf& line)
{
    constexpr float pricePerMetreIn = 60;
    float price = 0;
    for (const Hazard& hazard : hazards) {
        if (hazard.centre.surface == surface) {
            price += pricePerMetreIn * std::max(0.0F, hazard.radius - line.distanceTo(hazard.centre.point));
        }
    }
    return price;
}

} // namespace andana
