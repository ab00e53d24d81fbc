#include "support/files.h"

namespace andana::test {

std::filesystem::path sourceFile(std::string_view relative)
{
    return std::filesystem::path(ANDANA_SOURCE_FOLDER) / relative;
}

std::filesystem::path builtFile(std::string_view relative)
{
    return std::filesystem::path(ANDANA_BUILD_FOLDER) / relative;
}

std::filesystem::path outsideData(std::string_view relative)
{
    return std::filesystem::path(ANDANA_SOURCE_FOLDER).parent_path() / "shared" / "data" / relative;
}

} // namespace andana::test
