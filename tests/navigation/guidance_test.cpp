#include "trace/trace.h"

#include <QTest>

using namespace andana;

namespace {

/// A hall of 40 by 20 m with an exit at each end.
Scenario hallWith(const std::string& elements)
{
    return test::scenarioOf(R"([{"type": "floor", "polygon": [[0,0],[40,0],[40,20],[0,20]]},
        {"type": "exit", "id": "west", "polygon": [[0,0],[1,0],[1,20],[0,20]]},
        {"type": "exit", "id": "east", "polygon": [[39,0],[40,0],[40,20],[39,20]]},)" +
                            elements + "]");
}

const std::string eastward =
    R"({"type": "population", "id": "eastward", "polygon": [[2,6],[8,6],[8,14],[2,14]], "count": 30, "route": ["east"]},)";
const std::string westward =
    R"({"type": "population", "id": "westward", "polygon": [[32,6],[38,6],[38,14],[32,14]], "count": 30, "route": ["west"]},)";

/// How many of a population's people are ever recorded inside the box.
size_t visitors(const test::Trace& trace, const std::string& population, Vec2 from, Vec2 to)
{
    const uint32_t origin = trace.world->site().find(population)->index();
    return std::ranges::count_if(trace.tracks(), [&](const auto& track) {
        return std::ranges::any_of(track.second, [&](const auto& row) {
            return row.second.origin == origin && Box::between(from, to).contains(row.second.position);
        });
    });
}

/// Where each of 40 previewed paths along y = 10 crosses x = 20.
std::vector<double> previewedOffsets(const std::string& elements)
{
    const auto world = test::worldOf(hallWith(elements));
    std::vector<double> offsets;
    for (const std::vector<Place>& path : world->navigation().previewPaths({{3, 10}}, {{37, 10}}, 40)) {
        for (size_t i = 1; i < path.size(); ++i) {
            if (const auto share = Segment{{20, 0}, {20, 20}}.crossing({path[i - 1].position, path[i].position})) {
                offsets.push_back(20 * *share - 10);
                break;
            }
        }
    }
    std::ranges::sort(offsets);
    return offsets;
}

std::string influencerAt(double y, double radius, double least, double most)
{
    return inlineJson(
        {{"type", "influencer"}, {"position", {20, y}}, {"radius", radius}, {"minForce", least}, {"maxForce", most}});
}

} // namespace

class GuidanceTest : public QObject {
    Q_OBJECT

private slots:
    void aGoalBehindTheHeadOfAStairIsReachedRoundItsRail()
    {
        for (uint64_t seed = 1; seed <= 20; ++seed) {
            const test::Trace trace = test::trace(test::worldOf(test::scenarioOf(R"([
                {"type": "floor", "polygon": [[0,0],[20,0],[20,40],[0,40]]},
                {"type": "floor", "level": "upper", "polygon": [[0,0],[20,0],[20,40],[0,40]]},
                {"type": "stair", "from": [10,24], "to": [10,31.5], "width": 3, "toLevel": "upper"},
                {"type": "exit", "id": "out", "level": "upper", "polygon": [[8,0],[12,0],[12,1],[8,1]]},
                {"type": "population", "polygon": [[5,10],[15,10],[15,20],[5,20]], "count": 30, "speed": 1.3, "route": ["out"]}])")),
                                                  seed, 90);
            QCOMPARE(trace.totals.remaining(), 0U);
        }
    }

    void costOneChangesNothing()
    {
        const std::string pillar = R"({"type": "obstacle", "polygon": [[18,8],[22,8],[22,12],[18,12]]})";
        const test::Trace plain = test::trace(test::worldOf(hallWith(eastward + pillar)), 1, 90);
        const test::Trace painted = test::trace(
            test::worldOf(hallWith(eastward + pillar + R"(, {"type": "area", "polygon": [[10,3],[30,5],[25,17]]})")), 1,
            90);
        QVERIFY(plain.frames == painted.frames);
    }

    void nobodyEntersABlockedArea()
    {
        const test::Trace trace = test::trace(
            test::worldOf(hallWith(eastward +
                                   R"({"type": "area", "blocked": true, "polygon": [[15,2],[25,2],[25,20],[15,20]]})")),
            1, 120);
        QCOMPARE(trace.totals.remaining(), 0U);
        QCOMPARE(visitors(trace, "eastward", {15, 2}, {25, 20}), 0U);
    }

    void aCheapAreaDrawsPeople()
    {
        const test::Trace trace =
            test::trace(test::worldOf(hallWith(
                            eastward + R"({"type": "area", "cost": 0.2, "polygon": [[8,16],[36,16],[36,19],[8,19]]})")),
                        1, 120);
        QCOMPARE(visitors(trace, "eastward", {19, 15.7}, {21, 19.3}), 30U);
    }

    void oneWayLanesPartTwoStreams()
    {
        const std::string lanes =
            R"({"type": "area", "oneWay": true, "heading": 0, "polygon": [[16,10],[24,10],[24,20],[16,20]]},
            {"type": "area", "oneWay": true, "heading": 180, "polygon": [[16,0],[24,0],[24,10],[16,10]]})";
        for (uint64_t seed = 1; seed <= 3; ++seed) {
            const test::Trace trace = test::trace(test::worldOf(hallWith(eastward + westward + lanes)), seed, 120);
            QCOMPARE(trace.faults(), "");
            QCOMPARE(trace.totals.remaining(), 0U);
            QCOMPARE(visitors(trace, "eastward", {16.2, 0}, {23.8, 9.8}), 0U);
            QCOMPARE(visitors(trace, "westward", {16.2, 10.2}, {23.8, 20}), 0U);
        }
    }

    void aRestrictedAreaAdmitsOnlyItsOwn()
    {
        const test::Trace trace = test::trace(
            test::worldOf(hallWith(
                eastward + westward +
                R"({"type": "area", "populations": ["westward"], "polygon": [[15,3],[25,3],[25,17],[15,17]]})")),
            1, 120);
        QCOMPARE(trace.totals.remaining(), 0U);
        QCOMPARE(visitors(trace, "eastward", {15, 3}, {25, 17}), 0U);
        QCOMPARE(visitors(trace, "westward", {15, 3}, {25, 17}), 30U);
    }

    void anInfluencerMovesAPathByItsShare()
    {
        QVERIFY(std::abs(previewedOffsets(influencerAt(14, 6, 0.5, 0.5)).front() - 2) < 0.02);
        QVERIFY(std::abs(previewedOffsets(influencerAt(14, 6, -0.5, -0.5)).front() + 2) < 0.02);
        const std::vector<double> spread = previewedOffsets(influencerAt(14, 6, 0.25, 0.75));
        QVERIFY(spread.front() >= 0.99 && spread.front() < 1.2 && spread.back() <= 3.01 && spread.back() > 2.8);
    }

    void anInfluencerFadesToItsRim()
    {
        const double fading = previewedOffsets(influencerAt(15.1, 6, 0.5, 0.5)).front();
        QVERIFY(fading > 0.2 && fading < 2.3);
        QVERIFY(std::abs(previewedOffsets(influencerAt(16.1, 6, 0.5, 0.5)).front()) < 0.01);
    }

    void recordedPathsFollowAnInfluencer()
    {
        const std::string walker = R"({"type": "population", "positions": [[3,10]], "route": ["east"]},)";
        const test::Trace trace = test::trace(test::worldOf(hallWith(walker + influencerAt(14, 6, 0.5, 0.5))), 1, 120);
        QVERIFY(std::abs(20 * trace.crossings({{20, 0}, {20, 20}}).at(0).share - 12) < 0.2);
    }

    void noInfluencerPushesAPathIntoAWall()
    {
        for (uint64_t seed = 1; seed <= 25; ++seed) {
            Random random(seed);
            std::string elements = influencerAt(random.uniform(4, 16), random.uniform(3, 12), random.uniform(-4, 0), 1);
            for (int index = 0; index < 6; ++index) {
                const Frame frame{random.pointIn(Box::between({10, 3}, {30, 17})), random.uniform(0, 180)};
                elements += "," + inlineJson({{"type", "obstacle"}, {"polygon", toJson(rectangle(frame, {3, 0.4}))}});
            }
            const auto world = test::worldOf(hallWith(elements));
            const auto paths = world->navigation().previewPaths({{3, 10}}, {{37, 10}}, 10);
            QCOMPARE(paths.size(), 10U);
            for (const std::vector<Place>& path : paths) {
                for (size_t i = 1; i < path.size(); ++i) {
                    QVERIFY2(world->navigation().inSight(path[i - 1], path[i].position, 0.08),
                             qPrintable(QString::number(seed)));
                }
            }
        }
    }

    void anEditBakesOnlyTheTilesThatItTouches()
    {
        const auto pillarAt = [](double x) {
            return std::make_shared<Site>(
                hallWith(inlineJson({{"type", "obstacle"}, {"polygon", toJson(circle({x, 5}, 0.3, 8))}})),
                test::builtInCatalog());
        };
        TileCache tiles;
        const World first(pillarAt(11), &tiles);
        QVERIFY(tiles.baked > 4);
        const World same(pillarAt(11), &tiles);
        QCOMPARE(tiles.baked, 0U);
        const World moved(pillarAt(11.3), &tiles);
        QVERIFY(tiles.baked >= 1 && tiles.baked <= 2);
        QVERIFY(moved.navigation().polygons(0) == World(pillarAt(11.3)).navigation().polygons(0));
    }

    void anEscalatorCarriesOneWay()
    {
        const test::Trace trace = test::trace(test::worldOf(hallWith(R"(
            {"type": "floor", "level": "upper", "polygon": [[20,0],[40,0],[40,20],[20,20]]},
            {"type": "exit", "id": "top", "level": "upper", "polygon": [[30,4],[31,4],[31,6],[30,6]]},
            {"type": "stair", "kind": "escalator", "from": [13,5], "to": [20,5], "width": 1, "toLevel": "upper"},
            {"type": "stair", "from": [13,17], "to": [20,17], "width": 2, "toLevel": "upper"},
            {"type": "population", "id": "up", "polygon": [[2,3],[8,3],[8,7],[2,7]], "count": 10, "route": ["top"]},
            {"type": "population", "id": "down", "level": "upper", "polygon": [[24,3],[28,3],[28,7],[24,7]], "count": 10, "route": ["west"]})")),
                                              1, 200);
        QCOMPARE(trace.faults(), "");
        QCOMPARE(trace.totals.remaining(), 0U);
        QCOMPARE(visitors(trace, "up", {16, 4.5}, {17, 5.5}), 10U);
        QCOMPARE(visitors(trace, "down", {16, 16}, {17, 18}), 10U);
    }

    void everyoneGetsThroughRandomClutter()
    {
        for (uint64_t seed = 1; seed <= 12; ++seed) {
            Random random(seed);
            std::string elements = eastward + westward + R"({"type": "wall", "points": [[20,0],[20,20]]})";
            for (const double y : {4.0, 15.0}) {
                elements +=
                    "," + inlineJson({{"type", "door"}, {"position", {20, y}}, {"width", random.uniform(0.6, 2)}});
            }
            for (int index = 0; index < 14; ++index) {
                const Frame frame{
                    random.pointIn(Box::between({index % 2 == 0 ? 10 : 23, 1}, {index % 2 == 0 ? 17 : 30, 19})),
                    random.uniform(0, 180)};
                elements += "," + inlineJson({{"type", "obstacle"},
                                              {"polygon", toJson(rectangle(frame, {random.uniform(0.2, 3), 0.5}))}});
            }
            const test::Transform transform{random.uniform(0, 360), {3e6, -2e5}, random.chance(0.5)};
            const test::Trace trace = test::trace(test::worldOf(transform(hallWith(elements))), seed, 240);
            QCOMPARE(trace.faults(), "");
            QVERIFY2(trace.totals.remaining() == 0, qPrintable(QString::number(seed)));
        }
    }
};

QTEST_APPLESS_MAIN(GuidanceTest)
#include "guidance_test.moc"
