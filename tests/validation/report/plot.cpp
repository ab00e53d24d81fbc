#include "plot.h"

#include <sstream>

namespace andana::validation {

std::string plotOf(const Findings& findings, const std::string& xLabel, const std::string& yLabel)
{
    constexpr double tick = 0.5;
    Vec2 most(0);
    for (const Finding& finding : findings) {
        most = glm::max(most, Vec2(finding.x, std::max(finding.value, finding.allowed.max)));
    }
    most = glm::ceil(most / tick + 0.01) * tick;
    const auto at = [&](double x, double y) { return glm::round(Vec2(50 + 330 * x / most.x, 230 - 205 * y / most.y)); };
    std::ostringstream svg;
    const auto text = [&](Vec2 position, const char* anchor, const std::string& words) {
        svg << "<text x='" << position.x << "' y='" << position.y << "' text-anchor='" << anchor << "'>" << words
            << "</text>\n";
    };
    svg << "<svg xmlns='http://www.w3.org/2000/svg' width='400' height='275' font-family='sans-serif' font-size='12'>\n"
        << "<rect width='400' height='275' fill='white'/>\n";
    for (int line = 0; line * tick <= most.y; ++line) {
        svg << "<path d='M50 " << at(0, line * tick).y << "H380' stroke='#ddd'/>\n";
        text(at(0, line * tick) + Vec2(-6, 4), "end", formatNumber(line * tick));
    }
    for (int line = 0; line * tick <= most.x; line += most.x > 4 ? 2 : 1) {
        text(at(line * tick, 0) + Vec2(0, 16), "middle", formatNumber(line * tick));
    }
    text({215, 266}, "middle", xLabel);
    text({10, 14}, "start", yLabel + " (dots: Andana; band: real people)");
    svg << "<polygon fill='#56b4e9' fill-opacity='0.3' points='";
    for (size_t i = 0; i < 2 * findings.size(); ++i) {
        const bool top = i < findings.size();
        const Finding& finding = findings[top ? i : 2 * findings.size() - 1 - i];
        const Vec2 point = at(finding.x, top ? finding.allowed.max : finding.allowed.min);
        svg << point.x << ',' << point.y << ' ';
    }
    svg << "'/>\n";
    for (const Finding& finding : findings) {
        const Vec2 point = at(finding.x, finding.value);
        svg << "<circle cx='" << point.x << "' cy='" << point.y << "' r='4' fill='#0b3d61'/>\n";
    }
    return svg.str() + "</svg>\n";
}

} // namespace andana::validation
