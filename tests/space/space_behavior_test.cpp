#include "app/commands/parser.h"
#include "core/base/atomic_file.h"
#include "core/body/generated_body.h"
#include "core/ethogram/ethogram_files.h"
#include "core/ethogram/json_document.h"
#include "core/ethogram/space/space_ethogram.h"
#include "core/ethogram/space/space_postures.h"
#include "core/multiview/anipose_files.h"
#include "tests/space/made_space.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <opencv2/core.hpp>

namespace pugmark {

class SpaceBehaviorTest : public QObject {
    Q_OBJECT

    using SpaceStance = test::SpaceStance;
    static constexpr double kHalfTurn = 3.14159265358979323846;
    const SpaceSettings m_exact{.minSeconds = 0, .bridgeSeconds = 0};

    /// "a" comes nose to nose with "b", stays and backs away. The gap changes by 0.02 a frame.
    static std::vector<SpaceStance> meeting(int frame) {
        const double gap = std::max(0.02, 1.01 - 0.02 * std::min(frame, 149 - frame));
        return {{{1 + gap, 0, 0}, kHalfTurn}, {}};
    }
    /// It wags at 1.625 Hz for 20 s, and then its tail hangs to the right.
    static std::vector<SpaceStance> wagger(int frame) {
        return {{{0, 0, 0}, frame * 0.01, 0, frame < 500 ? std::sin(2 * kHalfTurn * 1.625 * frame / 25) : -0.5}};
    }
    static QStringList shownBy(const Ethogram& ethogram, const QString& subject) {
        QStringList names;
        for (const BehaviorRow& row : ethogram.rows) {
            if (row.subject == subject && !row.bouts.empty()) {
                names << row.behavior;
            }
        }
        return names;
    }
    static QJsonValue run(const QStringList& words) {
        const Command parent = ethogramCommand();
        const Command& command = *std::ranges::find(parent.subcommands, QString("space"), &Command::name);
        return command.run(parseArguments(command.parameters, words), {}).json;
    }

private Q_SLOTS:
    void welchEqualsSciPy() {
        const QJsonArray cases =
            readJsonObject(test::sourcePath("tests/space/data/welch.json")).value("cases").toArray();
        QCOMPARE(cases.size(), 4);
        for (const QJsonValue stored : cases) {
            std::vector<double> signal;
            for (int index = 0; index < stored["samples"].toInt(); ++index) {
                signal.push_back(1.2 * std::sin(0.41 * index) + 0.002 * index +
                                 0.3 * std::sin(0.37 * (index * index % 1000)));
            }
            const Spectrum spectrum = welchSpectrum(signal, stored["rate"].toDouble(), stored["segment"].toInt());
            QCOMPARE(spectrum.step, stored["step"].toDouble());
            QCOMPARE(std::ssize(spectrum.density), stored["density"].toArray().size());
            for (int bin = 0; bin < std::ssize(spectrum.density); ++bin) {
                QVERIFY(std::abs(spectrum.density[bin] / stored["density"][bin].toDouble() - 1) < 1e-9);
            }
        }
    }

    void tellsWhatTheHeadTouches() {
        const std::vector<std::pair<SpaceStance, QStringList>> cases{
            {{{1.03, 0, 0}, kHalfTurn}, {"head to head"}},
            {{{1.08, 0, 0}, kHalfTurn}, {}},
            {{{-0.07, 0.68, 0}, -kHalfTurn / 2}, {"head to body"}},
            {{{0.2, 0.66, -0.28}, -kHalfTurn / 2}, {"head to limb"}},
            {{{-1.33, 0, 0}}, {"head to tail"}},
            {{{-0.3, 0, 0.5}, 0, 0.5}, {"mount"}},
            {{{-0.3, 0, 0.7}, 0, 0.3}, {}},
            {{{0, 1, 0.2}, 0, 0.5}, {}}};
        SpaceSettings settings = m_exact;
        settings.up = {0, 0, 1};
        for (const auto& [stance, expected] : cases) {
            const auto stances = [&actor = stance](int) { return std::vector{actor, SpaceStance()}; };
            QCOMPARE(shownBy(findSpaceBehavior(test::madeSpace(3, stances), settings).ethogram, "a").join(", "),
                     expected.join(", "));
        }
    }

    void approachesAndLeavesInAnyWorld() {
        const Eigen::Matrix3d tilted = 700 * Eigen::AngleAxisd(2.5, Eigen::Vector3d(1, 2, 0).normalized()).matrix();
        for (const Eigen::Matrix3d& world : {Eigen::Matrix3d(Eigen::Matrix3d::Identity()), tilted}) {
            const SpaceBehavior found = findSpaceBehavior(test::madeSpace(150, meeting, world), m_exact);
            QCOMPARE(found.anatomy.length, world.col(0).norm());
            QVERIFY(found.anatomy.up.dot(world.col(2).normalized()) > 0.999);
            // The gap is under 0.05 / 0.7 from frame 47 on, and over 0.2 / 0.7 until frame 36. The window is 12 frames.
            QCOMPARE(found.ethogram.find("approach", "a", "b")->bouts, (Bouts{{35, 49}}));
            QCOMPARE(found.ethogram.find("approach", "a", "b")->unknown, (Bouts{{0, 12}, {138, 150}}));
            QCOMPARE(found.ethogram.find("head to head", "a", "b")->bouts, (Bouts{{47, 103}}));
            QCOMPARE(found.ethogram.find("leave", "a", "b")->bouts, (Bouts{{101, 115}}));
        }
    }

    void measuresBetweenFittedSurfaces() {
        SpaceRecording recording = test::madeSpace(150, meeting);
        const BodyModel model = generatedBody(test::spaceSkeleton(), test::pointsOf({}));
        const auto fit = std::make_shared<BodyFit>(model, QStringList{"a", "b"});
        std::vector<BodyPose> poses(2, model.restPose());
        for (int frame = 0; frame < 149; ++frame) {
            poses[0].rotations[0] = {0, 0, kHalfTurn};
            poses[0].translation[0] += meeting(frame)[0].place.x() + 0.5 - posedKeypoints(model, poses[0])[0][0] - 1;
            fit->append(poses);
        }
        poses[0] = model.restPose();
        poses[0].rotations[0] = {0, -0.5, 0};
        poses[0].translation[2] += 0.5;
        fit->append(poses);
        recording.body = fit;
        const Ethogram found = findSpaceBehavior(recording, m_exact).ethogram;
        const Bout touching = found.find("head to head", "a", "b")->bouts.at(0);
        const auto gapAt = [&](std::int64_t frame) {
            const auto vertices = [&](int animal) {
                return posedVertices(model, model.coarse, fit->pose(frame, animal));
            };
            const std::vector<cv::Vec3f> others = vertices(1);
            double least = 9;
            for (std::size_t index = 0; const cv::Vec3f& own : vertices(0)) {
                for (std::size_t other = 0; model.coarse.parts[index] == BodyPart::Head && other < others.size();
                     ++other) {
                    least = std::min(least, cv::norm(own - others[other]));
                }
                ++index;
            }
            return least;
        };
        QVERIFY(touching.start < 47); // The skin reaches farther than the points.
        QVERIFY(gapAt(touching.start) < m_exact.contact && gapAt(touching.start - 1) >= m_exact.contact);
        QCOMPARE(found.find("mount", "a", "b")->bouts, (Bouts{{149, 150}}));
        QVERIFY(found.find("mount", "b", "a")->bouts.empty());
    }

    void zonesHoldTheNoseAndGapsAreUnknown() {
        SpaceRecording recording = test::madeSpace(100, [](int frame) {
            return std::vector<SpaceStance>{{{0.02 * frame - 0.5, 0, 0}}};
        });
        const auto tracks = std::make_shared<Tracks3d>(*recording.tracks);
        tracks->pose(25, 0)[0] = {};
        recording.tracks = tracks;
        SpaceSettings settings = m_exact;
        settings.zones = {{"drinking", {0.5, 0, 0.3}},
                          {"feeding", {1.5, 0, 0.3}, 0, SpaceVector{0.21, 1, 0.2}},
                          {"feeding", {1, 0, 0.5}, 0, SpaceVector{1, 1, 0.2}},
                          {"other", {}, 1, {}, "wing"}};
        QString warnings;
        const Ethogram found =
            findSpaceBehavior(recording, settings, {.onWarning = [&](const QString& text) { warnings += text; }})
                .ethogram;
        QCOMPARE(found.find("drinking")->bouts, (Bouts{{17, 25}, {26, 34}}));
        QCOMPARE(found.find("drinking")->unknown, (Bouts{{25, 26}}));
        QCOMPARE(found.find("feeding")->bouts, (Bouts{{70, 81}}));
        QVERIFY(found.find("other") == nullptr);
        PUGMARK_CONTAINS(warnings, "no point \"wing\"");
        PUGMARK_CONTAINS(warnings, "wagging is unknown");
        QCOMPARE(found.find("tail wagging")->unknown, (Bouts{{0, 100}}));
    }

    void findsWagging() {
        const SpaceBehavior found = findSpaceBehavior(test::madeSpace(1000, wagger), m_exact);
        const TailMotion& tail = found.tails.at(0);
        for (const int frame : {2, 11, 700}) {
            QVERIFY(std::abs(tail.angle.at(frame) - wagger(frame)[0].tail) < 1e-9);
        }
        QCOMPARE(tail.spectrum.peak() * tail.spectrum.step, 1.625);
        QCOMPARE(tail.wagging.bouts.size(), 1U);
        QCOMPARE(tail.wagging.bouts[0].start, 0);
        QVERIFY(std::abs(tail.wagging.bouts[0].end - 500) <= 50);
        SpaceSettings faster = m_exact;
        faster.wagHertz = 3;
        QVERIFY(findSpaceBehavior(test::madeSpace(1000, wagger), faster).tails[0].wagging.bouts.empty());
    }

    void posturesIgnorePlaceAndHeading() {
        const auto rears = [](int frame) { return frame / 40 % 2 == 1; };
        const SpaceRecording recording = test::madeSpace(240, [&](int frame) {
            const double noise = 0.03 * std::sin(frame * frame);
            return std::vector<SpaceStance>{
                {{0.002 * frame, 0, 0}, 0.03 * frame, (rears(frame) ? 1 : 0) + noise, noise}};
        });
        const std::span recordings(&recording, 1);
        const SpacePostures postures = discoverSpacePostures(recordings, {.up = SpaceVector{0, 0, 1}});
        const std::vector<int>& regions = postures.map.places.at(0).regions;
        for (int frame = 0; frame < 240; ++frame) {
            const std::int64_t example = postures.map.regions.at(regions[frame]).examples.at(0).frame;
            QVERIFY((frame + 2) % 40 < 4 || rears(static_cast<int>(example)) == rears(frame));
        }
        const std::vector<PostureName> named{{.name = "rearing", .frame = 60}};
        const QStringList names = postures.names(named, recordings);
        QCOMPARE(names.at(regions[60]), "rearing");
        QCOMPARE(names.count(QString()), names.size() - 1);
        QCOMPARE(postures.ethogram(recordings, 0, names).behaviors(), QStringList{"rearing"});
    }

    void posturesWithoutClustersStillFillTheMap() {
        FeatureTable table{QString("a b c d e f g h i j k l m n o p").split(' ')};
        cv::RNG random(1);
        std::generate_n(std::back_inserter(table.values), 300 * table.width(),
                        [&] { return static_cast<float>(random.gaussian(1)); });
        const PostureMap map = *discoverPostures({&table, 1}, {});
        QVERIFY(map.regions.at(0).frames < 150);
    }

    void settingsAreKeptAndChecked() {
        const SpaceSettings settings{
            .bodyLength = 80,
            .up = SpaceVector{0, -1, 0},
            .roles = {{"nose", "snout"}},
            .zones = {{"drinking", {1, 2, 3}, 4}, {"feeding", {}, 0, SpaceVector{1, 2, 3}, "paw"}},
            .wagHertz = 0.5,
            .postures = true,
            .postureNames = {{"lying", "pen", "a", 7}}};
        QVERIFY(spaceSettingsFromJson(spaceSettingsToJson(settings), "s.json") == settings);
        QVERIFY(spaceSettingsFromJson({{"version", 1}}, "s.json") == SpaceSettings());
        const std::vector<std::pair<QJsonObject, QString>> bad{
            {{{"version", 2}}, "newer"},
            {{{"version", 1}, {"contcat", 1}}, "\"contcat\""},
            {{{"version", 1}, {"contact", "0,1"}}, "\"contact\""},
            {{{"version", 1}, {"contact", 1}}, "\"apart\""},
            {{{"version", 1}, {"up", QJsonArray{0, 0, 0}}}, "direction"},
            {{{"version", 1}, {"zones", QJsonArray{QJsonObject{{"name", "x"}}}}}, "\"center\""}};
        for (const auto& entry : bad) {
            const QString error = test::errorOf([&] { spaceSettingsFromJson(entry.first, "s.json"); });
            PUGMARK_CONTAINS(error, entry.second);
            PUGMARK_CONTAINS(error, "s.json");
        }
    }

    void commandWritesBoutsAndSpectra() {
        const QTemporaryDir folder;
        const auto path = [&](const char* name) { return folder.filePath(name); };
        writeTracks3d(path("pen_3d.csv"), *test::madeSpace(150, meeting).tracks);
        const QStringList start{path("pen_3d.csv"), "--fps", "25"};
        const QJsonValue result =
            run(start + QStringList{"--zone", "drinking=0.5,0,0.3,0.01", "--out", path("bouts.csv"), "--spectrum",
                                    path("psd.csv"), "--tail", path("tail.csv"), "--save-settings", path("s.json"),
                                    "--map", path("map.csv")});
        QCOMPARE(result["recordings"][0]["recording"].toString(), "pen");
        QVERIFY(result["postures"]["regions"].toArray().size() > 1);
        const std::vector<Ethogram> read = readEthograms(path("bouts.csv"));
        const auto rules = std::ranges::find(read, EthogramSource::Rules, &Ethogram::source);
        QCOMPARE(read.size(), 2U);
        QCOMPARE(rules->find("approach", "a", "b")->bouts, (Bouts{{35, 49}}));
        QCOMPARE(rules->find("drinking", "b")->bouts, (Bouts{{0, 150}}));
        QCOMPARE(readFile(path("psd.csv"), 1 << 20).count('\n'), 1 + 2 * 76);
        QCOMPARE(readFile(path("tail.csv"), 1 << 20).count('\n'), 1 + 2 * 150);
        QCOMPARE(readFile(path("map.csv"), 1 << 20).count('\n'), 1 + 2 * 150);
        QCOMPARE(readSpaceSettings(path("s.json")).zones.at(0).radius, 0.01);

        QFile::copy(path("pen_3d.csv"), path("other.csv"));
        PUGMARK_CONTAINS(test::errorOf([&] {
                             run(start + QStringList{"--out", path("other.csv")});
                         }),
                         "never replaced");
        PUGMARK_CONTAINS(test::errorOf([&] { run(start + QStringList{"--zone", "tap=1,2"}); }), "NAME=X,Y,Z");
    }
};

PUGMARK_TEST(SpaceBehaviorTest)

} // namespace pugmark

#include "space_behavior_test.moc"
