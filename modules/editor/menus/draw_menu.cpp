#include "editor/menus/menus.h"

#include "editor/studio.h"
#include "editor/tools/drawing_tools.h"
#include "editor/tools/paint_tools.h"
#include "editor/tools/route_tool.h"
#include "editor/tools/toolbox.h"
#include "editor/tools/viewing_tools.h"

namespace andana::editor {

void addDrawMenu(Studio& studio)
{
    Toolbox& tools = *studio.tools();
    const Catalog& catalog = studio.registry().catalog;
    const auto addFor = [&](const char* type, const char* shortcut, int group) {
        tools.add(elementTool(studio, *catalog.find(type), {.shortcut = shortcut, .group = group}));
    };
    tools.add(handTool(studio));
    addFor("floor", "F", 20);
    tools.add(roomTool(studio));
    addFor("wall", "W", 20);
    addFor("door", "D", 20);
    addFor("stair", "S", 20);
    tools.add(makerTool(studio,
                        {.id = "escalator",
                         .title = phrase("Escalator"),
                         .icon = "graph-up-arrow",
                         .shortcut = "Shift+S",
                         .group = 20,
                         .onBar = false},
                        Placement::Line, elementMaker(*catalog.find("stair"), {{"kind", "escalator"}, {"width", 1}})));
    addFor("exit", "E", 140);
    addFor("population", "C", 140);
    addPaintTools(studio);
    addFor("influencer", "I", 150);
    tools.add(std::make_unique<RouteTool>(studio));
    tools.add(rulerTool(studio));
}

} // namespace andana::editor
