#pragma once

#include "support/files.h"
#include <QProcess>

namespace andana::test {

/// Runs the program that was built.
class AndanaProcess : public QProcess {
public:
    void startWith(const QStringList& words) { start(builtFile("bin/andana").c_str(), words); }
};

} // namespace andana::test
