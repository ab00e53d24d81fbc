#include "exchange/plans/drawing_plan.h"

#include "exchange/tables/table_reader.h"

namespace andana {
namespace {

/// English, German, Spanish and Catalan words, and the field codes of the AIA's layer names. Earlier ones win.
std::optional<LayerRole> roleNamed(const std::string& name)
{
    using Words = std::vector<std::string_view>;
    const std::vector<std::pair<LayerRole, Words>> vocabulary{
        {LayerRole::Ignore, {"defpoints", "text",      "anno",    "dimension",       "dims",        "hatch",
                             "patt",      "grid",      "axis",    "title",           "background",  "viewport",
                             "ceiling",   "clng",      "roof",    "hintergrund",     "schraffur",   "bemass",
                             "bemaß",     "beschrift", "achse",   "jpsdistribution", "jpswaypoint", "cota",
                             "sombrea",   "ombreig",   "cajetin", "cajetín",         "techo",       "sostre"}},
        {LayerRole::Exit, {"exit", "ausgang", "ausgaenge", "ausgänge", "salida", "sortid"}},
        {LayerRole::Obstacle,
         {"obstacle", "column", "cols", "pillar", "furn", "hindernis", "stuetze", "stütze", "säule", "moebel", "möbel",
          "pilar", "mobiliari", "mueble", "obstácul"}},
        {LayerRole::Wall,
         {"wall", "window", "glaz", "wand", "wände", "waende", "mauer", "fenster", "muro", "murs", "pared", "paret",
          "tabique", "envans", "ventana", "finestr"}},
        {LayerRole::Floor,
         {"walkable", "floor", "slab", "outdoor", "indoor", "boden", "suelo", "paviment", "forjado", "forjat"}},
        {LayerRole::Door,
         {"door", "opening", "transition", "crossing", "stair", "escalator", "tuer", "tür", "treppe", "puerta",
          "portes", "escalera", "escales"}},
    };
    const std::string key = columnKey(name);
    for (const auto& [role, words] : vocabulary) {
        if (std::ranges::any_of(words, [&](std::string_view word) { return key.find(word) != std::string::npos; })) {
            return role;
        }
    }
    return std::nullopt;
}

/// Whether the layer's outlines are small things that stand within the outlines of other layers.
bool standsOn(const DrawingLayer& layer, const Region& ground)
{
    constexpr double largestShare = 0.3;
    return std::ranges::all_of(layer.outlines, [&](const Polygon& thing) {
        return std::ranges::any_of(ground, [&](const Polygon& floor) {
            return contains(floor.outline, centroid(thing.outline)) && area(thing) < largestShare * area(floor);
        });
    });
}

} // namespace

std::vector<LayerRole> suggestedRoles(const Drawing& drawing)
{
    std::vector<std::optional<LayerRole>> named;
    Region ground;
    for (const DrawingLayer& layer : drawing.layers) {
        named.push_back(layer.hidden ? LayerRole::Ignore : roleNamed(layer.name));
        if (!named.back() || named.back() == LayerRole::Floor || named.back() == LayerRole::Wall) {
            std::ranges::copy(layer.outlines, std::back_inserter(ground));
        }
    }
    std::vector<LayerRole> roles;
    for (size_t i = 0; i < named.size(); ++i) {
        const DrawingLayer& layer = drawing.layers[i];
        const Vec2 size = layer.bounds().size();
        const bool mostlyLines = !layer.lines.empty() && area(layer.outlines) < 0.2 * size.x * size.y;
        roles.push_back(named[i]                                ? *named[i]
                        : layer.outlines.empty() || mostlyLines ? LayerRole::Wall
                        : standsOn(layer, ground)               ? LayerRole::Obstacle
                                                                : LayerRole::Floor);
    }
    return roles;
}

} // namespace andana
