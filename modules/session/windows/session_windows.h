#pragma once

#include "session/session.h"

#include <QQmlApplicationEngine>

namespace andana::session {

/// A session with the operator's window and the participant's, which it opens at once.
class SessionWindows : public QObject {
    Q_OBJECT

public:
    /// Throws an Error.
    explicit SessionWindows(std::unique_ptr<Session> session, QObject* parent = nullptr);

    Session& session() const { return *m_session; }

signals:
    /// The user has closed them.
    void closed();

private:
    std::unique_ptr<Session> m_session;
    QQmlApplicationEngine m_engine;
};

} // namespace andana::session
