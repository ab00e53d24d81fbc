#pragma once

#include "analysis/study/paths.h"
#include "analysis/study/trial_measure.h"
#include "experiment/trial/sight.h"

namespace andana {

/// What one participant did in one trial. `docs/analysis.md` defines each measure.
struct TrialResult {
    std::filesystem::path file;
    std::string participant;
    std::string condition;
    /// The level of each factor.
    std::map<std::string, std::string> factors;
    /// The factors that leave the share who flee alone, joined by "+".
    std::string otherFactors;
    std::string ending;
    bool simulated = false;
    bool complete = true;
    /// Why it is left out, if it is.
    std::string excluded;

    std::optional<double> alarmTime;
    std::optional<double> fleePercent;
    /// Ids of exits, each empty where there is none.
    std::string exit;
    std::string crowdExit;
    std::string entrance;
    /// Seconds after the alarm.
    std::optional<double> firstMove;
    std::optional<double> leaving;
    std::optional<double> runnersSeen;
    std::optional<double> closestApproach;
    double duration = 0;
    double pathLength = 0;
    std::optional<double> speed;
    size_t stops = 0;
    size_t tasksDone = 0;
    size_t interactions = 0;
    /// By the question's name.
    std::map<std::string, Json> answers;
    /// For each of the plugins' measures.
    std::vector<std::vector<TrialMeasure::Reading>> readings;
    TimedPath path;

    /// Whether the participant had the chance to follow, and the outcome is known.
    bool counts() const { return excluded.empty() && alarmTime && (!exit.empty() || complete); }
    bool followed() const { return !exit.empty() && exit == crowdExit; }
};

/// `sight` is of the recording's own site.
TrialResult resultOf(Recording& run, const Site& site, const Sight& sight);

} // namespace andana
