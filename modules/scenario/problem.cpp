#include "scenario/problem.h"

namespace andana {

bool hasErrors(const Problems& problems)
{
    return std::ranges::find(problems, Severity::Error, &Problem::severity) != problems.end();
}

Text describe(const Problem& problem)
{
    const Text severity = problem.severity == Severity::Error ? phrase("error") : phrase("warning");
    return problem.element.empty() ? phrase("%1: %2", severity, problem.message)
                                   : phrase("%1: %2: %3", severity, problem.element, problem.message);
}

Fix deleteElementFix(const std::string& id)
{
    return {phrase("Delete it"), [id](Scenario& scenario) {
                std::erase_if(scenario.elements, [&](const Element& element) { return element.id == id; });
            }};
}

Fix setPropertyFix(Text label, const std::string& id, const std::string& key, const Json& value)
{
    return {std::move(label), [id, key, value](Scenario& scenario) {
                Element* element = scenario.find(id);
                if (element != nullptr && value.is_null()) {
                    element->properties.erase(key);
                } else if (element != nullptr) {
                    element->properties[key] = value;
                }
            }};
}

} // namespace andana
