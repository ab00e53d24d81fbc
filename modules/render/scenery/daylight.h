#pragma once

#include "scenario/site.h"

namespace andana {

/// Light is counted so that white paint in a light of 1 is seen as white.
struct Daylight {
    glm::vec3 towardsSun{};
    glm::vec3 sun{};

    /// The means over the upper half of all directions, and over the lower.
    glm::vec3 sky{};
    glm::vec3 ground{};

    /// From 0 to 1.
    float clouds = 0;

    /// The share of light that a metre of air scatters.
    float haze = 0;
};

Daylight daylightOf(const Site& site);

} // namespace andana
