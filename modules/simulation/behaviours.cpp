#include "simulation/system.h"

#include "simulation/activities/activities.h"
#include "simulation/places/sliding_doors.h"

namespace andana {

Behaviours::Behaviours() : systems{makeSlidingDoors}, checks{checkWays, checkArrivals} {}

} // namespace andana
