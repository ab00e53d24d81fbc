#pragma once

#include "session/session.h"

#include <QElapsedTimer>
#include <QQuickItem>

namespace andana {
class FrameView;
}

namespace andana::session {

/// What the participant sees. With `steering` it is their own window: it takes the keys, and while a trial runs it
/// holds the mouse, which Escape lets go.
class ParticipantView : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(andana::session::Session* session MEMBER m_session NOTIFY setUp REQUIRED)
    Q_PROPERTY(bool steering MEMBER m_steering NOTIFY setUp)
    Q_PROPERTY(bool holding MEMBER m_holding NOTIFY holdingChanged)

public:
    explicit ParticipantView(QQuickItem* parent = nullptr);

signals:
    void setUp();
    void holdingChanged();

protected:
    void componentComplete() override;
    bool event(QEvent* event) override;

private:
    void showFrame();
    void hold(bool holding);
    void look(QPointF onScreen);

    Session* m_session = nullptr;
    bool m_steering = false;
    bool m_holding = false;
    bool m_wasRunning = false;
    /// Where the pointer last was. It is unknown just after it has been put back in the middle.
    std::optional<QPointF> m_pointer;
    QElapsedTimer m_sinceShown;
    FrameView* m_view;
};

} // namespace andana::session
