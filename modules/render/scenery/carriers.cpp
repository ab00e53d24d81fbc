#include "render/scenery/carriers.h"

namespace andana {

CarrierStates::CarrierStates(const Scenery& scenery, const Snapshot& snapshot, std::span<const uint32_t> highlighted)
    : texels(static_cast<size_t>(textureSize(scenery).x) * textureSize(scenery).y)
{
    std::vector<uint32_t> selected(highlighted.begin(), highlighted.end());
    std::ranges::sort(selected);
    for (size_t i = 0; i < scenery.carriers.size(); ++i) {
        const Carrier& carrier = scenery.carriers[i];
        if (carrier.joint == fixedInPlace) {
            texels[i].w = std::ranges::binary_search(selected, carrier.element) ? 1 : 0;
            continue;
        }
        texels[i] = texels[carrier.parent];
        if (const JointState* state = snapshot.findJoint(carrier.element, carrier.joint)) {
            texels[i] = {glm::vec3(texels[i]) + carrier.travel * state->value, state->visible ? texels[i].w : -1};
        }
    }
}

} // namespace andana
