#include "scenario/stairs.h"

namespace andana {

std::optional<Stair> stairOf(const Item& item)
{
    constexpr double shortest = 0.2;
    const std::optional<int> toLevel = item.site().findLevel(item.string("toLevel"));
    const Segment axis{item.point("from"), item.point("to")};
    if (!toLevel || axis.length() < shortest) {
        return std::nullopt;
    }
    const std::string kind = item.string("kind");
    const Stair::Type type = kind == "ramp"        ? Stair::Type::Ramp
                             : kind == "escalator" ? Stair::Type::Escalator
                                                   : Stair::Type::Steps;
    return Stair{.item = &item,
                 .type = type,
                 .axis = axis,
                 .width = item.number("width"),
                 .fromLevel = item.level(),
                 .toLevel = *toLevel,
                 .fromHeight = item.site().levels()[item.level()].elevation,
                 .toHeight = item.site().levels()[*toLevel].elevation,
                 .beltSpeed = type == Stair::Type::Escalator ? item.number("beltSpeed") : 0};
}

std::vector<Stair> stairsOf(const Site& site)
{
    std::vector<Stair> stairs;
    for (const Item* item : site.ofType("stair")) {
        if (const std::optional<Stair> stair = stairOf(*item)) {
            stairs.push_back(*stair);
        }
    }
    return stairs;
}

} // namespace andana
