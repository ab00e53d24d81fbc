#include "scenario/scenario.h"

#include <unordered_set>

namespace andana {

Element* Scenario::find(std::string_view id)
{
    const auto found = std::ranges::find(elements, id, &Element::id);
    return found != elements.end() ? &*found : nullptr;
}

const Element* Scenario::find(std::string_view id) const
{
    return const_cast<Scenario*>(this)->find(id);
}

Element& Scenario::single(const std::string& type)
{
    const auto found = std::ranges::find(elements, type, &Element::type);
    return found != elements.end() ? *found
                                   : elements.emplace_back(Element{type, find(type) != nullptr ? freshId(type) : type});
}

std::string Scenario::freshId(const std::string& stem) const
{
    std::unordered_set<std::string_view> taken;
    for (const Element& element : elements) {
        if (element.id.starts_with(stem)) {
            taken.insert(element.id);
        }
    }
    for (int number = 1;; ++number) {
        if (std::string id = stem + "-" + std::to_string(number); !taken.contains(id)) {
            return id;
        }
    }
}

} // namespace andana
