#include "analysis/crowd/speeds.h"

#include <deque>

namespace andana {
namespace {

constexpr size_t framesAside = 5;

/// Walks a frame's movers in step with another's, since both are sorted by id.
class MoverCursor {
public:
    explicit MoverCursor(const Snapshot* frame) : m_frame(frame) {}

    /// Where and when they are in that frame, if they are.
    std::optional<std::pair<Vec2, double>> find(MoverId id)
    {
        for (; m_frame != nullptr && m_next < m_frame->movers.size() && m_frame->movers[m_next].id <= id; ++m_next) {
            if (m_frame->movers[m_next].id == id) {
                return std::pair(Vec2(m_frame->movers[m_next].position), m_frame->time);
            }
        }
        return std::nullopt;
    }

private:
    const Snapshot* m_frame;
    size_t m_next = 0;
};

/// A track too short for either side keeps its recorded speed.
void measureSpeeds(std::deque<Snapshot>& window, size_t middle)
{
    MoverCursor earlier(middle >= framesAside ? &window[middle - framesAside] : nullptr);
    MoverCursor later(middle + framesAside < window.size() ? &window[middle + framesAside] : nullptr);
    for (MoverState& mover : window[middle].movers) {
        const std::pair now(Vec2(mover.position), window[middle].time);
        const auto [from, start] = earlier.find(mover.id).value_or(now);
        const auto [to, end] = later.find(mover.id).value_or(now);
        if (end > start) {
            mover.speed = static_cast<float>(glm::distance(from, to) / (end - start));
        }
    }
}

} // namespace

void forEachMeasuredFrame(Recording& run, TimeSpan span, const Progress& progress,
                          const std::function<void(const Snapshot&)>& visit)
{
    std::deque<Snapshot> window;
    size_t next = 0;
    const auto visitNext = [&] {
        if (span.contains(window[next].time)) {
            measureSpeeds(window, next);
            visit(window[next]);
        }
        next < framesAside ? void(++next) : window.pop_front();
    };
    const double margin = (framesAside + 0.5) / run.info().rate;
    const double first = std::max(span.from, run.start());
    run.forEachFrame(
        [&](const Snapshot& frame) {
            progress(frame.time - first, std::min(span.to, run.end()) - first);
            Snapshot& kept = window.emplace_back(Snapshot{.time = frame.time, .movers = frame.movers});
            std::erase_if(kept.movers, [](const MoverState& mover) { return mover.kind == MoverKind::Vehicle; });
            if (window.size() > next + framesAside) {
                visitNext();
            }
            return true;
        },
        {span.from - margin, span.to + margin});
    while (next < window.size()) {
        visitNext();
    }
}

} // namespace andana
