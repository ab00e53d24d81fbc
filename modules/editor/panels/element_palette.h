#pragma once

#include "editor/panels/row_model.h"
#include "editor/studio.h"

namespace andana::editor {

/// The catalog's types, by category, narrowed by a search.
class ElementPalette : public RowModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The studio has it")
    Q_PROPERTY(andana::editor::Studio* studio MEMBER m_studio CONSTANT)
    Q_PROPERTY(QString search MEMBER m_search NOTIFY searchChanged)

public:
    explicit ElementPalette(Studio& studio);

    Q_INVOKABLE void choose(int row);

signals:
    void searchChanged();
    void searchWanted();

private:
    void refresh();

    Studio* m_studio;
    QString m_search;
};

} // namespace andana::editor
