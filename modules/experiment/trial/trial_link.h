#pragma once

#include "geometry/pose.h"
#include "navigation/navigation.h"
#include "simulation/snapshot.h"

#include <mutex>

namespace andana {

/// How a trial stood after its latest step.
struct TrialState {
    double time = 0;
    MoverId participant = MoverId::None;
    Footing footing;

    /// The part of the last move that people or barriers did not allow.
    Vec2 refused{};

    /// Where the autopilot holds the head.
    Pose scriptedHead;

    /// In the order of `tasksOf`.
    std::vector<bool> tasksDone;
    int interactions = 0;
    std::optional<double> alarmTime;

    /// One of `trial_ending`, or empty while it runs.
    std::string ending;
};

/// Joins a display, which moves the participant in every frame, to the simulation, which steps more slowly on a
/// thread of its own. The display adds the moves that are still under way to the last known footing, so the view
/// answers at once, while the simulation has the last word.
class TrialLink {
public:
    struct Steering {
        Vec2 move{};
        double trunkHeading = 0;
        std::optional<Pose> gaze;
    };

    struct Reading {
        TrialState state;

        /// The moves that `state` does not show yet.
        Vec2 underWay{};
    };

    // For the display.

    void move(Vec2 move, double trunkHeading)
    {
        const std::scoped_lock lock(m_mutex);
        m_steering.move += move;
        m_steering.trunkHeading = trunkHeading;
    }

    void look(const Pose& gaze)
    {
        const std::scoped_lock lock(m_mutex);
        m_steering.gaze = gaze;
    }

    Reading read() const
    {
        const std::scoped_lock lock(m_mutex);
        return {m_state, m_taken + m_steering.move};
    }

    // For the simulation.

    /// A long move, such as a teleport, is given out over several steps.
    Steering take()
    {
        constexpr double longestMove = 0.32;
        const std::scoped_lock lock(m_mutex);
        Steering steering = m_steering;
        steering.move *= longestMove / std::max(longestMove, glm::length(steering.move));
        m_taken = steering.move;
        m_steering.move -= m_taken;
        return steering;
    }

    void publish(TrialState state)
    {
        const std::scoped_lock lock(m_mutex);
        m_state = std::move(state);
        m_taken = {};
    }

private:
    mutable std::mutex m_mutex;
    Steering m_steering;
    Vec2 m_taken{};
    TrialState m_state;
};

} // namespace andana
