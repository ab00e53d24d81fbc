#include "batch/batch_results.h"

#include "analysis/results/page.h"

namespace andana {
namespace {

constexpr std::string_view exitPrefix = "exit_";

std::string wordsOf(const Json& value)
{
    return value.is_string() ? value.get<std::string>() : inlineJson(value);
}

/// "12.3 (11.9 to 12.7)"
Text intervalText(const Estimate& mean, int decimals)
{
    const auto shown = [=](double number) { return shownCell(number, decimals); };
    return mean.high > mean.low ? phrase("%1 (%2 to %3)", shown(mean.value), shown(mean.low), shown(mean.high))
                                : shown(mean.value);
}

} // namespace

BatchResults::BatchResults(const BatchFolder& folder) : m_plan(&folder.plan())
{
    for (size_t run = 0; run < m_plan->runCount(); ++run) {
        if (const std::optional<RunOutcome>& outcome = m_outcomes.emplace_back(folder.outcome(run))) {
            for (const auto& [exit, count] : outcome->exits) {
                m_exits.insert(exit);
            }
        }
    }
}

std::vector<ResultTable::Column> BatchResults::figureColumns() const
{
    std::vector<ResultTable::Column> columns{{"evacuation_time", phrase("Evacuation time (s)"), 1},
                                             {"peak_density", phrase("Peak density (people/m²)"), 2},
                                             {"queue_time", phrase("Mean queue time (s)"), 1},
                                             {"duration", phrase("Duration (s)"), 1},
                                             {"spawned", phrase("Appeared"), 1},
                                             {"exited", phrase("Exited"), 1},
                                             {"remaining", phrase("Remaining"), 1}};
    for (const std::string& exit : m_exits) {
        columns.push_back({std::string(exitPrefix) + exit, phrase("Left by %1", exit), 1});
    }
    return columns;
}

std::optional<double> BatchResults::figure(size_t run, const std::string& key) const
{
    if (!m_outcomes[run]) {
        return std::nullopt;
    }
    const bool isExit = key.starts_with(exitPrefix);
    const std::map<std::string, double>& values = isExit ? m_outcomes[run]->exits : m_outcomes[run]->figures;
    const auto found = values.find(isExit ? key.substr(exitPrefix.size()) : key);
    return found != values.end() ? std::optional(found->second) : std::nullopt;
}

std::vector<double> BatchResults::figures(size_t crossing, const std::string& key) const
{
    std::vector<double> values;
    for (size_t seed = 0; seed < m_plan->seedCount(); ++seed) {
        if (const std::optional<double> value = figure(crossing * m_plan->seedCount() + seed, key)) {
            values.push_back(*value);
        }
    }
    return values;
}

std::string BatchResults::titleOf(size_t crossing) const
{
    std::vector<std::string> values;
    for (const Override& change : m_plan->overridesOf(crossing * m_plan->seedCount())) {
        values.push_back(wordsOf(change.value));
    }
    return joined(values);
}

ResultTable BatchResults::table() const
{
    using Cell = ResultTable::Cell;
    ResultTable table{{{"run", phrase("Run")}, {"seed", phrase("Seed")}}};
    for (const Variation& variation : m_plan->variations) {
        table.columns.push_back({variation.name(), variation.name(), 6});
    }
    table.columns.insert(table.columns.end(), {{"status", phrase("Status")}, {"error", phrase("Error")}});
    const std::vector<ResultTable::Column> measured = figureColumns();
    table.columns.insert(table.columns.end(), measured.begin(), measured.end());

    for (size_t run = 0; run < m_outcomes.size(); ++run) {
        std::vector<Cell> row{static_cast<double>(run + 1), static_cast<double>(m_plan->seedOf(run))};
        for (const Override& change : m_plan->overridesOf(run)) {
            row.push_back(change.value.is_number() ? Cell(change.value.get<double>()) : Cell(wordsOf(change.value)));
        }
        const std::string failure = m_outcomes[run] ? m_outcomes[run]->failure : "";
        row.emplace_back(std::string(!m_outcomes[run] ? "missing" : failure.empty() ? "ok" : "failed"));
        row.emplace_back(failure);
        for (const ResultTable::Column& column : measured) {
            row.push_back(ResultTable::cell(figure(run, column.key)));
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

std::string BatchResults::report(const Text::Translate& translate) const
{
    using Style = Chart::Series::Style;
    const std::string& name = m_plan->scenario.name;
    ReportPage page(name.empty() ? phrase("Batch report") : phrase("Batch report: %1", name), translate);
    page.paragraph(
        phrase("Simulated runs with the seeds %1 to %2, of at most %3 s each. Figures are means over the seeds, "
               "with 95% intervals.",
               m_plan->firstSeed, m_plan->lastSeed, m_plan->duration));
    const auto done =
        std::ranges::count_if(m_outcomes, [](const auto& outcome) { return outcome && outcome->failure.empty(); });
    if (done < std::ssize(m_outcomes)) {
        page.warning(phrase("%1 of %2 runs have failed or are missing.", m_outcomes.size() - done, m_outcomes.size()));
    }

    std::vector<std::string> varied;
    std::ranges::transform(m_plan->variations, std::back_inserter(varied), &Variation::name);
    ResultTable means{{{"values", joined(varied)}}};
    Chart frame{.xLabel = joined(varied)};
    for (size_t crossing = 0; crossing < m_outcomes.size() / m_plan->seedCount(); ++crossing) {
        frame.categories.emplace_back(titleOf(crossing));
        means.rows.push_back({titleOf(crossing)});
    }
    std::vector<Chart> charts;
    Chart exits = frame;
    exits.title = phrase("Exit use");
    exits.yLabel = phrase("People");
    for (const ResultTable::Column& column : figureColumns()) {
        Chart::Series series{.style = Style::JoinedDots};
        for (size_t crossing = 0; crossing < means.rows.size(); ++crossing) {
            const std::vector<double> values = figures(crossing, column.key);
            Text words;
            if (const std::optional<Estimate> mean = meanOf(values)) {
                series.points.push_back({static_cast<double>(crossing), *mean});
                words = intervalText(*mean, column.decimals);
                words = values.size() < m_plan->seedCount() ? Text("%1, n = %2", {words, values.size()}) : words;
            }
            means.rows[crossing].emplace_back(words.translated(translate));
        }
        means.columns.push_back(column);
        if (column.key.starts_with(exitPrefix)) {
            exits.series.push_back({column.key.substr(exitPrefix.size()), Style::Bars, series.points});
        } else if (column.key.ends_with("_time") || column.key == "peak_density") {
            charts.push_back({column.label, frame.xLabel, {}, {series}, frame.categories});
        }
    }
    charts.push_back(exits);
    std::erase_if(charts, std::mem_fn(&Chart::empty));

    page.heading(phrase("Results"));
    page.charts(charts);
    page.table(means);
    page.heading(phrase("Runs"));
    page.table(table());
    return page.html();
}

} // namespace andana
