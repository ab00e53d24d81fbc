#pragma once

#include "characters/motion/clip.h"

#include <filesystem>
#include <string>

namespace andana {

/// The animation of that name, or with no name the first. Throws an Error, which lists the file's names if that is
/// none of them.
Clip readOwnClip(const std::filesystem::path& path, const std::string& name);

} // namespace andana
