#pragma once

#include "scenario/overrides.h"

namespace andana {

/// One property, and the values that it takes in turn.
struct Variation {
    std::string element;
    std::string property;
    std::vector<Json> values;

    std::string name() const { return element + "." + property; }
};

/// Reads "ID.PROPERTY=V1,V2". Commas within brackets or quotes belong to a value. Throws an Error.
Variation parseVariation(const std::string& text);

/// Every seed against every crossing of the variations. Runs are counted from 0, with the seed changing fastest.
struct BatchPlan {
    static constexpr size_t mostRuns = 1'000'000;

    Scenario scenario;
    uint64_t firstSeed = 1;
    uint64_t lastSeed = 1;
    std::vector<Variation> variations;
    /// A run ends sooner if nobody is left.
    double duration = 3600;

    /// Throws an Error if there are too many runs, or a variation has no value that fits.
    void check(const Catalog& catalog) const;

    size_t seedCount() const { return lastSeed - firstSeed + 1; }
    size_t runCount() const;
    uint64_t seedOf(size_t run) const { return firstSeed + run % seedCount(); }
    std::vector<Override> overridesOf(size_t run) const;

    /// All but the scenario's folder, which may differ between the machines of a cluster.
    Json toJson() const;
    static BatchPlan fromJson(const Json& json);
};

} // namespace andana
