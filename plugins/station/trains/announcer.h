#pragma once

#include "simulation/simulation.h"

namespace andana::station {

/// The station's loudspeakers, which say one thing at a time. Each is the event `announce`, with its words.
class Announcer {
public:
    explicit Announcer(Simulation& simulation) : m_simulation(&simulation) {}

    /// It is spoken when all that came before it has been.
    void say(const Item& track, std::string words) { m_queue.push_back({&track, std::move(words)}); }
    void step();
    void dropQueued() { m_queue.clear(); }
    bool idle() const { return m_queue.empty() && m_simulation->time() >= m_silentFrom; }

    /// Seconds for the chime and the words.
    static double durationOf(std::string_view words);

private:
    struct Announcement {
        const Item* track;
        std::string words;
    };

    Simulation* m_simulation;
    std::deque<Announcement> m_queue;
    double m_silentFrom = 0;
};

} // namespace andana::station
