#include "geometry/region.h"
#include "installed/installed.h"
#include <QTest>

using namespace andana;

class SteeringLabTest : public QObject {
    Q_OBJECT

private slots:
    void nobodyEntersAnObstacle_data()
    {
        QTest::addColumn<QString>("example");
        for (const char* example : {"funnel", "crossing", "circuit", "flock", "pursuit"}) {
            QTest::newRow(example) << example;
        }
    }

    void nobodyEntersAnObstacle()
    {
        QFETCH(QString, example);
        const Scenario scenario = test::opened("example:" + example.toStdString());
        QCOMPARE(test::problemsOf(scenario), "");
        const test::Trace run = test::played(scenario, 60);
        const Site& site = run.world->site();
        Region free{site.find("ground")->polygon()};
        for (const Item& item : site.items()) {
            free = subtract(free, item.footprint().solid);
        }
        for (const Snapshot& frame : run.frames) {
            QVERIFY(std::ranges::all_of(frame.movers,
                                        [&](const MoverState& mover) { return contains(free, mover.position); }));
        }
        QVERIFY(run.frames.back().movers.size() >= 14);
    }

    void streamsKeepComingAndNoneStalls_data()
    {
        QTest::addColumn<QString>("example");
        QTest::newRow("funnel") << "funnel";
        QTest::newRow("crossing") << "crossing";
    }

    void streamsKeepComingAndNoneStalls()
    {
        QFETCH(QString, example);
        for (uint64_t seed = 1; seed <= 3; ++seed) {
            const test::Trace run = test::played(test::opened("example:" + example.toStdString()), 300, seed);
            QVERIFY(run.count("exit") > 200);
            for (const auto& [id, track] : run.tracks()) {
                QCOMPARE_LT(track.back().first - track.front().first, 150);
            }
        }
    }

    void eachCartPassesTheTargetsInOrder()
    {
        const test::Trace run = test::played(test::opened("example:circuit"), 240);
        const std::span<const Item* const> targets = run.world->site().ofType("waypoint");
        for (const auto& [id, track] : run.tracks()) {
            size_t passed = 0;
            for (const auto& [time, cart] : track) {
                passed +=
                    glm::distance(Vec2(cart.position), targets[passed % targets.size()]->point("position")) < 5 ? 1 : 0;
            }
            QCOMPARE_GE(passed, 2 * targets.size());
        }
    }

    void theHerdGrazesUntilHuntersComeNear()
    {
        const test::Trace run = test::played(test::opened("example:pursuit"), 60);
        const uint32_t herd = run.world->site().find("herd")->index();
        const auto fastestIn = [&](const Snapshot& frame) {
            float fastest = 0;
            for (const MoverState& mover : frame.movers) {
                fastest = std::max(fastest, mover.origin == herd ? mover.speed : 0);
            }
            return fastest;
        };
        QCOMPARE_LT(fastestIn(run.frames[100]), 1.5F);
        QVERIFY(std::any_of(run.frames.begin() + 100, run.frames.end(),
                            [&](const Snapshot& frame) { return fastestIn(frame) > 4; }));
    }

    void aValueChangesWhileItPlays()
    {
        const std::shared_ptr<const World> world = test::bake(test::opened("example:flock"));
        Simulation simulation(world, test::registry().behaviours);
        const auto fastestAfter = [&](double seconds) {
            return std::ranges::max(test::trace(simulation, world, seconds).frames.back().movers, {},
                                    &MoverState::speed)
                .speed;
        };
        QCOMPARE_GT(fastestAfter(10), 2.5F);
        simulation.send({"set", "birds", {{"property", "maxSpeed"}, {"value", 1}}});
        QCOMPARE_LE(fastestAfter(20), 1.001F);
    }
};

QTEST_GUILESS_MAIN(SteeringLabTest)
#include "examples_test.moc"
