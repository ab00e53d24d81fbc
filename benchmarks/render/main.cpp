// Reports what a frame of 2,000 people costs, and how fast the example station plays. docs/performance.md gives the
// method.

#include "measuring/measuring.h"
#include "render/renderer.h"
#include <QGuiApplication>
#include <cstdio>

using namespace andana;
using namespace andana::benchmark;

namespace {

const QSize frameSize(1280, 720);

void measureBudget(Quality quality, const char* title, const Pose& head)
{
    const auto world = worldFrom(scenarioWith({{{"type", "floor"}, {"polygon", boxBetween({-5, -30}, {70, 30})}},
                                               {{"type", "population"},
                                                {"count", 2000},
                                                {"activities", {{"walk", 1}}},
                                                {"polygon", toJson(Ring{{3, 0}, {66, -29}, {66, 29}})}}}));
    Simulation simulation(world, installed().behaviours, {.threads = 1});
    Renderer renderer(quality);
    renderer.setSite(world->sharedSite());
    FrameCost most{.peopleDrawn = SIZE_MAX};
    std::vector<double> times;
    Snapshot snapshot;
    for (int frame = 0; frame < 40; ++frame) {
        simulation.advance();
        simulation.describe(snapshot);
        renderer.draw(snapshot, {.eyes = {Eye::centred(head, 70, 16.0 / 9)}}, frameSize);

        // Reading it back waits for a software renderer's threads, which would take the processor from the next frame.
        renderer.grab();
        const FrameCost& cost = renderer.cost();
        most = {std::max(most.drawCalls, cost.drawCalls), std::max(most.triangles, cost.triangles),
                std::min(most.peopleDrawn, cost.peopleDrawn)};
        if (frame >= 5) {
            times.push_back(cost.preparation * 1000);
        }
    }
    std::printf("%s: %zu people, %d draw calls, %zu triangles\n", title, most.peopleDrawn, most.drawCalls,
                most.triangles);
    printTimes("  culling, posing and upload", times);
}

void measureStation(const char* title, const Pose& head, std::optional<int> topLevel)
{
    constexpr int frames = 150;
    const auto world = worldFrom(openScenario("example:station", installed().catalog));
    Simulation simulation(world, installed().behaviours, {.threads = 1});
    Renderer renderer(Quality::Low);
    renderer.setSite(world->sharedSite());
    Snapshot snapshot;
    const auto play = [&](int count) {
        for (int frame = 0; frame < count; ++frame) {
            simulation.advance();
            simulation.describe(snapshot);
            renderer.draw(snapshot, {.eyes = {Eye::centred(head, 60, 16.0 / 9)}, .topLevel = topLevel}, frameSize);
            renderer.grab();
        }
    };
    play(10);
    std::printf("The station at low quality, %s: %.1f frames a second\n", title,
                1000 * frames / millisecondsOf([&] { play(frames); }));
}

} // namespace

int main(int count, char** arguments)
{
    prepareGraphics();
    const QGuiApplication application(count, arguments);
    std::printf("%s\n", probeGraphics().device.c_str());
    measureStation("from the entrance", Pose::facing({30, 3, 1.65}, 90), {});
    measureStation("from above", Pose::lookingAt({30, -25, 45}, {30, 20, 0}), 0);
    measureBudget(Quality::High, "High quality", Pose::facing({0, 0, 1.65}, 0));
    measureBudget(Quality::Low, "Low quality", Pose::facing({0, 0, 1.65}, 0));
}
