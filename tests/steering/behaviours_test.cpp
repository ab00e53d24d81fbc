#include "steering/combine.h"
#include "steering/goals.h"
#include "steering/neighbours.h"
#include "steering/obstacles.h"
#include "steering/point_grid.h"

#include <QTest>

using namespace andana;
using namespace andana::steering;

namespace {

constexpr double stepTime = 0.05;

using Force = std::function<Vec2(const Mover&)>;
using GroupForce = std::function<Vec2(const Mover&, std::span<const Mover>)>;

/// Its state after each step.
std::vector<Mover> drive(Mover mover, double seconds, const Force& force)
{
    std::vector<Mover> states;
    for (int step = 0; step * stepTime < seconds; ++step) {
        states.push_back(mover = advanced(mover, force(mover), stepTime));
    }
    return states;
}

/// Moves them all, and gives the least distance between any two on the way.
double driveAll(std::vector<Mover>& movers, double seconds, const GroupForce& force)
{
    double least = 1e9;
    for (int step = 0; step * stepTime < seconds; ++step) {
        const std::vector<Mover> before = movers;
        for (size_t i = 0; i < movers.size(); ++i) {
            std::vector<Mover> others = before;
            others.erase(others.begin() + static_cast<ptrdiff_t>(i));
            movers[i] = advanced(before[i], force(before[i], others), stepTime);
            for (const Mover& other : others) {
                least = std::min(least, glm::distance(other.position, before[i].position));
            }
        }
    }
    return least;
}

Mover moving(Vec2 position, Vec2 velocity)
{
    return {.position = position, .velocity = velocity, .forward = unitOr(velocity)};
}

std::vector<Mover> scattered(int count, double reach)
{
    Random random(7);
    std::vector<Mover> movers(count);
    for (Mover& mover : movers) {
        mover = moving(random.pointIn(Box::around({}, reach)), directionOf(random.uniform(0, 300)) * 1.5);
    }
    return movers;
}

/// 1 when all face one way, and near 0 when they face every way.
double order(const std::vector<Mover>& movers)
{
    Vec2 sum{};
    for (const Mover& mover : movers) {
        sum += mover.forward;
    }
    return glm::length(sum) / static_cast<double>(movers.size());
}

double spread(const std::vector<Mover>& movers)
{
    Box box;
    for (const Mover& mover : movers) {
        box.add(mover.position);
    }
    return glm::length(box.size());
}

double nearestApproach(const std::vector<Mover>& states, Vec2 point)
{
    double least = 1e9;
    for (const Mover& state : states) {
        least = std::min(least, glm::distance(state.position, point));
    }
    return least;
}

/// Seconds until the hunter touches the quarry, up to a minute.
double chase(Mover hunter, Mover quarry, const GroupForce& hunt, const GroupForce& escape)
{
    double time = 0;
    while (time < 60 && glm::distance(hunter.position, quarry.position) > 1) {
        const Mover before = std::exchange(hunter, advanced(hunter, hunt(hunter, {&quarry, 1}), stepTime));
        quarry = advanced(quarry, escape(quarry, {&before, 1}), stepTime);
        time += stepTime;
    }
    return time;
}

} // namespace

class BehavioursTest : public QObject {
    Q_OBJECT

private slots:
    void aMoverKeepsToItsMassForceAndSpeed()
    {
        const auto states = drive({.mass = 10, .maxForce = 5}, 10, [](const Mover&) { return Vec2(0, 1000); });
        QCOMPARE(states[19].velocity.y, 0.5);
        QCOMPARE(states.back().speed(), 2.0);
        QCOMPARE(states.back().forward, Vec2(0, 1));
    }

    void seekingPassesThroughTheTargetAtSpeed()
    {
        const auto states = drive(moving({}, {0, 2}), 8, [](const Mover& me) { return seek(me, {10, 0}); });
        const auto there = std::ranges::find_if(states, [](const Mover& me) { return me.position.x >= 10; });
        QVERIFY(there != states.end() && std::abs(there->position.y) < 0.1 && there->speed() > 1.7);
    }

    void fleeingTurnsAwayAndRuns()
    {
        const auto states = drive(moving({}, {2, 0}), 10, [](const Mover& me) { return flee(me, {3, 0.1}); });
        QVERIFY(nearestApproach(states, {3, 0.1}) > 2);
        QVERIFY(states.back().position.x < -15);
    }

    void pursuitCatchesSoonerThanSeeking()
    {
        const GroupForce straightOn = [](const Mover&, auto) { return Vec2(); };
        const Mover quarry = moving({-6, 10}, {1.6, 0});
        const double bySeeking =
            chase({}, quarry, [](auto& me, auto it) { return seek(me, it[0].position); }, straightOn);
        const double byPursuit = chase({}, quarry, [](auto& me, auto it) { return pursue(me, it[0]); }, straightOn);
        QVERIFY2(byPursuit < bySeeking * 0.9, qPrintable(QString("%1, %2").arg(byPursuit).arg(bySeeking)));
    }

    void evasionLeavesTheWayOfAFasterHunter()
    {
        const auto nearest = [](const GroupForce& escape) {
            Mover hunter = moving({-20, 0}, {8, 0});
            double least = 1e9;
            drive({.position = {0, 1}}, 8, [&](const Mover& me) {
                hunter.position = hunter.positionAfter(stepTime);
                least = std::min(least, glm::distance(me.position, hunter.position));
                return escape(me, {&hunter, 1});
            });
            return least;
        };
        QVERIFY(nearest([](auto& me, auto it) { return evade(me, it[0]); }) >
                nearest([](auto& me, auto it) { return flee(me, it[0].position); }) + 0.3);
    }

    void arrivalStopsOnTheTargetWhateverTheMass()
    {
        for (const double mass : {0.1, 1.0, 20.0}) {
            const auto states = drive({.mass = mass}, 60, [](const Mover& me) { return arrive(me, {30, 0}, 3); });
            QVERIFY(std::ranges::all_of(states, [](const Mover& me) { return me.position.x < 30.05; }));
            QVERIFY(std::abs(states.back().position.x - 30) < 0.01 && states.back().speed() < 0.01);
        }
    }

    void keepingASpeedLeavesTheCourseAlone()
    {
        for (const double start : {0.2, 2.0}) {
            const Mover end = drive(moving({}, {0, start}), 5, [](const Mover& me) { return keepSpeed(me, 1); }).back();
            QVERIFY(glm::distance(end.velocity, Vec2(0, 1)) < 0.001);
        }
    }

    void wanderingTurnsSmoothlyEveryWay()
    {
        Random random(3);
        double angle = 0;
        const auto states = drive(moving({}, {1, 0}), 300, [&](const Mover& me) {
            return wander(me, angle = wandered(angle, stepTime, random), 1);
        });
        for (size_t i = 1; i < states.size(); ++i) {
            QVERIFY(glm::dot(states[i - 1].forward, states[i].forward) > std::cos(glm::radians(5.0)));
            QVERIFY(std::abs(states[i].speed() - 1) < 0.1);
        }
        QVERIFY(order(states) < 0.4);
    }

    void obstaclesAreMissedFromAnyApproach()
    {
        const Polygon ground{rectangle(Box::around({}, 40)),
                             {circle({0, 0}, 2, 32), rectangle(Frame{{10, 1}, 30}, {3, 3})}};
        const ObstacleMap map({ground});
        for (int start = -12; start <= 12; ++start) {
            const Vec2 goal(25, start * 0.1);
            const auto states = drive(moving({-15, start * 0.25}, {2, 0}), 35, [&](const Mover& me) {
                const std::array urges{Urge{avoidObstacles(me, map, 1.5), 1, 1}, Urge{seek(me, goal), 1, 2}};
                return byPriority(urges, me.maxForce);
            });
            QVERIFY(nearestApproach(states, goal) < 0.5);
            QVERIFY(std::ranges::all_of(
                states, [&](const Mover& me) { return map.isClear({me.position, me.position}, me.radius); }));
        }
    }

    void onlyTheNearestThreatInTheBoxCounts()
    {
        const Mover mover = moving({}, {2, 0});
        const auto forceAmong = [&](std::vector<Ring> holes) {
            return avoidObstacles(mover, ObstacleMap({{rectangle(Box::around({}, 40)), std::move(holes)}}), 3);
        };
        QCOMPARE(forceAmong({circle({-2, 0}, 1), circle({3, 2}, 1), circle({9, 0}, 1)}), Vec2());
        QVERIFY(forceAmong({circle({6, -0.5}, 0.5)}).y > 0);
        QVERIFY(forceAmong({circle({6, -0.5}, 0.5), circle({3, 0.5}, 0.5)}).y < 0);
    }

    void aPathIsFollowedEitherWayWithinItsRadius()
    {
        const Path path({{0, 0}, {20, 0}, {30, 12}, {15, 25}, {15, 40}});
        for (const Way way : {Way::Forward, Way::Backward}) {
            const Vec2 start = path.at(way == Way::Forward ? 1 : path.length() - 1).position;
            const auto states = drive({start}, 60, [&](const Mover& me) { return followPath(me, path, 1.5, way); });
            for (const Mover& me : states) {
                QVERIFY(glm::distance(me.position, path.at(path.distanceNearest(me.position)).position) < 1.5);
            }
            QVERIFY(glm::distance(states.back().position, way == Way::Forward ? Vec2(15, 40) : Vec2()) < 0.1);
        }
    }

    void aClosedPathIsJoinedAndLapped()
    {
        const Path path(circle({}, 8), true);
        double turn = 0;
        const auto states = drive({{30, 0}}, 90, [&](const Mover& me) {
            turn += cross(me.position, me.velocity) / squaredLength(me.position) * stepTime;
            return followPath(me, path, 1, Way::Backward);
        });
        QVERIFY(glm::degrees(turn) < -720);
        QVERIFY(std::abs(glm::length(states.back().position) - 8) < 1);
    }

    void aPaintedFlowCarriesAMoverRoundItsBend()
    {
        FlowField field(rectangle(Box::around({}, 30)), 0.5);
        field.paint({{-20, 0}, {0, 0}, {4, 4}, {4, 25}}, 8);
        QCOMPARE(followFlow({{-10, -10}}, field), Vec2());
        const Mover end = drive({{-18, 0}}, 18, [&](const Mover& me) { return followFlow(me, field); }).back();
        QVERIFY(end.position.y > 12 && std::abs(end.position.x - 4) < 2 && end.forward.y > 0.99);

        field.paint({{-5, 0}, {-15, 0}}, 4);
        QCOMPARE(field.at({-10, 0}), Vec2(-1, 0));
    }

    void twoOnACollisionCourseMiss()
    {
        for (int angle = 30; angle < 360; angle += 15) {
            std::vector movers{moving({-12, 0}, {2, 0}), moving(directionOf(angle) * -12.0, directionOf(angle) * 2.0)};
            const double least = driveAll(movers, 12, [](const Mover& me, auto others) {
                return avoidCollisions(me, others, 3) + keepSpeed(me, 2) * 0.3;
            });
            QVERIFY2(least > 1, qPrintable(QString::number(angle)));
        }
    }

    void separationOpensACrowd()
    {
        std::vector<Mover> movers = scattered(20, 2);
        const GroupForce force = [](auto& me, auto others) { return separate(me, others, {3}) + steerTo(me, {}); };
        driveAll(movers, 30, force);
        QVERIFY(driveAll(movers, 1, force) > 2.8);
    }

    void cohesionGathers()
    {
        std::vector<Mover> movers = scattered(20, 10);
        driveAll(movers, 60, [](auto& me, auto others) { return cohere(me, others, {20}) + steerTo(me, {}) * 0.3; });
        QVERIFY(spread(movers) < 2);
    }

    void alignmentAgreesOnAHeading()
    {
        std::vector<Mover> movers = scattered(20, 3);
        QVERIFY(order(movers) < 0.5);
        driveAll(movers, 10, [](const Mover& me, auto others) { return align(me, others, {6}); });
        QVERIFY(order(movers) > 0.99);
    }

    void neighboursOutOfSightDoNotCount()
    {
        const std::array others{moving({-1.5, 0}, {0, 1}), moving({6, 0}, {0, 1})};
        for (const auto behaviour : {separate, cohere, align, flock}) {
            QCOMPARE(behaviour({}, others, {5, 270}), Vec2());
            QVERIFY(behaviour({}, others, {5, 360}) != Vec2());
            QVERIFY(behaviour({}, others, {20, 270}) != Vec2());
        }
    }

    void aFlockTravelsTogetherWithoutTouching()
    {
        std::vector<Mover> movers = scattered(30, 6);
        const GroupForce force = [](auto& me, auto others) { return flock(me, others, {7, 300}) + keepSpeed(me, 1.5); };
        driveAll(movers, 30, force);
        QVERIFY(driveAll(movers, 10, force) > 1);
        QVERIFY(order(movers) > 0.95);
        QVERIFY(spread(movers) < 25);
    }

    void aFollowerMakesWayAndFallsInBehind()
    {
        Mover leader = moving({}, {1.2, 0});
        double least = 1e9;
        const Mover end = drive({{6, 0.1}}, 30, [&](const Mover& me) {
                              leader.position = leader.positionAfter(stepTime);
                              least = std::min(least, glm::distance(me.position, leader.position));
                              return followLeader(me, leader, 3);
                          }).back();
        QVERIFY(least > 1);
        QVERIFY(glm::distance(end.position, leader.position - Vec2(3, 0)) < 0.2);
    }

    void aQueuerStaysBehindASlowerOne()
    {
        Mover ahead = moving({8, 0}, {0.6, 0});
        drive(moving({}, {2, 0}), 30, [&](const Mover& me) {
            ahead.position = ahead.positionAfter(stepTime);
            [&] { QVERIFY(ahead.position.x - me.position.x > 1); }();
            const std::array urges{Urge{queue(me, {&ahead, 1}, {3}), 3, 1}, Urge{seek(me, {100, 0}), 1, 2}};
            return byPriority(urges, me.maxForce);
        });
    }

    void urgesCombineByWeightOrByPriority()
    {
        std::array urges{Urge{{0, 4}, 1, 2}, Urge{{1, 0}, 3, 1}};
        QCOMPARE(weightedSum(urges, 10), Vec2(3, 4));
        QCOMPARE(weightedSum(urges, 2.5), Vec2(1.5, 2));
        QCOMPARE(byPriority(urges, 4), Vec2(3, 1));
        QCOMPARE(byPriority(urges, 2), Vec2(2, 0));
        urges[1].force = {};
        QCOMPARE(byPriority(urges, 2), Vec2(0, 2));
    }

    void theGridFindsWhatAFullSearchFinds()
    {
        Random random(11);
        PointGrid grid;
        for (int round = 0; round < 200; ++round) {
            const Box box = Box::around(random.pointIn(Box::around({}, round % 2 == 0 ? 10 : 1e7)), 40);
            std::vector<Vec2> points(random.below(300));
            std::ranges::generate(points, [&] { return random.pointIn(box); });
            grid.assign(points, random.uniform(1, 20));
            const Vec2 centre = random.pointIn(box);
            const double radius = random.uniform(0, 30);
            std::vector<int> visits(points.size());
            grid.forEachWithin(centre, radius, [&](uint32_t index) { ++visits[index]; });
            for (size_t i = 0; i < points.size(); ++i) {
                QCOMPARE(visits[i], glm::distance(points[i], centre) <= radius ? 1 : 0);
            }
        }
    }
};

QTEST_APPLESS_MAIN(BehavioursTest)
#include "behaviours_test.moc"
