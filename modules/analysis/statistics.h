#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace andana {

/// An estimate with its 95% confidence interval.
struct Estimate {
    double value = 0;
    double low = 0;
    double high = 0;
};

/// A share from 0 to 1, with Wilson's score interval. `trials` must not be 0.
Estimate wilsonShare(size_t successes, size_t trials);

/// The mean, with Student's interval. One value has no spread; none gives nothing.
std::optional<Estimate> meanOf(const std::vector<double>& values);

} // namespace andana
