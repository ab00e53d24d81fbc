#pragma once

#include "replay/review.h"

#include <QQuickPaintedItem>

namespace andana::replay {

/// The panel's own plan of the replay. Dragging pans it, the wheel zooms, and a click picks whose path to draw.
class ReplayCanvas : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(andana::replay::Review* review MEMBER m_review NOTIFY reviewChanged REQUIRED)

public:
    explicit ReplayCanvas(QQuickItem* parent = nullptr);

    void paint(QPainter* painter) override;
    Q_INVOKABLE void showAll();

signals:
    void reviewChanged();

protected:
    void componentComplete() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { showAll(); }
    void wheelEvent(QWheelEvent* event) override;

private:
    Review* m_review = nullptr;
    std::optional<PlanPainter> m_plan;
    Viewport m_viewport;
    /// Until the user moves the view, it shows everything.
    bool m_fitted = true;
    QPointF m_pressedAt;
    Vec2 m_held{};
};

} // namespace andana::replay
