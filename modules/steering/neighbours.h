#pragma once

#include "steering/mover.h"

#include <span>

// The behaviours that answer to other movers. `others` need not be sorted or culled, and must not hold the mover.

namespace andana::steering {

/// Who counts as a neighbour.
struct Neighbourhood {
    /// Metres between their middles.
    double distance = 5;

    /// Degrees in all, centred on the way that the mover faces.
    double fieldOfView = 360;
};

/// Away from the neighbours, the harder the nearer they are.
Vec2 separate(const Mover& mover, std::span<const Mover> others, Neighbourhood within);

/// Towards the neighbours' middle, the harder the further it is.
Vec2 cohere(const Mover& mover, std::span<const Mover> others, Neighbourhood within);

/// To the neighbours' mean velocity.
Vec2 align(const Mover& mover, std::span<const Mover> others, Neighbourhood within);

/// All three, with separation over the nearest part of the neighbourhood.
Vec2 flock(const Mover& mover, std::span<const Mover> others, Neighbourhood within);

/// Unaligned collision avoidance: finds the one that it would hit first within `seconds`, and steers away from where
/// that would happen. Two who meet head on both keep right.
Vec2 avoidCollisions(const Mover& mover, std::span<const Mover> others, double seconds);

/// Brakes for a slower neighbour ahead, so that a crowd queues at a gap instead of pressing.
Vec2 queue(const Mover& mover, std::span<const Mover> others, Neighbourhood within);

} // namespace andana::steering
