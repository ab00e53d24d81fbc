#include "steering/point_grid.h"

#include <bit>
#include <numeric>

namespace andana::steering {

void PointGrid::assign(std::span<const Vec2> points, double cellSize)
{
    const auto bits = static_cast<int>(std::bit_width(points.size())) + 1;
    m_cellsPerMetre = 1 / cellSize;
    m_shift = 32 - bits;
    m_starts.assign((size_t{1} << bits) + 1, 0);
    for (const Vec2 point : points) {
        ++m_starts[keyOf(cellOf(point)) >> m_shift];
    }
    // Each bucket is filled from its end, which leaves its start behind.
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_entries.resize(points.size());
    for (auto index = static_cast<uint32_t>(points.size()); index-- > 0;) {
        const uint32_t key = keyOf(cellOf(points[index]));
        m_entries[--m_starts[key >> m_shift]] = {points[index], key, index};
    }
}

} // namespace andana::steering
