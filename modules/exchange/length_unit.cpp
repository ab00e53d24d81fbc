#include "exchange/length_unit.h"

#include <cmath>

namespace andana {

std::optional<LengthUnit> findLengthUnit(std::string_view word)
{
    constexpr std::array<std::array<std::string_view, 4>, lengthUnits.size()> names{{
        {"metre", "metres", "meter", "meters"},
        {"centimetre", "centimetres", "centimeter", "centimeters"},
        {"millimetre", "millimetres", "millimeter", "millimeters"},
        {"inch", "inches"},
        {"foot", "feet"},
    }};
    for (size_t i = 0; i < lengthUnits.size() && !word.empty(); ++i) {
        for (const std::string_view name : names[i]) {
            if (word == name || word == lengthUnits[i].symbol) {
                return lengthUnits[i];
            }
        }
    }
    return std::nullopt;
}

std::optional<LengthUnit> findLengthUnit(double metres)
{
    for (const LengthUnit& unit : lengthUnits) {
        if (std::abs(metres / unit.metres - 1) < 1e-3) {
            return unit;
        }
    }
    return std::nullopt;
}

} // namespace andana
