#pragma once

#include "geometry/vec.h"

#include <algorithm>
#include <array>

namespace andana {

/// The walls and bodies within reach of one move, each as a limit on how far it may go in one direction.
class Contacts {
public:
    /// `toward` is a unit vector. With no `room`, the move may still slide along the obstacle or leave it.
    void add(Vec2f toward, float room)
    {
        const Limit limit{toward, std::max(room, 0.0F)};
        if (m_count < m_limits.size()) {
            m_limits[m_count++] = limit;
        } else {
            m_longest = std::min(m_longest, limit.room);
        }
    }

    bool empty() const { return m_count == 0; }

    /// A move close to `wanted`, and no longer, that keeps every limit.
    Vec2f allowed(Vec2f wanted) const
    {
        constexpr float rounding = 1e-6F;
        for (int pass = 0; pass < 3; ++pass) {
            for (size_t i = 0; i < m_count; ++i) {
                wanted -= m_limits[i].toward * std::max(glm::dot(wanted, m_limits[i].toward) - m_limits[i].room, 0.0F);
            }
        }
        // Sliding along one obstacle can lead into another. Standing still is always allowed, so shortening works.
        float share = std::min(1.0F, m_longest / (glm::length(wanted) + rounding));
        for (size_t i = 0; i < m_count; ++i) {
            if (const float advance = glm::dot(wanted, m_limits[i].toward); advance > m_limits[i].room + rounding) {
                share = std::min(share, m_limits[i].room / advance);
            }
        }
        return wanted * share;
    }

private:
    struct Limit {
        Vec2f toward;
        float room;
    };

    std::array<Limit, 24> m_limits;
    size_t m_count = 0;
    float m_longest = 1e9F;
};

} // namespace andana
