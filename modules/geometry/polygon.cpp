#include "geometry/polygon.h"

#include <algorithm>

namespace andana {

double signedArea(const Ring& ring)
{
    // Measured from the first corner, so that a plan far from its origin loses no precision.
    double twice = 0;
    for (size_t i = 1; i + 1 < ring.size(); ++i) {
        twice += cross(ring[i] - ring[0], ring[i + 1] - ring[0]);
    }
    return twice / 2;
}

double area(const Polygon& polygon)
{
    double total = std::abs(signedArea(polygon.outline));
    for (const Ring& hole : polygon.holes) {
        total -= std::abs(signedArea(hole));
    }
    return total;
}

double area(const Region& region)
{
    double total = 0;
    for (const Polygon& polygon : region) {
        total += area(polygon);
    }
    return total;
}

Vec2 centroid(const Ring& ring)
{
    const double total = signedArea(ring);
    if (std::abs(total) < 1e-12) {
        return bounds(ring).centre();
    }
    Vec2 moment{0};
    for (size_t i = 1; i + 1 < ring.size(); ++i) {
        const Vec2 a = ring[i] - ring[0];
        const Vec2 b = ring[i + 1] - ring[0];
        moment += (a + b) * cross(a, b);
    }
    return ring[0] + moment / (6 * total);
}

Box bounds(const Ring& points)
{
    Box box;
    for (const Vec2 point : points) {
        box.add(point);
    }
    return box;
}

Box bounds(const Region& region)
{
    Box box;
    for (const Polygon& polygon : region) {
        box.add(bounds(polygon.outline));
    }
    return box;
}

bool contains(const Ring& ring, Vec2 point)
{
    bool inside = false;
    for (size_t i = 0, previous = ring.size() - 1; i < ring.size(); previous = i++) {
        const Vec2 a = ring[previous];
        const Vec2 b = ring[i];
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)) {
            inside = !inside;
        }
    }
    return inside;
}

bool contains(const Polygon& polygon, Vec2 point)
{
    return contains(polygon.outline, point) &&
           std::ranges::none_of(polygon.holes, [&](const Ring& hole) { return contains(hole, point); });
}

bool contains(const Region& region, Vec2 point)
{
    return std::ranges::any_of(region, [&](const Polygon& polygon) { return contains(polygon, point); });
}

std::vector<Segment> edges(const Ring& ring)
{
    std::vector<Segment> result;
    result.reserve(ring.size());
    for (size_t i = 0; i < ring.size(); ++i) {
        result.push_back({ring[i], ring[(i + 1) % ring.size()]});
    }
    return result;
}

std::vector<Segment> edges(const Region& region)
{
    std::vector<Segment> result;
    for (const Polygon& polygon : region) {
        std::ranges::copy(edges(polygon.outline), std::back_inserter(result));
        for (const Ring& hole : polygon.holes) {
            std::ranges::copy(edges(hole), std::back_inserter(result));
        }
    }
    return result;
}

Vec2 nearestOnEdge(const Ring& ring, Vec2 point)
{
    Vec2 best = ring.empty() ? point : ring[0];
    for (size_t i = 0, previous = ring.size() - 1; i < ring.size(); previous = i++) {
        const Vec2 candidate = Segment{ring[previous], ring[i]}.nearestTo(point);
        if (squaredLength(candidate - point) < squaredLength(best - point)) {
            best = candidate;
        }
    }
    return best;
}

double length(const Polyline& line)
{
    double total = 0;
    for (size_t i = 1; i < line.size(); ++i) {
        total += glm::distance(line[i - 1], line[i]);
    }
    return total;
}

Frame frameAlong(const Polyline& line, double distance)
{
    for (size_t i = 1; i < line.size(); ++i) {
        const Segment leg{line[i - 1], line[i]};
        if (distance <= leg.length() || i + 1 == line.size()) {
            return {leg.from + unitOr(leg.along()) * distance, headingOf(leg.along())};
        }
        distance -= leg.length();
    }
    return {line.empty() ? Vec2(0) : line.front()};
}

Ring rectangle(const Frame& frame, Vec2 size)
{
    const Vec2 half = size / 2.0;
    return {frame.toPlan(-half), frame.toPlan({half.x, -half.y}), frame.toPlan(half), frame.toPlan({-half.x, half.y})};
}

Ring rectangle(const Box& box)
{
    return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

Ring rectangle(const Segment& axis, double width)
{
    const Vec2 side = leftOf(unitOr(axis.along())) * (width / 2);
    return {axis.from - side, axis.to - side, axis.to + side, axis.from + side};
}

Ring circle(Vec2 centre, double radius, int corners)
{
    Ring ring;
    ring.reserve(corners);
    for (int i = 0; i < corners; ++i) {
        ring.push_back(centre + directionOf(360.0 * i / corners) * radius);
    }
    return ring;
}

Region translated(Region region, Vec2 shift)
{
    const auto move = [&](Ring& ring) { std::ranges::for_each(ring, [&](Vec2& point) { point += shift; }); };
    for (Polygon& polygon : region) {
        move(polygon.outline);
        std::ranges::for_each(polygon.holes, move);
    }
    return region;
}

} // namespace andana
