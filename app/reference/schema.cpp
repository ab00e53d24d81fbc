#include "app/reference/reference.h"

#include "scenario/limits.h"
#include "scenario/scenario_file.h"

namespace andana {
namespace {

Json objectSchema(std::span<const Property> properties);

Json numberSchema(Range range, const char* type = "number")
{
    return {{"type", type}, {"minimum", range.min}, {"maximum", range.max}};
}

Json listSchema(Json item, int fewest = 0)
{
    Json list{{"type", "array"}, {"items", std::move(item)}};
    if (fewest > 0) {
        list["minItems"] = fewest;
    }
    return list;
}

Json nameSchema(const Domain& domain)
{
    Json name{{"type", "string"}};
    for (const Choice& choice : domain.choices) {
        name["enum"].push_back(choice.value);
    }
    return name;
}

Json quantitySchema(Range range)
{
    const Json number = numberSchema(range);
    return {
        {"anyOf",
         {number, {{"$ref", "#/$defs/spread"}, {"properties", {{"min", number}, {"max", number}, {"mean", number}}}}}}};
}

Json valueSchema(const Property& property)
{
    Json point{{"$ref", "#/$defs/point"}};
    switch (property.kind) {
    case Kind::Number: return numberSchema(property.range);
    case Kind::Integer: return numberSchema(property.range, "integer");
    case Kind::Quantity: return quantitySchema(property.range);
    case Kind::Flag: return {{"type", "boolean"}};
    case Kind::String:
    case Kind::Paragraph:
    case Kind::File:
    case Kind::TimeOfDay: return {{"type", "string"}};
    case Kind::Colour: return {{"type", "string"}, {"pattern", "^#[0-9a-fA-F]{6}$"}};
    case Kind::Point: return point;
    case Kind::Points: return listSchema(point);
    case Kind::Polyline: return listSchema(point, 2);
    case Kind::Polygon: return listSchema(point, 3);
    case Kind::Polygons: return listSchema(listSchema(point, 3));
    case Kind::Name: return nameSchema(property.domain);
    case Kind::Names: return listSchema(nameSchema(property.domain));
    case Kind::Weights:
        return {{"type", "object"},
                {"propertyNames", nameSchema(property.domain)},
                {"additionalProperties", numberSchema({.min = 0})}};
    case Kind::Table: return listSchema(objectSchema(property.columns));
    case Kind::Any: break;
    }
    return Json::object();
}

Json objectSchema(std::span<const Property> properties)
{
    Json object{{"type", "object"}, {"properties", Json::object()}};
    for (const Property& property : properties) {
        Json& value = object["properties"][property.key] = valueSchema(property);
        value["description"] = (property.help.empty() ? property.label : property.help).english();
        if (property.required) {
            object["required"].push_back(property.key);
        } else if (!property.fallback.is_null()) {
            value["default"] = property.fallback;
        }
    }
    return object;
}

Json elementSchema(const Catalog& catalog)
{
    const Json text{{"type", "string"}};
    Json element{
        {"type", "object"}, {"required", {"type"}}, {"properties", {{"id", text}, {"name", text}, {"level", text}}}};
    for (const ElementType& type : catalog.types()) {
        element["properties"]["type"]["enum"].push_back(type.name);
        element["allOf"].push_back({{"if", {{"properties", {{"type", {{"const", type.name}}}}}}},
                                    {"then", {{"$ref", "#/$defs/types/$defs/" + type.name}}}});
    }
    return element;
}

/// Short values stay on one line, so that a change to a property is a change to a line.
std::string indented(const Json& value, const std::string& indent = "\n")
{
    constexpr size_t longestLine = 400;
    if (std::string line = inlineJson(value); line.size() <= longestLine || !value.is_structured()) {
        return line;
    }
    const std::string inner = indent + "  ";
    std::vector<std::string> items;
    for (const auto& item : value.items()) {
        items.push_back(inner + (value.is_object() ? inlineJson(item.key()) + ": " : "") +
                        indented(item.value(), inner));
    }
    return (value.is_object() ? "{" : "[") + joined(items, ",") + indent + (value.is_object() ? "}" : "]");
}

} // namespace

std::string scenarioSchema(const Catalog& catalog)
{
    Json schema = Json::parse(R"({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Andana scenario",
        "type": "object",
        "required": ["format", "version"],
        "properties": {
            "format": {"const": "andana"},
            "name": {"type": "string"},
            "levels": {"type": "array", "items": {"type": "object", "required": ["id"], "properties": {
                "id": {"type": "string", "minLength": 1}, "name": {"type": "string"}, "elevation": {"type": "number"}}}}},
        "$defs": {
            "point": {"type": "array", "minItems": 2, "maxItems": 2},
            "spread": {"type": "object", "propertyNames": {"enum": ["min", "max", "mean", "sd"]},
                "properties": {"sd": {"type": "number", "minimum": 0}},
                "dependentRequired": {"mean": ["sd"], "sd": ["mean"]},
                "anyOf": [{"required": ["min", "max"]}, {"required": ["mean"]}]}}})");
    schema["properties"]["version"] = numberSchema({1, scenarioFormatVersion}, "integer");
    schema["properties"]["elements"] = listSchema(elementSchema(catalog));
    schema["$defs"]["point"]["items"] = numberSchema({-limits::coordinate, limits::coordinate});
    for (const ElementType& type : catalog.types()) {
        Json& definition = schema["$defs"]["types"]["$defs"][type.name] = objectSchema(type.properties);
        definition["description"] = type.help.english();
    }
    return indented(schema) + '\n';
}

} // namespace andana
