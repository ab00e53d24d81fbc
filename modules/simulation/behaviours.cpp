#include "simulation/system.h"

namespace andana {

Behaviours::Behaviours() = default;

} // namespace andana
