#include "steering/path.h"

namespace andana::steering {

Path::Path(Polyline points, bool closed) : m_points(std::move(points)), m_distances{0}, m_closed(closed)
{
    if (closed) {
        m_points.push_back(m_points.front());
    }
    m_points.erase(std::unique(m_points.begin(), m_points.end()), m_points.end());
    for (size_t i = 1; i < m_points.size(); ++i) {
        m_distances.push_back(m_distances.back() + glm::distance(m_points[i - 1], m_points[i]));
    }
}

Path::Point Path::at(double distance) const
{
    if (length() == 0) {
        return {m_points.front()};
    }
    distance = m_closed ? distance - std::floor(distance / length()) * length() : std::clamp(distance, 0.0, length());
    const auto end = std::upper_bound(m_distances.begin() + 1, m_distances.end() - 1, distance) - m_distances.begin();
    const Vec2 direction = unitOr(m_points[end] - m_points[end - 1]);
    return {m_points[end - 1] + direction * (distance - m_distances[end - 1]), direction};
}

double Path::distanceNearest(Vec2 point) const
{
    double least = std::numeric_limits<double>::infinity();
    double best = 0;
    for (size_t i = 1; i < m_points.size(); ++i) {
        const Segment leg{m_points[i - 1], m_points[i]};
        const double share = leg.shareNearest(point);
        if (const double squared = squaredLength(leg.at(share) - point); squared < least) {
            least = squared;
            best = std::lerp(m_distances[i - 1], m_distances[i], share);
        }
    }
    return best;
}

} // namespace andana::steering
