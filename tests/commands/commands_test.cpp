#include "app/commands/command_line.h"
#include "app/commands/help.h"
#include "app/commands/parser.h"
#include "core/formats/read.h"
#include "core/formats/write.h"
#include "core/project/label_exchange.h"
#include "core/project/runs.h"
#include "core/video/video_reader.h"
#include "core/zoo/store.h"
#include "tests/commands/fixtures.h"
#include "tests/support/test.h"
#include "tests/zoo/loopback_hub.h"
#include "tests/zoo/scratch_store.h"

#include <QProcess>

namespace pugmark {

/// The commands, called within this process. ProgramTest has what needs the real program.
class CommandsTest : public QObject {
    Q_OBJECT

    static Command takeCommand(QStringList& words) {
        Command command{.subcommands = allCommands()};
        while (true) {
            const auto found = std::ranges::find(command.subcommands, words.value(0), &Command::name);
            if (found == command.subcommands.end()) {
                return command;
            }
            command = Command(*found);
            words.removeFirst();
        }
    }
    static QJsonValue run(QStringList words) {
        const Command command = takeCommand(words);
        const Outcome outcome = command.run(parseArguments(command.parameters, words), {});
        if (!outcome.error.isEmpty()) {
            throw Error(outcome.error);
        }
        return outcome.json;
    }
    static QString errorOf(const QStringList& words) {
        return test::errorOf([&] { run(words); });
    }

    const QByteArray m_poses = "scorer,net,net,net\nbodyparts,nose,nose,nose\ncoords,x,y,likelihood\n"
                               "3,1.5,2.25,0.5\n4,,,\n";
    const QByteArray m_labels = "scorer,me,me\nbodyparts,snout,snout\ncoords,x,y\nlabeled-data/a/img1.png,1,2\n";
    const QString m_mobileNet = "superanimal_quadruped_fasterrcnn_mobilenet_v3_large_fpn";
    std::optional<test::ScratchStore> m_folder;
    test::LoopbackHub m_hub;

private Q_SLOTS:
    void init() {
        m_folder.emplace();
        m_hub.becomeEndpoint();
    }

    void everyCommandHasHelpWithExamplesThatParse() {
        std::vector<Command> commands = allCommands();
        for (std::size_t index = 0; index < commands.size(); ++index) {
            const Command command = commands[index];
            commands.insert(commands.end(), command.subcommands.begin(), command.subcommands.end());
            PUGMARK_CONTAINS(helpText(command, "pugmark"), "Example:\n  pugmark ");
            for (const QString& example : command.example.split('\n', Qt::SkipEmptyParts)) {
                QStringList words = QProcess::splitCommand(example).mid(1);
                words.removeAll("--json");
                QVERIFY2(words.contains(command.name), qPrintable(example));
                const Command named = takeCommand(words);
                QCOMPARE(test::errorOf([&] { parseArguments(named.parameters, words); }), "");
            }
        }
    }

    void wordsArriveAsTheyWereTyped() {
        const Arguments arguments = parseArguments(
            analyzeCommand().parameters, {"[day 1,2]", "--out=é [x]", "b.mp4", "--exact", "c.mp4", "--", "-d.mp4"});
        QCOMPARE(arguments.list("INPUT"), (QStringList{"[day 1,2]", "b.mp4", "c.mp4", "-d.mp4"}));
        QCOMPARE(arguments.text("--out"), "é [x]");
        QVERIFY(arguments.has("--exact") && !arguments.has("--timestamps"));
    }

    void wrongUsageIsNamed_data() {
        QTest::addColumn<QString>("line");
        const auto row = [](const char* message, const QString& line) { QTest::newRow(message) << line; };
        const QString analyze = "analyze a.mp4 --out d ";
        row("INPUT... is missing", "analyze --out d");
        row("--out DIR is missing", "analyze a.mp4");
        row("--out needs a value", "analyze a.mp4 --out --exact");
        row("too few or too many", "analyze a.mp4 --out");
        row("more than once", analyze + "--out e");
        row("no option --animal.", analyze + "--animal 2");
        row("--animals takes a whole number", analyze + "--animals 0");
        row("--cutoff takes a number", analyze + "--cutoff nan");
        row("--frames takes a range", analyze + "--frames 10");
        row("end after its start", analyze + "--frames 5:5");
        row("--device takes", analyze + "--device gpu");
        row("--precision takes", analyze + "--precision int4");
        row("only one animal", analyze + "--animals 2 --single-animal-layout");
        row("only in exact mode", analyze + "--dump-raw r");
        row("one input at a time", analyze + "b.mp4 --exact --dump-raw r");
        row("one word too many", "info a b");
    }
    void wrongUsageIsNamed() {
        QFETCH(QString, line);
        QVERIFY_THROWS_EXCEPTION(UsageError, run(line.split(' ')));
        PUGMARK_CONTAINS(errorOf(line.split(' ')), QTest::currentDataTag());
    }

    void onlyFilesAndWindowOptionsOpenTheWindow() {
        const auto isCommand = [](QByteArray word) {
            char* words[] = {nullptr, word.data()};
            return isCommandLine(2, words);
        };
        for (const char* word : {"analyze", "analyse", "--help", "--version", "--nonsense"}) {
            QVERIFY2(isCommand(word), word);
        }
        QVERIFY(!isCommandLine(1, nullptr) && !isCommand("--sample") && !isCommand("-platform"));
        QVERIFY(!isCommand(m_folder->put("a.mp4").toLocal8Bit()));
    }

    void infoTellsFilesApart() {
        const QJsonValue video = run({"info", test::writeBlackVideo(m_folder->path("a.mp4"), 3)});
        QCOMPARE(video["frames"], 3);
        QCOMPARE(video["width"], 96);
        QCOMPARE(video["fps"], 25);
        const QJsonValue poses = run({"info", m_folder->put("poses.txt", m_poses)});
        QCOMPARE(poses["kind"], "poses");
        QCOMPARE(poses["frames"], 2);
        QCOMPARE(poses["keypoints"], QJsonArray{"nose"});
        QCOMPARE(poses["individuals"], QJsonArray{"animal0"});
        const QJsonValue labels = run({"info", m_folder->put("labels.csv", m_labels)});
        QCOMPARE(labels["kind"], "labels");
        QCOMPARE(labels["keypoints"], QJsonArray{"snout"});
        PUGMARK_CONTAINS(errorOf({"info", m_folder->put("text.mp4")}), "text.mp4: ");
    }

    void convertGoesThereAndBack() {
        const QString csv = m_folder->put("a.csv", m_poses);
        QCOMPARE(run({"convert", csv, m_folder->path("a.h5")})["frames"], 2);
        run({"convert", m_folder->path("a.h5"), m_folder->path("b.csv"), "--single-animal-layout"});
        QCOMPARE(m_folder->content("b.csv"), m_poses);
        PUGMARK_CONTAINS(errorOf({"convert", csv, csv}), "the input itself");
        PUGMARK_CONTAINS(errorOf({"convert", csv, m_folder->path("a.xlsx")}), "Use .csv or .h5");
        PUGMARK_CONTAINS(errorOf({"convert", m_folder->put("l.csv", m_labels), csv}), "these are labels");
        QCOMPARE(m_folder->content("a.csv"), m_poses);
    }

    void convertReplacesNoLabelsAndNoVideo() {
        const QString csv = m_folder->put("a.csv", m_poses);
        PUGMARK_CONTAINS(errorOf({"convert", csv, m_folder->put("l.csv", m_labels)}), "predictions never replace");
        QCOMPARE(m_folder->content("l.csv"), m_labels);
        PUGMARK_CONTAINS(errorOf({"convert", csv, m_folder->put("v.mp4", "film"), "--to", "dlc-csv"}),
                         "never replaces");
        QCOMPARE(m_folder->content("v.mp4"), "film");
    }

    void convertTakesTheFramesOfLabelsFromTheirVideo() {
        const QString video = m_folder->path("day 1.mp4");
        VideoWriter writer(video, 96, 64, 25);
        for (int frame = 0; frame < 4; ++frame) {
            writer.write(cv::Mat(64, 96, CV_8UC3, cv::Scalar(60 * frame, 0, 0)));
        }
        writer.finish();
        LabelSet labels{"me", {{"nose"}}, {"Minnie"}, {}};
        for (const int frame : {3, 1, 9}) {
            labels.images.push_back({.animals = {{0, {{1, 2, Visibility::Visible}}}}, .video = video, .frame = frame});
        }
        const QString slp = m_folder->path("a.slp");
        writeLabels(labels, LabelFormat::Sleap, slp);
        QCOMPARE(run({"info", slp})["videos"], QJsonArray{video});

        QStringList warnings;
        const QString project = m_folder->path("dlc");
        const Arguments arguments = parseArguments(convertCommand().parameters, {slp, project, "--to", "dlc-project"});
        convertCommand().run(arguments, {.onWarning = [&](const QString& warning) { warnings << warning; }});
        PUGMARK_CONTAINS(warnings.join('\n'), "lacks 1 of their pictures");
        QCOMPARE(run({"convert", project, m_folder->path("coco.json")})["format"], "coco");
        for (const QString& path : {project, m_folder->path("coco.json")}) {
            const LabelSet copy = readLabels(path);
            QCOMPARE(copy.images.size(), 3U);
            QVERIFY(std::abs(readImage(copy.images[0].path).at<cv::Vec3b>(9, 9)[0] - 180) < 8);
            QVERIFY(std::abs(readImage(copy.images[1].path).at<cv::Vec3b>(9, 9)[0] - 60) < 8);
        }
        PUGMARK_CONTAINS(errorOf({"convert", slp, project + "/config.yaml"}), "this name is taken");
        PUGMARK_CONTAINS(errorOf({"convert", m_folder->put("p.csv", m_poses), m_folder->path("p.json")}),
                         "these are poses");
    }

    void convertGivesATidyTableItsTimes() {
        const QString csv = m_folder->put("a.csv", m_poses);
        const auto tidy = [&](const QStringList& options) {
            run(QStringList{"convert", csv, m_folder->path("t.csv"), "--to", "tidy-csv"} + options);
            return m_folder->content("t.csv").split('\n').value(1);
        };
        QCOMPARE(tidy({}), "3,,animal0,nose,1.5,2.25,0.5");
        QCOMPARE(tidy({"--fps", "2"}), "3,1.500000,animal0,nose,1.5,2.25,0.5");
        QCOMPARE(tidy({"--video", test::writeBlackVideo(m_folder->path("a.mp4"), 4)}),
                 "3,0.120000,animal0,nose,1.5,2.25,0.5");
    }

    void convertAndInfoReadAProject() {
        const QString path = m_folder->path("study.pugmark");
        Project project;
        project.saveAs(path);
        LabelSet labels{"me", {{"snout"}}, {"animal0"}, {}};
        for (const char* name : {"a.mp4", "b.mp4"}) {
            const QString video = test::writeBlackVideo(m_folder->path(name), 5);
            labels.images.push_back({.animals = {{0, {{1, 2, Visibility::Visible}}}}, .video = video, .frame = 2});
        }
        project.apply(importChange(project.contents(), labels));
        const auto addRun = [&](const char* video, const QByteArray& table) {
            storeRun(project, project.contents().findVideo(m_folder->path(video)),
                     readTracks(m_folder->put("run.csv", table)), video);
        };
        const QString csv = m_folder->path("out.csv");
        addRun("b.mp4", m_poses);
        PUGMARK_CONTAINS(errorOf({"convert", path, csv, "--video", m_folder->path("a.mp4")}), "no poses for");
        addRun("a.mp4", QByteArray(m_poses).replace("1.5", "7"));

        const QJsonValue info = run({"info", path});
        QCOMPARE(info["kind"], "project");
        QCOMPARE(info["points"], 2);
        QCOMPARE(info["runs"], 2);
        PUGMARK_CONTAINS(errorOf({"convert", path, csv}), "Choose one with --video");
        run({"convert", path, csv, "--video", "b.mp4", "--single-animal-layout"});
        QCOMPARE(m_folder->content("out.csv"), m_poses);
        QCOMPARE(run({"convert", path, m_folder->path("l.slp")})["kind"], "labels");
        QCOMPARE(run({"convert", path, m_folder->path("p.slp"), "--poses", "--video", "a.mp4"})["kind"], "poses");
        QCOMPARE(readPredictions(m_folder->path("p.slp")).at(0).video, m_folder->path("a.mp4"));
    }

    void aModelCanBeExportedAddedAndRemoved() {
        const QString copy = run({"models", "export", "starter-mouse", m_folder->path("mine")})["path"].toString();
        QCOMPARE(run({"models", "add", copy})["keypoints"], 27);
        const QJsonValue list = run({"models"});
        QCOMPARE(list["default"], "starter-mouse");
        QCOMPARE(list["models"].toArray().last()[u"name"], "mine");
        PUGMARK_CONTAINS(errorOf({"models", "add", copy, "--name", "superanimal_topviewmouse_hrnet_w32"}),
                         "this is a compact network");
        run({"models", "remove", "mine"});
        QCOMPARE(m_folder->names("store"), QStringList{});
    }

    void aWrongFileIsNotAdded() {
        PUGMARK_CONTAINS(errorOf({"models", "add", test::sourcePath("tests/nn/data/snapshot.pt")}), "snapshot.pt: ");
        const QString page = m_folder->put("cache/" + m_mobileNet + ".pt", "<html>");
        const QJsonArray found = run({"models", "find", m_folder->path("cache")})["found"].toArray();
        QVERIFY(found.contains(QJsonObject{{"name", m_mobileNet}, {"path", page}, {"installed", false}}));
        PUGMARK_CONTAINS(errorOf({"models", "find", m_folder->path("cache"), "--add"}), "web page");
        QCOMPARE(installedPath(m_mobileNet), "");
    }
};

PUGMARK_TEST(CommandsTest)

} // namespace pugmark

#include "commands_test.moc"
