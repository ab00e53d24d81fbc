#include "exchange/tables/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace andana {
namespace {

std::optional<double> parsePlain(std::string_view text)
{
    double value = 0;
    const auto [end, fault] = std::from_chars(text.begin(), text.end(), value);
    return fault == std::errc() && end == text.end() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// Whether the digits stand in threes, as in "12,345,678".
bool isGrouped(std::string_view digits, char separator)
{
    digits.remove_prefix(digits.starts_with('-') ? 1 : 0);
    for (size_t i = 0; i < digits.size(); ++i) {
        const bool between = (digits.size() - i) % 4 == 0;
        if (between ? digits[i] != separator : digits[i] < '0' || digits[i] > '9') {
            return false;
        }
    }
    return digits.size() > 4 && digits.size() % 4 != 0 && digits.front() != '0';
}

std::optional<double> parseWithMark(std::string text, char decimal)
{
    const size_t wholeSize = std::min(text.find(decimal), text.size());
    if (wholeSize < text.size()) {
        text[wholeSize] = '.';
    }
    const char other = decimal == '.' ? ',' : '.';
    for (const char separator : {other, ' ', '\''}) {
        if (isGrouped(std::string_view(text).substr(0, wholeSize), separator)) {
            const auto wholeEnd = text.begin() + static_cast<std::ptrdiff_t>(wholeSize);
            text.erase(std::remove(text.begin(), wholeEnd, separator), wholeEnd);
            return parsePlain(text);
        }
    }
    return text.find(other) < wholeSize ? std::nullopt : parsePlain(text);
}

} // namespace

std::optional<double> parseTableNumber(std::string_view text, DecimalMark mark)
{
    if (const std::optional<double> plain = mark != DecimalMark::Comma ? parsePlain(text) : std::nullopt) {
        return plain;
    }
    std::string simple(text.substr(text.starts_with('+') ? 1 : 0));
    using Swap = std::pair<std::string_view, std::string_view>;
    for (const auto& [from, to] : {Swap{"\u2212", "-"}, {"\u00A0", " "}, {"\u202F", " "}, {"\u2019", "'"}}) {
        for (size_t at = simple.find(from); at != std::string::npos; at = simple.find(from, at)) {
            simple.replace(at, from.size(), to);
        }
    }
    const char first = mark == DecimalMark::Point ? '.' : ',';
    const std::optional<double> value = parseWithMark(simple, first);
    return value ? value : parseWithMark(simple, first == '.' ? ',' : '.');
}

void appendNumber(std::string& text, double number, int decimals)
{
    std::array<char, 340> buffer; // holds the largest double
    const char* end = std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::fixed, decimals).ptr;
    std::string_view digits(buffer.data(), end);
    if (decimals > 0 && std::isfinite(number)) {
        digits = digits.substr(0, digits.find_last_not_of('0') + 1);
        digits.remove_suffix(digits.ends_with('.') ? 1 : 0);
    }
    text += digits == "-0" ? "0" : digits;
}

std::string roundedNumber(double number, int decimals)
{
    std::string text;
    appendNumber(text, number, decimals);
    return text;
}

} // namespace andana
