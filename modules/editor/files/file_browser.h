#pragma once

#include "editor/shell/dialogs.h"

#include <QDir>
#include <QVariant>

namespace andana::editor {

/// What the file sheet shows. Qt Quick's own dialog cannot name a new file in Qt 6.4 without a desktop's help.
class FileBrowser : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Choose a file through the studio's dialogs")
    Q_PROPERTY(QString title READ title CONSTANT)
    Q_PROPERTY(QString verb READ verb CONSTANT)
    Q_PROPERTY(QString suggestion READ suggestion CONSTANT)
    Q_PROPERTY(bool writes READ writes CONSTANT)
    Q_PROPERTY(QVariantList places READ places CONSTANT)
    Q_PROPERTY(QString folder READ folder WRITE setFolder NOTIFY folderChanged)
    Q_PROPERTY(QVariantList entries READ entries NOTIFY folderChanged)
    Q_PROPERTY(QString fault MEMBER m_fault NOTIFY faultChanged)

public:
    FileBrowser(FileChoice choice, Dialogs& dialogs);

    QString title() const { return m_choice.title; }
    QString verb() const;
    QString suggestion() const;
    bool writes() const { return m_choice.mode != FileChoice::Mode::Open; }

    /// A "name", an "icon" and a "path" for each.
    QVariantList places() const;

    /// A "name", a "detail" and whether it "isFolder" for each.
    QVariantList entries() const;

    QString folder() const { return m_folder.absolutePath(); }
    void setFolder(const QString& folder);
    Q_INVOKABLE void makeFolder(const QString& name);

    /// A name in the folder, or a whole path. A folder is entered, and a file is chosen.
    Q_INVOKABLE void choose(const QString& name);

signals:
    void folderChanged();
    void faultChanged();
    void chosen();

private:
    QString fullPath(QString name) const;
    void setFault(const QString& fault);
    void finish(const QString& path);

    FileChoice m_choice;
    Dialogs* m_dialogs;
    QDir m_folder;
    QString m_fault;
};

} // namespace andana::editor
