#include "exchange/plans/curves.h"

namespace andana {

Polyline arcPoints(Vec2 centre, Vec2 major, Vec2 minor, double start, double sweep)
{
    // An arc of 5 m radius then strays by 5 mm.
    constexpr double longestTurn = glm::radians(5.0);
    const int pieces = static_cast<int>(std::clamp(std::ceil(std::abs(sweep) / longestTurn - 1e-9), 1.0, 72.0));
    Polyline points;
    for (int i = 0; i <= pieces; ++i) {
        const double angle = start + sweep * i / pieces;
        points.push_back(centre + major * std::cos(angle) + minor * std::sin(angle));
    }
    return points;
}

void appendBulged(Polyline& line, Vec2 to, double bulge)
{
    if (std::abs(bulge) > 1e-6 && !line.empty()) {
        const Vec2 from = line.back();
        const Vec2 centre = (from + to) / 2.0 + leftOf(to - from) * (1 - bulge * bulge) / (4 * bulge);
        const Polyline arc = arcPoints(centre, from - centre, leftOf(from - centre), 0, 4 * std::atan(bulge));
        line.insert(line.end(), arc.begin() + 1, arc.end() - 1);
    }
    line.push_back(to);
}

Polyline splinePoints(const std::vector<Vec3>& controls, const std::vector<double>& knots, size_t degree)
{
    constexpr int piecesPerSpan = 12;
    constexpr size_t highestDegree = 11;
    if (degree > highestDegree || controls.size() <= degree || knots.size() != controls.size() + degree + 1) {
        return {controls.begin(), controls.end()};
    }
    Polyline points;
    for (size_t span = degree; span < controls.size(); ++span) {
        for (int piece = points.empty() ? 0 : 1; piece <= piecesPerSpan && knots[span] < knots[span + 1]; ++piece) {
            // De Boor's algorithm.
            const double at = std::lerp(knots[span], knots[span + 1], static_cast<double>(piece) / piecesPerSpan);
            std::vector<Vec3> blend;
            for (size_t i = span - degree; i <= span; ++i) {
                blend.emplace_back(Vec2(controls[i]) * controls[i].z, controls[i].z);
            }
            for (size_t round = 1; round <= degree; ++round) {
                for (size_t i = degree; i >= round; --i) {
                    const double first = knots[span - degree + i];
                    blend[i] = glm::mix(blend[i - 1], blend[i], (at - first) / (knots[span + 1 + i - round] - first));
                }
            }
            points.push_back(Vec2(blend.back()) / blend.back().z);
        }
    }
    return points;
}

} // namespace andana
