#pragma once

#include "editor/panels/row_model.h"
#include "editor/timetable/timetable_kind.h"
#include <QQmlEngine>

namespace andana::editor {

class Studio;

/// The Timetable panel's table. It shows one of the kinds that plugins have added.
class TimetableSheet : public RowModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The studio has it")
    Q_PROPERTY(QVariantList kinds READ kinds NOTIFY columnsChanged)
    Q_PROPERTY(int kind READ kindIndex WRITE setKind NOTIFY columnsChanged)
    Q_PROPERTY(QVariantList columns READ columns NOTIFY columnsChanged)
    Q_PROPERTY(QString advice READ advice NOTIFY columnsChanged)
    Q_PROPERTY(int row READ row WRITE setRow NOTIFY rowChanged)

public:
    /// Before the window opens. The first kind brings the panel.
    static void addKind(Studio& studio, TimetableKind kind);

    const Studio& studio() const { return *m_studio; }
    const TimetableKind& kind() const { return m_kinds.at(m_kind); }
    const std::vector<const Item*>& lanes() const { return m_lanes; }
    const std::vector<Booking>& bookings() const { return m_bookings; }

    /// A "value" and a "label" for each kind that the scenario has a use for.
    QVariantList kinds() const;
    int kindIndex() const { return m_kind; }
    void setKind(int kind);

    /// A "key", "label", "help" and "unit" for each, its "share" of the width, and whether it is "picked" from
    /// "choices".
    QVariantList columns() const { return m_columns; }
    QString advice() const;

    /// The chosen row, or -1.
    int row() const { return m_row; }
    void setRow(int row);

    Q_INVOKABLE void setCell(int row, int column, const QString& text);
    Q_INVOKABLE void addRow();
    Q_INVOKABLE void removeRow();
    Q_INVOKABLE void importFile();
    Q_INVOKABLE void copy() const;

    /// Whether the clipboard holds more than one cell.
    Q_INVOKABLE bool hasBlockToPaste() const;

    /// A table with headings takes the place of all rows. Other cells go in from that one on, or after the last row
    /// if `row` is -1.
    Q_INVOKABLE void paste(int row, int column);

    /// Shows a booking with its start and end shifted by so many seconds, and in that lane, until the drag ends.
    void drag(const Booking& booking, std::array<double, 2> shifts, const std::string& lane);
    void endDrag(bool keep);

signals:
    void columnsChanged();
    void rowChanged();
    void bookingsChanged();

    /// It shows another table now.
    void restarted();

private:
    explicit TimetableSheet(Studio& studio);
    const std::vector<Property>& columnsOf(const TimetableKind& kind) const;
    std::vector<const Item*> lanesOf(const TimetableKind& kind) const;
    bool hasUseFor(const TimetableKind& kind) const;
    QVariantMap describe(const Property& column) const;
    Json& rowsIn(Scenario& scenario) const;
    void readInto(Json& row, const Property& column, std::string_view text) const;
    void edit(const QString& label, const std::function<void(Json& rows)>& change);
    void refresh();

    Studio* m_studio;
    std::vector<TimetableKind> m_kinds;
    int m_kind = 0;
    int m_row = -1;
    QVariantList m_columns;
    std::vector<const Item*> m_lanes;
    std::vector<Booking> m_bookings;
};

} // namespace andana::editor
