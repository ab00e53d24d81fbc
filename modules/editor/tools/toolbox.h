#pragma once

#include "editor/tools/tool.h"

#include <QtQml/qqmlregistration.h>

namespace andana::editor {

/// The tools, and which of them is in the user's hand.
class Toolbox : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The studio has it")
    Q_PROPERTY(QString currentId READ currentId NOTIFY currentChanged)
    Q_PROPERTY(QUrl options READ options NOTIFY currentChanged)
    Q_PROPERTY(QObject* optionsModel READ optionsModel NOTIFY currentChanged)
    Q_PROPERTY(QString hint READ hint NOTIFY hintChanged)

public:
    explicit Toolbox(Studio& studio);

    /// Before the window opens. It gets an item in the Draw menu. If its id is the name of an element type, the
    /// palette uses it for that type.
    void add(std::unique_ptr<Tool> tool);

    /// A tool by its id, or else the drawing of an element type by its name.
    Q_INVOKABLE void choose(const QString& id);

    /// A tool for this once, such as one that asks for a click.
    void use(std::unique_ptr<Tool> tool);

    /// Drops what is half done, or else the tool, or else the selection.
    void escape();

    Tool& current() const { return *m_current; }
    QString currentId() const { return m_current->info().id; }
    QUrl options() const { return m_current->options(); }
    QObject* optionsModel() const { return m_current->optionsModel(); }
    QString hint() const { return m_current->hint(); }

    /// Hands the current tool an event.
    void pass(const std::function<void(Tool&)>& event);

    /// Whether points snap to the grid, to other points and to round angles. Ctrl suspends it.
    bool snaps() const { return m_snaps; }
    void setSnaps(bool snaps) { m_snaps = snaps; }

signals:
    void currentChanged();
    void hintChanged();

private:
    Tool* adopt(std::unique_ptr<Tool> tool);
    void take(Tool* tool);
    Tool* resting() const;

    Studio* m_studio;
    std::vector<Tool*> m_tools;
    Tool* m_watching;
    Tool* m_current;
    bool m_snaps = true;
};

} // namespace andana::editor
