#pragma once

#include "editor/studio.h"

namespace andana::replay {

/// Asks what to vary and where to keep the results, and runs the document as a batch.
void askForBatch(editor::Studio& studio);

} // namespace andana::replay
