#pragma once

#include "recording/run_info.h"
#include "simulation/snapshot.h"

#include <span>

// The blobs of a recording, as docs/recordings.md lays them out. Decoding throws BrokenChunk.

namespace andana::run_format {

struct Scales {
    double rate = 10;
    int stepsPerMetre = 1000;
};

std::string encodeFrames(std::span<const Snapshot> frames, Scales scales);

/// Overwrites `frames`, reusing their memory.
void decodeFrames(std::string_view packed, Scales scales, std::vector<Snapshot>& frames);

std::string encodeTracking(std::span<const TrackedSample> samples);
std::vector<TrackedSample> decodeTracking(std::string_view packed);

} // namespace andana::run_format
