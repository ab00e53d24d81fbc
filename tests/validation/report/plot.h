#pragma once

#include "../experiment.h"

namespace andana::validation {

/// An SVG chart of the findings against their x, over the band that is allowed.
std::string plotOf(const Findings& findings, const std::string& xLabel, const std::string& yLabel);

} // namespace andana::validation
