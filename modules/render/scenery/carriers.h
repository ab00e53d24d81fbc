#pragma once

#include "render/scenery/scenery.h"

namespace andana {

/// Where a snapshot has moved each of a scenery's carriers.
struct CarrierStates {
    /// For each carrier, its shift, then 1 if it is selected, -1 if it is hidden, and otherwise 0.
    std::vector<glm::vec4> texels;

    CarrierStates() = default;
    CarrierStates(const Scenery& scenery, const Snapshot& snapshot, std::span<const uint32_t> highlighted);

    /// Nothing for a cluster that is hidden.
    std::optional<glm::vec3> shiftOf(const Cluster& cluster) const
    {
        const glm::vec4 state = cluster.carrier < 0 || texels.empty() ? glm::vec4(0) : texels[cluster.carrier];
        return state.w < 0 ? std::nullopt : std::optional<glm::vec3>(state);
    }

    /// The shaders count on its width.
    static glm::ivec3 textureSize(const Scenery& scenery) { return {256, scenery.carriers.size() / 256 + 1, 1}; }
};

} // namespace andana
