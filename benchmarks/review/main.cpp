// Times opening and seeking in a recording, or tabulating a study. docs/performance.md gives the method.

#include "analysis/study/study_results.h"
#include "measuring/measuring.h"
#include "recording/recording.h"
#include <cstdio>

using namespace andana;
using namespace andana::benchmark;

namespace {

void measureRun(const std::filesystem::path& path)
{
    std::optional<Recording> run;
    Snapshot snapshot;
    const double opening = millisecondsOf([&] {
        run.emplace(path, installed().catalog);
        const Site site(run->scenario(), installed().catalog);
        run->events();
        run->view(run->start(), snapshot);
    });
    std::printf("%.0f s of %zu people, %.1f MB: opened in %.0f ms\n", run->end(), snapshot.movers.size(),
                static_cast<double>(std::filesystem::file_size(path)) / 1e6, opening);
    Random random(1);
    std::vector<double> seeks(500);
    std::ranges::generate(
        seeks, [&] { return millisecondsOf([&] { run->view(random.uniform(run->start(), run->end()), snapshot); }); });
    printTimes("Seeking at random", seeks);
    size_t samples = 0;
    for (int frame = 0; frame < run->end() * run->info().rate; ++frame) {
        run->view(frame / run->info().rate, snapshot);
        samples += snapshot.movers.size();
    }
    std::printf("Replayed whole in %.0f MB; %.2f bytes a sample\n", peakMegabytes(),
                static_cast<double>(std::filesystem::file_size(path)) / static_cast<double>(samples));
}

void measureStudy(const std::filesystem::path& folder)
{
    size_t rows = 0;
    const double time = millisecondsOf(
        [&] { rows = StudyResults(folder, installed().catalog, installed().measures).table().rows.size(); });
    std::printf("%zu trials tabulated in %.0f ms\n", rows, time);
}

} // namespace

int main(int count, char** arguments)
{
    if (count != 2) {
        std::fputs("Usage: review_benchmark RUN | STUDY-FOLDER\n", stderr);
        return 2;
    }
    (std::filesystem::is_directory(arguments[1]) ? measureStudy : measureRun)(arguments[1]);
}
