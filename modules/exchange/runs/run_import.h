#pragma once

#include "exchange/runs/track_file.h"

namespace andana {

/// Makes a recording of the file, replacing `out` atomically. Its unit, and its frame rate if it counts frames, must
/// have been filled in where it does not state them. Returns what the user should know, or throws an Error.
std::vector<Text> importTracks(TrackFile file, const std::filesystem::path& out, const Progress& progress = {});

/// The polygons of a WKT file, for `TrackFile::walkable`.
Region readWalkableSpace(const std::filesystem::path& path);

} // namespace andana
