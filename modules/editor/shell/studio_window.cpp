#include "editor/shell/studio_window.h"

#include "editor/shell/dialogs.h"
#include "editor/shell/preferences.h"
#include "editor/studio.h"
#include "plan/icons.h"
#include "plan/plan_painter.h"

#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QQuickImageProvider>
#include <QQuickItem>
#include <QQuickStyle>
#include <QQuickWindow>

namespace andana::editor {
namespace {

/// "image://icon/door-open/1a6fe8"
class IconImages : public QQuickImageProvider {
public:
    IconImages() : QQuickImageProvider(Image) {}

    QImage requestImage(const QString& id, QSize* size, const QSize& wanted) override
    {
        *size = wanted.isEmpty() ? QSize(16, 16) : wanted;
        QImage image(*size, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        Icons().paint(painter, id.section('/', 0, 0), image.rect(), QColor("#" + id.section('/', 1, 1)));
        return image;
    }
};

/// "image://example/station/dark"
class ExampleImages : public QQuickImageProvider {
public:
    explicit ExampleImages(const Catalog& catalog) : QQuickImageProvider(Image), m_catalog(&catalog) {}

    QImage requestImage(const QString& id, QSize* size, const QSize& wanted) override
    {
        *size = wanted.isEmpty() ? QSize(320, 200) : wanted;
        const std::string name = "example:" + id.section('/', 0, 0).toStdString();
        PlanPainter plan(std::make_shared<Site>(openScenario(name, *m_catalog), *m_catalog),
                         {.dark = id.endsWith("/dark"), .grid = false, .captions = false, .scaleBar = false});
        // Drawn large and reduced, so that the lines thin with everything else.
        const QSize large = size->scaled(800, 800, Qt::KeepAspectRatio);
        return plan.image(plan.fitting(large)).scaled(*size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }

private:
    const Catalog* m_catalog;
};

/// Many buttons and rows leave the keyboard's focus where it is. What is half typed there is committed before a click
/// elsewhere, a shortcut or closing takes effect, or it would be lost with its box, or missing from a save.
class PendingEdits : public QObject {
public:
    explicit PendingEdits(QObject* parent) : QObject(parent) { QCoreApplication::instance()->installEventFilter(this); }

    bool eventFilter(QObject* receiver, QEvent* event) override
    {
        const bool isClick = event->type() == QEvent::MouseButtonPress && receiver->isWindowType();
        auto* box = isClick || event->type() == QEvent::Shortcut || event->type() == QEvent::Close
                        ? qobject_cast<QQuickItem*>(QGuiApplication::focusObject())
                        : nullptr;
        if (box != nullptr && box->property("edited").toBool() &&
            !(isClick && box->contains(box->mapFromGlobal(static_cast<QMouseEvent*>(event)->globalPosition())))) {
            QMetaObject::invokeMethod(box, "editingFinished");
        }
        return false;
    }
};

} // namespace

void prepareEngine(QQmlEngine& engine)
{
    if (QQuickStyle::name() != "Basic") {
        QQuickStyle::setStyle("Basic");
    }
    QFont font("Inter");
    font.setPixelSize(12);
    QGuiApplication::setFont(font);
    engine.addImportPath("qrc:/qt/qml");
    engine.addImageProvider("icon", new IconImages);
}

StudioWindow::StudioWindow(Studio& studio)
{
    prepareEngine(m_engine);
    new PendingEdits(&m_engine);
    m_engine.addImageProvider("example", new ExampleImages(studio.registry().catalog));
    QObject::connect(studio.preferences(), &Preferences::languageChanged, &m_engine, &QQmlEngine::retranslate);
    m_engine.setInitialProperties({{"studio", QVariant::fromValue(&studio)}});
    m_engine.load(qmlFile("Andana", "MainWindow"));
    if (m_engine.rootObjects().isEmpty()) {
        throw Error(phrase("The studio's window could not be made. A QML module may be missing."));
    }
}

QQuickWindow& StudioWindow::window() const
{
    return *static_cast<QQuickWindow*>(m_engine.rootObjects().constFirst());
}

} // namespace andana::editor
