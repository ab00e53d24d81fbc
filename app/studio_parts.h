#pragma once

namespace andana {

namespace editor {
class Studio;
}

/// Lets every module and plugin that was compiled in add its panels, actions and tools.
void addStudioParts(editor::Studio& studio);

} // namespace andana
