#pragma once

#include "experiment/design/assignment.h"
#include "recording/recorder.h"

namespace andana {

/// Makes the folder. Throws an Error if no trial could be written to it.
void prepareTrialFolder(const std::filesystem::path& folder);

/// Copies the files of an unpacked study into the trials' folder, unless they are there, and gives their new home.
std::filesystem::path keepFiles(const std::filesystem::path& unpacked, const std::filesystem::path& folder);

/// The rehearsals in the folder, or else its real trials. One that a reviewer has excluded is not complete.
std::vector<PastTrial> pastTrials(const std::filesystem::path& folder, bool rehearsals);

/// Begins a file that was not there before. Its name only hints at the participant's id, which may be any text.
std::unique_ptr<Recorder> newTrialFile(const std::filesystem::path& folder, const std::string& participant,
                                       const RunInfo& info);

} // namespace andana
