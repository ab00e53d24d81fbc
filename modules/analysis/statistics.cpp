#include "analysis/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace andana {
namespace {

constexpr double normalQuantile = 1.959963984540054;

/// The 97.5% point of Student's t.
double studentQuantile(size_t degrees)
{
    constexpr std::array exact{12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646, 2.3060, 2.2622};
    if (degrees <= exact.size()) {
        return exact.at(degrees - 1);
    }
    // Fisher's expansion (Abramowitz and Stegun, 26.7.5), good to 0.0002 from here on.
    const double z = normalQuantile;
    const double square = z * z;
    const auto n = static_cast<double>(degrees);
    return z * (1 + (square + 1) / (4 * n) + ((5 * square + 16) * square + 3) / (96 * n * n) +
                (((3 * square + 19) * square + 17) * square - 15) / (384 * n * n * n));
}

} // namespace

Estimate wilsonShare(size_t successes, size_t trials)
{
    const auto n = static_cast<double>(trials);
    const double share = static_cast<double>(successes) / n;
    const double pull = normalQuantile * normalQuantile / n;
    const double middle = (share + pull / 2) / (1 + pull);
    const double half = std::sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
    return {share, std::clamp(middle - half, 0.0, share), std::clamp(middle + half, share, 1.0)};
}

std::optional<Estimate> meanOf(const std::vector<double>& values)
{
    if (values.empty()) {
        return std::nullopt;
    }
    const auto n = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / n;
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    const double half = n > 1 ? studentQuantile(values.size() - 1) * std::sqrt(squares / (n - 1) / n) : 0;
    return Estimate{mean, mean - half, mean + half};
}

} // namespace andana
