#pragma once

#include "recording/recording.h"
#include "scenario/site.h"

namespace andana {

/// Something that a plugin measures in each trial: pairs of numbers, which a study pools, charts and exports.
struct TrialMeasure {
    struct Reading {
        /// The id of the element that it is about.
        std::string element;
        double x = 0;
        double y = 0;
    };

    /// Names its CSV file.
    std::string name;
    Text title;
    /// The headings of x and y in CSV, and their labels.
    std::array<std::string, 2> keys;
    std::array<Text, 2> labels;
    /// Gives nothing for a site that has none of the plugin's elements.
    std::function<std::vector<Reading>(Recording&, const Site&)> measure;
};

} // namespace andana
