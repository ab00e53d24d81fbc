#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace andana {

/// Orders of `count` conditions in which each takes each place, and directly follows each other one, equally
/// often (Williams, 1949). An even count needs `count` rows, an odd one twice as many.
std::vector<std::vector<size_t>> balancedLatinSquare(size_t count);

/// What a study's folder tells of one trial.
struct PastTrial {
    std::string participant;
    std::string condition;

    /// The row of the Latin square, from 1, or 0 where none was used.
    size_t order = 0;
    bool complete = true;
};

struct StudyDesign {
    std::vector<std::string> conditions;
    bool withinParticipants = false;
    uint64_t seed = 1;
};

struct Assignment {
    /// The conditions that the participant has still to do, the next one first. A study with no conditions has one,
    /// whose name is empty. Within participants there are none left once each has been completed.
    std::vector<std::string> conditions;

    /// As in `PastTrial`.
    size_t order = 0;
};

/// A newcomer gets the condition, or the order, that the fewest have had, with ties drawn by lot. Someone who
/// returns keeps theirs. It depends on nothing but the past trials, so it carries on after any restart.
Assignment assign(const StudyDesign& design, const std::string& participant, std::span<const PastTrial> past);

} // namespace andana
