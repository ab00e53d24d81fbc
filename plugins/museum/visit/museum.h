#pragma once

#include "simulation/system.h"

namespace andana::museum {

/// Offers the activity `exhibit`, learns what the participant likes, and shows labels to them. While it runs, the
/// command "set" changes any property of the `museum` element, or an exhibit's `appeal`, and the command "gather"
/// sends every visitor to its element, or with none lets them go.
std::unique_ptr<System> makeMuseum(Simulation& simulation);

} // namespace andana::museum
