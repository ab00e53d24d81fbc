#pragma once

#include "recording/recording.h"

#include "support/andana_process.h"
#include <QTemporaryDir>

namespace andana::test {

std::string hallFile();

/// A study's folder, and the program that fills it.
class Trials {
public:
    std::filesystem::path scratch() const { return m_scratch.path().toStdString(); }
    std::filesystem::path folder() const { return scratch() / "trials"; }

    /// In order of name.
    std::vector<std::filesystem::path> files() const;

    /// Starts `andana session` with these words after the file and the folder.
    QProcess& start(const QStringList& words, const std::string& file = hallFile());

    /// Waits for the program to end, and gives its exit status, or -1 if it crashed.
    int finish();
    const QString& complaints() const { return m_complaints; }

private:
    QTemporaryDir m_scratch;
    AndanaProcess m_program;
    QString m_complaints;
};

/// While it lives, no file of this process or of a new child can grow beyond that size.
class SmallDisk {
public:
    explicit SmallDisk(size_t bytes);
    ~SmallDisk();
};

/// The element and the detail of each event of that name, as in "near exit".
QStringList eventsNamed(Recording& run, const std::string& name);

} // namespace andana::test
