#pragma once

#include "motion/crowd.h"
#include "simulation/people/exit_choice.h"
#include "simulation/people/gatherings.h"
#include "simulation/people/groups.h"
#include "simulation/people/record.h"
#include "simulation/people/right_of_way.h"
#include "simulation/people/travel.h"
#include "simulation/simulation.h"

#include <deque>

namespace andana {

/// Everyone on foot in a run, and when each one's routine next has something to do. Most people cost it nothing
/// in most steps: a routine is resumed only by a timer or by a signal from the crowd.
class People {
public:
    People(Simulation& simulation, int threads);

    uint32_t add(MoverId id, const Profile& profile, Place place, double heading);
    void markLeaving(uint32_t slot);

    /// Returns how many were taken out.
    size_t removeLeavers();

    /// Ends every routine, while the systems whose seats and queues they hold still exist.
    void dropRoutines();

    /// Resumes the routines whose time has come.
    void think();

    /// Takes a step, and resumes the routines of those who have arrived.
    void move();

    void describe(Snapshot& snapshot) const;

    /// Starts a wait that ends by `finishWait`, or after `seconds`.
    void beginWait(uint32_t slot, Awaited awaited, double seconds);
    void finishWait(uint32_t slot, bool outcome);
    void interrupt(uint32_t slot, uint8_t activity, Routine routine);
    void setActivity(uint32_t slot, uint8_t activity);

    void offer(uint8_t activity, Simulation::Offer offer) { m_offers[activity].push_back(std::move(offer)); }
    uint8_t activityNamed(std::string_view name) const;
    uint64_t tagBit(std::string_view tag);

    Simulation& simulation() const { return *m_simulation; }
    const Terrain& terrain() const { return *m_terrain; }
    Crowd& crowd() { return m_crowd; }
    Travel& travel() { return m_travel; }
    Groups& groups() { return m_groups; }
    ExitChoice& exitChoice() { return m_exitChoice; }
    FramePool& frames() { return m_frames; }
    PersonRecord& record(uint32_t slot) { return m_records[slot]; }

    /// False for a slot that holds an obstacle, or nobody.
    bool isPerson(uint32_t slot) const { return slot < m_records.size() && m_records[slot].id != MoverId::None; }

    /// In order of id.
    std::span<const uint32_t> slots() const { return m_slots; }
    size_t headCount() const { return m_headCount; }
    void setCounted(uint32_t slot, bool counted);

    void addObstacle(const Body& body) { m_obstacles.push_back(m_crowd.add(body, {})); }

private:
    /// A wait of one person that ends in some step.
    struct Due {
        uint64_t tick;
        uint32_t slot;
        uint32_t wait;

        auto operator<=>(const Due&) const = default;
    };

    void resumeReady();
    void resume(uint32_t slot);
    void begin(uint32_t slot, uint8_t activity, Routine routine);
    void chooseActivity(uint32_t slot);
    Routine offered(uint32_t slot, uint8_t activity);
    void resetManner(uint32_t slot);

    Simulation* m_simulation;
    const Terrain* m_terrain;
    Crowd m_crowd;
    Travel m_travel;
    Groups m_groups;
    ExitChoice m_exitChoice;
    RightOfWay m_rightOfWay;
    Gatherings m_gatherings;
    FramePool m_frames;
    std::deque<PersonRecord> m_records;
    std::vector<uint32_t> m_slots;
    std::vector<uint32_t> m_leavers;
    std::vector<uint32_t> m_obstacles;
    size_t m_headCount = 0;
    std::vector<Due> m_timers;
    std::vector<Due> m_ready;
    std::vector<Due> m_resuming;
    std::vector<std::vector<Simulation::Offer>> m_offers;
    std::vector<std::string> m_tags;
    uint8_t m_idle;
    uint8_t m_walk;
    uint8_t m_route;
};

} // namespace andana
