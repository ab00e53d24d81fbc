#pragma once

#include "render/crowd/impostors.h"

namespace andana {

/// A cast, with all that is needed to draw it worked out beforehand. It never changes.
struct Wardrobe {
    using Tints = std::array<glm::u8vec4, tintCount>;

    struct Outfit {
        /// Its place among the `atlases`.
        int atlas = 0;

        /// Its height, as a multiple of the impostors'.
        float stature = 1;

        /// For each part of an impostor, its mean colour, and whether the person's own tint applies to it.
        Tints means{};
        std::array<bool, tintCount> tinted{};

        Tints impostorColours(Tints own) const
        {
            for (size_t part = 0; part < tintCount; ++part) {
                own[part] =
                    tinted[part] ? glm::u8vec4(glm::uvec4(own[part]) * glm::uvec4(means[part]) / 255U) : means[part];
            }
            return own;
        }
    };

    /// The `castKey` of the sites that it suits.
    std::string key;
    Cast cast;

    /// One for each body.
    std::vector<Outfit> outfits;

    /// Each with its smaller copies.
    std::vector<std::vector<QImage>> atlases;

    /// `stillCount` for each body.
    std::vector<BoneMatrices> stills;
    ImpostorSheet impostors;

    explicit Wardrobe(const Site& site);
};

} // namespace andana
