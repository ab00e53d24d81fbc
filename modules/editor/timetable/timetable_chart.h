#pragma once

#include "editor/timetable/timetable_sheet.h"
#include <QQuickPaintedItem>

namespace andana::editor {

/// Each track or room over time. A booking can be dragged, by its middle or either end.
class TimetableChart : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(andana::editor::TimetableSheet* sheet MEMBER m_sheet NOTIFY sheetChanged REQUIRED)

public:
    explicit TimetableChart(QQuickItem* parent = nullptr);
    void paint(QPainter* painter) override;

    /// Where it is drawn.
    QRectF barOf(const Booking& booking) const;

signals:
    void sheetChanged();

protected:
    void componentComplete() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseUngrabEvent() override;
    void hoverMoveEvent(QHoverEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Grip {
        /// Its `lane` does not outlast the first change.
        Booking booking;
        size_t lane = 0;

        /// Whether its start and its end move.
        std::array<bool, 2> ends{};
    };

    std::optional<Grip> gripAt(QPointF point) const;
    size_t laneOf(const Booking& booking) const;
    double laneHeight() const;
    double secondsPerPixel() const;
    double xOf(double time) const;
    void scrollTo(double start, double top);
    void restart();
    void revealRow();
    void paintGrid(QPainter& painter, const QColor& line, const QColor& text) const;

    TimetableSheet* m_sheet = nullptr;

    /// The time at the left, the seconds across, and the pixels of lanes that are scrolled out at the top.
    double m_start = 0;
    double m_span = 3600;
    double m_top = 0;
    QPointF m_pressed;
    std::optional<Grip> m_grip;
};

} // namespace andana::editor
