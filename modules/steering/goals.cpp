#include "steering/goals.h"

#include <numbers>

namespace andana::steering {
namespace {

/// Seconds. Nobody keeps a course for longer.
constexpr double longestForecast = 3;

/// Metres ahead at which paths and flows are read: what the mover covers while it turns.
double leadOf(const Mover& mover)
{
    return mover.radius + mover.speed() * std::clamp(mover.mass * mover.speed() / mover.maxForce, 0.3, longestForecast);
}

} // namespace

Vec2 seek(const Mover& mover, Vec2 target)
{
    return steerTo(mover, unitOr(target - mover.position, mover.forward) * mover.maxSpeed);
}

Vec2 flee(const Mover& mover, Vec2 threat)
{
    return steerTo(mover, unitOr(mover.position - threat, mover.forward) * mover.maxSpeed);
}

Vec2 pursue(const Mover& mover, const Mover& quarry)
{
    const Vec2 offset = quarry.position - mover.position;
    const double closing = std::max(mover.maxSpeed - glm::dot(quarry.velocity, unitOr(offset)), 0.01);
    return seek(mover, quarry.positionAfter(std::min(glm::length(offset) / closing, longestForecast)));
}

Vec2 evade(const Mover& mover, const Mover& hunter)
{
    // Half the time that they need to meet, so that the place never lies beyond the mover.
    const double meeting = glm::distance(mover.position, hunter.position) / std::max(hunter.speed(), 0.01);
    return flee(mover, hunter.positionAfter(std::min(meeting / 2, longestForecast)));
}

Vec2 arrive(const Mover& mover, Vec2 target, double slowing)
{
    const double distance = glm::distance(mover.position, target);
    const double brakingSpeed = std::sqrt(mover.maxForce / mover.mass * distance);
    const double speed =
        std::min({mover.maxSpeed, mover.maxSpeed * distance / std::max(slowing, 0.01), brakingSpeed, distance});
    return steerTo(mover, unitOr(target - mover.position, {}) * speed);
}

Vec2 keepSpeed(const Mover& mover, double speed)
{
    return steerTo(mover, unitOr(mover.velocity, mover.forward) * speed);
}

Vec2 wander(const Mover& mover, double angle, double speed)
{
    constexpr double circleRadius = 0.35; // for a circle whose centre is 1 ahead
    const Vec2 aim = Vec2(1, 0) + Vec2(std::cos(angle), std::sin(angle)) * circleRadius;
    return steerTo(mover, turned(unitOr(aim), mover.forward) * speed);
}

double wandered(double angle, double seconds, Random& random)
{
    constexpr double radiansPerRootSecond = 1.8;
    return std::remainder(angle + random.normal(0, radiansPerRootSecond * std::sqrt(seconds)), 2 * std::numbers::pi);
}

Vec2 followPath(const Mover& mover, const Path& path, double radius, Way way)
{
    const double sense = way == Way::Forward ? 1 : -1;
    const double lead = leadOf(mover) + mover.maxSpeed * 0.5;
    const double along = path.distanceNearest(mover.position) + sense * lead;
    const Path::Point goal = path.at(along);
    if (!path.closed() && (way == Way::Forward ? along >= path.length() : along <= 0)) {
        return arrive(mover, goal.position, lead);
    }
    const Vec2 onward = goal.direction * sense;
    const Vec2 forecast = mover.position + unitOr(mover.velocity, onward) * lead;
    const double straying = glm::distance(forecast, path.at(path.distanceNearest(forecast)).position);
    const bool onCourse = straying < radius - mover.radius && glm::dot(mover.velocity, onward) > mover.speed() / 2;
    return onCourse ? keepSpeed(mover, mover.maxSpeed) : seek(mover, goal.position);
}

Vec2 followFlow(const Mover& mover, const FlowField& field)
{
    const Vec2 flow = field.at(mover.position + mover.forward * leadOf(mover));
    return steerTo(mover, unitOr(flow, mover.forward) * mover.maxSpeed) * std::min(1.0, glm::length(flow));
}

Vec2 followLeader(const Mover& mover, const Mover& leader, double behind)
{
    const Vec2 offset = mover.position - leader.position;
    const double ahead = glm::dot(offset, leader.forward);
    const double aside = cross(leader.forward, offset);
    const double lane = 2 * (leader.radius + mover.radius);
    if (ahead > -leader.radius && ahead < lane + leader.speed() * longestForecast && std::abs(aside) < lane) {
        return steerTo(mover, leftOf(leader.forward) * std::copysign(mover.maxSpeed, aside));
    }
    const Vec2 place = leader.position - leader.forward * behind;
    return steerTo(mover, limited(leader.velocity + (place - mover.position) * 0.5, mover.maxSpeed));
}

} // namespace andana::steering
