#pragma once

#include <optional>
#include <string_view>

namespace andana {

/// Seconds since midnight, from a time as people and spreadsheets write it: "8:05", "08.05", "8:05:30 PM", "8h05",
/// "0805", "8 pm", a date followed by a time, or a fraction of a day such as "0.336806". Hours may pass 24.
std::optional<double> parseClockTime(std::string_view text);

/// Seconds, from "90", "+2 min", "90 s", "1:30" or "0:01:30". A bare number counts in `unit` seconds.
std::optional<double> parseDelay(std::string_view text, double unit = 1);

} // namespace andana
