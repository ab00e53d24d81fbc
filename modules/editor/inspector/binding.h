#pragma once

#include "scenario/site.h"

namespace andana::editor {

/// Where a field's value lives.
struct Binding {
    /// What is stored for each of the things that are edited together. Null where nothing is.
    std::function<std::vector<Json>(const Site&)> read;

    /// Stores it for all of them. Null unsets it.
    std::function<void(Scenario&, const Json&)> write;

    /// That property of these elements.
    static Binding ofElements(std::vector<std::string> ids, const std::string& key);

    /// That property of the one element of a type, which is added when it is first set.
    static Binding ofSingle(const std::string& type, const std::string& key);
};

/// Null removes the key.
void storeOrUnset(Json& object, const std::string& key, const Json& value);

} // namespace andana::editor
