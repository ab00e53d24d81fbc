#pragma once

#include "characters/body.h"

#include <filesystem>

namespace andana {

/// A user's rigged model, upright and `height` metres tall. Textures that cannot be read are added to `notices`.
/// Throws an Error.
CastBody readOwnBody(const std::filesystem::path& path, float height, std::vector<Text>& notices);

} // namespace andana
