#pragma once

#include "navigation/terrain.h"

namespace andana {

class People;

/// Decides who goes first where people meet at a door that is narrow, or that gives one direction priority. Those
/// whose turn it is not stand aside, and never for longer than the door's limit.
class RightOfWay {
public:
    explicit RightOfWay(People& people);

    void step();

private:
    /// A direction through a door is 0 towards the left of its threshold, and 1 towards the right.
    struct Door {
        Segmentf threshold;
        SurfaceIndex surface = 0;
        float depth = 0;
        double longestWait = 0;
        std::optional<int> favoured;

        int going = 0;

        /// Until then, those who are going keep their turn against the favoured direction.
        double turnEnds = 0;
        double waitingSince = 0;
        std::vector<uint32_t> held;
    };

    struct Approach {
        uint32_t slot;
        int direction;

        /// Metres along their path to the threshold.
        float distance;
    };

    std::optional<Approach> approachOf(const Door& door, uint32_t slot) const;
    void findApproaches(const Door& door);
    void chooseTurn(Door& door);
    void usher(Door& door);
    void holdBack(Door& door, uint32_t slot);
    void letGo(Door& door);

    People* m_people;
    std::vector<Door> m_doors;
    std::vector<Approach> m_approaches;
};

} // namespace andana
