#pragma once

#include "scenario/catalog.h"

namespace andana {

/// Replaces one property of one element for one run.
struct Override {
    std::string element;
    std::string property;
    Json value;

    bool operator==(const Override&) const = default;
};

/// Reads "ID.PROPERTY=VALUE". VALUE is JSON, or else taken as a string. Throws an Error.
Override parseOverride(const std::string& text);

/// Throws an Error, and changes nothing, when the element or property does not exist or the value does not fit.
/// A type of which there is at most one can be named by the type, and is added if the scenario lacks it.
void applyOverride(Scenario& scenario, const Catalog& catalog, const Override& change);

/// The type of the element that a table's row of "element", "property" and "value" changes. Null if there is none.
const ElementType* typeOverriddenBy(const Json& row, const Scenario& scenario, const Catalog& catalog);

/// The property that such a row sets. Null if there is none.
const Property* propertyOverriddenBy(const Json& row, const Scenario& scenario, const Catalog& catalog);

} // namespace andana
