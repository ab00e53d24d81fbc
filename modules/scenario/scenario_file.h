#pragma once

#include "scenario/scenario.h"

namespace andana {

constexpr int scenarioFormatVersion = 1;

/// The key of `Scenario::other` under which the studio lists the ids that are "locked" and "hidden".
constexpr const char* editorNotesKey = "editor";

/// Reads the text of an `.andana` file, and gives an id to each element that lacks one. Throws an Error only
/// where the text is no scenario at all; faulty elements are kept, for `checkSite` to name.
Scenario parseScenario(std::string_view bytes);

/// The same scenario always gives the same bytes, one element or property to a line.
std::string scenarioText(const Scenario& scenario);

Scenario loadScenario(const std::filesystem::path& path);
void saveScenario(const Scenario& scenario, const std::filesystem::path& path);

} // namespace andana
