#include "scenario/site.h"

namespace andana {

Item::Item(const Site& site, uint32_t index, const Element& element, const ElementType& type, int level)
    : Values(element.properties, type.properties), m_site(&site), m_element(&element), m_type(&type), m_index(index),
      m_level(level)
{
}

Frame Item::frame() const
{
    const double heading = findProperty(properties(), "heading") != nullptr ? number("heading") : 0;
    switch (m_type->placement) {
    case Placement::None: break;
    case Placement::Point: return {point("position"), heading};
    case Placement::Line: return {point("from"), headingOf(point("to") - point("from"))};
    case Placement::Polyline: return {andana::bounds(points("points")).centre(), heading};
    case Placement::Polygon: return {has("polygon") ? centroid(points("polygon")) : m_bounds.centre(), heading};
    }
    return {};
}

Polygon Item::polygon() const
{
    return {points("polygon"),
            findProperty(properties(), "holes") != nullptr ? polygons("holes") : std::vector<Ring>()};
}

std::filesystem::path Item::file(std::string_view key) const
{
    const std::string path = string(key);
    return path.empty() ? std::filesystem::path() : m_site->scenario().folder / path;
}

const Item* Item::referred(std::string_view key) const
{
    return m_site->find(string(key));
}

void Item::measure()
{
    for (const Property& property : properties()) {
        if (property.kind == Kind::Point && has(property.key)) {
            m_bounds.add(point(property.key));
        } else if (property.kind == Kind::Points || property.kind == Kind::Polyline || property.kind == Kind::Polygon) {
            m_bounds.add(andana::bounds(points(property.key)));
        }
    }
    if (m_type->footprint) {
        m_footprint = m_type->footprint(*this);
    }
    m_bounds.add(andana::bounds(m_footprint.ground));
    m_bounds.add(andana::bounds(m_footprint.solid));
    for (const WallLine& wall : m_footprint.walls) {
        m_bounds.add(andana::bounds(wall.points).grown(wall.thickness / 2));
    }
}

} // namespace andana
