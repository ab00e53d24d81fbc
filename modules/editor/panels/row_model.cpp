#include "editor/panels/row_model.h"

namespace andana::editor {

QHash<int, QByteArray> RowModel::roleNames() const
{
    QHash<int, QByteArray> names;
    for (int role = 0; role < m_roles.size(); ++role) {
        names[Qt::UserRole + role] = m_roles[role];
    }
    return names;
}

void RowModel::setRows(const QList<QVariantList>& rows)
{
    const int before = rowCount();
    const auto after = static_cast<int>(rows.size());
    int first = 0;
    while (first < std::min(before, after) && m_rows[first] == rows[first]) {
        ++first;
    }
    int kept = 0;
    while (first + kept < std::min(before, after) && m_rows[before - 1 - kept] == rows[after - 1 - kept]) {
        ++kept;
    }
    const int changedEnd = std::min(before, after) - kept;
    if (after > before) {
        beginInsertRows({}, changedEnd, after - kept - 1);
        m_rows = rows;
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, changedEnd, before - kept - 1);
        m_rows = rows;
        endRemoveRows();
    } else {
        m_rows = rows;
    }
    if (first < changedEnd) {
        emit dataChanged(index(first), index(changedEnd - 1));
    }
}

} // namespace andana::editor
