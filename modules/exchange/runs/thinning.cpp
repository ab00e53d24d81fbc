#include "exchange/runs/thinning.h"

namespace andana {

// Douglas and Peucker's splitting, with distances taken between points of equal time.
std::vector<size_t> thinned(std::span<const TimedPoint> path, double tolerance)
{
    if (path.empty()) {
        return {};
    }
    std::vector<size_t> kept{0};
    for (std::vector<size_t> ends(path.size() > 1 ? 1 : 0, path.size() - 1); !ends.empty();) {
        const TimedPoint& from = path[kept.back()];
        const TimedPoint& to = path[ends.back()];
        size_t worst = 0;
        double worstError = tolerance;
        for (size_t i = kept.back() + 1; i < ends.back(); ++i) {
            const double share = (path[i].time - from.time) / (to.time - from.time);
            const double error = glm::distance(path[i].position, glm::mix(from.position, to.position, share));
            if (error > worstError) {
                worst = i;
                worstError = error;
            }
        }
        if (worst > 0) {
            ends.push_back(worst);
        } else {
            kept.push_back(ends.back());
            ends.pop_back();
        }
    }
    return kept;
}

} // namespace andana
