#include "app/editing/scores.h"
#include "app/study/figure_svg.h"
#include "app/study/report.h"
#include "core/project/runs.h"
#include "tests/analysis/checks.h"
#include "tests/study/study_fixture.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace pugmark {

class ReportTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::StudyFolder> m_files;

    static TrackedRecording walker(const QString& name, const BehaviorSettings& settings = {.fps = 40}) {
        return {name, std::make_shared<const Tracks>(test::Walk().tracks()), settings};
    }
    std::vector<test::StudyFolder::Row> report(ReportOptions options) const {
        options.html = m_files->path("report.html");
        writeReport(options);
        return m_files->table("report.csv");
    }
    /// The names of the elements and attributes, and "error" if the page is not well formed.
    static QSet<QString> markupOf(const QString& page) {
        QSet<QString> names;
        QXmlStreamReader reader(page);
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement) {
                names << reader.name().toString();
                for (const QXmlStreamAttribute& attribute : reader.attributes()) {
                    names << attribute.name().toString();
                }
            }
        }
        return reader.hasError() ? QSet<QString>{"error"} : names;
    }

private Q_SLOTS:
    void init() { m_files = std::make_unique<test::StudyFolder>(); }

    void theTableHasARowForEachVideoAndAnimal() {
        const Tracks one = test::Walk().tracks();
        Tracks pair(one.skeleton(), {"walker", "sitter"});
        for (std::int64_t frame = 0; frame < one.frameCount(); ++frame) {
            const auto poseAt = [&](std::int64_t at) { return Pose(one.pose(at, 0).begin(), one.pose(at, 0).end()); };
            pair.append(std::vector{poseAt(frame), poseAt(0)});
        }
        BehaviorSettings settings{
            .fps = 40,
            .scale = {{0, 0}, {100, 0}, 10},
            .filters = {},
            .roles = {{"centre", "hip"}},
            .zones = {{.name = "far end", .corners = {{2529, 0}, {4000, 0}, {4000, 200}, {2529, 200}}}},
            .group = "control"};
        const TrackedRecording alone = walker("alone", settings);
        settings.animalGroups["sitter"] = "treated";
        const auto rows = report({.loaded = {alone, {"pair", std::make_shared<const Tracks>(pair), settings}}});
        QCOMPARE(rows.size(), 3U);
        QCOMPARE(rows[1]["video"] + rows[1]["animal"] + rows[1]["group"], "pairwalkercontrol");
        QCOMPARE(rows[2]["group"], "treated");
        QCOMPARE(rows[0]["duration_s"], "10");
        PUGMARK_NEAR(rows[0]["movement_mean_speed_cm_per_s"].toDouble(), 10, 1e-4);
        QCOMPARE(rows[0]["movement_coverage"], "1");
        QCOMPARE(rows[0]["zone_far_end_latency_s"], "5");
        PUGMARK_NEAR(rows[1]["gait_left_hind_paw_stride_length_cm"].toDouble(), 10, 0.01);
        QCOMPARE(rows[2]["movement_distance_cm"], "0");
        QCOMPARE(rows[2].value("zone_far_end_latency_s", "absent"), "");
        QCOMPARE(rows[2].value("gait_left_hind_paw_stride_length_cm", "absent"), "");
        QVERIFY(rows[2]["rules_immobile_share_percent"].toDouble() > 99);
        const QString page = m_files->text("report.html");
        PUGMARK_CONTAINS(page, "10 pixels in 1 cm");
        PUGMARK_CONTAINS(page, "Footfalls");
        PUGMARK_CONTAINS(page, "<td>10 ± 0 (2)</td><td>0 (1)</td>");
    }

    void differentUnitsNeverShareAColumn() {
        const auto rows = report({.loaded = {walker("timed"), walker("untimed", {})}});
        QCOMPARE(rows[0]["gait_left_hind_paw_stride_time_s"], "1");
        QCOMPARE(rows[1]["gait_left_hind_paw_stride_time_s"], "");
        QCOMPARE(rows[1]["gait_left_hind_paw_stride_time_frames"], "40");
        QCOMPARE(rows[1]["fps"], "");
    }

    void namesStayText() {
        const QString name = "=<script src=\"x\">%1 & Müller";
        const Zone zone{.name = name, .shape = Zone::Shape::Circle, .centre = {2100, 130}, .radius = 50};
        Zone twin = zone;
        twin.name += '!';
        const BehaviorSettings settings{
            .fps = 40, .scale = {{0, 0}, {1, 0}, 1, name}, .zones = {zone, twin}, .group = name};
        const auto rows = report({.loaded = {walker(name, settings), walker("plain")}, .title = name});
        QCOMPARE(rows[0]["video"], '\'' + name);
        QCOMPARE(rows[0]["group"], '\'' + name);
        QVERIFY(rows[0].contains("zone_script_src_x_percent1_Müller_entries"));
        QVERIFY(rows[0].contains("zone_script_src_x_percent1_Müller_entries_2"));
        const QString page = m_files->text("report.html");
        const QSet<QString> markup = markupOf(page);
        QVERIFY(markup.contains("svg") && !markup.contains("script") && !markup.contains("src"));
        PUGMARK_CONTAINS(page, "<h2>" + name.toHtmlEscaped() + "</h2>");
        QVERIFY(!page.contains(QRegularExpression("href=\"[^#]|url[(]|\\bnan\\b")));
    }

    void aProjectBringsItsSettingsRulesAndScores() {
        {
            Project project;
            project.saveAs(m_files->path("study.pugmark"));
            ProjectChange change;
            change.videos[1] = {1, m_files->path("day1.mp4")};
            change.documents[{1, kBehaviorSettingsDocument}] = behaviorSettingsToJson({.fps = 20, .group = "old"});
            Rule rule = defaultRule(RuleKind::Moving);
            rule.name = "walking";
            change.documents[{kWholeProject, kRulesDocument}] = rulesToJson({{rule}});
            project.apply(change);
            storeRun(project, 1, test::Walk().tracks(), "made");
            change = {};
            storeEthogram(
                project.contents(), 1,
                {.rater = "Ann", .fps = 20, .span = Bout{0, 400}, .rows = {{"groom", {}, {}, {{40, 80}, {100, 160}}}}},
                change);
            project.apply(change);
        }
        const auto rows = report({.recordings = findRecordings({m_files->path("study.pugmark")})});
        QCOMPARE(rows.at(0)["video"] + rows[0]["group"], "day1old");
        QCOMPARE(rows[0]["human_Ann_groom_time_s"], "5");
        QCOMPARE(rows[0]["human_Ann_groom_share_percent"], "25");
        QCOMPARE(rows[0]["human_Ann_groom_bouts"], "2");
        QCOMPARE(rows[0]["human_Ann_groom_latency_s"], "2");
        QVERIFY(rows[0].contains("rules_walking_time_s") && !rows[0].contains("rules_moving_time_s"));
    }

    void aBrokenFileIsNamedAndTheRestIsReported() {
        m_files->writePoses("mouse10_pugmark.csv");
        m_files->writePoses("mouse2_pugmark.csv");
        m_files->writePoses("mouse2_pugmark.h5");
        m_files->write("mouse2_pugmark_timestamps.csv", "frame,seconds\n0,0\n");
        m_files->write("mouse3_pugmark.csv", "scorer,a,a\nbodyp");
        for (int run = 0; run < 2; ++run) { // The second finds the first's table in the folder.
            const ReportSummary summary =
                writeReport({.recordings = findRecordings({m_files->path({})}), .html = m_files->path("report.html")});
            QCOMPARE(summary.videos, 2);
            QCOMPARE(summary.problems.size(), 1);
        }
        PUGMARK_CONTAINS(m_files->text("report.html"), "mouse3_pugmark.csv");
        QCOMPARE(m_files->table("report.csv").at(0)["video"], "mouse2");
    }

    void anAnimalThatIsNeverSeenHasEmptyCells() {
        const Tracks unseen =
            test::changedTracks(test::Walk().tracks(), [](auto, int, Keypoint& point) { point = {}; });
        const auto rows = report({.loaded = {{"empty", std::make_shared<const Tracks>(unseen)}}});
        QCOMPARE(rows.at(0).value("movement_distance_px", "absent"), "");
        QCOMPARE(rows[0]["movement_coverage"], "0");
    }

    void nothingElseIsReplaced() {
        const QString poses = m_files->writePoses("mouse.csv");
        const QString other = m_files->writePoses("other.csv");
        const QString groups = m_files->write("groups.csv", "video,animal,group\n");
        const QString before = m_files->text("mouse.csv");
        const auto problem = [&](const QString& html, const QString& table = {}) {
            return test::errorOf([&] {
                writeReport({.recordings = findRecordings({poses}), .html = m_files->path(html), .table = table});
            });
        };
        PUGMARK_CONTAINS(problem("mouse.html"), "is an input");
        PUGMARK_CONTAINS(problem("report.html", other), "holds poses");
        PUGMARK_CONTAINS(problem("groups.html"), groups);
        QCOMPARE(m_files->text("mouse.csv"), before);
        QCOMPARE(m_files->text("other.csv"), before);
    }

    void aStopWritesNothing() {
        for (int polls = 0; polls < 12; ++polls) {
            int left = polls;
            const QString problem = test::errorOf([&] {
                writeReport({.loaded = {walker("a")}, .html = m_files->path("report.html")},
                            {.shouldStop = [&] { return left-- <= 0; }});
            });
            PUGMARK_CONTAINS(problem, "stopped");
            QVERIFY(QDir(m_files->path({})).isEmpty(QDir::Files | QDir::Hidden));
        }
    }

    void aLongSeriesMakesASmallFigure() {
        Figure figure{.framesPerUnit = 1, .series = {{.y = std::vector<double>(200'000)}}};
        test::Noise random;
        std::ranges::generate(figure.series[0].y, [&] { return random.uniform(); });
        figure.series[0].y[123'456] = 950;
        const QString svg = figureSvg(figure, 960, 180);
        QVERIFY(svg.size() < 80'000);
        PUGMARK_CONTAINS(svg, QRegularExpression("L603[.]. 14[.]")); // The spike, at 62% of the width.
    }

    void groupsComeFromATableAsExcelSavesIt() {
        std::vector<RecordingSource> sources{{.name = "a"}, {.name = "b"}, {.name = "c"}};
        QStringList warnings;
        assignGroups(sources,
                     m_files->write("groups.csv",
                                    "\xEF\xBB\xBFsep=;\r\nMy study;;\r\nVideo;Animal;Group\r\na.mp4;;wild "
                                    "type\r\nb;left;\"x; y\"\r\nd;;z\r\n;;\r\n"),
                     {.onWarning = [&](const QString& warning) { warnings << warning; }});
        QCOMPARE(sources[0].settings.groupOf("animal0"), "wild type");
        QCOMPARE(sources[1].settings.groupOf("left"), "x; y");
        QCOMPARE(warnings.size(), 2);
        const auto problem = [&](const QByteArray& table) {
            return test::errorOf([&] { assignGroups(sources, m_files->write("groups.csv", table)); });
        };
        PUGMARK_CONTAINS(problem("video,group\na,x\na,y\n"), "line 3");
        PUGMARK_CONTAINS(problem("a,x\n"), "first row");
    }
};

PUGMARK_TEST(ReportTest)

} // namespace pugmark

#include "report_test.moc"
