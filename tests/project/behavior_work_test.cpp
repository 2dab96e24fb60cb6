#include "core/project/label_exchange.h"
#include "core/project/relink.h"
#include "core/project/runs.h"
#include "tests/project/project_tools.h"
#include "tests/project/stored_project.h"

#include <QSqlRecord>

namespace pugmark::test {

class BehaviorWorkTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    QString at(const QString& name) const { return m_folder->filePath(name); }
    QString stored(int version) const { return storedProject(version, at(QString::number(version) + ".pugmark")); }

    static std::int64_t versionOf(const QString& path) { return Database(path, path).number("PRAGMA user_version"); }
    static ProjectContents onDisk(const QString& path) { return Project(path, OpenMode::ReadOnly).contents(); }
    static QByteArray bytesOf(const QString& path) { return readFile(path, 1 << 20); }

    /// Every cell of every table, without Pugmark's own reader.
    static QMap<QString, QVariantList> cellsOf(const QString& path) {
        Database database(path, path);
        QMap<QString, QVariantList> cells;
        database.forEachRow("SELECT name FROM sqlite_master WHERE type = 'table'", {},
                            [&](const QSqlQuery& table) { cells[table.value(0).toString()] = {}; });
        for (auto table = cells.begin(); table != cells.end(); ++table) {
            database.forEachRow("SELECT * FROM " + table.key(), {}, [&](const QSqlQuery& row) {
                for (int column = 0; column < row.record().count(); ++column) {
                    table.value() << row.value(column);
                }
            });
        }
        return cells;
    }

    static ProjectChange someWork() {
        const QString odd = "Ré'; DROP TABLE bout; -- \"?%1\" <b>鼠";
        return {.bouts = {{{1, {BoutSource::Person, odd, odd, odd, 3, 9, odd}}, true},
                          {{1, {BoutSource::Classifier, {}, "007", {}, 0, 1}}, true}},
                .documents = {{{kWholeProject, odd}, {{odd, 0.1}}}, {{2, odd}, {{"name", odd}}}}};
    }

private Q_SLOTS:
    void init() { m_folder.emplace(); }

    void opensVersionTwo() {
        const ProjectContents contents = onDisk(stored(2));
        QVERIFY((contents.boutsOf(1) ==
                 std::set<StoredBout>{{BoutSource::Person, "Zoë", "rearing", "a", 10, 15, "b"},
                                      {BoutSource::Classifier, "Classifier", "rearing", "a", 11, 16}}));
        QCOMPARE(contents.boutsOf(3).begin()->source, BoutSource::PostureMap);
        QCOMPARE(contents.json(kWholeProject, "behaviors").value("version").toInt(), 1);
        QCOMPARE(contents.json(3, "example").value("pixels").toDouble(), 12.5);
        QVERIFY(contents.json(1, "example").isEmpty());
        QVERIFY(contents.frames == onDisk(stored(1)).frames);
        QVERIFY(contents.videos.at(3).isPoseFile());
        QCOMPARE(labelSetOf(contents).videos, QStringList{at("videos/day 1.mp4")});
    }

    void versionOneIsMigratedByItsFirstEdit() {
        const QString path = stored(1);
        const QByteArray original = bytesOf(path);
        ProjectContents expected = onDisk(path);
        QVERIFY(Project(path).contents() == expected);
        QCOMPARE(bytesOf(path), original);

        const Project reader(path, OpenMode::ReadOnly);
        const Tracks poses = readRun(path, expected.runs.at(1));
        Project(path).apply(someWork());
        applyChange(expected, someWork());
        QCOMPARE(versionOf(path), 2);
        QVERIFY(onDisk(path) == expected);
        QVERIFY(sameTracks(readRun(path, reader.contents().runs.at(1)), poses));

        const auto tablesOf = [](const QString& file) {
            return Database(file, file)
                .row("SELECT group_concat(sql) FROM (SELECT sql FROM sqlite_master ORDER BY name)");
        };
        QCOMPARE(tablesOf(path), tablesOf(stored(2)));
    }

    void theMigrationKeepsEveryCellOfVersionOne() {
        const QString path = stored(1);
        QMap<QString, QVariantList> before = cellsOf(path);
        QVERIFY(!before.isEmpty() && !before.values().contains(QVariantList())); // The example fills every table.
        Project(path).apply(someWork());
        QMap<QString, QVariantList> after = cellsOf(path);
        for (const char* added : {"bout", "project_document", "video_document"}) {
            QVERIFY(!after.take(added).isEmpty());
        }
        before["project"][1] = before["project"][1].toLongLong() + 1; // The revision.
        QCOMPARE(after, before);
        QCOMPARE(Database(path, path).row("PRAGMA integrity_check"), QVariantList{"ok"});
        QVERIFY(Database(path, path).row("PRAGMA foreign_key_check").isEmpty());
    }

    void aMigrationThatFailsHalfWayLosesNothing() {
        const QString path = stored(1);
        Database(path, path).run("CREATE TABLE video_document (x)"); // In the way of the last statement.
        const QByteArray original = bytesOf(path);
        Project project(path);
        const ProjectContents before = project.contents();
        QVERIFY(!errorOf([&] { project.apply(someWork()); }).isEmpty());
        QVERIFY(project.contents() == before);
        QCOMPARE(bytesOf(path), original);
        project.saveAs(at("rescued.pugmark"));
        project.apply(someWork());
        QVERIFY(onDisk(project.path()).frames == before.frames);
    }

#ifdef Q_OS_UNIX
    void aMigrationOnAFullDiskCanBeRepeated() {
        const QString path = stored(1);
        Project project(path);
        QString problem;
        {
            const FileSizeLimit limit(QFileInfo(path).size());
            problem = errorOf([&] { project.apply(someWork()); });
        }
        PUGMARK_CONTAINS(problem, "full");
        QCOMPARE(versionOf(path), 1);
        QVERIFY(onDisk(path) == project.contents());
        project.apply(someWork());
        QCOMPARE(onDisk(path).boutsOf(1).size(), 2U);
    }

    void versionOneOpensWholeFromAReadOnlyFolder() {
        const QString path = stored(1);
        const ProjectContents expected = onDisk(path);
        const QTemporaryDir elsewhere;
        setMode(elsewhere.path(), 0777);
        setMode(path, 0444);
        setMode(m_folder->path(), 0555);
        const ChildResult child = inChild([&](const Say& say) {
            becomeOrdinaryUser();
            Project project(path);
            say(project.readOnly() && project.contents() == expected ? "whole" : "wrong");
            say(errorOf([&] { project.apply(someWork()); }));
            project.saveAs(elsewhere.filePath("mine.pugmark"));
            project.apply(someWork());
            setMode(project.path(), 0666);
        });
        setMode(m_folder->path(), 0700);
        PUGMARK_CONTAINS(child.said, "whole\n");
        PUGMARK_CONTAINS(child.said, "is open read-only");
        QCOMPARE(versionOf(path), 1);
        const QString copy = elsewhere.filePath("mine.pugmark");
        QVERIFY(onDisk(copy).frames == expected.frames && onDisk(copy).bouts.contains(1));
        QVERIFY(sameTracks(readRun(copy, expected.runs.at(1)), readRun(path, expected.runs.at(1))));
    }
#endif

    void isCopiedAndUndone() {
        Project project(stored(2));
        const ProjectContents before = project.contents();
        const ProjectChange undo = project.apply(someWork());
        QVERIFY(project.apply(someWork()).empty());
        project.saveAs(at("copy.pugmark"));
        QVERIFY(onDisk(project.path()) == project.contents());
        project.apply(undo);
        QVERIFY(onDisk(project.path()) == before);
    }

    void goesWithItsVideoOnClosing() {
        const QString path = stored(2);
        Project(path).apply({.videos = {{3, {3, at("day 2.csv"), false, true}}}});
        QVERIFY(!onDisk(path).hasWork(3));
        QCOMPARE(onDisk(path).boutsOf(1).size(), 2U);
        QCOMPARE(onDisk(path).documents.size(), 1U);
    }

    void isNotDroppedByRelinking() {
        const ProjectContents contents = onDisk(stored(2));
        PUGMARK_CONTAINS(errorOf([&] { relinkChange(contents, 1, touch(at("day 2.csv"))); }), "of its own");
    }

    void anImpossibleBoutIsNeverWritten() {
        Project project(stored(2));
        for (const StoredBout& bout :
             {StoredBout{.behavior = "a", .start = 4, .end = 4}, StoredBout{.behavior = "a", .start = -1, .end = 4},
              StoredBout{.behavior = "a", .end = 1'000'000'000}, StoredBout{.end = 4}}) {
            PUGMARK_CONTAINS(errorOf([&] { project.apply({.bouts = {{{1, bout}, true}}}); }), "A bout needs");
        }
    }

    void damageIsNamed_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("damage");
        QTest::newRow("source") << "bout"
                                << "source = source || 's'";
        QTest::newRow("length") << "bout"
                                << "frame_count = 9223372036854775807";
        QTest::newRow("json") << "video_document"
                              << "json = '{'";
    }
    void damageIsNamed() {
        QFETCH(QString, table);
        QFETCH(QString, damage);
        const QString path = stored(2);
        Database(path, path).run("UPDATE " + table + " SET " + damage);
        PUGMARK_CONTAINS(errorOf([&] { onDisk(path); }), table);
    }
};

PUGMARK_TEST(BehaviorWorkTest)

} // namespace pugmark::test

#include "behavior_work_test.moc"
