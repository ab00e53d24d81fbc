#pragma once

#include "convoy/driving/vehicle.h"
#include "convoy/parking/shelters.h"

namespace andana::convoy {

/// Brings halted vehicles to their berths. They plan one after another, each round those who still stand and round
/// where the earlier ones will end. Each waits until the earlier ones have passed wherever their ways meet, so the
/// earliest can always go on, and none can block another for good.
class Dispersal {
public:
    explicit Dispersal(std::vector<std::optional<Berth>> berths);

    /// Plans for at most one vehicle. `others` are the vehicles of other convoys that stand near.
    void planNext(std::span<Vehicle> vehicles, const ObstacleMap& map, std::vector<Obstacle> others);
    /// The first arc of its way that a vehicle may not enter yet.
    size_t barredArc(size_t vehicle, std::span<const Vehicle> vehicles) const;

    const std::optional<Berth>& berthOf(size_t vehicle) const { return m_turns[vehicle].berth; }
    bool isPlanned(size_t vehicle) const { return m_turns[vehicle].planned; }
    /// It has no berth, or no way to it was found.
    bool isStranded(size_t vehicle) const { return !m_turns[vehicle].berth; }

private:
    struct Wait {
        size_t arc;
        size_t vehicle;
        /// That one must have done this arc of its own.
        size_t until;
    };
    struct Turn {
        std::optional<Berth> berth;
        bool planned = false;
        int failures = 0;
        std::vector<Wait> waits;
    };

    void noteMeetings(size_t vehicle, const Manoeuvre& way, std::span<const Vehicle> vehicles);

    std::vector<Turn> m_turns;
    size_t m_next = 0;
};

} // namespace andana::convoy
