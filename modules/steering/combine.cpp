#include "steering/combine.h"

#include <algorithm>
#include <optional>

namespace andana::steering {
namespace {

std::optional<int> priorityAfter(std::span<const Urge> urges, std::optional<int> done)
{
    std::optional<int> next;
    for (const Urge& urge : urges) {
        if (urge.priority > done) {
            next = std::min(urge.priority, next.value_or(urge.priority));
        }
    }
    return next;
}

} // namespace

Vec2 weightedSum(std::span<const Urge> urges, double maxForce)
{
    Vec2 sum{};
    for (const Urge& urge : urges) {
        sum += urge.force * urge.weight;
    }
    return limited(sum, maxForce);
}

Vec2 byPriority(std::span<const Urge> urges, double maxForce)
{
    Vec2 total{};
    double left = maxForce;
    for (auto priority = priorityAfter(urges, {}); priority && left > 0; priority = priorityAfter(urges, priority)) {
        Vec2 sum{};
        for (const Urge& urge : urges) {
            sum += urge.priority == priority ? urge.force * urge.weight : Vec2();
        }
        total += limited(sum, left);
        left -= glm::length(sum);
    }
    return total;
}

} // namespace andana::steering
