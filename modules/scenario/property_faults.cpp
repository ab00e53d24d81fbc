#include "scenario/property.h"

#include "scenario/limits.h"

namespace andana {
namespace {

using Fault = std::optional<Text>;

template <typename Check>
Fault firstFault(const Json& list, Check&& check)
{
    for (const Json& item : list) {
        if (Fault fault = check(item)) {
            return fault;
        }
    }
    return std::nullopt;
}

Fault numberFault(const Json& value, Range range)
{
    if (!value.is_number()) {
        return phrase("must be a number");
    }
    const auto number = value.get<double>();
    if (number >= range.min && number <= range.max) {
        return std::nullopt;
    }
    return number < range.min ? phrase("is %1, but must be at least %2", number, range.min)
                              : phrase("is %1, but must be at most %2", number, range.max);
}

Fault quantityFault(const Json& value, Range range)
{
    if (value.is_number()) {
        return numberFault(value, range);
    }
    const bool normal = value.contains("mean") && value.contains("sd");
    const bool bounded = value.contains("min") && value.contains("max");
    const size_t known = value.count("min") + value.count("max") + (normal ? 2 : 0);
    if ((!normal && !bounded) || known != value.size()) {
        return phrase(R"(must be a number, {"min": ..., "max": ...} or {"mean": ..., "sd": ...})");
    }
    for (const auto& item : value.items()) {
        if (Fault fault = numberFault(item.value(), item.key() == "sd" ? Range{.min = 0} : range)) {
            return phrase("has a \"%1\" that %2", item.key(), *fault);
        }
    }
    if (bounded && value["min"] > value["max"]) {
        return phrase("has a \"min\" above its \"max\"");
    }
    return std::nullopt;
}

Fault pointFault(const Json& value)
{
    if (!value.is_array() || value.size() != 2 || !value[0].is_number() || !value[1].is_number()) {
        return phrase("must give each point as two numbers, [x, y]");
    }
    if (std::max(std::abs(value[0].get<double>()), std::abs(value[1].get<double>())) > limits::coordinate) {
        return phrase("lies beyond the limit of %1 km from the origin", limits::coordinate / 1000);
    }
    return std::nullopt;
}

Fault pointsFault(const Json& value, size_t fewest)
{
    if (!value.is_array()) {
        return phrase("must be a list of points, as in [[0, 0], [4, 0], [4, 3]]");
    }
    if (Fault fault = firstFault(value, pointFault)) {
        return fault;
    }
    return value.size() < fewest ? phrase("needs at least %1 points", fewest) : Fault();
}

Fault nameFault(const Json& value, const Domain& domain)
{
    if (!value.is_string()) {
        return phrase("must give each name in double quotes");
    }
    std::vector<std::string> allowed;
    std::ranges::transform(domain.choices, std::back_inserter(allowed), &Choice::value);
    const auto name = value.get<std::string>();
    if (domain.source == Domain::Source::Choices && std::ranges::find(allowed, name) == allowed.end()) {
        return phrase("has \"%1\", which is none of: %2", name, joined(allowed));
    }
    return std::nullopt;
}

Fault weightsFault(const Json& value, const Domain& domain)
{
    if (!value.is_object()) {
        return phrase(R"(must give a weight to each name, as in {"first": 3, "second": 1})");
    }
    for (const auto& item : value.items()) {
        if (Fault fault = nameFault(item.key(), domain)) {
            return fault;
        }
        if (Fault fault = numberFault(item.value(), {.min = 0})) {
            return phrase("has a \"%1\" that %2", item.key(), *fault);
        }
    }
    return std::nullopt;
}

Fault tableFault(const Json& value, std::span<const Property> columns)
{
    if (!value.is_array() || !std::ranges::all_of(value, &Json::is_object)) {
        return phrase("must be a list of rows, as in [{...}, {...}]");
    }
    for (size_t row = 0; row < value.size(); ++row) {
        for (const Property& column : columns) {
            if (Fault fault = faultIn(value[row].value(column.key, Json()), column)) {
                return phrase("has in row %1 a \"%2\" that %3", row + 1, column.key, *fault);
            }
        }
    }
    return std::nullopt;
}

bool isColour(const std::string& text)
{
    return text.size() == 7 && text[0] == '#' &&
           text.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
}

} // namespace

std::optional<Text> faultIn(const Json& value, const Property& property)
{
    if (value.is_null()) {
        return property.required ? phrase("is missing") : Fault();
    }
    switch (property.kind) {
    case Kind::Integer:
        if (value.is_number() && value != std::round(value.get<double>())) {
            return phrase("must be a whole number");
        }
        [[fallthrough]];
    case Kind::Number: return numberFault(value, property.range);
    case Kind::Quantity: return quantityFault(value, property.range);
    case Kind::Flag: return value.is_boolean() ? Fault() : phrase("must be true or false");
    case Kind::String:
    case Kind::Paragraph:
    case Kind::File: return value.is_string() ? Fault() : phrase("must be text in double quotes");
    case Kind::Colour:
        return value.is_string() && isColour(value) ? Fault() : phrase("must be a colour such as \"#3366cc\"");
    case Kind::TimeOfDay:
        return value.is_string() && parseTimeOfDay(value.get<std::string>())
                   ? Fault()
                   : phrase("must be a time of day such as \"8:05\"");
    case Kind::Point: return pointFault(value);
    case Kind::Points: return pointsFault(value, 0);
    case Kind::Polyline: return pointsFault(value, 2);
    case Kind::Polygon: return pointsFault(value, 3);
    case Kind::Polygons:
        return value.is_array() ? firstFault(value, [](const Json& ring) { return pointsFault(ring, 3); })
                                : phrase("must be a list of polygons");
    case Kind::Name: return nameFault(value, property.domain);
    case Kind::Names:
        return value.is_array() ? firstFault(value, [&](const Json& name) { return nameFault(name, property.domain); })
                                : phrase(R"(must be a list of names, as in ["first", "second"])");
    case Kind::Weights: return weightsFault(value, property.domain);
    case Kind::Table: return tableFault(value, property.columns);
    case Kind::Any: break;
    }
    return std::nullopt;
}

} // namespace andana
