#include "simulation/system.h"

#include "simulation/activities/activities.h"

namespace andana {

Behaviours::Behaviours() : checks{checkWays, checkArrivals} {}

} // namespace andana
