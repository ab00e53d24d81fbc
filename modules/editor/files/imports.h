#pragma once

namespace andana::editor {

class Studio;

/// Lets the studio take in drawings, 3D models, and pictures to trace over.
void addImports(Studio& studio);

} // namespace andana::editor
