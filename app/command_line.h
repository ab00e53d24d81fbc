#pragma once

namespace andana {

/// Returns the exit status: 0 for success, 1 for bad input or a failure, 2 for bad usage.
int runCommandLine(int argc, char** argv);

} // namespace andana
