#pragma once

#include "exchange/runs/run_export.h"

// What the writers behind `exportRun` share.

namespace andana {

/// Visits the frames that the options select, with each one's number at the run's rate and only the movers wanted.
void forEachExported(Recording& run, const ExportOptions& options,
                     const std::function<void(double time, int64_t frame, std::span<const MoverState>)>& visit);

std::vector<Text> writeJuPedSim(Recording& run, const Catalog& catalog, const std::filesystem::path& path,
                                ExportOptions options);

} // namespace andana
