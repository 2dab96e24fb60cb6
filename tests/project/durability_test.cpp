#include "core/project/database.h"
#include "core/project/runs.h"
#include "tests/project/project_tools.h"

#include <random>

#include <sys/time.h>

namespace pugmark::test {

class DurabilityTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    QString m_path;

    /// Touches three tables and several pages, so that half an edit would show.
    static ProjectChange numberedEdit(int number) {
        ProjectChange change{.suggestions = {{1, {{{number, {}}, QString::number(number)}}}}};
        const StoredPoint point{static_cast<float>(number), 1, Visibility::Visible};
        for (int part = 0; part < 4; ++part) {
            change.frames[{1, {part * 100 + number % 100, {}}}] = {{{1, {{1, point}, {2, point}}}}, number % 3 == 0};
        }
        return change;
    }

private Q_SLOTS:
    void init() {
        m_folder.emplace();
        m_path = m_folder->filePath("p.pugmark");
        Project project;
        project.apply({.scheme = LabelScheme{{}, threePoints(), {1, 2, 3}, {"a"}, {1}},
                       .videos = {{1, {1, m_folder->filePath("v.mp4")}}}});
        project.saveAs(m_path);
    }

    void survivesAHundredKills() {
        std::mt19937 random(3);
        ProjectContents expected = Project(m_path).contents();
        int next = 0;
        int interruptedWrites = 0;
        for (int round = 0; round < 100; ++round) {
            const int editsFirst = static_cast<int>(random() % 4); // With none, the kill may hit the opening.
            const itimerval fuse{{}, {0, static_cast<suseconds_t>(1 + random() % 4000)}};
            const ChildResult child = inChild([&](const Say& say) {
                std::signal(SIGALRM, [](int) { kill(getpid(), SIGKILL); });
                std::optional<Project> project;
                for (int count = 0;; ++count) {
                    if (count == editsFirst) {
                        setitimer(ITIMER_REAL, &fuse, nullptr);
                    }
                    (project ? *project : project.emplace(m_path)).apply(numberedEdit(next + count));
                    say("done");
                }
            });
            QVERIFY2(child.signal == SIGKILL, qPrintable(child.said));
            for (auto finished = child.said.count("done"); finished > 0; --finished) {
                applyChange(expected, numberedEdit(next++));
            }
            interruptedWrites += QFile::exists(m_path + "-journal") ? 1 : 0;
            const Project project(m_path, round % 5 == 0 ? OpenMode::ReadOnly : OpenMode::Edit);
            if (project.contents() != expected) { // The edit in hand may have got there, but only whole.
                applyChange(expected, numberedEdit(next++));
            }
            QVERIFY(project.contents() == expected);
        }
        qInfo("%d edits, %d kills in the middle of a write", next, interruptedWrites);
        QVERIFY(interruptedWrites > 0);
        QCOMPARE(Database(m_path, m_path).row("PRAGMA integrity_check").at(0).toString(), "ok");
    }

    void survivesAKillWhileClearingAStaleLock() {
        inChild([&](const Say&) {
            const Project project(m_path);
            kill(getpid(), SIGKILL);
        });
        QVERIFY(QFile::exists(m_path + ".lock"));
        writeFile(m_path + ".lock.rmlock", {});
        QCOMPARE(errorOf([&] { const Project project(m_path); }), QString());
    }

    void aFullDiskLosesNothing() {
        Project project(m_path);
        const Tracks tracks = numberedTracks(8000);
        QString editProblem;
        QString copyProblem;
        ProjectContents before;
        int number = 0;
        {
            const FileSizeLimit limit(QFileInfo(m_path).size());
            for (; number < 100 && editProblem.isEmpty(); ++number) {
                before = project.contents();
                editProblem = errorOf([&] { project.apply(numberedEdit(number)); });
            }
        }
        PUGMARK_CONTAINS(editProblem, "full");
        QVERIFY(number > 1);
        QVERIFY(project.contents() == before);
        QVERIFY(Project(m_path, OpenMode::ReadOnly).contents() == before);
        {
            const FileSizeLimit limit(QFileInfo(m_path).size());
            editProblem = errorOf([&] { storeRun(project, 1, tracks, {}); });
        }
        {
            const FileSizeLimit limit(5000);
            copyProblem = errorOf([&] { project.saveAs(m_folder->filePath("copy.pugmark")); });
        }
        PUGMARK_CONTAINS(editProblem, "full");
        PUGMARK_CONTAINS(copyProblem, "full");
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files), (QStringList{"p.pugmark", "p.pugmark.lock"}));
        QVERIFY(project.contents().runs.at(1).removed);
        QVERIFY(!project.apply(numberedEdit(number)).empty());
        QVERIFY(Project(m_path, OpenMode::ReadOnly).contents() == project.contents());
    }

    void sqlitesOwnFullDiskIsExplained() {
        Database database(m_path, m_path);
        database.run("PRAGMA max_page_count = 1");
        PUGMARK_CONTAINS(errorOf([&] { database.run("UPDATE project SET scorer = hex(zeroblob(100000))"); }),
                         "the disk is full");
    }

    void aReadOnlyFolderOpensForReading() {
        const QTemporaryDir elsewhere;
        setMode(elsewhere.path(), 0777);
        setMode(m_path, 0666);
        setMode(m_folder->path(), 0555);
        const ChildResult child = inChild([&](const Say& say) {
            becomeOrdinaryUser();
            Project project(m_path);
            say(errorOf([&] { project.apply(numberedEdit(1)); }));
            say(errorOf([&] { project.saveAs(m_folder->filePath("other.pugmark")); }));
            project.saveAs(elsewhere.filePath("mine.pugmark"));
            project.apply(numberedEdit(1));
            setMode(project.path(), 0666);
        });
        setMode(m_folder->path(), 0700);
        PUGMARK_CONTAINS(child.said, "is open read-only");
        PUGMARK_CONTAINS(child.said, "the folder is read-only");
        QVERIFY(Project(m_path).contents().frames.empty());
        QCOMPARE(Project(elsewhere.filePath("mine.pugmark")).contents().frames.at(1).size(), 4U);
    }

    void aFolderThatTurnsReadOnlyFailsTheEditOnly() {
        setMode(m_folder->path(), 0777);
        const QString folder = m_folder->filePath("own");
        const ChildResult child = inChild([&](const Say& say) {
            becomeOrdinaryUser();
            Project project(m_path, OpenMode::ReadOnly);
            project.saveAs(folder + "/p.pugmark");
            setMode(folder, 0555);
            say(errorOf([&] { project.apply(numberedEdit(1)); }));
            setMode(folder, 0755);
            project.apply(numberedEdit(2));
        });
        PUGMARK_CONTAINS(child.said, "its folder is read-only");
        QCOMPARE(Project(folder + "/p.pugmark").contents().frames.at(1).size(), 4U);
    }
};

PUGMARK_TEST(DurabilityTest)

} // namespace pugmark::test

#include "durability_test.moc"
