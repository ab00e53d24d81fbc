#include "museum/exhibits/painting.h"

#include "museum/exhibits/canvas.h"

namespace andana::museum {
namespace {

/// The top of the sky, the sky at the horizon, and what lies below.
struct Daylight {
    Colour zenith;
    Colour horizon;
    Colour near;
};

template <typename Range>
auto anyOf(Random& random, const Range& choices)
{
    return choices[random.below(choices.size())];
}

void paintSky(Canvas& canvas, const Daylight& light, double horizon)
{
    Random& random = canvas.random();
    canvas.wash(0, 1, light.zenith, light.horizon);
    canvas.wash(0, horizon, light.zenith, light.horizon);
    for (int stroke = 0; stroke < 70; ++stroke) {
        const Vec2 at = random.pointIn(Box{{0, 0}, {1, horizon}});
        canvas.dab(at, 0.14, -5, mixed(light.zenith, light.horizon, at.y / horizon));
    }
    for (size_t cloud = 2 + random.below(3); cloud > 0; --cloud) {
        const Vec2 middle = random.pointIn(Box{{0, 0.08}, {1, horizon * 0.65}});
        for (int stroke = 0; stroke < 16; ++stroke) {
            const Vec2 stray{random.normal(0, 0.08), random.normal(0, 0.016)};
            canvas.dab(canvas.offset(middle, stray), 0.13, 0, mixed(0xFFFBF0, light.horizon, 0.3 + stray.y * 20));
        }
    }
}

void paintLandscape(Canvas& canvas)
{
    constexpr std::array<Daylight, 5> lights{{{0x5E93C4, 0xE6EAD8, 0x5C8A32},
                                              {0x7FA3BF, 0xF6DDA8, 0xC79A2E},
                                              {0x6A6FA3, 0xF4B787, 0x4D5B2C},
                                              {0x8FB0C4, 0xEFE7D2, 0xA85A26},
                                              {0x4F86B8, 0xD3E4E4, 0x37663C}}};
    constexpr int ridges = 5;
    Random& random = canvas.random();
    const Daylight light = anyOf(random, lights);
    const double horizon = random.uniform(0.38, 0.52);
    paintSky(canvas, light, horizon + 0.1);
    for (int ridge = 0; ridge < ridges; ++ridge) {
        const double nearness = ridge / (ridges - 1.0);
        const double level = std::lerp(horizon, 0.8, nearness);
        const Vec2 wave{random.uniform(3, 8), random.uniform(0, 6)};
        const auto crest = [&](double x) {
            return level +
                   (0.07 - 0.04 * nearness) * (std::sin(x * wave.x + wave.y) + 0.3 * std::sin(x * wave.x * 2.7));
        };
        const Colour ground = mixed(mixed(light.zenith, light.horizon, 0.3), light.near, 0.15 + 0.85 * nearness);
        Ring outline{{1, 1}, {0, 1}};
        for (int step = 0; step <= 30; ++step) {
            outline.emplace_back(step / 30.0, crest(step / 30.0));
        }
        canvas.shape(outline, mixed(ground, 0x1D2A1A, ridge % 2 * 0.18));
        for (int stroke = 0; stroke < 25 * (ridge + 1); ++stroke) {
            const double x = random.uniform();
            const Colour colour = ridge == ridges - 1 && random.chance(0.2) ? 0xE8C84A : ground;
            canvas.dab({x, crest(x) + random.uniform(0.02, 0.24)}, 0.07, -12, colour);
        }
        for (size_t tree = ridge < 2 ? 0 : 1 + random.below(4); tree > 0; --tree) {
            const double x = random.uniform();
            const double tall = random.uniform(0.7, 1.2) * 0.26 * nearness * nearness;
            const Vec2 foot{x, crest(x) + 0.03};
            canvas.line({foot, foot - Vec2(0, tall * 0.7)}, tall * 0.07, 0x3B2C20);
            for (int leaf = 0; leaf < 22; ++leaf) {
                const Vec2 stray{random.normal(0, tall * 0.16), random.normal(-tall * 0.8, tall * 0.17)};
                canvas.dab(canvas.offset(foot, stray), tall * 0.5, -30, mixed(ground, 0x16301C, 0.6 + stray.x / tall));
            }
        }
    }
}

void paintSeascape(Canvas& canvas)
{
    constexpr std::array<Daylight, 5> lights{{{0x5C8FC0, 0xE9EEE6, 0x1C5573},
                                              {0x5A6390, 0xF7B072, 0x2B3F5E},
                                              {0x7C8B96, 0xDDD8C6, 0x2F4F4F},
                                              {0x88B4CE, 0xFAE9BC, 0x1F7480},
                                              {0x8A7FA8, 0xF4C6B0, 0x465A80}}};
    Random& random = canvas.random();
    const Daylight light = anyOf(random, lights);
    const double horizon = random.uniform(0.48, 0.64);
    const Vec2 sun{random.uniform(0.2, 0.8), horizon - random.uniform(0.08, 0.3)};
    paintSky(canvas, light, horizon);
    for (const double halo : {0.16, 0.11, 0.07, 0.04}) {
        canvas.oval(sun, Vec2(halo), 0xFFF3CC, halo < 0.05 ? 1 : 0.2);
    }
    const Colour far = mixed(light.horizon, light.near, 0.5);
    canvas.wash(horizon, 1, far, light.near);
    for (int stroke = 0; stroke < 300; ++stroke) {
        const double nearness = random.uniform(0.03, 1);
        const bool glitter = stroke > 250;
        const double x = glitter ? sun.x + random.normal(0, 0.02 + 0.05 * nearness) : random.uniform();
        canvas.dab({x, std::lerp(horizon, 1.0, nearness)}, 0.03 + 0.08 * nearness, 0,
                   glitter ? 0xFFEFC4 : mixed(far, light.near, nearness + random.uniform(-0.5, 0.3)));
    }
    const size_t boats = 1 + random.below(3);
    for (size_t boat = 0; boat < boats; ++boat) {
        const double size = 0.1 + 0.09 * static_cast<double>(boat) + random.uniform(0, 0.08);
        const Vec2 keel{random.uniform(0.12, 0.88), horizon + size * 0.5};
        const auto at = [&](double x, double y) { return canvas.offset(keel, Vec2(x, y) * size); };
        canvas.oval(at(0, 0.04), Vec2(0.4, 0.05) * size, 0x14202C, 0.4);
        canvas.shape({at(-0.42, -0.12), at(0.46, -0.14), at(0.3, 0.02), at(-0.34, 0.02)}, 0x3A261E);
        canvas.shape({at(-0.02, -1.1), at(-0.02, -0.18), at(-0.42, -0.2)}, random.chance(0.3) ? 0xB5532F : 0xF6EEDC);
        canvas.shape({at(0.02, -0.95), at(0.42, -0.18), at(0.04, -0.2)}, 0xDDD0B6);
    }
}

void paintGeometric(Canvas& canvas)
{
    constexpr std::array<std::array<Colour, 5>, 4> palettes{{{0xF1EADB, 0xC8352B, 0x1F4796, 0xEDBB2C, 0x1C1C1E},
                                                             {0xE9DCC3, 0x2E6F73, 0xD9763A, 0x20303C, 0xB5B66B},
                                                             {0x1F2A44, 0xF0C75E, 0xD65B4A, 0xEDE6D6, 0x5C9EAD},
                                                             {0xF4EFE6, 0xE48A8A, 0x35605A, 0xE3B23C, 0x6B4E71}}};
    Random& random = canvas.random();
    const std::array<Colour, 5> palette = anyOf(random, palettes);
    const auto ink = [&] { return palette.at(1 + random.below(4)); };
    canvas.wash(0, 1, palette[0], palette[0]);
    if (random.chance(0.45)) {
        std::vector<Box> fields{{{0, 0}, {1, 1}}};
        for (int cut = 0; cut < 12; ++cut) {
            Box& field =
                *std::ranges::max_element(fields, {}, [](const Box& box) { return box.size().x * box.size().y; });
            const int axis = field.size().x > field.size().y ? 0 : 1;
            Box rest = field;
            field.max[axis] = rest.min[axis] = std::lerp(field.min[axis], field.max[axis], random.uniform(0.25, 0.75));
            fields.push_back(rest);
        }
        for (const Box& field : fields) {
            canvas.shape(rectangle(field), random.chance(0.55) ? ink() : palette[0]);
        }
        for (const Box& field : fields) {
            canvas.line({{field.min.x, field.max.y}, field.max, {field.max.x, field.min.y}}, 0.018, 0x17171A);
        }
        return;
    }
    const double slant = random.uniform(20, 70);
    for (int figure = 0; figure < 20; ++figure) {
        const Vec2 middle = random.pointIn(Box{Vec2(0.14), Vec2(0.86)});
        const double size = 0.3 * std::pow(0.89, figure);
        const auto corner = [&](double degrees, double reach) {
            return canvas.offset(middle, directionOf(slant + figure % 2 * 90 + degrees) * reach);
        };
        switch (random.below(4)) {
        case 0: canvas.oval(middle, Vec2(size * 0.8), ink(), 0.88); break;
        case 1: canvas.shape({corner(0, size * 1.4), corner(130, size), corner(230, size)}, ink(), 0.88); break;
        case 2: canvas.shape({corner(20, size), corner(160, size), corner(200, size), corner(340, size)}, ink()); break;
        default: canvas.line({corner(0, 0.4), corner(180, 0.4)}, 0.01, ink()); break;
        }
    }
}

void paintNight(Canvas& canvas)
{
    constexpr std::array<Daylight, 4> lights{{{0x101C48, 0x4672B0, 0x0D1426},
                                              {0x1D1440, 0xB0607A, 0x150F24},
                                              {0x0A2438, 0x3C8C8C, 0x08161E},
                                              {0x18204A, 0xD08A50, 0x12131F}}};
    Random& random = canvas.random();
    const Daylight light = anyOf(random, lights);
    const double quay = random.uniform(0.72, 0.82);
    const Vec2 moon = random.pointIn(Box{{0.15, 0.14}, {0.85, 0.3}});
    canvas.wash(0, quay, light.zenith, light.horizon);
    for (int stroke = 0; stroke < 240; ++stroke) {
        const double angle = random.uniform(0, 360);
        const double reach = random.uniform(0.08, 0.9);
        canvas.dab(canvas.offset(moon, directionOf(angle) * reach), 0.1, angle + 90,
                   mixed(mixed(0xF4E6A8, light.horizon, reach * 5), light.zenith, reach * random.uniform(0, 1.6)));
    }
    canvas.oval(moon, Vec2(0.055), 0xFBEFB4);
    for (int star = 0; star < 22; ++star) {
        canvas.oval(random.pointIn(Box{{0, 0}, {1, 0.5}}), Vec2(random.uniform(0.003, 0.009)), 0xFBEFB4);
    }
    canvas.wash(quay, 1, mixed(light.near, light.horizon, 0.35), light.near);
    for (double left = 0; left < 1;) {
        const Box house{{left, quay - random.uniform(0.1, 0.32)}, {left + random.uniform(0.05, 0.12), quay}};
        const Vec2 gable{house.centre().x, house.min.y - random.uniform(0, 0.07)};
        canvas.shape({house.min, gable, {house.max.x, house.min.y}, house.max, {left, quay}},
                     mixed(light.near, light.zenith, random.uniform(0, 0.5)));
        for (int window = 0; window < 5; ++window) {
            const Vec2 at = glm::round(random.pointIn(house.grown(-0.02)) / Vec2(0.022, 0.04)) * Vec2(0.022, 0.04);
            canvas.shape(rectangle(Frame{at}, {0.011, 0.022}), 0xF6C659);
            canvas.dab({at.x, quay + (quay - at.y) * 0.7}, 0.045, 0, 0xE0A845);
        }
        left = house.max.x;
    }
}

void paintFlowers(Canvas& canvas)
{
    constexpr std::array<std::array<Colour, 5>, 5> palettes{{{0x2B2A22, 0x5A3A24, 0xD8D2C0, 0xD9452F, 0xF2D9B0},
                                                             {0x9DBDB4, 0xC99B3F, 0x35568C, 0xF2B824, 0xE08A1E},
                                                             {0xD9CBB0, 0x7D5A44, 0x2F5D62, 0xC94F7C, 0xFAF0E8},
                                                             {0xE2C764, 0xA9772F, 0xEFE6D2, 0x44519E, 0x8B7CC4},
                                                             {0x27364A, 0x6A5340, 0xB8693C, 0xF7F1E3, 0xE9A0A8}}};
    Random& random = canvas.random();
    const auto [wall, table, vase, petals, others] = anyOf(random, palettes);
    const Vec2 mouth{random.uniform(0.44, 0.56), 0.6};
    canvas.wash(0, 0.78, mixed(wall, 0, 0.2), wall);
    canvas.wash(0.78, 1, table, mixed(table, 0, 0.3));
    for (int stroke = 0; stroke < 130; ++stroke) {
        const Vec2 at = random.pointIn(Box{{0, 0}, {1, 1}});
        canvas.dab(at, 0.11, at.y < 0.78 ? 80 : 0, at.y < 0.78 ? wall : table);
    }
    std::vector<Vec2> heads;
    for (size_t flower = 11 + random.below(6); flower > 0; --flower) {
        const double angle = random.uniform(-160, -20);
        heads.push_back(canvas.offset(mouth, directionOf(angle) * random.uniform(0.13, 0.48) * Vec2(0.72, 1)));
        canvas.line({mouth + Vec2(0, 0.05), glm::mix(mouth, heads.back(), Vec2(0.35, 0.55)), heads.back()}, 0.007,
                    0x3F5F2C);
        canvas.dab(glm::mix(mouth, heads.back(), 0.55), 0.16, angle + random.uniform(-50, 50), 0x4E7434);
    }
    canvas.oval(canvas.offset(mouth, {0.07, 0.3}), {0.17, 0.028}, 0, 0.3);
    canvas.oval(mouth + Vec2(0, 0.175), {random.uniform(0.09, 0.13), 0.135}, vase);
    canvas.shape(rectangle(Box{canvas.offset(mouth, {-0.05, 0}), canvas.offset(mouth, {0.05, 0.08})}), vase);
    canvas.oval(canvas.offset(mouth, {-0.045, 0.15}), {0.016, 0.06}, 0xFFFFFF, 0.35, 12);
    for (const Vec2 head : heads) {
        const Colour colour = random.chance(0.65) ? petals : others;
        const double size = random.uniform(0.04, 0.07);
        for (int petal = 0; petal < 11; ++petal) {
            const double angle = petal * 360.0 / 11 + random.uniform(0, 15);
            canvas.oval(canvas.offset(head, directionOf(angle) * size * 0.6), {size * 0.55, size * 0.24},
                        mixed(colour, 0x30160C, random.uniform(0, 0.22)), 1, angle);
        }
        canvas.oval(head, Vec2(size * 0.27), 0x5C3A14);
    }
}

} // namespace

std::vector<Choice> paintingStyles()
{
    return {{"landscape", phrase("Landscape")},
            {"seascape", phrase("Seascape")},
            {"geometric", phrase("Geometric")},
            {"night", phrase("Town at night")},
            {"flowers", phrase("Flowers")}};
}

std::string paint(std::string_view style, double aspect, Random random)
{
    Canvas canvas(aspect, random);
    (style == "landscape"  ? paintLandscape
     : style == "seascape" ? paintSeascape
     : style == "night"    ? paintNight
     : style == "flowers"  ? paintFlowers
                           : paintGeometric)(canvas);
    return std::move(canvas).finish();
}

} // namespace andana::museum
