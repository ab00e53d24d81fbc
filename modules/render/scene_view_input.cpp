#include "render/scene_view_state.h"

// How the mouse and the keys steer a SceneView.

#include <QGuiApplication>
#include <QStyleHints>

namespace andana {
namespace {

/// Ahead, left and up.
Vec3 thrustOf(int key)
{
    switch (key) {
    case Qt::Key_W:
    case Qt::Key_Up: return {1, 0, 0};
    case Qt::Key_S:
    case Qt::Key_Down: return {-1, 0, 0};
    case Qt::Key_A:
    case Qt::Key_Left: return {0, 1, 0};
    case Qt::Key_D:
    case Qt::Key_Right: return {0, -1, 0};
    case Qt::Key_E: return {0, 0, 1};
    case Qt::Key_Q: return {0, 0, -1};
    default: return {};
    }
}

bool steers(const QKeyEvent& event)
{
    return (thrustOf(event.key()) != Vec3(0) || event.key() == Qt::Key_Shift) &&
           !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
}

} // namespace

QString SceneView::hint() const
{
    switch (camera()) {
    case Camera::Orbit: return tr("Drag to turn, drag with the right button to pan, and scroll to zoom.");
    case Camera::Fly: return tr("Drag to look about. W, A, S and D fly, Q and E sink and rise, and Shift hurries.");
    case Camera::TopDown: return tr("Drag to pan, and scroll to zoom.");
    case Camera::Follow: return tr("Click someone to follow them. Drag to turn, and scroll to zoom.");
    case Camera::Shoulder:
    case Camera::Eyes: return tr("Drag to look about. Click someone else to go with them.");
    case Camera::Tour: break;
    }
    return tr("The tour goes through the saved views in their order.");
}

bool SceneView::event(QEvent* event)
{
    if (!m_state) {
        return FrameView::event(event);
    }
    State& state = *m_state;
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        forceActiveFocus(Qt::MouseFocusReason);
        setKeepMouseGrab(true);
        state.pressedAt = state.draggedTo = static_cast<QMouseEvent*>(event)->position();
        state.dragged = false;
        break;
    case QEvent::MouseMove: drag(*static_cast<QMouseEvent*>(event)); break;
    case QEvent::MouseButtonRelease: click(*static_cast<QMouseEvent*>(event)); break;
    case QEvent::Wheel: {
        const auto& wheel = *static_cast<QWheelEvent*>(event);
        state.rig.zoom(std::pow(0.85, wheel.angleDelta().y() / 120.0),
                       {wheel.position().x() / width(), wheel.position().y() / height()});
        state.steered = true;
        break;
    }
    case QEvent::ShortcutOverride:
        // In flight the letters steer. Otherwise they stay the shortcuts of the studio's tools.
        if (camera() != Camera::Fly || !steers(*static_cast<QKeyEvent*>(event))) {
            return FrameView::event(event);
        }
        break;
    case QEvent::KeyPress:
    case QEvent::KeyRelease:
        if (!holdKey(*static_cast<QKeyEvent*>(event))) {
            return FrameView::event(event);
        }
        break;
    case QEvent::FocusOut:
        state.heldKeys.clear();
        state.rig.setThrust({});
        return FrameView::event(event);
    default: return FrameView::event(event);
    }
    event->accept();
    polish();
    return true;
}

void SceneView::drag(const QMouseEvent& event)
{
    State& state = *m_state;
    state.dragged |= (event.position() - state.pressedAt).manhattanLength() >
                     QGuiApplication::styleHints()->startDragDistance() / 2.0;
    if (!state.dragged) {
        return;
    }
    const QPointF moved = (event.position() - std::exchange(state.draggedTo, event.position())) / height();
    if (camera() == Camera::Fly ? event.buttons() != Qt::MiddleButton
                                : event.buttons() == Qt::LeftButton && !event.modifiers().testFlag(Qt::ShiftModifier)) {
        state.rig.turn({moved.x(), moved.y()});
    } else {
        state.rig.pan({moved.x(), moved.y()});
    }
    state.steered = true;
}

void SceneView::click(const QMouseEvent& event)
{
    const State& state = *m_state;
    if (state.dragged || event.button() != Qt::LeftButton || !state.renderer || state.rig.shot().eyes.empty()) {
        return;
    }
    const Vec2 point(event.position().x() / width(), event.position().y() / height());
    const Hit hit = state.renderer->pick(state.rig.shot().eyes.front().rayThrough(point), 1e5).value_or(Hit());
    if (hit.mover != MoverId::None) {
        setFollowed(static_cast<int>(hit.mover));
        emit moverPicked(static_cast<int>(hit.mover));
        return;
    }
    // The site on show may be older than the one being built, and number its elements otherwise.
    const Item* item = state.renderer->site()->atIndex(hit.element);
    emit elementPicked(item != nullptr ? QString::fromStdString(item->id()) : QString(), event.modifiers());
}

bool SceneView::holdKey(const QKeyEvent& event)
{
    State& state = *m_state;
    const bool pressed = event.type() == QEvent::KeyPress;
    if (pressed ? !steers(event) : !state.heldKeys.contains(event.key())) {
        return false;
    }
    if (pressed) {
        state.heldKeys.insert(event.key());
    } else if (!event.isAutoRepeat()) {
        state.heldKeys.remove(event.key());
    }
    Vec3 thrust(0);
    for (const int key : std::as_const(state.heldKeys)) {
        thrust += thrustOf(key);
    }
    state.rig.setThrust(thrust * (state.heldKeys.contains(Qt::Key_Shift) ? 3.0 : 1.0));
    state.steered |= thrust != Vec3(0);
    return true;
}

} // namespace andana
