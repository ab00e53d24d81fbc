#pragma once

#include "characters/body.h"

#include <filesystem>
#include <memory>

namespace andana {

// The baked cast. It is made by the build that reads it, so its layout is that of the memory. Both throw an Error.

void writeCastFile(const std::filesystem::path& path, const std::vector<CastBody>& bodies);
std::vector<std::shared_ptr<const CastBody>> readCastFile(const std::filesystem::path& path);

} // namespace andana
