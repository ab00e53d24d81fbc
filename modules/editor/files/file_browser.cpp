#include "editor/files/file_browser.h"

#include "plan/wording.h"

#include <QDateTime>
#include <QLocale>
#include <QSettings>
#include <QStandardPaths>

namespace andana::editor {

FileBrowser::FileBrowser(FileChoice choice, Dialogs& dialogs) : m_choice(std::move(choice)), m_dialogs(&dialogs)
{
    for (const QString& start :
         {QDir::homePath(), QSettings().value("folder").toString(), toQt(m_choice.suggestion.parent_path())}) {
        if (QFileInfo(start).isDir()) {
            m_folder.setPath(start);
        }
    }
}

QString FileBrowser::verb() const
{
    return m_choice.mode == FileChoice::Mode::Open   ? tr("Open")
           : m_choice.mode == FileChoice::Mode::Save ? tr("Save")
                                                     : tr("Choose");
}

QString FileBrowser::suggestion() const
{
    return toQt(m_choice.suggestion.filename());
}

QVariantList FileBrowser::places() const
{
    QVariantList list;
    QStringList listed;
    const auto add = [&](const QString& name, const char* icon, const QString& path) {
        if (QFileInfo(path).isDir() && !listed.contains(path)) {
            listed.append(path);
            list.append(QVariantMap{{"name", name}, {"icon", icon}, {"path", path}});
        }
    };
    add(tr("Home"), "house", QDir::homePath());
    add(tr("Desktop"), "display", QStandardPaths::writableLocation(QStandardPaths::DesktopLocation));
    add(tr("Documents"), "files", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    add(tr("Downloads"), "download", QStandardPaths::writableLocation(QStandardPaths::DownloadLocation));
    add(tr("Drives"), "usb-drive", "/media/" + qEnvironmentVariable("USER"));
    add(tr("Computer"), "hdd", QDir::rootPath());
    add(QDir::current().dirName(), "folder", QDir::currentPath());
    return list;
}

QVariantList FileBrowser::entries() const
{
    QStringList patterns;
    for (const QString& suffix : m_choice.suffixes) {
        patterns.append("*." + suffix);
    }
    const QDir::Filters files = m_choice.mode == FileChoice::Mode::Folder ? QDir::Filters() : QDir::Files;
    QVariantList list;
    for (const QFileInfo& entry : m_folder.entryInfoList(patterns, files | QDir::AllDirs | QDir::NoDotAndDotDot,
                                                         QDir::DirsFirst | QDir::IgnoreCase | QDir::LocaleAware)) {
        list.append(QVariantMap{{"name", entry.fileName()},
                                {"isFolder", entry.isDir()},
                                {"detail", QLocale().toString(entry.lastModified(), QLocale::ShortFormat)}});
    }
    return list;
}

QString FileBrowser::fullPath(QString name) const
{
    if (name == "~" || name.startsWith("~/")) {
        name.replace(0, 1, QDir::homePath());
    }
    return QDir::cleanPath(m_folder.absoluteFilePath(name));
}

void FileBrowser::setFault(const QString& fault)
{
    m_fault = fault;
    emit faultChanged();
}

void FileBrowser::setFolder(const QString& folder)
{
    const QFileInfo target(fullPath(folder));
    const bool open = target.isDir() && target.isReadable();
    if (open) {
        m_folder.setPath(target.filePath());
    }
    setFault(open ? QString() : tr("The folder “%1” cannot be opened.").arg(folder));
    emit folderChanged();
}

void FileBrowser::makeFolder(const QString& name)
{
    if (name.isEmpty()) {
        setFault(tr("Type a name for the new folder first."));
    } else if (m_folder.mkpath(fullPath(name))) {
        setFolder(name);
    } else {
        setFault(tr("The folder “%1” cannot be made here.").arg(name));
    }
}

void FileBrowser::choose(const QString& name)
{
    const QFileInfo target(fullPath(name));
    if (m_choice.mode == FileChoice::Mode::Folder) {
        finish(target.filePath());
    } else if (target.isDir()) {
        setFolder(name);
    } else if (m_choice.mode == FileChoice::Mode::Open) {
        target.exists() ? finish(target.filePath()) : setFault(tr("There is no file “%1” here.").arg(name));
    } else {
        const bool typed =
            m_choice.suffixes.isEmpty() || m_choice.suffixes.contains(target.suffix(), Qt::CaseInsensitive);
        const QFileInfo file(target.filePath() + (typed ? "" : "." + m_choice.suffixes.first()));
        if (!file.exists()) {
            finish(file.filePath());
            return;
        }
        m_dialogs->ask(tr("Replace “%1”?").arg(file.fileName()), tr("A file of that name is there already."),
                       {{tr("Replace"), [this, file] { finish(file.filePath()); }}, {tr("Cancel")}});
    }
}

void FileBrowser::finish(const QString& path)
{
    QSettings().setValue("folder", QFileInfo(path).path());
    emit chosen();
    m_dialogs->attempt([&] { m_choice.then(path.toStdString()); });
}

} // namespace andana::editor
