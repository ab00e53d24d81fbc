#pragma once

#include "editor/studio.h"

#include <QImage>
#include <QQuickItem>

namespace andana::editor {

struct Pointer;

/// Shows the plan, pans and zooms it, and hands the rest of the mouse and the keys to the tool.
class PlanCanvas : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(andana::editor::Studio* studio MEMBER m_studio NOTIFY studioChanged REQUIRED)

public:
    explicit PlanCanvas(QQuickItem* parent = nullptr);

signals:
    void studioChanged();
    void menuWanted(QPointF pixel);

protected:
    void componentComplete() override;
    void geometryChange(const QRectF& now, const QRectF& before) override;
    void itemChange(ItemChange change, const ItemChangeData& data) override;
    void updatePolish() override;
    QSGNode* updatePaintNode(QSGNode* old, UpdatePaintNodeData* data) override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseUngrabEvent() override;
    void hoverMoveEvent(QHoverEvent* event) override;
    void hoverLeaveEvent(QHoverEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    enum class Space { Up, Tapped, Panning };

    Pointer pointerAt(QPointF pixel, Qt::KeyboardModifiers modifiers) const;
    void moveTo(QPointF pixel, Qt::KeyboardModifiers modifiers);
    bool steerByKeys(const QKeyEvent& event);
    void updateCursor();
    void dragOver(QPointF pixel);
    void dropAt(QPointF pixel);

    Studio* m_studio = nullptr;
    QImage m_frame;
    bool m_frameIsNew = false;

    /// A tap on the space bar plays or pauses, and holding it pans.
    Space m_space = Space::Up;
    Qt::MouseButton m_button = Qt::NoButton;
    bool m_panning = false;
    QPointF m_pressedAt;
    QPointF m_last;
    bool m_dragged = false;

    /// The arrow keys moved the cursor last, so Return stands for a click.
    bool m_steered = false;
};

} // namespace andana::editor
