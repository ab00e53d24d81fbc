#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace andana {

/// Settles whether "1,234" and "1.234" have three decimals or a thousands separator. With Either, both have decimals.
enum class DecimalMark { Point, Comma, Either };

/// A finite number as any locale writes it: "-1.5", "+1,5", "1.5E3", "1.234,5", "1 234", "1'234.5".
std::optional<double> parseTableNumber(std::string_view text, DecimalMark mark = DecimalMark::Either);

/// Appends the number with a decimal point and at most that many decimals, and never as "-0".
void appendNumber(std::string& text, double number, int decimals);
std::string roundedNumber(double number, int decimals);

} // namespace andana
