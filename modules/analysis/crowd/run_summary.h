#pragma once

#include "simulation/snapshot.h"

#include <map>
#include <optional>
#include <unordered_map>

namespace andana {

/// What a whole run came to. Give it frames and events, each in order of time.
class RunSummary {
public:
    void add(const Snapshot& frame);
    void add(const Event& event);

    /// The most people in any 2 m square of a grid in one frame, to the square metre.
    double peakDensity() const { return m_mostInSquare / 4.0; }
    /// From the alarm, or else from the start, until the last person has left who fled, or else who appeared. Nothing
    /// while any of them remains.
    std::optional<double> evacuationTime() const;
    std::optional<double> alarmTime() const { return m_alarm; }
    /// The times at which people left, by exit.
    const std::map<std::string, std::vector<double>>& exits() const { return m_exits; }
    /// Seconds from joining a queue to reaching its head, by what is queued for.
    const std::map<std::string, std::vector<double>>& queueTimes() const { return m_queueTimes; }
    std::optional<double> meanQueueTime() const;

private:
    int m_mostInSquare = 0;
    std::vector<uint64_t> m_squares;
    std::optional<double> m_alarm;
    /// Those present, and whether each is fleeing.
    std::unordered_map<MoverId, bool> m_present;
    size_t m_fleeing = 0;
    std::optional<double> m_lastExit;
    std::optional<double> m_lastEscape;
    std::map<std::string, std::vector<double>> m_exits;
    std::unordered_map<MoverId, double> m_queuingSince;
    std::map<std::string, std::vector<double>> m_queueTimes;
};

} // namespace andana
