#pragma once

#include "characters/baker/package.h"
#include "characters/baker/troupe.h"

namespace andana::baker {

CastBody dressedBody(Package& package, const Role& role);

} // namespace andana::baker
