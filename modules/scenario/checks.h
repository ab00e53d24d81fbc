#pragma once

#include "scenario/site.h"

namespace andana {

/// Every problem that can be found without a navmesh: the faults of single values and names, then the checks
/// in the catalog.
Problems checkSite(const Site& site);

} // namespace andana
