#pragma once

#include "editor/play/stage.h"

namespace andana::editor {

class Playback;

/// The mover that the user has clicked, and what is known about them. Only a live run knows a goal and a path.
class Watch : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The studio has it")
    Q_PROPERTY(int mover READ mover WRITE setMover NOTIFY moverChanged)
    Q_PROPERTY(bool following READ isFollowing WRITE setFollowing NOTIFY moverChanged)
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    Q_PROPERTY(QString activity MEMBER m_activity NOTIFY changed)
    Q_PROPERTY(QString goal MEMBER m_goal NOTIFY changed)
    Q_PROPERTY(QString origin MEMBER m_origin NOTIFY changed)
    Q_PROPERTY(double speed MEMBER m_speed NOTIFY changed)

public:
    Watch(Stage& stage, Playback& playback, QObject* parent);

    /// Their id, or 0.
    int mover() const { return static_cast<int>(m_mover); }
    void setMover(int id);

    /// Null while they are not in the scene.
    const MoverState* state() const { return m_stage->snapshot().find(m_mover); }

    /// The views keep them in the middle.
    bool isFollowing() const { return m_following; }
    void setFollowing(bool following);

    const std::vector<Place>& path() const { return m_path; }

    /// What the systems have to show about them, such as the forces that steer them.
    const Look& explanation() const { return m_explanation; }

signals:
    void moverChanged();
    void changed();

private:
    void refresh();
    void showMind(MoverId mover, std::vector<Place> path, Look explanation);

    Stage* m_stage;
    Playback* m_playback;
    MoverId m_mover = MoverId::None;
    bool m_following = false;
    QString m_title;
    QString m_activity;
    QString m_goal;
    QString m_origin;
    double m_speed = 0;
    std::vector<Place> m_path;
    Look m_explanation;
};

} // namespace andana::editor
