#pragma once

#include "station/trains/platform.h"
#include "station/trains/train.h"

namespace andana::station {

/// Runs the trains and the announcements, and offers the activity `train`.
class Railway : public System {
public:
    explicit Railway(Simulation& simulation);

    void start() override;
    void step() override;
    void notice(const Event& event) override;
    void describe(Snapshot& snapshot) const override;
    bool hasMoreToCome() const override;

    struct Line {
        Line(Simulation& simulation, const Item& track, const Timetable& timetable, Announcer& announcer);

        Train train;
        Platform platform;
        double longestWait;
    };

    const std::deque<Line>& lines() const { return m_lines; }

private:
    Routine offer(Person me);

    Simulation* m_simulation;
    Announcer m_announcer;
    std::deque<Line> m_lines;
};

} // namespace andana::station
