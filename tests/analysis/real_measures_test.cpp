#include "core/analysis/gait.h"
#include "core/analysis/jitter.h"
#include "core/base/atomic_file.h"
#include "core/formats/read.h"
#include "tests/analysis/checks.h"
#include "tests/analysis/made_walk.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pugmark {
namespace {

/// The rows of a plain CSV file of the real data whose first cell is `first`.
std::vector<QStringList> realRows(const QString& relative, const QString& first) {
    std::vector<QStringList> rows;
    for (const QString& line : QString(readFile(test::realDataPath(relative), 1 << 20)).split('\n')) {
        if (line.startsWith(first + ',')) {
            rows.push_back(line.trimmed().split(','));
        }
    }
    return rows;
}

} // namespace

/// The SuperAnimal paper's Figure 3.
class RealJitterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void equalsThePublishedSeries_data() {
        QTest::addColumn<QList<double>>("expected"); // Frames, jitter, the hull's mean and SD, under 0.05, under 0.1.
        QTest::newRow("dog_before") << QList<double>{638, 14.671874, 513062.7, 97803.3, 386, 1104};
        QTest::newRow("dog_after") << QList<double>{638, 8.279564, 512652.0, 96114.6, 192, 412};
        QTest::newRow("elk_before") << QList<double>{266, 14.252320, 1823832.9, 149704.7, 0, 0};
        QTest::newRow("elk_after") << QList<double>{266, 12.668419, 1787469.7, 126875.3, 0, 0};
        QTest::newRow("horse_before") << QList<double>{152, 2.216016, 2784.4, 308.1, 194, 461};
        QTest::newRow("horse_after") << QList<double>{152, 1.828314, 2796.1, 283.9, 115, 233};
    }
    void equalsThePublishedSeries() {
        QFETCH(QList<double>, expected);
        const QString clip = QTest::currentDataTag();
        const Tracks tracks = readTracks(test::realDataPath("tracks/sa-jitter/" + clip + ".json"));
        const Jitter jitter = jitterOf(tracks, 0);
        std::int64_t compared = 0;
        for (const QStringList& row : realRows("tracks/sa-jitter/published_jitter.csv", clip)) {
            const double ours = jitter.perFrame.at(row[1].toInt() + 1); // Theirs is at the first frame of the pair.
            if (row[2].isEmpty()) {
                QVERIFY(std::isnan(ours));
                continue;
            }
            PUGMARK_NEAR(ours, row[2].toDouble(), 1e-6);
            ++compared;
        }
        QCOMPARE(compared, countValues(jitter.perFrame.values));
        PUGMARK_NEAR(jitter.mean.value, expected[1], 1e-6);

        const Series hull = hullArea(tracks, 0);
        const Series topDown = droppedKeypoints(tracks, 0, kTopDownDropLimit).perFrame;
        const Series bottomUp = droppedKeypoints(tracks, 0, kBottomUpDropLimit).perFrame;
        QCOMPARE(countValues(hull.values), expected[0]);
        PUGMARK_NEAR(hull.mean().value, expected[2], 0.05);
        PUGMARK_NEAR(standardDeviation(hull.values), expected[3], 0.05);
        QCOMPARE(topDown.total().value, expected[4]);
        QCOMPARE(bottomUp.total().value, expected[5]);
        compared = 0;
        for (const QStringList& row : realRows("tracks/sa-jitter/reference_per_frame.csv", clip)) {
            if (!row[3].isEmpty()) {
                PUGMARK_NEAR(hull.at(row[1].toInt()), row[3].toDouble(), 1e-3);
                QCOMPARE(topDown.at(row[1].toInt()), row[4].toDouble());
                QCOMPARE(bottomUp.at(row[1].toInt()), row[5].toDouble());
                ++compared;
            }
        }
        QCOMPARE(compared, expected[0]);
    }
};

/// The horse of the SuperAnimal paper's Figure 4, and AutoGaitA's mice on a beam.
class RealGaitTest : public QObject {
    Q_OBJECT

    using Frames = std::vector<std::int64_t>;

    struct Horse {
        Tracks tracks;
        GaitSettings settings;
    };

    static Horse horse(const QString& source) {
        const QString folder = test::realDataPath("tracks/horse-gait/");
        if (source == u"truth") {
            return {readTracks(QDir(folder).filePath("CollectedData_Byron.h5")),
                    {{"Offfrontfoot", "Offhindfoot"}, "Wither"}};
        }
        return {readTracks(QDir(folder).filePath("Brownhorseoutofshadow.mp4.json")),
                {{"front_right_paw", "back_right_paw"}, "back_base"}};
    }
    static Frames horseEvents(const QString& series, const QString& kind) {
        const QString path = test::realDataPath("tracks/horse-gait/reference_events.json");
        const QJsonDocument events = QJsonDocument::fromJson(readFile(path, 1 << 20));
        Frames frames;
        for (const auto& frame : events[series][kind].toArray()) {
            frames.push_back(frame.toInt());
        }
        return frames;
    }
    static Tracks mouse(int number) {
        const QDir folder(test::realDataPath("tracks/mouse-beam-gait"));
        return readTracks(folder.filePath(folder.entryList({QString("*_Mouse%1_*.csv").arg(number)}).value(0)));
    }
    static Tracks mirrored(const Tracks& tracks) {
        return test::changedTracks(tracks, [](std::int64_t, int, Keypoint& point) { point.x = 1280 - point.x; });
    }

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void thePapersSettingsGiveItsStrides() {
        for (const auto& [source, means] : {std::pair{QString("truth"), std::array{70.979, 71.906}},
                                            {QString("model"), std::array{69.341, 70.602}}}) {
            Horse walk = horse(source);
            walk.settings.method = GaitMethod::Paper;
            const Gait gait = analyseGait(walk.tracks, 0, walk.settings, {.fps = 24});
            for (const int limb : {0, 1}) {
                const QString series = "filtered/" + source + (limb == 0 ? "/fore" : "/hind");
                PUGMARK_SAME_EVENTS(gait.limbs[limb].contacts, horseEvents(series, "contacts"), 0);
                PUGMARK_SAME_EVENTS(gait.limbs[limb].lifts, horseEvents(series, "lifts"), 0);
                QCOMPARE(gait.limbs[limb].stances.size(), 3U);
                PUGMARK_NEAR(gait.limbs[limb].strideLength.value, means.at(limb), 5e-4);
            }
        }
    }

    void theDefaultsFindTheHorsesContacts_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<int>("direction");
        QTest::addColumn<bool>("treadmill");
        for (const char* source : {"truth", "model"}) {
            QTest::addRow("%s", source) << source << 1 << false;
            QTest::addRow("%s, mirrored", source) << source << -1 << false;
            QTest::addRow("%s, followed by the camera", source) << source << 1 << true;
        }
    }
    void theDefaultsFindTheHorsesContacts() {
        QFETCH(QString, source);
        QFETCH(int, direction);
        QFETCH(bool, treadmill);
        const Horse walk = horse(source);
        const Tracks tracks = test::changedTracks(direction > 0 ? walk.tracks : mirrored(walk.tracks),
                                                  [&](std::int64_t frame, int, Keypoint& point) {
                                                      point.x -= treadmill ? 1.1F * static_cast<float>(frame) : 0;
                                                  });
        const Gait gait = analyseGait(tracks, 0, walk.settings, {.fps = 24});
        QCOMPARE(gait.direction, direction);
        QCOMPARE(gait.treadmill, treadmill);
        // The paper's fourth fore contact, at 278, is where the hoof leaves the picture in mid-swing.
        PUGMARK_SAME_EVENTS(gait.limbs[0].contacts, (Frames{84, 152, 219}), 2);
        PUGMARK_SAME_EVENTS(gait.limbs[1].contacts, horseEvents("filtered/" + source + "/hind", "contacts"), 2);
        // The model's hoof creeps 4 px forward in each stance, which hides as much of a belt's travel.
        const double tolerance = !treadmill ? 1 : source == u"model" ? 8 : 2;
        PUGMARK_NEAR(gait.limbs[0].strideLength.value, (74.582 + 81.105) / 2, tolerance);
    }

    void theDefaultsFindTheMarkedMouseSteps() {
        for (const bool mirror : {false, true}) {
            int marked = 0;
            int lifts = 0;
            int contacts = 0;
            for (const int number : {14, 15, 16, 17}) { // The marks of mouse 18 are for another run.
                const Gait gait = analyseGait(mirror ? mirrored(mouse(number)) : mouse(number), 0,
                                              {{"Hind paw tao"}, "Hip"}, {.fps = 100});
                QCOMPARE(gait.direction, (number < 16) != mirror ? 1 : -1);
                QVERIFY(!gait.treadmill);
                QVERIFY(gait.limbs[0].contacts.size() <= 8); // No more steps fit on the beam.
                for (const QStringList& row :
                     realRows("tracks/mouse-beam-gait/human_step_cycles.csv", QString::number(number))) {
                    ++marked;
                    lifts += test::eventsMatched({std::llround(100 * row[3].toDouble())}, gait.limbs[0].lifts, 3);
                    contacts += test::eventsMatched({std::llround(100 * row[4].toDouble())}, gait.limbs[0].contacts, 3);
                }
            }
            qInfo("Within 3 frames, of %d: %d lifts and %d contacts", marked, lifts, contacts);
            QCOMPARE(marked, 14);
            QVERIFY(lifts >= 13);
            QVERIFY(contacts >= 12);
        }
    }

    void aMouseThatStandsHasNoStrides() {
        const Tracks run = mouse(15);
        const auto poseAt = [&](std::int64_t index) { // It waits at the end of the beam.
            return Pose(run.pose(530 + index, 0).begin(), run.pose(530 + index, 0).end());
        };
        const Gait gait = analyseGait(test::madeTracks(run.skeleton().keypoints, 100, poseAt), 0,
                                      {{"Hind paw tao"}, "Hip"}, {.fps = 100});
        QVERIFY(gait.limbs[0].reach.coverage() > 0.1);
        QVERIFY(gait.limbs[0].contacts.empty() && gait.limbs[0].strides.empty());
    }
};

PUGMARK_TEST(RealJitterTest)
PUGMARK_TEST(RealGaitTest)

} // namespace pugmark

#include "real_measures_test.moc"
