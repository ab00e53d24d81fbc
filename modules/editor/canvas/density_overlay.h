#pragma once

#include "editor/canvas/easel.h"
#include "simulation/snapshot.h"

namespace andana::editor {

/// People per square metre, each spread over about a metre around them, with a legend.
void paintDensity(const Easel& easel, const Snapshot& snapshot);

} // namespace andana::editor
