#pragma once

#include "recording/run_info.h"

// What a reviewer adds to a finished recording. None of it touches what was recorded. Each throws an Error.

namespace andana {

void addNote(const std::filesystem::path& run, double time, const std::string& text);
void removeNote(const std::filesystem::path& run, int64_t id);

/// Leaves the trial out of its study's results. An empty reason takes it back in.
void setExclusion(const std::filesystem::path& run, const std::string& reason);

} // namespace andana
