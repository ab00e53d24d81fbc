#include "batch/batch_plan.h"

#include "scenario/scenario_file.h"

namespace andana {
namespace {

std::vector<std::string> splitAtOuterCommas(std::string_view text)
{
    std::vector<std::string> parts(1);
    int depth = 0;
    bool quoted = false;
    bool escaped = false;
    for (const char letter : text) {
        if (letter == ',' && depth == 0 && !quoted) {
            parts.emplace_back();
            continue;
        }
        parts.back() += letter;
        quoted = quoted != (letter == '"' && !escaped);
        escaped = quoted && !escaped && letter == '\\';
        depth += quoted ? 0 : letter == '[' || letter == '{' ? 1 : letter == ']' || letter == '}' ? -1 : 0;
    }
    return parts;
}

} // namespace

Variation parseVariation(const std::string& text)
{
    const Override whole = parseOverride(text);
    const size_t start = text.find('=') + 1;
    Variation variation{whole.element, whole.property};
    for (const std::string& part : splitAtOuterCommas(std::string_view(text).substr(start))) {
        const size_t first = part.find_first_not_of(' ');
        if (first == std::string::npos) {
            throw Error(phrase("\"%1\" has an empty value.", text));
        }
        variation.values.push_back(
            parseOverride(text.substr(0, start) + part.substr(first, part.find_last_not_of(' ') + 1 - first)).value);
    }
    return variation;
}

void BatchPlan::check(const Catalog& catalog) const
{
    if (lastSeed < firstSeed || runCount() > mostRuns) {
        throw Error(phrase("A batch has from 1 run to the limit of %1.", mostRuns));
    }
    for (const Variation& variation : variations) {
        if (std::ranges::count(variations, variation.name(), &Variation::name) > 1) {
            throw Error(phrase("%1 is varied twice.", variation.name()));
        }
        Scenario tried = scenario;
        for (const Json& value : variation.values) {
            try {
                applyOverride(tried, catalog, {variation.element, variation.property, value});
                break;
            } catch (const Error&) {
                if (&value == &variation.values.back()) {
                    throw;
                }
            }
        }
    }
}

size_t BatchPlan::runCount() const
{
    size_t count = seedCount();
    for (const Variation& variation : variations) {
        count = std::min(count, mostRuns + 1) * variation.values.size();
    }
    return count;
}

std::vector<Override> BatchPlan::overridesOf(size_t run) const
{
    std::vector<Override> overrides(variations.size());
    size_t rest = run / seedCount();
    for (size_t index = variations.size(); index-- > 0;) {
        const Variation& variation = variations[index];
        overrides[index] = {variation.element, variation.property, variation.values[rest % variation.values.size()]};
        rest /= variation.values.size();
    }
    return overrides;
}

Json BatchPlan::toJson() const
{
    Json varied = Json::array();
    for (const Variation& variation : variations) {
        varied.push_back(
            {{"element", variation.element}, {"property", variation.property}, {"values", variation.values}});
    }
    return {{"format", "andana-batch"}, {"version", 1},         {"seeds", {firstSeed, lastSeed}},
            {"vary", varied},           {"duration", duration}, {"scenario", parseJson(scenarioText(scenario))}};
}

BatchPlan BatchPlan::fromJson(const Json& json)
{
    try {
        if (json.at("format") != "andana-batch" || json.at("version") != 1) {
            throw Error(phrase("It is no batch that this version of Andana can read."));
        }
        BatchPlan plan{parseScenario(json.at("scenario").dump()),
                       json.at("seeds").at(0),
                       json.at("seeds").at(1),
                       {},
                       json.at("duration")};
        for (const Json& varied : json.at("vary")) {
            plan.variations.push_back(
                {varied.at("element"), varied.at("property"), varied.at("values").get<std::vector<Json>>()});
        }
        if (plan.runCount() == 0 || plan.runCount() > mostRuns) {
            throw Error(phrase("A batch has from 1 run to the limit of %1.", mostRuns));
        }
        return plan;
    } catch (const Json::exception& fault) {
        throw Error(phrase("It is damaged: %1", std::string(fault.what())));
    }
}

} // namespace andana
