#include "simulation/people/exit_choice.h"

#include "simulation/people/people.h"

namespace andana {
namespace {

/// Seconds over which an exit's flow is averaged.
constexpr float flowMemory = 8;

} // namespace

ExitChoice::ExitChoice(People& people) : m_people(&people)
{
    for (const Item* exit : people.simulation().site().ofType("exit")) {
        m_exits.push_back({exit});
    }
}

std::optional<float> ExitChoice::timeBy(const Exit& exit, uint32_t slot)
{
    Travel& travel = m_people->travel();
    const Goal* goal = travel.planner().goalOf(*exit.item);
    const std::optional<float> price =
        goal != nullptr ? travel.planner().priceTo(m_people->crowd().body(slot).spot(), *goal, travel.accessOf(slot))
                        : std::nullopt;
    if (!price) {
        return std::nullopt;
    }
    const auto ahead = static_cast<float>(std::ranges::lower_bound(exit.queue, *price) - exit.queue.begin());
    return std::max(*price / m_people->record(slot).pace, ahead / exit.capacity);
}

const Item* ExitChoice::quickestFor(uint32_t slot)
{
    m_neededUntil = m_people->simulation().tick() + 2 * Simulation::stepsPerSecond;
    const Item* best = nullptr;
    float least = std::numeric_limits<float>::infinity();
    for (const Exit& exit : m_exits) {
        if (const std::optional<float> time = timeBy(exit, slot); time && *time < least) {
            least = *time;
            best = exit.item;
        }
    }
    return best;
}

void ExitChoice::noteExit(const Item& exit)
{
    if (const auto found = std::ranges::find(m_exits, &exit, &Exit::item); found != m_exits.end()) {
        found->flow += 1 / flowMemory;
    }
}

void ExitChoice::step()
{
    const uint64_t tick = m_people->simulation().tick();
    if (tick % Simulation::stepsPerSecond != 0 || m_exits.size() < 2) {
        return;
    }
    for (Exit& exit : m_exits) {
        exit.queue.clear();
        exit.capacity = std::max(exit.capacity, exit.flow);
        exit.flow *= 1 - 1 / flowMemory;
    }
    if (tick > m_neededUntil) {
        return;
    }
    const auto exitOf = [&](const PersonRecord& record) {
        return record.awaited == Awaited::Arrival && record.journey.leg > 0
                   ? std::ranges::find(m_exits, record.journey.item, &Exit::item)
                   : m_exits.end();
    };
    for (const uint32_t slot : m_people->slots()) {
        if (const auto exit = exitOf(m_people->record(slot)); exit != m_exits.end()) {
            exit->queue.push_back(m_people->crowd().body(slot).rank);
        }
    }
    for (Exit& exit : m_exits) {
        std::ranges::sort(exit.queue);
    }

    // Only a few of those who are held up look round in any second, or the whole jam would turn at once.
    constexpr double chanceToLookRound = 0.05;
    constexpr float worthTheChange = 0.75F;
    for (const uint32_t slot : m_people->slots()) {
        PersonRecord& record = m_people->record(slot);
        const auto exit = exitOf(record);
        if (exit == m_exits.end() || !record.journey.anyExit) {
            continue;
        }
        m_neededUntil = tick + Simulation::stepsPerSecond;
        if (m_people->crowd().walker(slot).speed > 0.5F * record.pace || !record.random.chance(chanceToLookRound)) {
            continue;
        }
        const auto other = std::ranges::find(m_exits, quickestFor(slot), &Exit::item);
        if (other != exit && other != m_exits.end() &&
            timeBy(*other, slot) < timeBy(*exit, slot).value_or(1e9F) * worthTheChange) {
            record.journey.item = other->item;
            m_people->travel().setOff(slot);
        }
    }
}

} // namespace andana
