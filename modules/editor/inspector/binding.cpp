#include "editor/inspector/binding.h"

namespace andana::editor {

void storeOrUnset(Json& object, const std::string& key, const Json& value)
{
    if (value.is_null()) {
        object.erase(key);
    } else {
        object[key] = value;
    }
}

Binding Binding::ofElements(std::vector<std::string> ids, const std::string& key)
{
    std::ranges::sort(ids);
    return {[=](const Site& site) {
                std::vector<Json> values;
                for (const std::string& id : ids) {
                    const Item* item = site.find(id);
                    if (const Element* element = item != nullptr ? &item->element() : site.scenario().find(id)) {
                        values.push_back(element->properties.value(key, Json()));
                    }
                }
                return values;
            },
            [=](Scenario& scenario, const Json& value) {
                for (Element& element : scenario.elements) {
                    if (std::ranges::binary_search(ids, element.id)) {
                        storeOrUnset(element.properties, key, value);
                    }
                }
            }};
}

Binding Binding::ofSingle(const std::string& type, const std::string& key)
{
    return {[=](const Site& site) {
                const auto items = site.ofType(type);
                return std::vector{items.empty() ? Json() : items.front()->element().properties.value(key, Json())};
            },
            [=](Scenario& scenario, const Json& value) {
                auto found = std::ranges::find(scenario.elements, type, &Element::type);
                if (found == scenario.elements.end()) {
                    found = scenario.elements.insert(
                        found, {.type = type, .id = scenario.find(type) == nullptr ? type : scenario.freshId(type)});
                }
                storeOrUnset(found->properties, key, value);
            }};
}

} // namespace andana::editor
