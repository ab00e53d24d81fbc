#pragma once

#include <filesystem>
#include <string_view>

namespace andana::test {

/// A file of the project, such as "tests/cases/head-on.andana".
std::filesystem::path sourceFile(std::string_view relative);

/// A file that the build made, such as "bin/andana".
std::filesystem::path builtFile(std::string_view relative);

/// A file of the outside data in "../shared/data", which is no part of the project and may be absent.
std::filesystem::path outsideData(std::string_view relative);

} // namespace andana::test

#define SKIP_WITHOUT_OUTSIDE_DATA()                                                                                    \
    if (!std::filesystem::exists(andana::test::outsideData(""))) {                                                     \
        QSKIP("../shared/data is absent");                                                                             \
    }
