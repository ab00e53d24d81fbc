#pragma once

#include "scenario/catalog.h"

// The document keeps the folder that it was opened from, so that its history stays true. Only what is written out
// has its paths changed.

namespace andana {

/// The same scenario, finding the same files from another folder. With an empty one its paths are absolute.
Scenario relocated(Scenario scenario, const Catalog& catalog, const std::filesystem::path& folder);

/// Copies the files of an opened pack into a folder beside `file`, and points the scenario at them.
void unpackBeside(Scenario& scenario, const Catalog& catalog, const std::filesystem::path& file);

/// How a scenario should name a file that the user chose.
std::string pathFrom(const Scenario& scenario, const std::filesystem::path& file);

} // namespace andana
