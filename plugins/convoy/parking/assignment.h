#pragma once

#include <cstddef>
#include <vector>

namespace andana::convoy {

/// A row for each vehicle, with its cost for each place.
using Costs = std::vector<std::vector<double>>;

// Each gives every vehicle a place of its own, or -1 where there are too few.

std::vector<int> nearestPairFirst(const Costs& costs);
/// The least total (the Hungarian method, by shortest augmenting paths).
std::vector<int> leastTotal(const Costs& costs);

} // namespace andana::convoy
