#include "characters/cast.h"

#include <algorithm>

namespace andana {

Appearance Cast::appearanceOf(MoverId id) const
{
    // People who arrive together have ids in a row. Steps of the golden ratio keep those far apart in the cast.
    const double place = std::fmod(static_cast<uint32_t>(id) * 0.6180339887498949, 1.0);
    const size_t index = shares.empty() ? static_cast<size_t>(place * static_cast<double>(bodies.size()))
                                        : std::ranges::upper_bound(shares, place * shares.back()) - shares.begin();
    Random random = Random(static_cast<uint32_t>(id)).with("appearance");
    Appearance appearance{.body = static_cast<uint16_t>(std::min(index, bodies.size() - 1)),
                          .scale = static_cast<float>(1 + 0.04 * (random.uniform() - random.uniform()))};
    for (size_t tint = 0; tint < tintCount; ++tint) {
        const std::vector<Colour>& palette = bodies[appearance.body]->palettes[tint];
        appearance.tints[tint] = palette.empty() ? 0xFFFFFF : palette[random.below(palette.size())];
    }
    return appearance;
}

Cast installedCast()
{
    return plainCast();
}

Cast castFor(const Site& /*site*/, Cast standard)
{
    return standard;
}

std::string castKey(const Site& /*site*/)
{
    return {};
}

} // namespace andana
