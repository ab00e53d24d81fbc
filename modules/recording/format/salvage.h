#pragma once

#include "recording/database.h"

namespace andana::run_format {

/// A scratch copy of every row that is whole in a damaged recording. SQLite finds rows from the root of a tree, and
/// so loses all that lie behind one broken page; this reads the pages one by one instead.
std::unique_ptr<Database> salvage(const std::filesystem::path& path);

} // namespace andana::run_format
