#include "museum/visit/flocking.h"

namespace andana::museum {

Vec2 Urges::drift() const
{
    constexpr double strongest = 0.5; // metres a second
    const Vec2 sum = separation + cohesion + alignment;
    return sum * std::min(1.0, strongest / (glm::length(sum) + 1e-9));
}

Urges flock(Vec2 velocity, std::span<const Neighbour> neighbours, const Rules& rules)
{
    // With weights of 1, two who walk together settle about a metre apart.
    constexpr double push = 0.3;  // metres a second, at no distance
    constexpr double pull = 0.08; // per second
    constexpr double match = 0.4;
    const double personalSpace = rules.flockRadius / 2;
    Urges urges;
    double companions = 0;
    for (const Neighbour& other : neighbours) {
        urges.separation -= unitOr(other.offset) * std::max(0.0, 1 - glm::length(other.offset) / personalSpace);
        if (other.sameWay) {
            urges.cohesion += other.offset;
            urges.alignment += other.velocity - velocity;
            ++companions;
        }
    }
    urges.separation *= rules.separation * push;
    urges.cohesion *= rules.cohesion * pull / std::max(1.0, companions);
    urges.alignment *= rules.alignment * match / std::max(1.0, companions);
    return urges;
}

} // namespace andana::museum
