#include "exchange/tables/clock_time.h"
#include "installed/installed.h"
#include "station/import/gtfs.h"
#include "station/import/spreadsheet.h"
#include "station/timetable/timetable.h"
#include "support/files.h"
#include <QStringEncoder>
#include <QTest>

using namespace andana;

class StationTimetableTest : public QObject {
    Q_OBJECT

private:
    const Site m_site{test::opened("example:station"), test::registry().catalog};

    std::string faultIn(const std::string& table) const
    {
        try {
            station::readTrainTable(table, m_site);
        } catch (const Error& error) {
            return error.what();
        }
        return {};
    }

private slots:
    void timesAreReadAsPeopleWriteThem()
    {
        for (const char* text : {"20:05", "20.05", "8:05 PM", "8:05pm", "8:05 p.m.", "20h05", "2005", "20:05:00"}) {
            QVERIFY2(parseClockTime(text) == 72'300, text);
        }
        QVERIFY(parseClockTime("12:10 AM") == 600);
        QVERIFY(parseClockTime("25:00") == 90'000);
        for (const char* text : {"", "soon", "8:75", "13:05 PM", "-8:05", "8::05"}) {
            QVERIFY2(!parseClockTime(text), text);
        }
    }

    void aTableAsSpreadsheetsSaveItGivesTheSameTrains()
    {
        const std::string clean = "line,destination,track,arrival,departure,load,delay\nS1,Zürich,1,08:05,08:07,20,"
                                  "\nR4,Genève,2,20:05,20:06,,90\n";
        const Json rows = station::readTrainTable(clean, m_site).rows;
        QCOMPARE(
            inlineJson(rows[1]),
            R"({"arrival": "20:05", "delay": 90, "departure": "20:06", "destination": "Genève", "line": "R4", "track": "track-2"})");
        const QString saved =
            "Winter timetable;;;;;;\r\n;;;;;;\r\nTrack;LINE;Destination;Arrival;Departure;Load;Delay\r\n"
            "1;S1;\"Zürich\";8:05;08.07;20;\r\nPlatform 2;R4;Genève;8:05 PM;8:06 PM;;1:30\r\n;;;;;;\r\n";
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Latin1}) {
            const QByteArray bytes = QStringEncoder(encoding, QStringEncoder::Flag::WriteBom).encode(saved);
            QCOMPARE(inlineJson(station::readTrainTable(bytes.toStdString(), m_site).rows), inlineJson(rows));
        }
    }

    void aBadCellIsNamedByItsLine()
    {
        const std::string fault = faultIn("line,arrival\nS1,8:05\n\nS2,8:95\n");
        QVERIFY2(fault.starts_with("Line 4") && fault.find("8:95") != std::string::npos, fault.c_str());
        QVERIFY(faultIn("a,b\n").starts_with("No trains were found"));
    }

    void twoTrainsOnOneTrackAreNamed()
    {
        Scenario scenario = m_site.scenario();
        QCOMPARE(test::problemsOf(scenario), "");
        scenario.single("timetable").properties["trains"] =
            station::readTrainTable("track,arrival,departure\n1,8:01,8:04\n2,8:01,8:04\n1,8:03,8:05\n", m_site).rows;
        const std::string problems = test::problemsOf(scenario);
        QVERIFY2(problems.find("on track-1 at once: row 1 (08:01 to 08:04) and row 3") != std::string::npos,
                 problems.c_str());
        QCOMPARE(std::ranges::count(problems, '\n'), 1);
    }

    void aFeedGivesTheTrainsOfOneStopAndDay()
    {
        SKIP_WITHOUT_OUTSIDE_DATA();
        const station::GtfsFeed feed(test::outsideData("gtfs/caltrain.zip"));
        const auto trainsOn = [&](const char* day) {
            return feed.trainsAt("Millbrae Caltrain", station::parseDay(day).value_or(feed.firstDay()), m_site).rows;
        };
        const Json weekday = trainsOn("2018-06-13");
        QVERIFY(weekday.size() > 60);
        QVERIFY(trainsOn("2018-06-17").size() < weekday.size() / 2);

        // Independence Day runs as a Sunday, by calendar_dates.txt.
        QVERIFY(trainsOn("2018-07-04").size() < weekday.size() / 2);
        QVERIFY_THROWS_EXCEPTION(Error, trainsOn("2030-01-01"));

        Scenario scenario = m_site.scenario();
        scenario.single("timetable").properties = {{"trains", weekday}};
        QVERIFY(test::played(scenario, 1200).count("train-arrive") > 0);
    }
};

QTEST_GUILESS_MAIN(StationTimetableTest)
#include "timetable_test.moc"
