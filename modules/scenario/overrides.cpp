#include "scenario/overrides.h"

namespace andana {
namespace {

Element& elementToOverride(Scenario& scenario, const Catalog& catalog, const std::string& id)
{
    if (Element* element = scenario.find(id)) {
        return *element;
    }
    if (const ElementType* type = catalog.find(id); type != nullptr && type->single) {
        const auto found = std::ranges::find(scenario.elements, id, &Element::type);
        return found != scenario.elements.end() ? *found : scenario.elements.emplace_back(Element{id, id});
    }
    std::vector<std::string> ids;
    std::ranges::transform(scenario.elements, std::back_inserter(ids), &Element::id);
    throw Error(withSuggestion(phrase("No element has the id \"%1\".", id), id, ids));
}

void setProperty(Element& element, const Catalog& catalog, const Override& change)
{
    const std::string asString = change.value.is_string() ? change.value.get<std::string>() : inlineJson(change.value);
    if (change.property == "name" || change.property == "level") {
        (change.property == "name" ? element.name : element.level) = asString;
        return;
    }
    const ElementType* type = catalog.find(element.type);
    const std::span<const Property> properties = type != nullptr ? type->properties : std::span<const Property>();
    const Property* property = findProperty(properties, change.property);
    if (property == nullptr) {
        throw Error(
            withSuggestion(phrase("%1: a %2 has no property \"%3\".", element.id, element.type, change.property),
                           change.property, keysOf(properties)));
    }
    // A room named 101 is text, though it reads as a number.
    const bool meantAsText = change.value.is_number() && !faultIn(asString, *property) && property->kind != Kind::Any;
    const Json value = meantAsText ? Json(asString) : change.value;
    if (const std::optional<Text> fault = faultIn(value, *property)) {
        throw Error(phrase("%1: \"%2\" %3.", element.id, change.property, *fault));
    }
    element.properties[change.property] = value;
}

} // namespace

Override parseOverride(const std::string& text)
{
    const size_t equals = text.find('=');
    const size_t dot = text.rfind('.', equals);
    if (equals == std::string::npos || dot == std::string::npos || dot == 0 || dot + 1 == equals) {
        throw Error(phrase("\"%1\" is not of the form ID.PROPERTY=VALUE.", text));
    }
    Override change{text.substr(0, dot), text.substr(dot + 1, equals - dot - 1), text.substr(equals + 1)};
    if (Json::accept(text.substr(equals + 1))) {
        change.value = parseJson(text.substr(equals + 1));
    }
    return change;
}

void applyOverride(Scenario& scenario, const Catalog& catalog, const Override& change)
{
    const size_t elements = scenario.elements.size();
    try {
        setProperty(elementToOverride(scenario, catalog, change.element), catalog, change);
    } catch (const Error&) {
        scenario.elements.resize(elements);
        throw;
    }
}

const ElementType* typeOverriddenBy(const Json& row, const Scenario& scenario, const Catalog& catalog)
{
    if (!row.is_object() || !row.value("element", Json()).is_string()) {
        return nullptr;
    }
    const std::string id = row["element"];
    const Element* element = scenario.find(id);
    const ElementType* type = catalog.find(element != nullptr ? element->type : id);
    return element != nullptr || (type != nullptr && type->single) ? type : nullptr;
}

const Property* propertyOverriddenBy(const Json& row, const Scenario& scenario, const Catalog& catalog)
{
    const ElementType* type = typeOverriddenBy(row, scenario, catalog);
    return type != nullptr && row.value("property", Json()).is_string()
               ? findProperty(type->properties, row.value("property", ""))
               : nullptr;
}

} // namespace andana
