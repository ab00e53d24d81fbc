#pragma once

#include "geometry/box.h"

#include <cstdint>
#include <span>
#include <vector>

namespace andana {

/// Finds which of many fixed boxes lie near a place. Items are named by their index in the list it was made from.
class BoxGrid {
public:
    BoxGrid() = default;

    /// Cells grow beyond `cellSize` where the boxes spread over so much ground that memory would suffer.
    BoxGrid(std::span<const Box> boxes, double cellSize);

    /// The items whose boxes may hold `point`.
    std::span<const uint32_t> at(Vec2 point) const
    {
        return m_bounds.contains(point) ? itemsIn(cellOf(point)) : std::span<const uint32_t>();
    }

    /// Calls `visit(item)` once for each item whose box overlaps `box`.
    template <typename Visit>
    void forEachIn(const Box& box, Visit&& visit) const
    {
        if (!m_bounds.overlaps(box)) {
            return;
        }
        const glm::ivec2 first = cellOf(box.min);
        const glm::ivec2 last = cellOf(box.max);
        for (glm::ivec2 cell = first; cell.y <= last.y; ++cell.y) {
            for (cell.x = first.x; cell.x <= last.x; ++cell.x) {
                for (const uint32_t item : itemsIn(cell)) {
                    // An item that spans cells is reported from the first one that it shares with the box.
                    if (m_boxes[item].overlaps(box) && cell == glm::max(first, cellOf(m_boxes[item].min))) {
                        visit(item);
                    }
                }
            }
        }
    }

private:
    glm::ivec2 cellOf(Vec2 point) const
    {
        return {(glm::clamp(point, m_bounds.min, m_bounds.max) - m_bounds.min) * m_cellsPerMetre};
    }

    std::span<const uint32_t> itemsIn(glm::ivec2 cell) const
    {
        const size_t index = static_cast<size_t>(cell.y) * m_columns + cell.x;
        return std::span(m_items).subspan(m_starts[index], m_starts[index + 1] - m_starts[index]);
    }

    Box m_bounds;
    double m_cellsPerMetre = 1;
    size_t m_columns = 0;
    std::vector<Box> m_boxes;
    std::vector<uint32_t> m_starts;
    std::vector<uint32_t> m_items;
};

} // namespace andana
