#include "experiment.h"

#include <QTest>

using namespace andana::validation;

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheRightResult_data()
    {
        QTest::addColumn<int>("index");
        const std::vector<Experiment> all = allExperiments();
        for (size_t index = 0; index < all.size(); ++index) {
            QTest::newRow(all[index].id.c_str()) << static_cast<int>(index);
        }
    }

    void givesTheRightResult()
    {
        QFETCH(int, index);
        const int seeds = index < std::ssize(caseExperiments()) ? 10 : 3;
        try {
            for (const Finding& finding : allExperiments()[index].run(seeds)) {
                QVERIFY2(finding.holds(), (finding.what + ": " + andana::formatNumber(finding.value)).c_str());
            }
        } catch (const andana::Error& error) {
            QFAIL(error.what());
        }
    }
};

QTEST_APPLESS_MAIN(ValidationTest)
#include "validation_test.moc"
