#pragma once

#include "geometry/box.h"

#include <glm/gtc/type_precision.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace andana::steering {

/// Finds which of many moving points lie near a place. Its cells are hashed, so its cost goes by the number of
/// points and not by how far they are spread.
class PointGrid {
public:
    /// Forgets the earlier points. It is quickest with cells about as wide as the searches.
    void assign(std::span<const Vec2> points, double cellSize);

    /// Calls `visit(index)` once for each point within `radius`, in a repeatable order.
    template <typename Visit>
    void forEachWithin(Vec2 centre, double radius, Visit&& visit) const
    {
        const auto consider = [&](const Entry& entry) {
            if (squaredLength(entry.point - centre) <= radius * radius) {
                visit(entry.index);
            }
        };
        const glm::i64vec2 first = cellOf(centre - radius);
        const glm::i64vec2 last = cellOf(centre + radius);
        if ((last.x - first.x + 1) * (last.y - first.y + 1) > std::ssize(m_entries)) {
            for (const Entry& entry : m_entries) {
                consider(entry);
            }
            return;
        }
        for (glm::i64vec2 cell = first; cell.y <= last.y; ++cell.y) {
            for (cell.x = first.x; cell.x <= last.x; ++cell.x) {
                const uint32_t key = keyOf(cell);
                const uint32_t bucket = key >> m_shift;
                for (uint32_t i = m_starts[bucket]; i < m_starts[bucket + 1]; ++i) {
                    if (m_entries[i].key == key) {
                        consider(m_entries[i]);
                    }
                }
            }
        }
    }

private:
    struct Entry {
        Vec2 point;
        uint32_t key;
        uint32_t index;
    };

    glm::i64vec2 cellOf(Vec2 point) const { return {glm::floor(point * m_cellsPerMetre)}; }

    /// Different for any two cells fewer than 65,536 apart, since an odd factor loses no bits.
    static uint32_t keyOf(glm::i64vec2 cell) { return static_cast<uint32_t>(cell.y * 65536 + cell.x) * 0x9E3779B1U; }

    double m_cellsPerMetre = 1;
    int m_shift = 31;
    std::vector<uint32_t> m_starts;
    std::vector<Entry> m_entries;
};

} // namespace andana::steering
