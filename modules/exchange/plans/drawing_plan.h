#pragma once

#include "exchange/plans/plan_file.h"

namespace andana {

/// From each layer's name, or else from what it holds.
std::vector<LayerRole> suggestedRoles(const Drawing& drawing);

/// Throws an Error if the layers give nothing to walk on.
ImportedPlan planOf(const Drawing& drawing, const ImportOptions& options);

} // namespace andana
