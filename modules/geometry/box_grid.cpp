#include "geometry/box_grid.h"

#include <algorithm>
#include <numeric>

namespace andana {

BoxGrid::BoxGrid(std::span<const Box> boxes, double cellSize) : m_boxes(boxes.begin(), boxes.end())
{
    for (const Box& box : boxes) {
        m_bounds.add(box);
    }
    if (m_bounds.empty()) {
        return;
    }
    constexpr double mostCellsAcross = 1024;
    m_cellsPerMetre =
        1 / std::max({cellSize, m_bounds.size().x / mostCellsAcross, m_bounds.size().y / mostCellsAcross});
    const glm::ivec2 cells = cellOf(m_bounds.max) + 1;
    m_columns = cells.x;

    const auto forEachEntry = [&](auto&& visit) {
        for (uint32_t item = 0; item < boxes.size(); ++item) {
            const glm::ivec2 first = cellOf(boxes[item].min);
            const glm::ivec2 last = cellOf(boxes[item].max);
            for (int y = first.y; y <= last.y; ++y) {
                for (int x = first.x; x <= last.x; ++x) {
                    visit(y * m_columns + x, item);
                }
            }
        }
    };
    m_starts.assign(m_columns * cells.y + 1, 0);
    forEachEntry([&](size_t cell, uint32_t) { ++m_starts[cell + 1]; });
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_items.resize(m_starts.back());
    std::vector<uint32_t> next = m_starts;
    forEachEntry([&](size_t cell, uint32_t item) { m_items[next[cell]++] = item; });
}

} // namespace andana
