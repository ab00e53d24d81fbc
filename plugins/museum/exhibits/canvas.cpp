#include "museum/exhibits/canvas.h"

#include <cstdio>

namespace andana::museum {
namespace {

/// A thousand units to the height let whole numbers do.
std::string units(double share)
{
    return std::to_string(std::lround(share * 1000));
}

std::string attribute(const char* name, const std::string& value)
{
    return std::string(" ") + name + "='" + value + "'";
}

std::string hex(Colour colour)
{
    std::array<char, 8> text{};
    std::snprintf(text.data(), text.size(), "#%06x", colour & 0xFFFFFF);
    return text.data();
}

std::string filled(Colour colour, double opacity)
{
    return attribute("fill", hex(colour)) + (opacity < 1 ? attribute("fill-opacity", formatNumber(opacity)) : "") +
           "/>";
}

} // namespace

Colour mixed(Colour from, Colour to, double share)
{
    Colour result = 0;
    for (const int shift : {0, 8, 16}) {
        const double channel = std::lerp(from >> shift & 255, to >> shift & 255, std::clamp(share, 0.0, 1.0));
        result |= static_cast<Colour>(std::lround(channel)) << shift;
    }
    return result;
}

Canvas::Canvas(double aspect, Random random)
    : m_aspect(aspect), m_random(random),
      m_svg("<svg xmlns='http://www.w3.org/2000/svg'" + attribute("viewBox", "0 0 " + units(aspect) + " 1000") + ">")
{
}

void Canvas::wash(double top, double bottom, Colour upper, Colour lower)
{
    const std::string id = "wash" + std::to_string(++m_washes);
    m_svg += "<linearGradient x1='0' y1='0' x2='0' y2='1'" + attribute("id", id) + "><stop offset='0'" +
             attribute("stop-color", hex(upper)) + "/><stop offset='1'" + attribute("stop-color", hex(lower)) +
             "/></linearGradient><rect" + attribute("y", units(top)) + attribute("width", units(m_aspect)) +
             attribute("height", units(bottom - top)) + attribute("fill", "url(#" + id + ")") + "/>";
}

std::string Canvas::coordinates(const Polyline& points) const
{
    std::string text;
    for (const Vec2 point : points) {
        text += units(point.x * m_aspect) + ',' + units(point.y) + ' ';
    }
    return attribute("points", text);
}

void Canvas::shape(const Ring& corners, Colour colour, double opacity)
{
    m_svg += "<polygon" + coordinates(corners) + filled(colour, opacity);
}

void Canvas::oval(Vec2 centre, Vec2 radii, Colour colour, double opacity, double degrees)
{
    m_svg += "<ellipse" + attribute("rx", units(radii.x)) + attribute("ry", units(radii.y)) +
             attribute("transform", "translate(" + units(centre.x * m_aspect) + ' ' + units(centre.y) + ") rotate(" +
                                        std::to_string(std::lround(degrees)) + ")") +
             filled(colour, opacity);
}

void Canvas::line(const Polyline& points, double width, Colour colour)
{
    m_svg += "<polyline fill='none'" + coordinates(points) + attribute("stroke", hex(colour)) +
             attribute("stroke-width", units(width)) + "/>";
}

void Canvas::dab(Vec2 centre, double length, double degrees, Colour colour)
{
    const Colour tint = m_random.chance(0.5) ? 0xFFF6E0 : 0x101828;
    const Colour strayed = mixed(colour, tint, m_random.uniform(0, 0.16));
    const double half = length * m_random.uniform(0.3, 0.7);
    oval(centre, {half, std::max(0.003, length * 0.13)}, strayed, 0.7, degrees + m_random.uniform(-9, 9));
}

std::string Canvas::finish() &&
{
    return std::move(m_svg) + "</svg>";
}

} // namespace andana::museum
