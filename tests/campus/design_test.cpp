#include "school.h"

#include "campus/rooms/room_plan.h"
#include "campus/timetable/import.h"
#include "campus/timetable/lesson.h"

#include <QTest>

using namespace andana;
using namespace andana::test;

class DesignTest : public QObject {
    Q_OBJECT

    const Site m_site{school("[]"), registry().catalog};

    std::string refusal(std::string_view bytes) const
    {
        try {
            campus::readClasses(bytes, m_site);
        } catch (const Error& error) {
            return error.what();
        }
        return "accepted";
    }

private slots:
    void seatsFollowFromTheSizeOfARoom()
    {
        QCOMPARE(campus::planOf(*m_site.find("a")).seats(), 29U);
        Scenario scenario = school("[]");
        scenario.find("a")->properties["polygon"] = toJson(rectangle(Box{{0, 0}, {20, 16}}));
        QVERIFY(campus::planOf(*Site(scenario, registry().catalog).find("a")).seats() > 200);
    }

    void everySeatOfAnyRoomCanBeTaken()
    {
        for (uint64_t seed = 0; seed < 8; ++seed) {
            Random random(seed);
            const Frame frame{{0, 0}, random.uniform(0, 360)};
            const Vec2 half{random.uniform(3, 6), random.uniform(2.5, 6)};
            Ring outline{-half, {half.x, -half.y}, half, {-half.x, half.y}};
            if (seed % 2 == 1) {
                outline.back() = half * Vec2(-0.3, 1);
                outline.insert(outline.end(), {half * Vec2(-0.3, 0.4), half * Vec2(-1, 0.4)});
            }
            std::ranges::transform(outline, outline.begin(), [&](Vec2 corner) { return frame.toPlan(corner); });
            if (seed % 3 == 0) {
                std::ranges::reverse(outline);
            }
            Scenario scenario = scenarioOf(R"([
                {"type": "floor", "polygon": [[-12, -12], [12, -12], [12, 12], [-12, 12]]},
                {"type": "exit", "polygon": [[-12, -12], [12, -12], [12, -10], [-12, -10]]},
                {"type": "courseTimetable", "classes": [{"start": "08:01", "room": "a", "headCount": 500}]}])");
            scenario.elements.push_back(
                {"room",
                 "a",
                 "",
                 "",
                 {{"polygon", toJson(outline)}, {"door", toJson(frame.toPlan({half.x * 0.8, -half.y}))}}});
            const auto world = bake(scenario);
            Simulation simulation(world, registry().behaviours, {.seed = seed, .threads = 1});
            const Trace run = trace(simulation, world, 240);
            const Item& room = *world->site().find("a");
            QVERIFY(campus::planOf(room).seats() > 4);
            QCOMPARE(seatedIn(run.frames.back(), room).size(), campus::planOf(room).seats());
        }
    }

    void checksNameWhatCannotWork()
    {
        Scenario scenario = school(R"([{"room": "a", "headCount": 40}, {"room": "b"}, {"room": "b", "day": "friday"},
                                       {"room": "c", "end": "07:00"}, {}])");
        scenario.find("c")->properties["door"] = {20, 14};
        const std::string problems = problemsOf(scenario);
        for (const char* words :
             {"Class 1 has 40 people, but room 101 seats only 29", "Classes 2 and 3 are in room 102",
              "Class 4 does not end after", "Class 5 has no room", "door is blocked"}) {
            QVERIFY2(problems.find(words) != std::string::npos, problems.c_str());
        }
        QCOMPARE(problemsOf(school(R"([{"room": "a"}])")), "");
    }

    void aLessonComesRoundEachWeek()
    {
        const campus::Lesson late{.days = 1 << 6, .start = 23 * 3600, .end = 25 * 3600};
        QCOMPARE(late.startsIn(1800), -5400.0);
        QCOMPARE(late.startsIn(3600), campus::secondsPerWeek - 7200);
        QCOMPARE(late.startsIn(2 * campus::secondsPerWeek - 3660), 60.0);
    }

    void timetablesAreReadAsPeopleWriteThem_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("plain") << QByteArray(
            "day,start,end,room,course,head count\ntuesday,09:00,13:30,102,Química,21\n");
        QTest::newRow("spreadsheet") << QByteArray(
            "\xEF\xBB\xBFSpring term;;;;;\r\n\r\nRoom;Weekday;From;To;Students;Subject\r\n102;Tue;9.00;1:30 "
            "PM;21,0;\"Química\"\r\n");
        QTest::newRow("ids") << QByteArray("Day\tStart\tEnd\tRoom\tCourse\tCount\n2\t0900\t13:30:00\tb\tQuímica\t21");
        QTest::newRow("json") << QByteArray(
            R"([{"day": 2, "start": "9:00", "end": "13:30", "room": 102, "course": "Química", "head_count": 21}])");
        QTest::newRow("named list") << QByteArray(
            R"( {"classes": [{"Day": "TUESDAY", "start": "9 am", "end": "13h30", "room": "b", "course": "Química", "headCount": "21"}]})");
    }

    void timetablesAreReadAsPeopleWriteThem()
    {
        QFETCH(QByteArray, bytes);
        const Json classes = campus::readClasses(bytes.toStdString(), m_site);
        QCOMPARE(classes.dump(),
                 R"([{"course":"Química","day":"tuesday","end":"13:30","headCount":21,"room":"b","start":"09:00"}])");
        Scenario scenario = school("[]");
        scenario.elements.pop_back();
        scenario.single("courseTimetable").properties["classes"] = classes;
        QVERIFY(Site(scenario, registry().catalog).single("courseTimetable").json("classes") == classes);
    }

    void aFaultyTimetableNamesTheLineAndTheCause()
    {
        const std::string header = "day,start,end,room,course,count\nmon,8:00,9:00,101,Logic,5\n";
        QVERIFY(refusal(header + "someday,8:00,9:00,101,Logic,5").starts_with("Line 3: \"someday\" is no day"));
        QVERIFY(refusal(header + "mon,8:61,9:00,101,Logic,5").starts_with("Line 3: \"8:61\" is no time"));
        QVERIFY(refusal(header + "mon,9:00,8:00,101,Logic,5").starts_with("Line 3: The class ends at 08:00"));
        QVERIFY(refusal(header + "mon,8:00,9:00,1021,Logic,5").starts_with("Line 3: There is no room \"1021\""));
        QVERIFY(refusal(header + "mon,8:00,9:00,101,Logic,-2").starts_with("Line 3: \"-2\" is no head count"));
        QVERIFY(refusal("day,room\nmon,101").starts_with("No row has the headings"));
        QVERIFY(refusal("").starts_with("No row has the headings"));
        QVERIFY(refusal("[3]").starts_with("Class 1: It needs a day"));
        QVERIFY(refusal("{}").starts_with("The file holds no list"));
    }
};

QTEST_GUILESS_MAIN(DesignTest)
#include "design_test.moc"
