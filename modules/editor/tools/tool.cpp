#include "editor/tools/tool.h"

namespace andana::editor {

Vec2 arrowOf(const QKeyEvent& event)
{
    const auto axis = [&](Qt::Key less, Qt::Key more) {
        return event.key() == more ? 1 : event.key() == less ? -1 : 0;
    };
    return Vec2(axis(Qt::Key_Left, Qt::Key_Right), axis(Qt::Key_Down, Qt::Key_Up)) *
           (event.modifiers().testFlag(Qt::ShiftModifier) ? 5.0 : 1.0);
}

bool isReturn(const QKeyEvent& event)
{
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

} // namespace andana::editor
