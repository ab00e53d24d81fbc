#include "steering/neighbours.h"

#include <algorithm>

namespace andana::steering {
namespace {

/// Calls `visit(other, offset, distance)` for each neighbour, and returns how many there are.
template <typename Visit>
int forEachNeighbour(const Mover& mover, std::span<const Mover> others, Neighbourhood within, Visit&& visit)
{
    const double leastCosine = within.fieldOfView >= 360 ? -2 : std::cos(glm::radians(within.fieldOfView / 2));
    int count = 0;
    for (const Mover& other : others) {
        const Vec2 offset = other.position - mover.position;
        const double distance = glm::length(offset);
        if (distance < within.distance && glm::dot(offset, mover.forward) >= leastCosine * distance) {
            visit(other, offset, distance);
            ++count;
        }
    }
    return count;
}

} // namespace

Vec2 separate(const Mover& mover, std::span<const Mover> others, Neighbourhood within)
{
    Vec2 push{};
    forEachNeighbour(mover, others, within, [&](const Mover& other, Vec2 offset, double distance) {
        const double touching = std::min(mover.radius + other.radius, within.distance * 0.9);
        push -= unitOr(offset) * std::min(1.0, (within.distance - distance) / (within.distance - touching));
    });
    return limited(push, 1) * mover.maxForce;
}

Vec2 cohere(const Mover& mover, std::span<const Mover> others, Neighbourhood within)
{
    Vec2 sum{};
    const int count =
        forEachNeighbour(mover, others, within, [&](const Mover&, Vec2 offset, double) { sum += offset; });
    return count == 0 ? Vec2() : sum * (mover.maxForce / (count * within.distance));
}

Vec2 align(const Mover& mover, std::span<const Mover> others, Neighbourhood within)
{
    Vec2 sum{};
    const int count =
        forEachNeighbour(mover, others, within, [&](const Mover& other, Vec2, double) { sum += other.velocity; });
    return count == 0 ? Vec2() : steerTo(mover, sum / static_cast<double>(count));
}

Vec2 flock(const Mover& mover, std::span<const Mover> others, Neighbourhood within)
{
    const Neighbourhood close{std::max(within.distance * 0.35, mover.radius * 3), within.fieldOfView};
    return limited(separate(mover, others, close) * 1.5 + cohere(mover, others, within) * 0.6 +
                       align(mover, others, within) * 0.5,
                   mover.maxForce);
}

Vec2 avoidCollisions(const Mover& mover, std::span<const Mover> others, double seconds)
{
    constexpr double berth = 1.4; // times the distance at which two touch
    double soonest = seconds;
    Vec2 away{};
    for (const Mover& other : others) {
        const Vec2 offset = other.position - mover.position;
        const Vec2 closing = mover.velocity - other.velocity;
        const double toward = glm::dot(offset, closing);
        const double reach = (mover.radius + other.radius) * berth;
        const double root = toward * toward - squaredLength(closing) * (squaredLength(offset) - reach * reach);
        if (toward <= 0 || root <= 0) {
            continue;
        }
        if (const double time = (toward - std::sqrt(root)) / squaredLength(closing); time < soonest) {
            soonest = time;
            // The bias settles a near tie the same way for both.
            const double side = cross(unitOr(closing), offset) > -0.1 * reach ? -1 : 1;
            away = leftOf(unitOr(closing)) * side;
        }
    }
    return away * (mover.maxForce * std::min(1.0, 1.5 * (1 - soonest / seconds)));
}

Vec2 queue(const Mover& mover, std::span<const Mover> others, Neighbourhood within)
{
    // Never to a halt, or two who face each other would wait for ever.
    const double crawl = mover.maxSpeed * 0.15;
    double allowed = mover.speed();
    forEachNeighbour(mover, others, within, [&](const Mover& other, Vec2 offset, double distance) {
        const double touching = mover.radius + other.radius;
        if (glm::dot(offset, mover.forward) > 0 && std::abs(cross(mover.forward, offset)) < touching) {
            const double room = std::max(0.0, distance - touching) / within.distance;
            allowed = std::min(allowed,
                               std::max(crawl, glm::dot(other.velocity, mover.forward) * 0.8 + mover.maxSpeed * room));
        }
    });
    // Against the push of its other behaviours, it must brake as hard as it can.
    const double excess = mover.speed() - allowed;
    return -mover.forward * (mover.maxForce * std::min(1.0, 10 * excess / mover.maxSpeed));
}

} // namespace andana::steering
