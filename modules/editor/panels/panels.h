#pragma once

namespace andana::editor {

class Studio;

/// The palette, the outline, the inspector and the problems.
void addStandardPanels(Studio& studio);

} // namespace andana::editor
