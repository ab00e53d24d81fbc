#pragma once

#include "simulation/simulation.h"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace andana {

/// Steps a simulation on a thread of its own, in time with the wall clock. Its functions may be called from any
/// thread, and none of them waits for a step.
class Runner {
public:
    static constexpr double asFastAsPossible = std::numeric_limits<double>::infinity();

    /// Called on the simulation's thread, once before the first step and then after each, as for recording. If it
    /// throws, the run stops and `Status::failure` says why.
    using Observer = std::function<void(Simulation&)>;

    struct Status {
        double time = 0;
        Totals totals;
        bool playing = false;
        bool finished = false;
        Text failure;
    };

    /// Starts paused.
    explicit Runner(std::unique_ptr<Simulation> simulation, Observer observer = {});

    /// Waits for the step in progress. The observer is not called afterwards.
    ~Runner();

    void play();
    void pause();

    /// Pauses, and takes one step.
    void step();

    /// Simulated seconds for each real one.
    void setSpeed(double speed);

    /// Runs `work` on the simulation's thread before the next step, even while paused.
    void post(std::function<void(Simulation&)> work);

    Status status() const;

    /// The scene as it should be drawn now, between the two latest steps.
    void view(Snapshot& snapshot) const;

    /// The events since the last call. Only the latest are kept if nobody asks.
    std::vector<Event> takeEvents();

private:
    using Clock = std::chrono::steady_clock;

    void run(const std::stop_token& stop);
    void work(const std::stop_token& stop);
    void publish();
    Clock::duration stepPeriod() const;

    std::unique_ptr<Simulation> m_simulation;
    Observer m_observer;

    mutable std::mutex m_mutex;
    std::condition_variable_any m_changed;
    Status m_status;
    double m_speed = 1;
    int m_stepsAsked = 0;
    std::vector<std::function<void(Simulation&)>> m_posted;
    std::vector<Event> m_events;
    std::shared_ptr<const Snapshot> m_earlier;
    std::shared_ptr<const Snapshot> m_later;
    Clock::time_point m_publishedAt;
    Clock::time_point m_nextStepAt;

    std::jthread m_thread;
};

} // namespace andana
