#include "simulation/people/people.h"

#include "simulation/people/physique.h"

namespace andana {
namespace {

Routine standFor(Person me, double seconds)
{
    co_await me.sleep(seconds);
}

Crowd::Side sideOf(const Site& site)
{
    return site.single("settings").string("keepTo") == "left" ? Crowd::Side::Left : Crowd::Side::Right;
}

} // namespace

People::People(Simulation& simulation, int threads)
    : m_simulation(&simulation), m_terrain(&simulation.world().navigation().terrain()),
      m_crowd(*m_terrain, simulation.site().bounds().size(), sideOf(simulation.site()), threads), m_travel(*this),
      m_groups(*this), m_exitChoice(*this), m_rightOfWay(*this), m_gatherings(*this),
      m_offers(simulation.site().catalog().activities().size()), m_idle(activityNamed("idle")),
      m_walk(activityNamed("walk")), m_route(activityNamed("route"))
{
}

uint8_t People::activityNamed(std::string_view name) const
{
    const std::optional<uint8_t> index = m_simulation->site().catalog().findActivity(name);
    if (!index) {
        throw std::logic_error("The catalog has no activity " + std::string(name));
    }
    return *index;
}

uint64_t People::tagBit(std::string_view tag)
{
    const size_t index = std::ranges::find(m_tags, tag) - m_tags.begin();
    if (index == 64) {
        throw std::logic_error("A run can use only 64 tags");
    }
    if (index == m_tags.size()) {
        m_tags.emplace_back(tag);
    }
    return uint64_t{1} << index;
}

uint32_t People::add(MoverId id, const Profile& profile, Place place, double heading)
{
    const Random own = m_simulation->random("person").with(static_cast<uint64_t>(id));
    const Physique physique = drawPhysique(profile, own.with("physique"));
    const Spot spot = m_terrain->spotOf(place);
    const Vec2f facing = directionOf(heading);
    const uint32_t slot = m_crowd.add({.position = spot.point,
                                       .height = m_terrain->heightAt(spot),
                                       .radius = physique.radius,
                                       .surface = spot.surface},
                                      {.facing = facing,
                                       .wish = facing,
                                       .pace = physique.speed,
                                       .upstairs = physique.upstairs / physique.speed,
                                       .downstairs = physique.downstairs / physique.speed,
                                       .phase = static_cast<uint8_t>(id)});
    m_records.resize(std::max<size_t>(m_records.size(), slot + 1));
    PersonRecord& record = m_records[slot];
    record = {.id = id,
              .profile = &profile,
              .spawnedAt = m_simulation->tick(),
              .random = own.with("choices"),
              .walkingSpeed = physique.speed,
              .pace = physique.speed,
              .berth = static_cast<float>(own.with("berth").uniform()),
              .activity = profile.route.empty() ? m_idle : m_route,
              .waits = record.waits + 1,
              .journey = {.path = std::move(record.journey.path)}};
    m_travel.stand(slot);
    m_travel.refreshAccess(slot);
    m_slots.push_back(slot);
    setCounted(slot, true);
    m_ready.push_back({0, slot, record.waits});
    return slot;
}

void People::setCounted(uint32_t slot, bool counted)
{
    PersonRecord& record = m_records[slot];
    if (record.profile->kind == MoverKind::Person && std::exchange(record.counted, counted) != counted) {
        m_headCount = counted ? m_headCount + 1 : m_headCount - 1;
    }
}

void People::markLeaving(uint32_t slot)
{
    m_records[slot].leaving = true;
    m_leavers.push_back(slot);
}

size_t People::removeLeavers()
{
    // A routine's destructors may send others away too, so the list can grow.
    for (size_t index = 0; index < m_leavers.size(); ++index) { // NOLINT(modernize-loop-convert)
        const uint32_t slot = m_leavers[index];
        PersonRecord& record = m_records[slot];
        m_groups.leave(slot);
        record.routine = {};
        record.id = MoverId::None;
        record.awaited = Awaited::Nothing;
        ++record.waits;
        setCounted(slot, false);
        m_crowd.remove(slot);
    }
    const size_t count = m_leavers.size();
    if (count > 0) {
        std::erase_if(m_slots, [&](uint32_t slot) { return m_records[slot].id == MoverId::None; });
    }
    m_leavers.clear();
    return count;
}

void People::dropRoutines()
{
    for (const uint32_t slot : m_slots) {
        m_records[slot].routine = {};
    }
}

void People::beginWait(uint32_t slot, Awaited awaited, double seconds)
{
    constexpr double never = 1e9;
    PersonRecord& record = m_records[slot];
    record.awaited = awaited;
    ++record.waits;
    if (seconds < never) {
        const auto steps = static_cast<uint64_t>(std::max(1.0, std::round(seconds * Simulation::stepsPerSecond)));
        m_timers.push_back({m_simulation->tick() + steps, slot, record.waits});
        std::ranges::push_heap(m_timers, std::greater());
    }
}

void People::finishWait(uint32_t slot, bool outcome)
{
    PersonRecord& record = m_records[slot];
    record.awaited = Awaited::Nothing;
    record.outcome = outcome;
    m_ready.push_back({0, slot, ++record.waits});
}

void People::think()
{
    while (!m_timers.empty() && m_timers.front().tick <= m_simulation->tick()) {
        std::ranges::pop_heap(m_timers, std::greater());
        const Due due = m_timers.back();
        m_timers.pop_back();
        if (m_records[due.slot].waits == due.wait) {
            m_travel.abandon(due.slot);
            finishWait(due.slot, m_records[due.slot].awaited == Awaited::Time);
        }
    }
    m_travel.beginStep();
    resumeReady();
    m_groups.step();
    m_exitChoice.step();
    m_rightOfWay.step();
    m_gatherings.step();
    m_travel.planQueued();
}

void People::move()
{
    m_crowd.step();
    const std::span<const Signal> signals = m_crowd.signals();
    const auto signalled = [](Signal signal) { return signal != Signal::None; };
    for (auto next = std::ranges::find_if(signals, signalled); next != signals.end();
         next = std::find_if(next + 1, signals.end(), signalled)) {
        m_travel.react(static_cast<uint32_t>(next - signals.begin()), *next);
    }
    for (const uint32_t slot : m_obstacles) {
        m_crowd.remove(slot);
    }
    m_obstacles.clear();
    resumeReady();
    m_travel.planQueued();
}

void People::resumeReady()
{
    // Those who become ready meanwhile have the next turn, so no routine can spin within a step.
    m_resuming.swap(m_ready);
    for (const Due& due : m_resuming) {
        if (m_records[due.slot].waits == due.wait && !m_records[due.slot].leaving) {
            resume(due.slot);
        }
    }
    m_resuming.clear();
}

void People::resume(uint32_t slot)
{
    PersonRecord& record = m_records[slot];
    if (record.waiting) {
        std::exchange(record.waiting, {}).resume();
    }
    if (record.routine.done() && !record.leaving) {
        chooseActivity(slot);
        std::exchange(record.waiting, {}).resume();
        if (record.routine.done()) {
            beginWait(slot, Awaited::Time, 0);
        }
    }
    if (record.awaited != Awaited::Arrival) {
        m_travel.halt(slot);
    }
}

void People::resetManner(uint32_t slot)
{
    PersonRecord& record = m_records[slot];
    record.routine = {};
    record.posture = Posture::Upright;
    record.pace = record.walkingSpeed;
    m_crowd.walker(slot).pace = record.pace;
    m_crowd.walker(slot).drift = {};
}

void People::begin(uint32_t slot, uint8_t activity, Routine routine)
{
    PersonRecord& record = m_records[slot];
    record.routine = std::move(routine);
    record.waiting = record.routine.handle();
    setActivity(slot, activity);
}

void People::setActivity(uint32_t slot, uint8_t activity)
{
    if (std::exchange(m_records[slot].activity, activity) != activity) {
        m_travel.refreshAccess(slot);
    }
}

void People::interrupt(uint32_t slot, uint8_t activity, Routine routine)
{
    m_travel.abandon(slot);
    resetManner(slot);
    m_records[slot].started = true;
    begin(slot, activity, std::move(routine));
    finishWait(slot, false);
}

Routine People::offered(uint32_t slot, uint8_t activity)
{
    for (const Simulation::Offer& offer : m_offers[activity]) {
        if (Routine routine = offer(Person(*m_simulation, slot))) {
            return routine;
        }
    }
    return {};
}

void People::chooseActivity(uint32_t slot)
{
    constexpr double forEver = std::numeric_limits<double>::infinity();
    resetManner(slot);
    PersonRecord& record = m_records[slot];
    const Profile& profile = *record.profile;
    const Person person(*m_simulation, slot);
    if (!std::exchange(record.started, true)) {
        if (const double delay = m_groups.leaderOf(slot).value_or(person).trait("start").draw(profile.start);
            delay > 0) {
            return begin(slot, m_idle, standFor(person, delay - Simulation::stepTime));
        }
    }
    if (m_groups.followsLeader(slot)) {
        return begin(slot, record.activity, standFor(person, forEver));
    }
    const size_t drawn = profile.route.empty() ? record.random.weighted(profile.activityWeights) : m_route;
    if (profile.route.empty() && drawn == profile.activityWeights.size()) {
        return begin(slot, m_idle, standFor(person, forEver));
    }
    for (const uint8_t activity : {static_cast<uint8_t>(drawn), m_walk, m_idle}) {
        if (Routine routine = offered(slot, activity)) {
            m_groups.noteActivity(slot, activity);
            return begin(slot, activity, std::move(routine));
        }
    }
    begin(slot, m_idle, standFor(person, 1));
}

void People::describe(Snapshot& snapshot) const
{
    for (const uint32_t slot : m_slots) {
        const Body& body = m_crowd.body(slot);
        if (body.gait == Gait::Absent) {
            continue;
        }
        const PersonRecord& record = m_records[slot];
        const Flight* flight = m_terrain->flightOf(body.surface);
        const bool carried =
            flight != nullptr && flight->stair.type == Stair::Type::Escalator && body.gait == Gait::Walking;
        const std::optional<Person> leader = m_groups.leaderOf(slot);
        const Vec2f facing = m_crowd.walker(slot).facing;
        snapshot.movers.push_back(
            {.id = record.id,
             .kind = record.profile->kind,
             .posture = carried ? Posture::Riding : record.posture,
             .level = static_cast<uint8_t>(m_terrain->levelAt(body.spot())),
             .activity = record.activity,
             .position = {m_terrain->toPlan(body.position), body.height},
             .heading = glm::degrees(std::atan2(facing.y, facing.x)),
             .speed = glm::length(m_crowd.walker(slot).velocity),
             .group = leader ? leader->id() : MoverId::None,
             .origin = record.profile->origin != nullptr ? record.profile->origin->index() : noElement});
    }
}

} // namespace andana
