#include "scenario/values.h"

namespace andana {
namespace {

Vec2 pointOf(const Json& value)
{
    return value.is_array() ? Vec2(value[0].get<double>(), value[1].get<double>()) : Vec2(0);
}

/// A polygon may repeat its first point at the end, as drawings do.
std::vector<Vec2> pointsOf(const Json& value, bool closed)
{
    std::vector<Vec2> points;
    points.reserve(value.size());
    std::ranges::transform(value, std::back_inserter(points), pointOf);
    if (closed && points.size() > 3 && points.front() == points.back()) {
        points.pop_back();
    }
    return points;
}

} // namespace

const Property& Values::describe(std::string_view key) const
{
    const Property* property = findProperty(m_properties, key);
    if (property == nullptr) {
        throw std::logic_error("No property is described as " + std::string(key));
    }
    return *property;
}

const Json& Values::json(std::string_view key) const
{
    const Property& property = describe(key);
    const auto found = m_stored->find(key);
    return found == m_stored->end() || found->is_null() || faultIn(*found, property) ? property.fallback : *found;
}

double Values::number(std::string_view key) const
{
    const Json& value = json(key);
    if (value.is_string()) {
        return parseTimeOfDay(value.get<std::string>()).value_or(0);
    }
    return value.is_number() ? value.get<double>() : 0;
}

Quantity Values::quantity(std::string_view key) const
{
    const Json& value = json(key);
    if (!value.is_object()) {
        return Quantity::fixed(number(key));
    }
    const Range range = describe(key).range;
    Quantity quantity = Quantity::between(value.value("min", range.min), value.value("max", range.max));
    if (value.contains("mean")) {
        quantity.spread = Quantity::Spread::Normal;
        quantity.mean = value["mean"];
        quantity.sd = value["sd"];
    }
    return quantity;
}

std::string Values::string(std::string_view key) const
{
    const Json& value = json(key);
    return value.is_string() ? value.get<std::string>() : "";
}

Colour Values::colour(std::string_view key) const
{
    const std::string text = string(key);
    return text.empty() ? 0 : std::stoul(text.substr(1), nullptr, 16);
}

Vec2 Values::point(std::string_view key) const
{
    return pointOf(json(key));
}

std::vector<Vec2> Values::points(std::string_view key) const
{
    return pointsOf(json(key), describe(key).kind == Kind::Polygon);
}

std::vector<Ring> Values::polygons(std::string_view key) const
{
    std::vector<Ring> rings;
    for (const Json& ring : json(key)) {
        rings.push_back(pointsOf(ring, true));
    }
    return rings;
}

std::vector<std::string> Values::names(std::string_view key) const
{
    return namesIn(json(key));
}

std::vector<std::pair<std::string, double>> Values::weights(std::string_view key) const
{
    std::vector<std::pair<std::string, double>> weights;
    for (const auto& item : json(key).items()) {
        weights.emplace_back(item.key(), item.value());
    }
    return weights;
}

std::vector<Values> Values::rows(std::string_view key) const
{
    std::vector<Values> rows;
    for (const Json& row : json(key)) {
        rows.emplace_back(row, describe(key).columns);
    }
    return rows;
}

void forEachValue(Json& stored, std::span<const Property> properties,
                  const std::function<void(const Property&, Json&)>& visit)
{
    for (const Property& property : properties) {
        const auto found = stored.find(property.key);
        if (found == stored.end() || found->is_null() || faultIn(*found, property)) {
            continue;
        }
        visit(property, *found);
        if (property.kind == Kind::Table) {
            for (Json& row : *found) {
                forEachValue(row, property.columns, visit);
            }
        }
    }
}

std::vector<std::string> namesIn(const Json& value)
{
    std::vector<std::string> names;
    for (const auto& item : value.items()) {
        names.push_back(value.is_object() ? item.key() : item.value().get<std::string>());
    }
    std::erase(names, "");
    return names;
}

} // namespace andana
