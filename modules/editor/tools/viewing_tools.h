#pragma once

#include "editor/tools/tool.h"

// The tools that look and ask, and change nothing by themselves.

namespace andana::editor {

/// In the hand while a run is on the stage: a click picks a person or an element, and a drag pans.
std::unique_ptr<Tool> watchTool(Studio& studio);
std::unique_ptr<Tool> handTool(Studio& studio);
std::unique_ptr<Tool> rulerTool(Studio& studio);

/// Asks for a click on an element of one of these types, or of any type if there are none.
std::unique_ptr<Tool> pickTool(Studio& studio, std::vector<std::string> types,
                               std::function<void(const std::string& id)> then);

/// Asks for a point, a line, a polyline or a polygon. With `exact` nothing snaps.
struct Sketching {
    Placement shape = Placement::Point;
    QString hint;
    bool exact = false;
    std::function<void(const Polyline&)> then;
    /// It leaves a run on the stage.
    bool whilePlaying = false;
};

std::unique_ptr<Tool> sketchTool(Studio& studio, Sketching sketching);

} // namespace andana::editor
