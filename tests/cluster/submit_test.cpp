#include "app/commands/command.h"
#include "app/commands/parser.h"
#include "core/zoo/store.h"
#include "tests/cluster/stand_in_slurm.h"

#include <QJsonArray>
#include <QProcess>

namespace pugmark {

/// `pugmark submit` against stand-ins for Slurm's programs, which run its scripts.
class SubmitTest : public QObject {
    Q_OBJECT

    /// Runs a subcommand, or with an empty name the command itself, in this process.
    static Outcome run(const QString& name, const QStringList& words) {
        Command command = submitCommand();
        if (!name.isEmpty()) {
            command = Command(*std::ranges::find(command.subcommands, name, &Command::name));
        }
        return command.run(parseArguments(command.parameters, words), {});
    }
    QString out() const { return m_slurm->path("out %j"); }
    /// Submits the folder "videos", for `program` to analyse.
    Outcome submit(const QString& program, const QStringList& more = {}) const {
        return run({},
                   QStringList{m_slurm->path("videos"), "--out", out(), "--cores", "1", "--program", program} + more);
    }
    /// Of each video.
    QStringList status(const QString& key = "state") const {
        QStringList values;
        const QJsonArray videos = run("status", {out()}).json["videos"].toArray();
        for (const QJsonValue video : videos) {
            values.append(video[key].toString());
        }
        return values;
    }
    void putNames(const QStringList& names) const {
        for (const QString& name : names) {
            m_slurm->put("videos/" + name + ".mp4");
        }
    }
    static QString realProgram() { return test::buildPath("bin/pugmark"); }
    /// Appends its arguments to the file "calls", each ended by a NUL.
    QString recorder() const {
        return m_slurm->putProgram("my 'recorder'", "printf '%s\\0' \"$@\" >>\"$STAND_IN_SLURM/../calls\"");
    }
    static QStringList words(const QByteArray& bytes) {
        QStringList all;
        for (const QByteArray& word : bytes.chopped(1).split('\0')) {
            all.append(QString::fromUtf8(word));
        }
        return all;
    }

    std::optional<test::StandInSlurm> m_slurm;

private Q_SLOTS:
    void init() { m_slurm.emplace(); }
    void cleanup() { m_slurm.reset(); }

    void runsRepairsAndGathersAStudy() {
        const QStringList inputs{m_slurm->putVideo("day1/mouse.mp4"), m_slurm->put("day2/mouse.mp4", "no video"),
                                 m_slurm->putVideo("day2/--=it's [$HOME].mp4")};
        const QString model = exportModel("starter-mouse", m_slurm->path("model"));
        const QStringList words =
            inputs + QStringList{"--out", out(), "--cores", "1", "--model", model, "--program", realProgram()};
        QCOMPARE(run({}, words).json["job"].toString(), "101");
        QCOMPARE(status(), (QStringList{"finished", "failed", "finished"}));
        QCOMPARE(status("stem"), (QStringList{"day1_mouse", "day2_mouse", "_--=it's [$HOME]"}));
        PUGMARK_CONTAINS(status("detail").value(1), inputs[1] + ": ");
        PUGMARK_CONTAINS(run("gather", {out()}).error, "2 of 3 finished, 1 failed");
        PUGMARK_CONTAINS(m_slurm->content("out %j/summary/report.html"), "Incomplete study");

        m_slurm->forgetJobs();
        m_slurm->putVideo("day2/mouse.mp4");
        QCOMPARE(run("resubmit", {out(), "--time", "1-00"}).json["submitted"].toInt(), 1);
        PUGMARK_CONTAINS(m_slurm->content("slurm/arguments"), "--cpus-per-task=1\n--time=1-00\n");
        QCOMPARE(status("task"), (QStringList{"101_0", "102_0", "101_2"}));
        const Outcome gathered = run("gather", {out()});
        QCOMPARE(gathered.error, "");
        QVERIFY(gathered.json["complete"].toBool());
        QVERIFY(!m_slurm->content("out %j/summary/report.html").contains("Incomplete"));
        QCOMPARE(m_slurm->content("out %j/summary/measures.csv").count('\n'), 4);
        PUGMARK_CONTAINS(m_slurm->content("out %j/summary/videos.csv"),
                         "day2_mouse," + inputs[1] + ",finished,,102_0,3,");

        QVERIFY(!run("resubmit", {out()}).json.contains("job"));
        QVERIFY(!run({}, words).json.contains("job"));
        QFile::remove(out() + "/day1_mouse_pugmark.h5");
        QCOMPARE(status(), (QStringList{"failed", "finished", "finished"}));

        // Results of other options or weights do not pass for this study's.
        QCOMPARE(run({}, words + QStringList{"--dry-run"}).json["submitted"].toInt(), 1);
        QCOMPARE(run({}, words + QStringList{"--dry-run", "--animals", "2"}).json["submitted"].toInt(), 3);
        m_slurm->put("model/model.json", m_slurm->content("model/model.json") + '\n');
        m_slurm->set("hold");
        QCOMPARE(run({}, words).json["submitted"].toInt(), 3);
        run("cancel", {out()});
        QCOMPARE(status(), QStringList(3, "failed"));
    }

    void namesStayText() {
        const QStringList names{"$(touch made)",
                                "`touch made`",
                                "a'; touch made; '",
                                "say \"hi\" \\",
                                "*",
                                "-n",
                                "two\n#SBATCH --hold",
                                "cr\r\ntab\t1\033f",
                                "%1 %A_%a !! ${x}",
                                "Mäuse 鼠 🐁",
                                "it's\\n\nboth",
                                "x\u2028\u0085y"};
        putNames(names);
        const QString script = submit(recorder(), {"--dry-run"}).text + '\n';
        QVERIFY(!QFileInfo::exists(out()));
        QVERIFY(!script.contains("\n#SBATCH --hold") && !script.contains('\r') && !script.contains('\x1b'));

        submit(m_slurm->path("my 'recorder'"));
        QCOMPARE(QString::fromUtf8(m_slurm->content("out %j/slurm/submission-1.sh")), script);
        const QStringList called = words(m_slurm->content("calls"));
        QCOMPARE(called.size(), 6 * names.size());
        for (const QString& name : names) {
            const qsizetype end = called.indexOf(m_slurm->path("videos/" + name + ".mp4"));
            QVERIFY2(end >= 5, qPrintable(name));
            QCOMPARE(called.mid(end - 5, 5),
                     (QStringList{"analyze", "--model=starter-mouse", "--out=" + out(), "--stem=" + name, "--"}));
        }
        QVERIFY(!QFileInfo::exists(out() + "/slurm/made"));
    }

    void passesOnEveryOptionThatItTakes() {
        putNames({"a"});
        const QString model = QFileInfo(m_slurm->put("my model.pt")).absoluteFilePath();
        QMap<QString, QString> given{{"--model", model},           {"--detector", model},
                                     {"--frames", "5:"},           {"--crop", "1,2,64,48"},
                                     {"--device", "cuda"},         {"--precision", "float16"},
                                     {"--cutoff", "0.45"},         {"--scale-search", "pyramid"},
                                     {"--heights", "64,96"},       {"--scale-confidence", "0.25"},
                                     {"--scale-similarity", "0.9"}};
        QStringList typed;
        QStringList expected;
        const std::vector<Parameter> own = submitCommand().parameters;
        for (const Parameter& parameter : analyzeCommand().parameters) {
            const QString& name = parameter.name;
            if (parameter.required || name == "--animals" || std::ranges::count(own, name, &Parameter::name) == 0) {
                continue;
            }
            QVERIFY2(parameter.isFlag() || given.contains(name), qPrintable(name));
            expected.append(parameter.isFlag() ? name : name + '=' + given[name]);
            typed.append(given.value(name) == model ? name + '=' + QDir::current().relativeFilePath(model)
                                                    : expected.back());
        }
        submit(recorder(), typed);
        QStringList called = words(m_slurm->content("calls"));
        called = called.mid(1, called.size() - 5);
        called.sort();
        expected.sort();
        QCOMPARE(called, expected);
        PUGMARK_CONTAINS(submit("pugmark", {"--animals", "3", "--dry-run"}).text, "'--animals=3'");
    }

    void asksForResources() {
        putNames({"a", "b", "c"});
        const QStringList wanted{"--partition", "gpu,long", "--account", "lab-7",  "--time",     "2-12:00",
                                 "--memory",    "16g",      "--gpus",    "a100:1", "--throttle", "2"};
        const QString script = submit("pugmark", wanted + QStringList{"--dry-run"}).text;
        submit("true", wanted);
        for (const QString option : {"--array=0-2%2", "--partition=gpu,long", "--account=lab-7", "--time=2-12:00",
                                     "--mem=16G", "--gres=gpu:a100:1", "--cpus-per-task=1"}) {
            PUGMARK_CONTAINS(script, "\n#SBATCH " + option + '\n');
            PUGMARK_CONTAINS(m_slurm->content("slurm/arguments"), option + '\n');
        }
        PUGMARK_CONTAINS(m_slurm->content("slurm/arguments"), "/out %%j/slurm/pugmark-%A_%a.log\n");
        const QString plain = run("resubmit", {out(), "--dry-run", "--gpus", "0", "--memory", "default"}).text;
        QVERIFY(plain.contains("--account=lab-7") && !plain.contains("--gres") && !plain.contains("--mem"));
    }

    void refusesBadUsage() {
        putNames({"a"});
        for (const QStringList& words : std::vector<QStringList>{{"--time", "4:00"},
                                                                 {"--memory", "8"},
                                                                 {"--partition", "cpu\n#SBATCH --hold"},
                                                                 {"--account", "a b"},
                                                                 {"--gpus", "1\n"},
                                                                 {"--max-tasks", "0"},
                                                                 {"--frames", "9:3"},
                                                                 {"--adapt"}}) {
            QVERIFY_THROWS_EXCEPTION(UsageError, submit("true", words));
        }
        PUGMARK_CONTAINS(test::errorOf([&] { submit("true", {"missing.mp4"}); }), "missing.mp4: there is no such");
        PUGMARK_CONTAINS(test::errorOf([&] { submit("true", {"--model", "nothing"}); }), "no model named");
        PUGMARK_CONTAINS(test::errorOf([&] { status(); }), "no study was submitted");
        const QStringList backslash{m_slurm->path("videos"), "--out", out() + "/a\\b"};
        PUGMARK_CONTAINS(test::errorOf([&] { run({}, backslash); }), "backslash");
        m_slurm->uninstall();
        PUGMARK_CONTAINS(test::errorOf([&] { submit("true"); }), "--dry-run");
        QVERIFY(!QFileInfo::exists(out()));
    }

    void videosShareTasks() {
        putNames({"a", "b", "c", "d", "e"});
        const QString program = m_slurm->putProgram(
            "failing", "echo \"pugmark: ${4#--stem=} in $SLURM_ARRAY_TASK_ID on $OMP_NUM_THREADS\"; exit 1");
        QCOMPARE(submit(program, {"--max-tasks", "2"}).json["tasks"].toInt(), 2);
        QCOMPARE(status("detail"),
                 (QStringList{"a in 0 on 1", "b in 1 on 1", "c in 0 on 1", "d in 1 on 1", "e in 0 on 1"}));
    }

    void stopsAtTheTimeLimit() {
        putNames({"a", "b", "c"});
        const QString program = m_slurm->putProgram(
            "slow",
            "[[ $4 == --stem=a ]] && { echo \"pugmark: its own fault\"; exit 1; }\n"
            "echo \"slurmstepd-n1: error: *** JOB 101 ON n1 CANCELLED AT 2030-01-01T00:00:00 DUE TO TIME LIMIT ***\"\n"
            "kill -TERM $PPID\n"
            "echo \"pugmark: stopped\"; exit 1\n");
        submit(program, {"--max-tasks", "1"});
        m_slurm->forgetJobs();
        QVERIFY(m_slurm->content("out %j/slurm/pugmark-101_0.log").endsWith("== video 1 exit 1\n"));
        const QStringList details = status("detail");
        QCOMPARE(details[0], "its own fault");
        PUGMARK_CONTAINS(details[1], "time limit");
        PUGMARK_CONTAINS(details[2], "time limit");
    }

    void resubmitsOnlyWhatHasEnded() {
        putNames({"a", "b", "c", "d", "e", "f"});
        m_slurm->set("hold");
        submit("true");
        PUGMARK_CONTAINS(test::errorOf([&] { submit("true"); }), "job 101");
        m_slurm->editQueue("|0|PENDING", "|0|RUNNING");
        m_slurm->editQueue("|1|PENDING", "|1|TIMEOUT");
        m_slurm->editQueue("|2|PENDING", "|2|OUT_OF_MEMORY");
        m_slurm->editQueue("|3|PENDING", "|3|NEW_STATE");
        m_slurm->editQueue("|4|PENDING", "|4|CANCELLED");
        QCOMPARE(status(), (QStringList{"running", "failed", "failed", "running", "failed", "waiting"}));
        const QString details = status("detail").join('|');
        QVERIFY2(
            details.contains(QRegularExpression("^\\|.*time limit.*\\|.*memory.*\\|\\|.*cancelled.*\\|.*Resources$")),
            qPrintable(details));
        run("resubmit", {out()});
        QCOMPARE(status("task"), (QStringList{"101_0", "102_0", "102_1", "101_3", "102_2", "101_5"}));
        QVERIFY(!run("resubmit", {out()}).json.contains("job"));
        QCOMPARE(run("cancel", {out()}).json["cancelled"].toArray(), (QJsonArray{"101", "102"}));

        m_slurm->editQueue("101|3|NEW_STATE", "77|3|RUNNING"); // Somebody gave the script to sbatch by hand.
        PUGMARK_CONTAINS(test::errorOf([&] { run("resubmit", {out()}); }), "job 77");
    }

    void takesNothingForFailedWhileSlurmIsDown() {
        putNames({"a"});
        m_slurm->set("refuse", "sbatch: error: invalid partition specified: x");
        PUGMARK_CONTAINS(test::errorOf([&] { submit("true"); }), "invalid partition");
        QCOMPARE(m_slurm->names("out %j/slurm"), QStringList());
        m_slurm->unset("refuse");
        m_slurm->set("hold");
        submit("true");
        m_slurm->set("down");
        QCOMPARE(status(), QStringList{"unknown"});
        PUGMARK_CONTAINS(run("status", {out()}).error, "Unable to contact");
        PUGMARK_CONTAINS(test::errorOf([&] { run("resubmit", {out()}); }), "Unable to contact");
        m_slurm->unset("down");
        m_slurm->editQueue("|PENDING|", " PD ");
        PUGMARK_CONTAINS(test::errorOf([&] { run("resubmit", {out()}); }), "cannot read");
    }

    void readsTheFirstFormatAndNamesDamage() {
        const QByteArray stored = readFile(test::sourcePath("tests/cluster/data/study-1.json"), 1 << 16);
        const auto store = [&](const QByteArray& content) { return m_slurm->put("out %j/slurm/study.json", content); };
        store("\xEF\xBB\xBF" + QByteArray(stored).replace('\n', "\r\n"));
        PUGMARK_CONTAINS(status("detail").join(' '), "left no log");
        const QString script = run("resubmit", {out(), "--dry-run"}).text;
        for (const char* part : {"--array=0-0%5\n", "--partition=cpu\n", "'--exact'", "videos=''\n", " 'a.mp4'\n"}) {
            PUGMARK_CONTAINS(script, part);
        }
        for (const auto& [before, after, message] :
             {std::array{"\"format_version\": 1", "\"format_version\": 2", "later release"},
              {"\"7\"", "\"../7\"", "videos[0].job"},
              {"\"cpu\"", "\"cpu\\nhalt\"", "cannot be a partition"},
              {"\"cores\": 2", "\"cores\": null", "resources.cores"},
              {"0123456789", "0\\nhalt", "job_name"},
              {"]", "", "at byte"}}) {
            const QString path = store(QByteArray(stored).replace(before, after));
            const QString error = test::errorOf([&] { status(); });
            PUGMARK_CONTAINS(error, path);
            PUGMARK_CONTAINS(error, message);
        }
    }

    void theProgramTellsInputsFromSubcommands() {
        putNames({"a"});
        const auto output = [&](const QStringList& words) {
            QProcess program;
            program.setWorkingDirectory(m_slurm->path({}));
            program.start(realProgram(), words);
            program.waitForFinished(120'000);
            return QString::fromUtf8(program.readAllStandardOutput());
        };
        const QString script = output({"submit", "videos", "--out", "results", "--dry-run"});
        QVERIFY2(script.startsWith("#!/bin/bash\n"), qPrintable(script));
        PUGMARK_CONTAINS(script, "program='" + QFileInfo(realProgram()).canonicalFilePath() + "'\n");
        PUGMARK_CONTAINS(output({"submit", "status", "results", "--json"}), "no study was submitted");
    }
};

PUGMARK_TEST(SubmitTest)

} // namespace pugmark

#include "submit_test.moc"
