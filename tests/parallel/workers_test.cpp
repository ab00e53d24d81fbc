#include "parallel/workers.h"
#include <QTest>
#include <atomic>

using namespace andana;

class WorkersTest : public QObject {
    Q_OBJECT

private slots:
    void eachIndexIsDoneOnceAndNoWorkerTwiceAtOnce()
    {
        for (const int threads : {0, 1, 2, 64}) {
            Workers workers(threads);
            for (const size_t size : {0, 1, 2, 1000}) {
                std::vector<int> done(size);
                std::vector<std::atomic<int>> busy(workers.count());
                workers.forEach(size, [&](size_t index, size_t worker) {
                    done[index] += ++busy.at(worker);
                    --busy[worker];
                });
                QCOMPARE(done, std::vector(size, 1));
            }
        }
    }

    void whatTheWorkThrowsReachesTheCaller()
    {
        const auto failing = [](size_t index, size_t /*worker*/) {
            if (index == 77) {
                throw std::domain_error("77");
            }
        };
        QVERIFY_THROWS_EXCEPTION(std::domain_error, Workers().forEach(100, failing));
    }
};

QTEST_GUILESS_MAIN(WorkersTest)
#include "workers_test.moc"
