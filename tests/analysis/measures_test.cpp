#include "analysis/crowd/crowd_measures.h"
#include "analysis/results/table.h"
#include "analysis/statistics.h"
#include "exchange/runs/run_import.h"
#include "scenario/files.h"
#include "support/files.h"
#include "trace/trace.h"
#include <QTemporaryDir>
#include <QTest>
#include <fstream>
#include <sstream>

using namespace andana;

namespace {

std::vector<std::array<double, 3>> expectedRows(const std::string& name)
{
    std::vector<std::array<double, 3>> rows;
    std::ifstream file(test::outsideData("expected/bottleneck_300/" + name));
    for (std::string line; std::getline(file, line);) {
        if (std::array<double, 3> row{}; std::istringstream(line) >> row[0] >> row[1] >> row[2]) {
            rows.push_back(row);
        }
    }
    return rows.size() > 900 ? rows : throw Error(name + " is short.");
}

} // namespace

class MeasuresTest : public QObject {
    Q_OBJECT

private:
    CrowdMeasures measured(TrackFile file, const CrowdQuery& query) const
    {
        const std::string path = m_folder.filePath("run.andrun").toStdString();
        importTracks(std::move(file), path);
        Recording run(path);
        return {run, Site(run.scenario(), test::builtInCatalog()), query};
    }

    QTemporaryDir m_folder;

private slots:
    void theBottleneckGivesPedPysFigures()
    {
        SKIP_WITHOUT_OUTSIDE_DATA();
        TrackFile file = readTrackFile(test::outsideData("trajectories/bottleneck_300.txt"));
        file.walkable = readWalkableSpace(test::outsideData("trajectories/bottleneck_300.wkt"));
        const CrowdMeasures measures =
            measured(file, {Segment{{-2.25, 0.5}, {4, 0.5}}, {{-0.6, -0.53}, {2.4, -0.53}, {2.4, 0.53}, {-0.6, 0.53}}});
        const ResultTable table = measures.table();
        const auto cell = [&](double frame, const char* key) {
            const auto column =
                std::ranges::find(table.columns, key, &ResultTable::Column::key) - table.columns.begin();
            const auto* number = std::get_if<double>(&table.rows.at(static_cast<size_t>(frame)).at(column));
            return number != nullptr ? *number : 0;
        };
        for (const auto& [frame, time, count] : expectedRows("Flow_NT_traj_AO_300.txt_id_4.dat")) {
            QCOMPARE(cell(frame, "crossed"), count);
        }
        for (const auto& [frame, density, speed] : expectedRows("rho_v_Classic_traj.txt_id_1.dat")) {
            QCOMPARE_LE(std::abs(cell(frame, "density") - density), 0.01);
            QCOMPARE_LE(std::abs(cell(frame, "speed") - speed), 0.01);
        }
        for (const auto& [frame, density, speed] : expectedRows("rho_v_Voronoi_Voronoi_traj.txt_id_1.dat")) {
            QCOMPARE_LE(std::abs(cell(frame, "voronoi_density") - density), 0.01);
            QCOMPARE_LE(std::abs(cell(frame, "voronoi_speed") - speed), 0.01);
        }
    }

    void someoneWhoRestsOnALineCrossesItOnce()
    {
        const TrackFile file =
            parseTrackTable("time,id,x,y\n0,1,-1,0\n1,1,0,0\n2,1,0,0\n3,1,0.1,0\n4,1,-0.1,0\n5,1,1,0\n"
                            "0,2,-1,1\n1,2,0,1\n2,2,0,1\n3,2,-1,1\n0,3,-1,9\n1,3,1,9\n");
        const std::optional<LineMeter> line = measured(file, {Segment{{0, -2}, {0, 2}}}).line;
        QVERIFY(line && line->crossings().size() == 1);
    }

    void levelsAreKeptApart()
    {
        const TrackFile file =
            parseTrackTable("time,id,x,y,z,level\n0,1,1,1,0,ground\n1,1,1.5,1,0,ground\n"
                            "0,2,1,1,4,upper\n1,2,1,1,4,upper\n0,3,1,0.5,4,upper\n1,3,1,0.5,4,upper\n");
        const Ring square{{0, 0}, {2, 0}, {2, 2}, {0, 2}};
        QCOMPARE(measured(file, {.area = square, .level = 0}).areaMeans().density, 0.25);
        QCOMPARE(measured(file, {.area = square, .level = 1}).areaMeans().density, 0.5);
    }

    void intervalsAreThoseOfTheTextbook()
    {
        const Estimate share = wilsonShare(3, 10);
        QCOMPARE_LT(std::abs(share.low - 0.1078), 1e-4);
        QCOMPARE_LT(std::abs(share.high - 0.6032), 1e-4);
        const Estimate mean = meanOf({1, 2, 3, 4, 5}).value_or(Estimate());
        QCOMPARE_LT(std::abs(mean.high - 4.9632), 2e-3);
    }

    void aUsersTextStaysText()
    {
        std::ostringstream csv;
        writeCsv({{{"answer"}}, {{std::string("=1+1")}, {std::string("a,\"b\"")}, {-1.0}}}, csv);
        QCOMPARE(csv.str(), "answer\n'=1+1\n\"a,\"\"b\"\"\"\n-1\n");
        const std::string svg =
            chartSvg({.title = std::string("<script>&"), .series = {{.points = {Chart::Point::at(1, 1)}}}});
        QVERIFY(svg.find("&#60;script&#62;&#38;") != std::string::npos && svg.find("<script") == std::string::npos);
    }
};

QTEST_GUILESS_MAIN(MeasuresTest)
#include "measures_test.moc"
