#pragma once

#include "batch/batch_folder.h"

#include <set>

namespace andana {

/// The outcomes in a batch's folder, which must outlive this.
class BatchResults {
public:
    explicit BatchResults(const BatchFolder& folder);

    /// A row for each run, whether it is done, has failed or is missing.
    ResultTable table() const;
    /// An HTML page with means and intervals for each crossing of the values.
    std::string report(const Text::Translate& translate = {}) const;

private:
    std::vector<ResultTable::Column> figureColumns() const;
    std::optional<double> figure(size_t run, const std::string& key) const;
    std::vector<double> figures(size_t crossing, const std::string& key) const;
    std::string titleOf(size_t crossing) const;

    const BatchPlan* m_plan;
    std::vector<std::optional<RunOutcome>> m_outcomes;
    std::set<std::string> m_exits;
};

} // namespace andana
