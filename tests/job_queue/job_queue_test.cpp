#include "app/window/queue/background.h"
#include "app/window/queue/track_loan.h"
#include "app/window/session/task_job.h"
#include "tests/support/test.h"

#include <QThread>

#include <array>
#include <random>

namespace pugmark {
namespace {

constexpr std::array kLanes{Job::Lane::Compute, Job::Lane::Files, Job::Lane::Labels};

bool eventually(const std::function<bool()>& condition) {
    for (const QDeadlineTimer limit(120'000); !condition(); QThread::usleep(50)) {
        if (limit.hasExpired()) {
            return false;
        }
        QCoreApplication::processEvents();
    }
    return true;
}

void runUntilStopped(const JobControl& control) {
    for (int step = 0; !control.stopRequested(); ++step) {
        control.progress(QString("Stage %1").arg(step / 50), step % 50, 50);
        QThread::usleep(20);
    }
}

/// Held by work, it notes the thread on which it is let go.
std::shared_ptr<void> witness(QThread*& releasedOn) {
    return {nullptr, [&releasedOn](void*) { releasedOn = QThread::currentThread(); }};
}

} // namespace

/// Jobs and the test share plain variables wherever the queue promises an order, so that the thread sanitizer finds any
/// promise that is not kept.
class JobQueueTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachLaneRunsItsJobsInTurn() {
        JobQueue queue;
        std::array<std::vector<int>, 3> worked;
        std::array<std::vector<int>, 3> expected;
        int heard = 0;
        for (int number = 0; number < 300; ++number) {
            std::vector<int>& ofLane = worked.at(number % 3);
            expected.at(number % 3).push_back(number);
            queue.add({.lane = kLanes.at(number % 3),
                       .work = [&ofLane, number](const JobControl&) { ofLane.push_back(number); },
                       .done = [&, number](bool failed) { heard += !failed && ofLane.back() == number ? 1 : 0; }});
        }
        QVERIFY(eventually([&] { return !queue.busy(); }));
        QCOMPARE(heard, 300);
        QVERIFY(worked == expected);
    }

    void lanesDoNotWaitForEachOther() {
        JobQueue queue;
        bool done = false;
        queue.add({.work = runUntilStopped});
        queue.add({.lane = Job::Lane::Files, .work = [](const JobControl&) {}, .done = [&](bool) { done = true; }});
        QVERIFY(eventually([&] { return done; }));
        QCOMPARE(queue.statuses().size(), 1U);
    }

    void progressIsReadWhileItIsWritten() {
        JobQueue queue;
        const int id = queue.add({.title = "Long", .work = runUntilStopped});
        queue.describe(id, JobStatus::Unit::Frames, "On the CPU");
        QVERIFY(eventually([&] { return queue.statuses().at(0).progress.stage.mid(6).toInt() >= 5; }));
        const JobStatus status = queue.statuses().at(0);
        QVERIFY(status.state == JobStatus::State::Running && status.progress.total == 50);
        QCOMPARE(status.detail, "On the CPU");
        queue.stop(id);
        QVERIFY(queue.statuses().at(0).state == JobStatus::State::Stopping);
        QVERIFY(eventually([&] { return !queue.busy(); }));
    }

    void warningsComeBeforeTheFailureAndTheQueueGoesOn() {
        JobQueue queue;
        QStringList heard;
        connect(&queue, &JobQueue::warned, this, [&](const QString& text) { heard << text; });
        connect(&queue, &JobQueue::failed, this, [&](const QString& text) { heard << text; });
        const auto done = [&](bool failed) { heard << (failed ? "failed" : "fine"); };
        queue.add({.work =
                       [](const JobControl& control) {
                           control.warn("First");
                           control.warn("Second");
                           throw Error("Bad input");
                       },
                   .done = done});
        queue.add({.work = [](const JobControl&) { throw std::logic_error("A bug\nwith a trace"); }, .done = done});
        queue.add({.work = [](const JobControl&) {}, .done = done});
        QVERIFY(eventually([&] { return !queue.busy(); }));
        QCOMPARE(heard, (QStringList{"First", "Second", "Bad input", "failed",
                                     "An internal error occurred; please report it: A bug", "failed", "fine"}));
    }

    void stoppingAllFromAJobsEndStartsNoneOfThoseThatWait() {
        JobQueue queue;
        std::atomic<int> begun = 0;
        int ended = 0;
        queue.add({.work = [](const JobControl&) {}, .done = [&](bool) { queue.stopAll(); }});
        for (int number = 0; number < 5; ++number) {
            queue.add({.work = [&](const JobControl&) { ++begun; }, .done = [&](bool) { ++ended; }});
        }
        QVERIFY(eventually([&] { return !queue.busy(); }));
        QCOMPARE(begun, 0);
        QCOMPARE(ended, 5);
    }

    void everyJobEndsOnceWhateverIsDoneMeanwhile() {
        JobQueue queue;
        std::mt19937 random(1);
        std::deque<int> ends;
        std::function<void()> add = [&] {
            const auto kind = random() % 4;
            const auto work = [kind](const JobControl& control) {
                control.warn("Careful");
                if (kind == 0) {
                    runUntilStopped(control);
                } else if (kind == 1) {
                    throw Error("Bad input");
                }
            };
            const auto done = [&, &count = ends.emplace_back()](bool) {
                ++count;
                if (random() % 5 == 0) {
                    add();
                }
            };
            queue.add({.lane = kLanes.at(random() % 3), .work = work, .done = done});
        };
        for (int step = 0; step < 3000; ++step) {
            const std::vector<JobStatus> jobs = queue.statuses();
            if (const auto choice = random() % 100; choice < 35) {
                add();
            } else if (choice < 55 && !jobs.empty()) {
                queue.stop(jobs.at(random() % jobs.size()).id);
            } else if (choice == 55) {
                queue.stopAll();
            } else {
                QThread::usleep(100);
                QCoreApplication::processEvents();
            }
        }
        QVERIFY(eventually([&] {
            queue.stopAll();
            return !queue.busy();
        }));
        QCOMPARE(std::ranges::count(ends, 1), std::ssize(ends));
    }

    void aBusyQueueStopsItsJobsWhenItIsDestroyed() {
        for (int round = 0; round < 50; ++round) {
            std::array<int, 3> saved{};
            bool heard = false;
            {
                JobQueue queue;
                connect(&queue, &JobQueue::warned, this, [&] { heard = true; });
                for (int number = 0; number < 6; ++number) {
                    const auto work = [&count = saved.at(number % 3)](const JobControl& control) {
                        runUntilStopped(control);
                        control.warn("Stopped");
                        ++count;
                    };
                    queue.add({.lane = kLanes.at(number % 3), .work = work, .done = [&](bool) { heard = true; }});
                }
                QThread::usleep(20UL * round);
            }
            QVERIFY((saved == std::array{1, 1, 1}));
            QCoreApplication::processEvents();
            QVERIFY(!heard);
        }
    }

    void aTaskGivesItsResultUnlessItFailsOrIsStopped() {
        JobQueue queue;
        QStringList heard;
        connect(&queue, &JobQueue::failed, this, [&](const QString& text) { heard << text; });
        const auto add = [&](const std::function<QString(const JobControl&)>& work) {
            return queue.add(taskJob("Task", work, [&](const QString& result) { heard << result; }));
        };
        for (const bool throws : {false, true}) {
            queue.stop(add([throws](const JobControl& control) {
                runUntilStopped(control);
                return throws ? throw Error("Stopped") : QString("Half");
            }));
            QVERIFY(eventually([&] { return !queue.busy(); }));
        }
        add([](const JobControl&) -> QString { throw Error("Bad input"); });
        add([](const JobControl&) { return QString("Whole"); });
        QVERIFY(eventually([&] { return !queue.busy(); }));
        QCOMPARE(heard, (QStringList{"Bad input", "Whole"}));
    }

    void recalledTracksCanBeChanged() {
        const auto tracks = std::make_shared<Tracks>(Skeleton{{"nose"}, {}}, QStringList{"a", "b"});
        tracks->append(std::vector{Pose{{1, 1, 1}}, Pose{{2, 2, 1}}});
        JobQueue queue;
        QStringList failures;
        connect(&queue, &JobQueue::failed, this, [&](const QString& text) { failures << text; });
        for (int round = 0; round < 40; ++round) {
            const auto loan = std::make_shared<TrackLoan>(tracks);
            const auto reader = [](const Tracks& lent, const JobControl& guarded) {
                for (const float first = lent.pose(0, 0)[0].x; !guarded.stopRequested();
                     QThread::yieldCurrentThread()) {
                    PUGMARK_CHECK(lent.pose(0, 0)[0].x == first);
                }
            };
            queue.add({.work = [loan, reader](const JobControl& control) { loan->read(control, reader); }});
            QThread::usleep(50UL * round);
            loan->recall();
            tracks->swapFrom(0, 0, 1);
            QVERIFY(eventually([&] { return !queue.busy(); }));
        }
        QCOMPARE(failures.filter("Identities were swapped").size(), 40);
    }

    void backgroundWorkIsHeardOfOnThisThread() {
        Background background;
        int sum = 0;
        int failures = 0;
        connect(&background, &Background::failed, this,
                [&](const QString& text) { failures += text == "Odd" ? 1 : 0; });
        for (int number = 0; number < 400; ++number) {
            const auto input = std::make_shared<int>(number);
            background.run([input] { return *input % 2 == 1 ? throw Error("Odd") : std::vector(3, ++*input); },
                           [&, input](const std::vector<int>& result) { sum += result.back() == *input ? *input : 0; });
        }
        QVERIFY(eventually([&] { return failures == 200 && sum == 200 * 200; }));
    }

    void whatWorkHoldsIsLetGoOnThisThread() {
        std::array<QThread*, 3> releasedOn{};
        Background background;
        JobQueue queue;
        background.run([held = witness(releasedOn[0])] { return 0; }, [](int) {});
        background.run([]() -> int { throw Error("Bad input"); }, [held = witness(releasedOn[1])](int) {});
        queue.add({.work = [held = witness(releasedOn[2])](const JobControl&) {}});
        QVERIFY(eventually([&] { return std::ranges::count(releasedOn, nullptr) == 0; }));
        QCOMPARE(std::ranges::count(releasedOn, QThread::currentThread()), 3);
    }

    void aBusyBackgroundFinishesWhatItHasBegunWhenItIsDestroyed() {
        for (int round = 0; round < 50; ++round) {
            std::array<int, 20> stages{};
            bool heard = false;
            {
                Background background;
                for (int& stage : stages) {
                    const auto work = [&stage] {
                        stage = 1;
                        QThread::usleep(100);
                        return stage = 2;
                    };
                    background.run(work, [&](int) { heard = true; });
                }
                QThread::usleep(20UL * round);
            }
            QCOMPARE(std::ranges::count(stages, 1), 0);
            QCoreApplication::processEvents();
            QVERIFY(!heard);
        }
    }
};

PUGMARK_TEST(JobQueueTest)

/// Not in the suite. tests/sanitizers/thread requires a report of this race, so that its suppression cannot hide all.
class PlantedRace : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aJobAndTheWindowWriteOneVariable() {
        JobQueue queue;
        int shared = 0;
        std::atomic<bool> written = false; // Relaxed, so that it orders nothing.
        queue.add({.work = [&](const JobControl& control) {
            ++shared;
            written.store(true, std::memory_order_relaxed);
            while (!control.stopRequested()) {
                QThread::usleep(100);
            }
        }});
        QVERIFY(eventually([&] { return written.load(std::memory_order_relaxed); }));
        QCOMPARE(++shared, 2);
    }
};

PUGMARK_TEST(PlantedRace)

} // namespace pugmark

#include "job_queue_test.moc"
