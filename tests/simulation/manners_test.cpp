#include "trace/trace.h"

#include <QTest>

#include <set>

using namespace andana;

namespace {

test::Trace runIn(const std::string& elements, uint64_t seed = 1, double seconds = 200)
{
    return test::trace(
        test::worldOf(test::scenarioOf(R"([{"type": "floor", "polygon": [[-20,-20],[20,-20],[20,20],[-20,20]]},
        {"type": "exit", "id": "west", "polygon": [[-20,-19],[-19,-19],[-19,19],[-20,19]]},
        {"type": "exit", "id": "east", "polygon": [[19,-19],[20,-19],[20,19],[19,19]]},
        {"type": "exit", "id": "north", "polygon": [[-19,19],[19,19],[19,20],[-19,20]]},)" +
                                       elements + "]")),
        seed, seconds);
}

std::string walkerFrom(Vec2 start, const char* exit)
{
    return inlineJson({{"type", "population"}, {"positions", toJson(Ring{start})}, {"speed", 1.3}, {"route", {exit}}});
}

std::string partyOf(int size)
{
    return inlineJson({{"type", "population"},
                       {"polygon", toJson(rectangle(Box::between({-18, -1}, {-16, 1})))},
                       {"count", size},
                       {"groupSizes", {{std::to_string(size), 1}}},
                       {"route", {"east"}}});
}

const std::string wall = R"(, {"type": "wall", "points": [[0,-20],[0,20]]}, )";
const Segment alongWall{{0, -20}, {0, 20}};

/// The moment at which the first mover passes `x`.
const Snapshot& passing(const test::Trace& trace, double x)
{
    return *std::ranges::find_if(trace.frames,
                                 [&](const Snapshot& frame) { return frame.movers.front().position.x > x; });
}

Vec2 extentOf(const Snapshot& frame)
{
    Ring positions;
    std::ranges::transform(frame.movers, std::back_inserter(positions), &MoverState::position);
    return bounds(positions).size();
}

/// When each mover of a population first stands on the far side of the wall.
std::vector<double> timesThrough(const test::Trace& trace, const char* population, double farSide)
{
    std::vector<double> times;
    for (const auto& [id, track] : trace.tracks()) {
        if (track.front().second.origin == trace.world->site().find(population)->index()) {
            times.push_back(std::ranges::find_if(track, [&](const auto& row) {
                                return row.second.position.x * farSide > 0;
                            })->first);
        }
    }
    std::ranges::sort(times);
    return times;
}

} // namespace

class MannersTest : public QObject {
    Q_OBJECT

private slots:
    void twoWhoMeetStepAsideEarly()
    {
        const test::Trace trace = runIn(walkerFrom({-10, 0}, "east") + "," + walkerFrom({10, 0}, "west"));
        QVERIFY(extentOf(passing(trace, -0.9)).y > 0.2);
        const Snapshot& abreast = passing(trace, 0);
        QVERIFY(abreast.movers[0].position.y < abreast.movers[1].position.y - 0.35);
        QVERIFY(abreast.movers[0].speed > 1.2);
    }

    void whoeverComesFromTheRightGoesFirst()
    {
        for (const bool right : {true, false}) {
            const test::Trace trace = runIn(walkerFrom({-10, 0}, "east") + "," + walkerFrom({0, -10}, "north") + "," +
                                            inlineJson({{"type", "settings"}, {"keepTo", right ? "right" : "left"}}));
            const auto meeting = std::ranges::find_if(trace.frames, [](const Snapshot& frame) {
                return frame.movers[0].position.x > frame.movers[1].position.x;
            });
            QCOMPARE(meeting->movers[1].position.y > meeting->movers[0].position.y, right);
        }
    }

    void walkersGoRoundThoseWhoStand()
    {
        const test::Trace trace = runIn(
            walkerFrom({-10, 0}, "east") +
                R"(, {"type": "population", "positions": [[0,-0.5],[0,0],[0,0.5]], "activities": {"idle": 1}, "start": 99})",
            1, 30);
        QCOMPARE(trace.totals.exited, 1U);
        for (size_t index = 0; index < 3; ++index) {
            QVERIFY(glm::distance(trace.frames.back().movers[index].position,
                                  trace.frames.front().movers[index + 1].position) < 0.03);
        }
    }

    void priorityHoldsUntilTheOthersHaveWaitedEnough()
    {
        for (uint64_t seed = 1; seed <= 3; ++seed) {
            const test::Trace trace = runIn(
                R"(
                {"type": "population", "id": "favoured", "polygon": [[-6,-3],[-1,-3],[-1,3],[-6,3]], "count": 50, "route": ["east"]},
                {"type": "population", "id": "others", "polygon": [[2,-3],[6,-3],[6,3],[2,3]], "count": 20, "route": ["west"]})" +
                    wall +
                    R"({"type": "door", "position": [0,0], "width": 0.9, "priority": true, "priorityHeading": 0, "longestWait": 12})",
                seed);
            QCOMPARE(trace.faults(), "");
            QCOMPARE(trace.totals.remaining(), 0U);
            const std::vector<double> favoured = timesThrough(trace, "favoured", 1);
            const std::vector<double> others = timesThrough(trace, "others", -1);
            QVERIFY2(others.front() > 11 && others.front() < 18, qPrintable(QString::number(others.front())));
            QVERIFY(favoured[10] < others.front() && others.front() < favoured.back());
        }
    }

    void aGroupWalksAbreast()
    {
        for (const int size : {2, 3, 4}) {
            const Vec2 extent = extentOf(passing(runIn(partyOf(size)), 5));
            // The arcs of 2, 3 and 4, widened for bodies of 0.2 m radius.
            const Vec2 arc = std::array<Vec2, 3>{{{0, 0.6}, {0.37, 0.81}, {0.44, 1.21}}}.at(size - 2);
            QVERIFY2(glm::distance(extent, arc) < 0.15,
                     qPrintable(QString("%1: %2 by %3").arg(size).arg(extent.x).arg(extent.y)));
        }
    }

    void aGroupFilesThroughADoorAndGathersAgain()
    {
        const test::Trace trace = runIn(partyOf(4) + wall + R"({"type": "door", "position": [0,0], "width": 0.8})");
        const auto crossings = trace.crossings(alongWall);
        QCOMPARE(trace.faults(), "");
        QVERIFY(crossings.at(3).time - crossings.front().time < 5);
        QVERIFY(extentOf(passing(trace, 15)).x < 1);
    }

    void aGroupPrefersTheWiderDoor()
    {
        const std::string doors =
            wall +
            R"({"type": "door", "position": [0,0], "width": 0.8}, {"type": "door", "position": [0,6], "width": 3})";
        QVERIFY(runIn(partyOf(1) + doors).crossings(alongWall).at(0).share < 0.52);
        for (const auto& crossing : runIn(partyOf(3) + doors).crossings(alongWall)) {
            QVERIFY(crossing.share > 0.6);
        }
    }

    void aGroupKeepsItsPacePastAWaypoint()
    {
        const test::Trace trace = runIn(R"({"type": "waypoint", "id": "middle", "position": [0,5], "radius": 0.5},
            {"type": "population", "polygon": [[-18,-1],[-16,-1],[-16,1],[-18,1]], "count": 4, "speed": 1.3, "groupSizes": {"4": 1}, "route": ["middle", "east"]})");
        QVERIFY2(trace.duration() < 36, qPrintable(QString::number(trace.duration())));
    }

    void groupsFormAtADoorAmongThoseWithOneGoal()
    {
        const test::Trace trace = runIn(
            R"(
            {"type": "waypoint", "id": "corner", "position": [15,-15]},
            {"type": "population", "polygon": [[-9,-4],[-1,-4],[-1,4],[-9,4]], "count": 12, "route": ["east"]},
            {"type": "population", "polygon": [[-9,-4],[-1,-4],[-1,4],[-9,4]], "count": 12, "route": ["corner", "east"]})" +
            wall + R"({"type": "door", "position": [0,0], "width": 1.2, "groupSizes": {"3": 1}, "groupWait": 5})");
        QCOMPARE(trace.faults(), "");
        QCOMPARE(trace.totals.remaining(), 0U);
        std::set<MoverId> grouped;
        for (const Snapshot& frame : trace.frames) {
            for (const MoverState& mover : frame.movers) {
                if (const MoverState* leader = frame.find(mover.group)) {
                    QVERIFY(mover.position.x > 0 && leader->origin == mover.origin);
                    grouped.insert(mover.id);
                }
            }
        }
        QVERIFY(grouped.size() >= 18);
    }
};

QTEST_APPLESS_MAIN(MannersTest)
#include "manners_test.moc"
