#pragma once

// Each adds the studio's own actions to one menu.

namespace andana::editor {

class Studio;

void addFileMenu(Studio& studio);
void addEditMenu(Studio& studio);
void addArrangeMenu(Studio& studio);
void addDrawMenu(Studio& studio);
void addViewMenu(Studio& studio);
void addRunMenu(Studio& studio);

} // namespace andana::editor
