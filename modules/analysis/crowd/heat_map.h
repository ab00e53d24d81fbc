#pragma once

#include "geometry/box.h"
#include "simulation/snapshot.h"

namespace andana {

/// Mean density and speed in each square of a level.
class HeatMap {
public:
    enum class Value { Density, Speed };

    /// Squares are half a metre wide, or wider on large ground.
    HeatMap(const Box& bounds, int level);

    void add(const Snapshot& frame);

    int level() const { return m_level; }
    const Box& bounds() const { return m_bounds; }
    glm::ivec2 size() const { return m_size; }
    /// Squares count from the south-west. Nothing where nobody has been.
    std::optional<double> at(glm::ivec2 square, Value value) const;
    /// The top of the legend. The highest hundredth, such as seats, lies above it.
    double scale(Value value) const;

private:
    struct Sum {
        double visits = 0;
        double speeds = 0;
    };

    int m_level;
    double m_side;
    glm::ivec2 m_size;
    Box m_bounds;
    double m_frames = 0;
    std::vector<Sum> m_sums;
};

} // namespace andana
