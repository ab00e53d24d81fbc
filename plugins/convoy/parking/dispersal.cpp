#include "convoy/parking/dispersal.h"

namespace andana::convoy {

Dispersal::Dispersal(std::vector<std::optional<Berth>> berths) : m_turns(berths.size())
{
    for (size_t vehicle = 0; vehicle < berths.size(); ++vehicle) {
        m_turns[vehicle].berth = berths[vehicle];
    }
}

void Dispersal::planNext(std::span<Vehicle> vehicles, const ObstacleMap& map, std::vector<Obstacle> others)
{
    constexpr int mostFailures = 4;
    const size_t own = m_next++ % m_turns.size();
    Turn& turn = m_turns[own];
    if (turn.planned || !turn.berth) {
        return;
    }
    for (const Vehicle& other : vehicles) {
        if (&other != &vehicles[own]) {
            others.push_back(
                other.chassis().bodyAt(other.manoeuvre() != nullptr ? other.manoeuvre()->end : other.stance()));
        }
    }
    // After a failure it may stand less tidily.
    const Chassis& chassis = vehicles[own].chassis();
    const Aim aim{turn.berth->stance, 0.22 * chassis.width * (1 + turn.failures),
                  1 - 0.015 * std::pow(4, turn.failures)};
    if (std::optional<Manoeuvre> way = planManoeuvre(chassis, vehicles[own].stance(), aim, map, others)) {
        noteMeetings(own, *way, vehicles);
        vehicles[own].begin(std::move(*way));
        turn.planned = true;
    } else if (++turn.failures == mostFailures) {
        turn.berth.reset();
    }
}

void Dispersal::noteMeetings(size_t vehicle, const Manoeuvre& way, std::span<const Vehicle> vehicles)
{
    const Chassis& chassis = vehicles[vehicle].chassis();
    const double margin = 0.12 * chassis.width;
    for (size_t other = 0; other < vehicles.size(); ++other) {
        const Manoeuvre* theirs = vehicles[other].manoeuvre();
        for (size_t arc = 0; theirs != nullptr && arc < way.arcs.size(); ++arc) {
            const Stance& reached = arc + 1 < way.arcs.size() ? way.arcs[arc + 1].start : way.end;
            for (size_t until = theirs->arcs.size(); until-- > vehicles[other].arcsDone();) {
                if (chassis.gap(reached, chassis.bodyAt(theirs->arcs[until].start), margin) < margin) {
                    m_turns[vehicle].waits.push_back({arc, other, until});
                    break;
                }
            }
        }
    }
}

size_t Dispersal::barredArc(size_t vehicle, std::span<const Vehicle> vehicles) const
{
    size_t barred = SIZE_MAX;
    for (const Wait& wait : m_turns[vehicle].waits) {
        if (vehicles[wait.vehicle].arcsDone() <= wait.until) {
            barred = std::min(barred, wait.arc);
        }
    }
    return barred;
}

} // namespace andana::convoy
