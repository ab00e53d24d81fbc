#include "plugin/importer.h"

namespace andana {

Importer::Result Importer::resultOf(const std::filesystem::path& path, const Site& site, const Values& answers) const
{
    try {
        return read(path, site, answers);
    } catch (const Error& error) {
        const bool named = std::string_view(error.what()).find(path.filename().string()) != std::string_view::npos;
        throw named ? error : Error(phrase("%1: %2", path.string(), error.text()));
    }
}

} // namespace andana
