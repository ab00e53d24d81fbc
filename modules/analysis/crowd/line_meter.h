#pragma once

#include "geometry/segment.h"
#include "simulation/snapshot.h"

#include <unordered_map>

namespace andana {

/// Counts each person once, at the first frame in which they are past a line, whichever way they go.
class LineMeter {
public:
    LineMeter(Segment line, int level) : m_line(line), m_level(level) {}

    void add(const Snapshot& frame);

    /// In order.
    const std::vector<double>& crossings() const { return m_crossings; }
    /// People a second, between the 10% and the 90% crossing. Nothing if no time lies between those.
    std::optional<double> flow() const;

private:
    struct Approach {
        Vec2 position{};
        /// Where they last were off the line: 1 on its left, -1 on its right.
        int side = 0;
        size_t frame = 0;
        bool counted = false;
    };

    Segment m_line;
    int m_level;
    size_t m_frame = 1;
    std::unordered_map<MoverId, Approach> m_people;
    std::vector<double> m_crossings;
};

} // namespace andana
