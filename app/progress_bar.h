#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace andana {

/// One line on standard error that is redrawn in place. Where that is not a terminal it shows nothing.
class ProgressBar {
public:
    ProgressBar();
    ~ProgressBar();

    /// Whether enough time has passed for `show` to be worth calling.
    bool isDue() const;

    /// `share` runs from 0 to 1, and is nothing when the end is not known.
    void show(std::optional<double> share, const std::string& note);

private:
    bool m_onTerminal;
    std::chrono::steady_clock::time_point m_shownAt;
};

} // namespace andana
