#include "editor/inspector/cell_list.h"

#include "editor/inspector/property_field.h"

namespace andana::editor {

void CellList::set(const QList<PropertyField*>& cells)
{
    const QList<PropertyField*> before = std::exchange(m_cells, cells);
    QList<QVariantList> rows;
    for (PropertyField* cell : cells) {
        rows.append(QVariantList{QVariant::fromValue(cell)});
    }
    setRows(rows);
    for (PropertyField* cell : before) {
        if (!cells.contains(cell)) {
            cell->deleteLater();
        }
    }
}

} // namespace andana::editor
