#include "convoy/parking/assignment.h"
#include "geometry/region.h"
#include "installed/installed.h"
#include <QTest>
#include <numeric>
#include <set>

using namespace andana;

namespace {

double totalOf(const convoy::Costs& costs, const std::vector<int>& places)
{
    double total = 0;
    for (size_t vehicle = 0; vehicle < costs.size(); ++vehicle) {
        total += places[vehicle] >= 0 && std::cmp_less(places[vehicle], costs[vehicle].size())
                     ? costs[vehicle][places[vehicle]]
                     : 0;
    }
    return total;
}

bool touch(const Ring& first, const Ring& second)
{
    return bounds(first).overlaps(bounds(second)) && !intersect({{first}}, {{second}}).empty();
}

/// The first time that a vehicle's outline touches anything, or that one slides or turns too tightly.
std::string drivingFault(const test::Trace& run)
{
    const Item& convoy = *run.world->site().find("convoy");
    const Vec2 size(convoy.number("length"), convoy.number("width"));
    const double radius = convoy.number("turningRadius");
    std::vector<std::pair<Box, const Ring*>> solids;
    for (const Item& item : run.world->site().items()) {
        std::ranges::transform(item.footprint().solid, std::back_inserter(solids),
                               [](const Polygon& solid) { return std::pair(bounds(solid.outline), &solid.outline); });
    }
    const auto outlineOf = [&](const MoverState& mover) {
        return mover.kind == MoverKind::Vehicle ? rectangle(Frame{mover.position, mover.heading}, size)
                                                : circle(mover.position, 0.15, 8);
    };
    for (size_t index = 1; index < run.frames.size(); ++index) {
        const Snapshot& frame = run.frames[index];
        for (const MoverState& mover : frame.movers) {
            const MoverState* before = run.frames[index - 1].find(mover.id);
            if (mover.kind != MoverKind::Vehicle || before == nullptr || before->position == mover.position) {
                continue;
            }
            const Ring outline = outlineOf(mover);
            const Box box = bounds(outline);
            const double turn = wrappedDegrees(mover.heading - before->heading);
            const Vec2 step = Frame{before->position, before->heading + turn / 2}.toLocal(mover.position);
            const bool hits = std::ranges::any_of(solids,
                                                  [&](const auto& solid) {
                                                      return solid.first.overlaps(box) && touch(outline, *solid.second);
                                                  }) ||
                              std::ranges::any_of(frame.movers, [&](const MoverState& other) {
                                  return other.id != mover.id &&
                                         glm::distance(other.position, mover.position) < 2 * size.x &&
                                         touch(outline, outlineOf(other));
                              });
            if (hits || std::abs(step.y) > 0.01 ||
                glm::radians(std::abs(turn)) > 1.02 * glm::length(step) / radius + 1e-3) {
                return phrase("%1 %2 at %3 s", static_cast<uint32_t>(mover.id),
                              std::string(hits ? "touches" : "slides or spins"), frame.time)
                    .english();
            }
        }
    }
    return {};
}

} // namespace

class ConvoyTest : public QObject {
    Q_OBJECT

private slots:
    void theExampleParksWithinSixMinutes()
    {
        const test::Trace run = test::played(test::opened("example:convoy"), 360);
        QCOMPARE(run.count("park"), 12U);
        QCOMPARE(drivingFault(run), "");
    }

    void everyFormationParksWithoutTouching_data()
    {
        QTest::addColumn<QString>("formation");
        QTest::addColumn<int>("count");
        QTest::newRow("3 by 3") << "grid" << 9;
        QTest::newRow("wedge of 6") << "wedge" << 6;
        QTest::newRow("column of 4") << "column" << 4;
    }

    void everyFormationParksWithoutTouching()
    {
        QFETCH(QString, formation);
        QFETCH(int, count);
        for (int seed = 1; seed <= 20; ++seed) {
            // Each seed plants the woods anew.
            const test::Trace run = test::played(
                test::opened("example:convoy",
                             {"convoy.formation=" + formation.toStdString(), "convoy.count=" + std::to_string(count),
                              "convoy.changes=[]", "west-wood.seed=" + std::to_string(seed),
                              "east-wood.seed=" + std::to_string(100 + seed),
                              seed % 2 == 0 ? "convoy.assignment=leastTotal" : "convoy.assignment=nearestFirst"}),
                360, seed);
            QVERIFY2(std::cmp_equal(run.count("park"), count),
                     phrase("seed %1: %2 parked", seed, run.count("park")).english().c_str());
            QCOMPARE(drivingFault(run), "");
        }
    }

    void tooFewPlacesAreReported()
    {
        const Scenario scenario = test::opened("example:convoy", {"convoy.searchRadius=18"});
        QVERIFY(test::problemsOf(scenario).find("convoy") != std::string::npos);
        const test::Trace run = test::played(scenario, 360);
        QVERIFY(run.count("no-place") > 0);
        QCOMPARE(run.count("no-place") + run.count("park"), 12U);
    }

    void aRouteFoundOnTheNavmeshGetsRoundTheCrag()
    {
        const test::Trace run =
            test::played(test::opened("example:convoy", {"convoy.routing=navmesh", "convoy.count=4",
                                                         "convoy.changes=[]", "convoy.points=[[52,46],[330,40]]"}),
                         360);
        QCOMPARE(run.count("park"), 4U);
        QCOMPARE(drivingFault(run), "");
    }

    void aBaggageTrainCrossesACrowd()
    {
        const test::Trace run =
            test::played(test::scenarioOf(R"([{"type": "floor", "polygon": [[0,0],[70,0],[70,20],[0,20]]},
            {"type": "population", "polygon": [[20,1],[50,1],[50,19],[20,19]], "count": 100, "activities": {"walk": 3, "idle": 1}},
            {"type": "convoy", "id": "convoy", "points": [[14,10],[66,10]], "count": 3, "formation": "column", "speed": 1.5, "gap": 1,
             "length": 2.4, "width": 1.2, "turningRadius": 3, "atEnd": "halt"}])"),
                         150);
        QCOMPARE(drivingFault(run), "");
        for (const MoverState& mover : run.frames.back().movers) {
            QVERIFY(mover.kind != MoverKind::Vehicle || mover.position.x > 55);
        }
    }

    void theLeastTotalIsThatOfBruteForce()
    {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            const size_t vehicles = 1 + random.below(6);
            const size_t places = 1 + random.below(6);
            convoy::Costs costs(vehicles, std::vector<double>(places));
            for (std::vector<double>& row : costs) {
                std::ranges::generate(row, [&] { return random.below(20); });
            }
            std::vector<int> order(std::max(vehicles, places));
            std::iota(order.begin(), order.end(), 0);
            double least = totalOf(costs, order);
            while (std::next_permutation(order.begin(), order.end())) {
                least = std::min(least, totalOf(costs, order));
            }
            const std::vector<int> best = convoy::leastTotal(costs);
            std::set<int> used(best.begin(), best.end());
            used.erase(-1);
            QCOMPARE(used.size(), std::min(vehicles, places));
            QCOMPARE(totalOf(costs, best), least);
            QCOMPARE_GE(totalOf(costs, convoy::nearestPairFirst(costs)), least);
        }
    }
};

QTEST_GUILESS_MAIN(ConvoyTest)
#include "drive_test.moc"
