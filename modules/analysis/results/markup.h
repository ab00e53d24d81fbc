#pragma once

#include "scenario/values.h"

#include <string>

namespace andana {

// For SVG and HTML alike.

/// Text that stays text, between tags or in a quoted attribute.
std::string escapedMarkup(std::string_view text);
/// "#rrggbb"
std::string markupColour(Colour colour);
/// "x,y x,y", to a tenth.
std::string markupPoints(const std::vector<Vec2>& points);

} // namespace andana
