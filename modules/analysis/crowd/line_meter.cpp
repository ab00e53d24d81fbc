#include "analysis/crowd/line_meter.h"

namespace andana {

void LineMeter::add(const Snapshot& frame)
{
    // Recorded positions are rounded, so someone on the line may be off it by this many metres.
    constexpr double onTheLine = 1e-7;
    const Vec2 along = unitOr(m_line.along());
    ++m_frame;
    for (const MoverState& mover : frame.movers) {
        if (mover.level != m_level) {
            continue;
        }
        Approach& last = m_people[mover.id];
        last.side = last.frame + 1 == m_frame ? last.side : 0;
        const Vec2 position(mover.position);
        const double offset = cross(along, position - m_line.from);
        const int side = std::abs(offset) < onTheLine ? last.side : offset > 0 ? 1 : -1;
        if (!last.counted && side * last.side < 0 && m_line.distanceTo(Segment{last.position, position}) < onTheLine) {
            last.counted = true;
            m_crossings.push_back(frame.time);
        }
        last = {position, side, m_frame, last.counted};
    }
}

std::optional<double> LineMeter::flow() const
{
    const size_t first = m_crossings.size() / 10;
    const size_t last = m_crossings.size() * 9 / 10;
    if (m_crossings.empty() || m_crossings[last] <= m_crossings[first]) {
        return std::nullopt;
    }
    return static_cast<double>(last - first) / (m_crossings[last] - m_crossings[first]);
}

} // namespace andana
