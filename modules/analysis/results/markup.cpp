#include "analysis/results/markup.h"

#include "exchange/tables/numbers.h"

#include <array>
#include <cstdio>

namespace andana {

std::string escapedMarkup(std::string_view text)
{
    std::string escaped;
    for (const char letter : text) {
        if (std::string_view("&<>\"'").find(letter) != std::string_view::npos) {
            escaped += "&#" + std::to_string(letter) + ";";
        } else {
            // XML has no way to write control characters.
            escaped += static_cast<unsigned char>(letter) < ' ' && letter != '\n' ? ' ' : letter;
        }
    }
    return escaped;
}

std::string markupColour(Colour colour)
{
    std::array<char, 8> text{};
    std::snprintf(text.data(), text.size(), "#%06x", colour & 0xFFFFFF);
    return text.data();
}

std::string markupPoints(const std::vector<Vec2>& points)
{
    std::string text;
    for (const Vec2 point : points) {
        appendNumber(text, point.x, 1);
        text += ',';
        appendNumber(text, point.y, 1);
        text += ' ';
    }
    return text;
}

} // namespace andana
