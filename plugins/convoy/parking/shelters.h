#pragma once

#include "convoy/driving/chassis.h"
#include "scenario/site.h"

namespace andana::convoy {

/// Room for one vehicle in a shelter.
struct Berth {
    Stance stance;
    const Item* shelter = nullptr;
    /// How many of that shelter's berths are taken before this one.
    int rank = 0;
};

/// Those within the convoy's search radius of `end` in which its vehicles fit. Berths under a tree face away from
/// `from`, where the vehicles come from.
std::vector<Berth> berthsNear(const Item& convoy, Vec2 end, Vec2 from, const ObstacleMap& map);

/// For each vehicle a berth, or nothing where there are too few. Shelters are shared only when they must be.
std::vector<std::optional<Berth>> allot(std::span<const Vec2> vehicles, std::span<const Berth> berths, bool leastInAll);

/// Of a `wood`. They keep clear of its edge.
std::vector<Vec2> treesOf(const Item& wood, const Box& within);
constexpr double woodTrunkRadius = 0.25;
/// Of a `bay`: the metres across each place.
constexpr double bayWidth = 3.4;

} // namespace andana::convoy
