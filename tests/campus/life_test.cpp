#include "school.h"

#include "campus/rooms/room_plan.h"
#include "campus/timetable/board.h"

#include <QTest>

#include <set>

using namespace andana;
using namespace andana::test;

namespace {

/// A simulation that can be run on in parts.
struct Day {
    explicit Day(Scenario scenario, uint64_t seed = 1)
        : world(bake(std::move(scenario))), simulation(world, registry().behaviours, {.seed = seed, .threads = 1})
    {
    }

    Trace until(double seconds) { return trace(simulation, world, seconds); }

    Snapshot skipTo(double seconds)
    {
        while (simulation.time() < seconds) {
            simulation.advance();
        }
        Snapshot frame;
        simulation.describe(frame);
        return frame;
    }

    int seated(const Snapshot& frame, const std::string& room) const
    {
        return static_cast<int>(seatedIn(frame, *world->site().find(room)).size());
    }

    std::shared_ptr<const World> world;
    Simulation simulation;
};

constexpr const char* firstClass =
    R"({"start": "07:00", "end": "08:01", "room": "a", "course": "Logic", "headCount": 25})";

std::string after(const std::string& more)
{
    return std::string("[") + firstClass + (more.empty() ? "" : ", ") + more + "]";
}

} // namespace

class LifeTest : public QObject {
    Q_OBJECT

private slots:
    void roomsFillFromOtherRoomsFirstAndThenFromOutside()
    {
        for (const uint64_t seed : {1, 2, 3}) {
            Day day(school(after(R"({"start": "08:07", "end": "09:00", "room": "b", "headCount": 12},
                                    {"start": "08:07", "end": "09:00", "room": "c", "headCount": 20})")),
                    seed);
            const Trace run = day.until(420);
            QCOMPARE(day.seated(run.frames.front(), "a"), 25);
            QCOMPARE(day.seated(run.frames.back(), "a"), 0);
            QCOMPARE(day.seated(run.frames.back(), "b"), 12);
            QCOMPARE(day.seated(run.frames.back(), "c"), 20);
            QCOMPARE(run.totals.spawned, 32U);
            QCOMPARE(run.totals.exited, 0U);
            QCOMPARE(run.faults(), "");
        }
    }

    void aClassStandsUpOneByOneAndTheRestLeave()
    {
        Day day(
            school(after(R"({"start": "08:06", "end": "08:10", "room": "b", "headCount": 5})"), {{"lingerTime", 30}}));
        const Trace run = day.until(1000);
        std::vector<double> risen;
        for (const Event& event : run.events) {
            if (event.name == "stand" && event.element == "a") {
                risen.push_back(event.time);
            }
        }
        QCOMPARE(risen.size(), 25U);
        QVERIFY(risen.front() >= 60 && risen.back() - risen.front() > 25 && risen.back() < 110);
        QCOMPARE(day.seated(run.frames.at(3600), "b"), 5);
        QCOMPARE(run.frames.at(3600).movers.size(), 5U);
        QCOMPARE(run.count("exit", "out"), 25U);
        QVERIFY(day.simulation.finished());
    }

    void aHeadCountChangesWhileItPlays()
    {
        Day day(school(R"([{"start": "07:00", "end": "09:00", "room": "a", "headCount": 20},
                           {"start": "07:00", "end": "09:00", "room": "b", "headCount": 5}])"));
        Json classes = day.world->site().find("timetable")->json("classes");
        classes[0]["headCount"] = 10;
        classes[1]["headCount"] = 15;
        day.simulation.send({"set", "timetable", {{"property", "classes"}, {"value", classes}}});
        Snapshot frame = day.skipTo(150);
        QCOMPARE(day.seated(frame, "a"), 10);
        QCOMPARE(day.seated(frame, "b"), 15);
        QCOMPARE(day.simulation.totals().spawned, 25U);

        day.simulation.send({"set", "a", {{"property", "headCount"}, {"value", 29}}});
        day.simulation.send({"set", "b", {{"property", "headCount"}, {"value", "many"}}});
        frame = day.skipTo(300);
        QCOMPARE(day.seated(frame, "a"), 29);
        QCOMPARE(day.seated(frame, "b"), 15);
    }

    void peopleSpreadOutAndFavourTheBack()
    {
        const auto world = bake(school(R"([{"start": "07:00", "end": "09:00", "room": "a", "headCount": 9}])"));
        const campus::RoomPlan plan = campus::planOf(*world->site().find("a"));
        std::vector<int> inRow(plan.rows.size());
        int pairs = 0;
        constexpr int seeds = 100;
        for (uint64_t seed = 0; seed < seeds; ++seed) {
            Snapshot frame;
            Simulation(world, registry().behaviours, {.seed = seed, .threads = 1}).describe(frame);
            QVERIFY(glm::distance(Vec2(frame.movers.at(0).position), plan.teacher->origin) < 0.01);
            for (const MoverState& mover : frame.movers) {
                for (size_t row = 0; row < inRow.size(); ++row) {
                    inRow[row] += std::abs(plan.rows[row].frame.toLocal(mover.position).x) < 0.01 ? 1 : 0;
                }
                pairs += static_cast<int>(std::ranges::count_if(frame.movers, [&](const MoverState& other) {
                    return other.id < mover.id && glm::distance(other.position, mover.position) < 0.7;
                }));
            }
        }
        QVERIFY(std::ranges::is_sorted(inRow) && inRow.front() > 0 && inRow.back() > 1.7 * inRow.front());

        // Eight people put on 28 seats by pure chance make 1.78 of the 24 pairs of neighbours.
        QVERIFY(pairs < 1.2 * seeds);
    }

    void peopleWaitInGroupsUntilTheRoomOpensAndThenForItsDoor()
    {
        Day day(
            school(R"([{"start": "08:05", "end": "09:00", "room": "b", "headCount": 12}])", {{"opensBefore", 120}}));
        const Trace run = day.until(300);
        const Item& room = *day.world->site().find("b");
        const campus::RoomPlan plan = campus::planOf(room);
        const std::vector<MoverState>& waiting = run.frames.at(1700).movers;
        QCOMPARE(waiting.size(), 12U);
        QVERIFY(std::ranges::count_if(waiting, [&](const MoverState& one) {
                    return glm::distance(Vec2(one.position), plan.door.origin) < 10 &&
                           std::ranges::count_if(
                               waiting,
                               [&](const MoverState& other) {
                                   return glm::distance(one.position, other.position) < 1.2;
                               }) > 1;
                }) >= 9);
        const auto crossings = run.crossings(plan.doorway());
        QCOMPARE(crossings.size(), 12U);
        QVERIFY(crossings.front().time > 180);
        for (const Trace::Crossing& crossing : crossings) {
            QVERIFY(run.frames.at(std::lround(crossing.time * 10)).findJoint(room.index(), 0)->value > 0.3);
        }
        QVERIFY(run.frames.back().findJoint(room.index(), 0) == nullptr);
    }

    void peopleChatWanderAndLeanBetweenClasses()
    {
        Day day(school(after(""), {{"lingerTime", 400}}));
        std::set<Posture> postures;
        std::set<std::string> activities;
        for (const Snapshot& frame : day.until(400).frames) {
            for (const MoverState& mover : frame.movers) {
                postures.insert(mover.posture);
                activities.insert(registry().catalog.activities()[mover.activity].name);
            }
        }
        QVERIFY(postures.contains(Posture::Talking) && postures.contains(Posture::Leaning));
        QCOMPARE(activities, (std::set<std::string>{"class", "chat", "walk", "lean"}));
    }

    void aLiftTakesSixAtATimeAndStopsInAnAlarm()
    {
        Scenario scenario = school(after(""), {{"lingerTime", 0}, {"liftPercent", 100}});
        scenario.elements.push_back({"lift", "lift", "", "", {{"position", {21.5, 2}}, {"heading", 180}}});
        const Trace run = Day(scenario).until(600);
        std::map<double, int> loads;
        for (const Event& event : run.events) {
            if (event.name == "exit" && event.element == "lift") {
                QVERIFY(++loads[event.time] <= 6);
            }
        }
        QVERIFY(loads.size() >= 2 && run.count("exit", "lift") >= 9);
        QCOMPARE(run.totals.exited, 25U);
        QCOMPARE(run.faults(), "");

        // Its doors are closing on the first load.
        const double alarm = loads.begin()->first - 0.5;
        scenario.elements.push_back({"alarm", "alarm", "", "", {{"at", alarm}, {"fleePercent", 100}}});
        const Trace fled = Day(scenario).until(600);
        QCOMPARE(fled.count("exit", "out"), 25U);
    }

    void theBoardFollowsTheClock()
    {
        Day day(school(after(R"({"start": "08:30", "end": "09:00", "room": "b", "course": "Optics", "headCount": 1},
                                {"day": "sunday", "start": "07:00", "end": "09:00", "room": "c", "course": "Rest"})")));
        Snapshot frame = day.skipTo(1);
        QCOMPARE(frame.signs.at(campus::ClassesSign).text, "07:00–08:01\tLogic\t101\n");
        QCOMPARE(frame.signs.at(campus::ClockSign).text, "Monday 08:00");
        frame = day.skipTo(61);
        QCOMPARE(frame.signs.at(campus::ClassesSign).text, "08:30–09:00\tOptics\t102\n");
        QCOMPARE(campus::boardPage(std::vector<std::string>{"1", "2", "3"}, 2, 9), "3\n");
    }

    void theWallClockDecidesWhatIsOn()
    {
        // From an hour or more ago, on the simulated clock's other side of the week.
        const int hour = static_cast<int>(campus::wallClock() / 3600 + 167) % 168;
        const auto dayNamed = [](int number) { return campus::dayChoices()[number % 7].value; };
        const Json classes{{{"day", dayNamed(hour / 24)},
                            {"start", formatTimeOfDay(hour % 24 * 3600)},
                            {"end", formatTimeOfDay((hour % 24 + 3) * 3600)},
                            {"room", "a"}}};
        for (const auto& [clock, present] : {std::pair("wall", 20U), std::pair("simulated", 0U)}) {
            const Day day(school(classes.dump(), {{"clock", clock}, {"startDay", dayNamed(hour / 24 + 3)}}));
            QCOMPARE(day.simulation.headCount(), present);
        }
    }

    void peopleTakeTheStairThatMakesTheTripShortest()
    {
        Scenario scenario = scenarioOf(R"([
            {"type": "floor", "polygon": [[0, 0], [60, 0], [60, 14], [0, 14]]},
            {"type": "floor", "level": "upper", "polygon": [[0, 0], [60, 0], [60, 14], [0, 14]]},
            {"type": "stair", "from": [4, 2], "to": [11, 2], "width": 2, "toLevel": "upper"},
            {"type": "stair", "from": [42, 2], "to": [49, 2], "width": 2, "toLevel": "upper"},
            {"type": "room", "id": "a", "polygon": [[20, 7], [28, 7], [28, 14], [20, 14]]},
            {"type": "room", "id": "b", "level": "upper", "polygon": [[52, 7], [60, 7], [60, 14], [52, 14]]},
            {"type": "courseTimetable", "id": "timetable"}])");
        scenario.find("timetable")->properties["classes"] =
            parseJson(after(R"({"start": "08:02", "end": "09:00", "room": "b", "headCount": 25})"));
        Day day(scenario);
        const Trace run = day.until(300);
        QCOMPARE(day.seated(run.frames.back(), "b"), 25);
        for (const Snapshot& frame : run.frames) {
            QVERIFY(std::ranges::none_of(
                frame.movers, [](const MoverState& one) { return one.position.z > 0 && one.position.x < 40; }));
        }
    }

    void theExampleChangesClassesAndEmptiesInAnAlarm()
    {
        const Scenario example = openScenario("example:campus", registry().catalog);
        QCOMPARE(problemsOf(example), "");
        Day day(example);
        const Site& site = day.world->site();
        const Snapshot first = day.skipTo(0);
        for (const uint8_t level : {0, 1}) {
            QVERIFY(std::ranges::count(first.movers, level, &MoverState::level) > 500);
        }
        day.skipTo(100);
        QCOMPARE(day.until(130).faults(), "");

        const Snapshot later = day.skipTo(13 * 60);
        QVERIFY(later.movers.size() > 2000);
        for (const campus::Lesson& lesson : campus::lessonsOf(site.single("courseTimetable"), site)) {
            if (lesson.startsIn(campus::startOfRun(site) + later.time) <= 0) {
                QCOMPARE(seatedIn(later, *lesson.room).size(), lesson.headCount);
            }
        }
        day.simulation.send({"alarm"});
        QVERIFY(day.skipTo(19 * 60).movers.empty());
        QVERIFY(day.simulation.finished());
    }
};

QTEST_GUILESS_MAIN(LifeTest)
#include "life_test.moc"
