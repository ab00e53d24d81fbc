#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace andana {

/// Runs this program with these words and "--shard I/N" as a Slurm job array of `tasks`, and waits for it. The script
/// and the tasks' logs go into `folder`. Throws an Error if the job cannot be submitted; a task may fail without one.
void runAsSlurmArray(const std::vector<std::string>& words, size_t tasks, const std::filesystem::path& folder);

} // namespace andana
