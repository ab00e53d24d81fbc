#include "scenario/checks.h"

#include "scenario/limits.h"
#include "scenario/scenario_file.h"

#include <unordered_set>

namespace andana {
namespace {

/// Checks each element's stored values, and the names in them, against its type.
class ElementChecker {
public:
    ElementChecker(const Site& site, Problems& problems) : m_site(site), m_problems(problems)
    {
        for (const Element& element : site.scenario().elements) {
            if (!m_byId.emplace(element.id, &element).second) {
                report(element, "id", phrase("Another element has the same id."));
            }
        }
    }

    void check(const Element& element)
    {
        const ElementType* type = m_site.catalog().find(element.type);
        if (type == nullptr) {
            std::vector<std::string> names;
            std::ranges::transform(m_site.catalog().types(), std::back_inserter(names), &ElementType::name);
            report(element, "type",
                   withSuggestion(phrase("There is no type of element \"%1\".", element.type), element.type, names))
                .fix = deleteElementFix(element.id);
            return;
        }
        if (type->single && !m_singles.insert(type).second) {
            report(element, "", phrase("A scenario can hold only one of its type.")).fix = deleteElementFix(element.id);
        }
        if (!element.level.empty()) {
            checkName(element, {.key = "level", .domain = Domain::levels()}, element.level);
        }
        checkKeys(element, element.properties, type->properties);
        for (const Property& property : type->properties) {
            const auto found = element.properties.find(property.key);
            const Json& value = found != element.properties.end() ? *found : m_unset;
            if (const std::optional<Text> fault = faultIn(value, property)) {
                reportFault(element, property, *fault);
            } else {
                checkContents(element, property, value);
            }
        }
    }

private:
    Problem& report(const Element& element, const std::string& key, Text message, Severity severity = Severity::Error)
    {
        return m_problems.emplace_back(Problem{severity, element.id, key, std::move(message)});
    }

    void reportFault(const Element& element, const Property& property, const Text& fault)
    {
        Problem& problem = report(element, property.key, phrase("\"%1\" %2.", property.key, fault));
        if (!property.fallback.is_null()) {
            problem.fix = setPropertyFix(phrase("Use the default"), element.id, property.key, property.fallback);
        }
    }

    void checkKeys(const Element& element, const Json& stored, std::span<const Property> properties)
    {
        for (const auto& item : stored.items()) {
            if (findProperty(properties, item.key()) == nullptr) {
                std::vector<std::string> known = keysOf(properties);
                known.insert(known.end(), {"id", "name", "level"});
                const Text message = phrase("The property \"%1\" is not known, and has no effect.", item.key());
                report(element, item.key(), withSuggestion(message, item.key(), known), Severity::Warning);
            }
        }
    }

    void checkContents(const Element& element, const Property& property, const Json& value)
    {
        if (value.is_null()) {
            return;
        }
        if (property.kind == Kind::Table) {
            for (const Json& row : value) {
                checkKeys(element, row, property.columns);
                for (const Property& column : property.columns) {
                    checkContents(element, column, row.value(column.key, Json()));
                }
            }
        } else if (property.kind == Kind::File) {
            checkFile(element, property, value);
        } else if (property.domain.source != Domain::Source::Free) {
            for (const std::string& name : namesIn(value)) {
                checkName(element, property, name);
            }
        }
    }

    void checkFile(const Element& element, const Property& property, const std::string& path)
    {
        std::error_code ignored;
        if (!path.empty() && !std::filesystem::is_regular_file(m_site.scenario().folder / path, ignored)) {
            report(element, property.key, phrase("The file \"%1\" is missing.", path), Severity::Warning);
        }
    }

    void checkName(const Element& element, const Property& property, const std::string& name)
    {
        const Domain& domain = property.domain;
        const auto fits = [&](const Element& other) {
            return domain.types.empty() || std::ranges::find(domain.types, other.type) != domain.types.end();
        };
        std::vector<std::string> known;
        Text message;
        if (domain.source == Domain::Source::Levels && !m_site.findLevel(name)) {
            std::ranges::transform(m_site.levels(), std::back_inserter(known), &Level::id);
            message = phrase("\"%1\" names the level \"%2\", which does not exist.", property.key, name);
        } else if (domain.source == Domain::Source::Activities && !m_site.catalog().findActivity(name)) {
            std::ranges::transform(m_site.catalog().activities(), std::back_inserter(known), &ActivityType::name);
            message = phrase("\"%1\" names the activity \"%2\", which does not exist.", property.key, name);
        } else if (domain.source == Domain::Source::Elements && !m_byId.contains(name)) {
            for (const Element& other : m_site.scenario().elements) {
                if (fits(other) && m_problems.size() < mostSuggestions) {
                    known.push_back(other.id);
                }
            }
            message = phrase("\"%1\" names \"%2\", but no element has that id.", property.key, name);
        } else if (domain.source == Domain::Source::Elements && !fits(*m_byId.at(name))) {
            message = phrase("\"%1\" names \"%2\", whose type is %3. It must be one of: %4.", property.key, name,
                             m_byId.at(name)->type, joined(domain.types));
        }
        if (!message.empty()) {
            report(element, property.key, withSuggestion(message, name, known));
        }
    }

    /// Each suggestion compares the name with every id.
    static constexpr size_t mostSuggestions = 100;

    const Site& m_site;
    Problems& m_problems;
    std::unordered_map<std::string_view, const Element*> m_byId;
    std::unordered_set<const ElementType*> m_singles;
    Json m_unset;
};

void checkWhole(const Site& site, Problems& problems)
{
    for (size_t index = 0; index < site.levels().size(); ++index) {
        if (const std::string& id = site.levels()[index].id; site.findLevel(id) != index) {
            problems.push_back({.message = phrase("Two levels have the id \"%1\".", id)});
        }
    }
    for (const auto& item : site.scenario().other.items()) {
        if (item.key() == editorNotesKey) {
            continue;
        }
        const Text message = phrase("The property \"%1\" is not known, and has no effect.", item.key());
        problems.push_back({.severity = Severity::Warning,
                            .message = withSuggestion(message, item.key(), {"name", "levels", "elements"})});
    }
    if (const double size = std::max(site.bounds().size().x, site.bounds().size().y); size > limits::siteSize) {
        problems.push_back({.message = phrase("The site is %1 km across, beyond the limit of %2 km.",
                                              std::round(size / 100) / 10, limits::siteSize / 1000)});
    }
}

} // namespace

Problems checkSite(const Site& site)
{
    Problems problems;
    checkWhole(site, problems);
    ElementChecker checker(site, problems);
    for (const Element& element : site.scenario().elements) {
        checker.check(element);
    }
    for (const SiteCheck& check : site.catalog().checks()) {
        check(site, problems);
    }
    return problems;
}

} // namespace andana
