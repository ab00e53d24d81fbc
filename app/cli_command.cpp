#include "app/cli_command.h"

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

} // namespace andana
