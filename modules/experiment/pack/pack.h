#pragma once

#include "scenario/catalog.h"

namespace andana {

constexpr int packFormatVersion = 1;

/// Within a pack, it holds the files that the scenario uses.
constexpr const char* packFilesFolder = "files";

/// Writes an `.andpack`: a zip of the scenario and every file that it or a condition uses. Throws an Error, and
/// leaves any old file intact, when one of them is missing.
void writePack(Scenario scenario, const Catalog& catalog, const std::filesystem::path& path);

bool isPack(const std::filesystem::path& path);

/// A pack, unpacked into a private folder that lasts as long as this does.
class OpenPack {
public:
    /// Throws an Error for a pack that is damaged, that reaches outside its folder, or that unpacks to too much.
    OpenPack(const std::filesystem::path& path, const Catalog& catalog);
    ~OpenPack();
    OpenPack(const OpenPack&) = delete;
    OpenPack& operator=(const OpenPack&) = delete;

    const Scenario& scenario() const { return m_scenario; }

private:
    void removeFolder() const;

    std::filesystem::path m_folder;
    Scenario m_scenario;
};

} // namespace andana
