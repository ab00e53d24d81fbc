#pragma once

#include "scenario/catalog.h"

namespace andana {

/// Calls `visit(element's id, path)` for each path in the scenario, those in overrides too. It may change the path.
void forEachFile(Scenario& scenario, const Catalog& catalog,
                 const std::function<void(const std::string&, std::string&)>& visit);

/// The buffers, materials and textures that a 3D model loads from beside itself. None for any other file.
std::vector<std::filesystem::path> companionsOf(const std::filesystem::path& file);

} // namespace andana
