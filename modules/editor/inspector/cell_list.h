#pragma once

#include "editor/panels/row_model.h"

namespace andana::editor {

class PropertyField;

/// The fields of one row of a table, each under the role "cell". It owns them.
class CellList : public RowModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("A table's field has it")

public:
    explicit CellList(QObject* parent) : RowModel({"cell"}, parent) {}

    const QList<PropertyField*>& cells() const { return m_cells; }

    /// Those that stay keep their controls, and so the keyboard's focus.
    void set(const QList<PropertyField*>& cells);

private:
    QList<PropertyField*> m_cells;
};

} // namespace andana::editor
