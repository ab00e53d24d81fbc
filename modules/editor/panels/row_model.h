#pragma once

#include <QAbstractListModel>
#include <QtQml/qqmlregistration.h>

namespace andana::editor {

/// A list whose rows are given whole. Views hear only of those that differ, and so keep their place.
class RowModel : public QAbstractListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("It is a base")

public:
    /// A row has one value for each role, in this order.
    RowModel(QByteArrayList roles, QObject* parent) : QAbstractListModel(parent), m_roles(std::move(roles)) {}

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    QVariant data(const QModelIndex& index, int role) const override
    {
        return m_rows.value(index.row()).value(role - Qt::UserRole);
    }
    QHash<int, QByteArray> roleNames() const override;

    QVariant valueAt(int row, const char* role) const { return m_rows.value(row).value(m_roles.indexOf(role)); }

protected:
    void setRows(const QList<QVariantList>& rows);

private:
    QByteArrayList m_roles;
    QList<QVariantList> m_rows;
};

} // namespace andana::editor
