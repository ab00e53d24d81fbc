#pragma once

namespace andana::editor {

class Studio;

/// The grid, labels, the level below, the navmesh, density, trails and the watched person.
void addStandardOverlays(Studio& studio);

} // namespace andana::editor
