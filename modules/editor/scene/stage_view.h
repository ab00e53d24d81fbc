#pragma once

#include "editor/studio.h"

#include <QQuickItem>

namespace andana {
class SceneView;
}

namespace andana::editor {

/// Shows the studio's stage in 3D, and picks elements and people in it.
class StageView : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(andana::editor::Studio* studio MEMBER m_studio NOTIFY setUp REQUIRED)
    Q_PROPERTY(bool touring MEMBER m_touring NOTIFY setUp)
    Q_PROPERTY(bool building READ isBuilding NOTIFY statusChanged)
    Q_PROPERTY(QString notice READ notice NOTIFY statusChanged)
    Q_PROPERTY(QString hint READ hint NOTIFY statusChanged)
    Q_PROPERTY(QStringList savedViews READ savedViews NOTIFY statusChanged)

public:
    explicit StageView(QQuickItem* parent = nullptr);

    bool isBuilding() const;
    QString notice() const;
    QString hint() const;
    QStringList savedViews() const;

    Q_INVOKABLE void showAll();
    Q_INVOKABLE void showSavedView(int index);

signals:
    void setUp();
    void statusChanged();

protected:
    void componentComplete() override;
    void geometryChange(const QRectF& now, const QRectF& before) override;

private:
    void followStudio();
    void takeInput();

    Studio* m_studio = nullptr;
    /// It tours the saved views, whichever camera the user has chosen.
    bool m_touring = false;
    SceneView* m_view;
};

} // namespace andana::editor
