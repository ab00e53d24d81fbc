#include "scenario/elements/elements.h"

#include "geometry/region.h"
#include "scenario/sketch.h"
#include "scenario/stairs.h"
#include "scenario/walkable.h"

namespace andana {
namespace {

constexpr double doorHeight = 2.2;

} // namespace

Look floorLook(const Item& item)
{
    const double elevation = item.site().levels()[item.level()].elevation;
    Region wells;
    for (const Stair& stair : stairsOf(item.site())) {
        if (std::max(stair.fromHeight, stair.toHeight) == elevation) {
            wells.push_back({stair.well()});
        }
    }
    const Region slab = subtract({item.polygon()}, wells);
    Look look;
    const Sketch sketch(look);
    sketch.shape(slab, Ink::Floor);
    sketch.prism(slab, -0.2, 0, {Surface::Tiles, 0xD9D4CA});
    return look;
}

Look wallLook(const Item& item)
{
    const Region solid = solidOf(item);
    const double height = item.number("height");
    const Material plaster{Surface::Plaster, 0xEAE6DE};
    Look look;
    const Sketch sketch(look);
    sketch.shape(solid, Ink::Wall);
    sketch.prism(solid, 0, std::min(height, doorHeight), plaster);
    if (height > doorHeight) {
        sketch.prism(bandOf(item.footprint().walls.front()), doorHeight, height, plaster);
    }
    return look;
}

Look doorLook(const Item& item)
{
    const Opening* opening = item.site().openingOf(item);
    const Vec2 size(item.number("width"), opening != nullptr ? opening->depth : 0.2);
    Look look;
    const Sketch sketch(look, opening != nullptr ? opening->frame : item.frame());
    sketch.outline(rectangle(Frame(), size), Ink::Detail, Mark::Style::Dashed);
    return look;
}

Look obstacleLook(const Item& item)
{
    Look look;
    const Sketch sketch(look);
    sketch.shape(item.points("polygon"), Ink::Furniture);
    sketch.prism({item.polygon()}, 0, item.number("height"), {Surface::Concrete, 0xB9B6B0});
    return look;
}

Look stairLook(const Item& item)
{
    constexpr double riser = 0.17;
    const double run = glm::distance(item.point("from"), item.point("to"));
    const double width = item.number("width");
    const std::optional<Stair> stair = stairOf(item);
    const double rise = stair ? stair->toHeight - stair->fromHeight : 0;
    const int steps = std::clamp(static_cast<int>(std::round(std::abs(rise) / riser)), 1, 500);
    const double tread = run / steps;

    Look look;
    const Sketch sketch(look, item.frame());
    sketch.rectangle({run / 2, 0}, {run, width}, Ink::Furniture);
    for (int step = 0; step < steps; ++step) {
        sketch.line({{step * tread, -width / 2}, {step * tread, width / 2}}, Ink::Detail);
        sketch.box({(step + 0.5) * tread, 0, rise * (step + 0.5) / steps - 0.15}, {tread, width, 0.3},
                   {Surface::Stone, 0xC4C0B8});
    }
    sketch.line({{run * 0.1, 0}, {run * 0.9, 0}}, Ink::Accent, Mark::Style::Arrow);
    return look;
}

Look exitLook(const Item& item)
{
    Look look;
    const Sketch sketch(look);
    sketch.shape(item.points("polygon"), Ink::Exit);
    sketch.caption(item.frame().origin, item.title(), 12, "box-arrow-right");
    return look;
}

} // namespace andana
