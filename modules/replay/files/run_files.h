#pragma once

#include <QStringList>

#include <filesystem>

namespace andana::replay {

class Replay;
class Review;

/// Of other programs' trajectories.
QStringList trackSuffixes();

/// Reads trajectories, asks for what the file does not state, and replays them.
void askAboutTracks(const Review& review, const std::filesystem::path& path);

/// Asks for a format and a file, and exports the replay's span.
void askForExport(const Replay& replay);

} // namespace andana::replay
