#pragma once

#include "analysis/study/study_results.h"

namespace andana {

/// One HTML page with all that a study found.
std::string studyReport(const StudyResults& study, const Text::Translate& translate = {});

} // namespace andana
