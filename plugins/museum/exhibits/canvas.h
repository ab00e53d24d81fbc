#pragma once

#include "scenario/values.h"

namespace andana::museum {

Colour mixed(Colour from, Colour to, double share);

/// Paints in SVG. x and y run from 0 at the top left to 1 at the bottom right; sizes are shares of the height.
class Canvas {
public:
    Canvas(double aspect, Random random);

    Random& random() { return m_random; }

    /// Across the whole width, from one colour at `top` to the other at `bottom`.
    void wash(double top, double bottom, Colour upper, Colour lower);
    void shape(const Ring& corners, Colour colour, double opacity = 1);
    void oval(Vec2 centre, Vec2 radii, Colour colour, double opacity = 1, double degrees = 0);
    void line(const Polyline& points, double width, Colour colour);

    /// A brush stroke, whose colour, length and direction stray a little from those asked for.
    void dab(Vec2 centre, double length, double degrees, Colour colour);

    /// The point that lies so far from `from`, by the canvas's height in both directions.
    Vec2 offset(Vec2 from, Vec2 by) const { return from + Vec2(by.x / m_aspect, by.y); }

    std::string finish() &&;

private:
    std::string coordinates(const Polyline& points) const;

    double m_aspect;
    Random m_random;
    std::string m_svg;
    int m_washes = 0;
};

} // namespace andana::museum
