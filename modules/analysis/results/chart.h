#pragma once

#include "analysis/statistics.h"
#include "scenario/property.h"
#include "scenario/values.h"

namespace andana {

struct Chart {
    struct Point {
        double x = 0;
        /// An interval of no width is not drawn.
        Estimate y;

        static Point at(double x, double y) { return {x, {y, y, y}}; }
    };
    struct Series {
        enum class Style { Line, Dots, JoinedDots, Bars };

        /// Series with a name are in the legend.
        Text name;
        Style style = Style::Line;
        std::vector<Point> points;
    };

    Text title;
    Text xLabel;
    Text yLabel;
    std::vector<Series> series;
    /// If there are any, x counts them from 0.
    std::vector<Text> categories;
    /// Left out, y runs from 0 to a round number above the data.
    std::optional<Range> yRange;
    /// Under the title, such as that the data is simulated.
    Text note;

    bool empty() const;
};

struct ChartStyle {
    Vec2 size{560, 330};
    bool dark = false;
    Text::Translate translate;
};

std::string chartSvg(const Chart& chart, const ChartStyle& style = {});

/// The Okabe-Ito palette, which colour-blind readers can tell apart, and then lighter tints of it.
Colour seriesColour(size_t index);
/// From dark blue at 0 to yellow at 1, evenly in lightness.
Colour rampColour(double share);

} // namespace andana
