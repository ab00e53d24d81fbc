#include "app/cli_command.h"

#include "scenario/limits.h"
#include <charconv>

namespace andana {

std::string Arguments::text(const std::string& name, const std::string& fallback) const
{
    return has(name) ? all(name).back() : fallback;
}

double Arguments::number(const std::string& name, double fallback) const
{
    return parseNumber(text(name)).value_or(fallback);
}

std::optional<double> parseNumber(std::string_view text)
{
    double number = 0;
    const char* const last = text.data() + text.size();
    const auto [end, failure] = std::from_chars(text.data(), last, number);
    return failure == std::errc() && end == last && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::vector<double> parseNumbers(std::string_view text)
{
    std::vector<double> numbers;
    for (size_t start = 0; start <= text.size();) {
        const size_t end = std::min(text.find(',', start), text.size());
        const std::optional<double> number = parseNumber(text.substr(start, end - start));
        if (!number || std::abs(*number) > limits::coordinate) {
            return {};
        }
        numbers.push_back(*number);
        start = end + 1;
    }
    return numbers;
}

} // namespace andana
