#pragma once

#include "scenario/site.h"

// Exhibits and waypoints as `SceneObjects` XML. Its axes are a game engine's: x east, y up and z north, with a
// rotation about y counted clockwise from north.

namespace andana::museum {

/// The site's scenario with the file's paintings and points. One that has the id of an exhibit or a waypoint takes
/// its place. Pictures are looked for in `folder`. Throws an Error that names the entry at fault.
Scenario withSceneXml(const Site& site, std::string_view bytes, const std::filesystem::path& folder);

/// Pictures are named as seen from `folder`.
std::string sceneXml(const Site& site, const std::filesystem::path& folder);

} // namespace andana::museum
