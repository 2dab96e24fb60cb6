#include "core/project/database.h"
#include "core/project/label_exchange.h"
#include "core/project/relink.h"
#include "core/project/runs.h"
#include "tests/project/project_tools.h"
#include "tests/project/stored_project.h"

namespace pugmark::test {

class ProjectFileTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    QString at(const QString& name) const { return m_folder->filePath(name); }

    QString versionOne() const { return storedProject(1, at("old.pugmark")); }

    static QString openingError(const QString& path) {
        return errorOf([&] { const Project project(path); });
    }

    LabelSet twoPictures() const {
        const LabelledAnimal animal{1, {{1.5F, 2, Visibility::Visible}, {3, 4, Visibility::Occluded}, {}}};
        return {"Zoë",
                threePoints(),
                {"a", "b"},
                {{"labeled-data/day/1.png", at("labeled-data/day/1.png"), {animal}},
                 {"labeled-data/day/2.png", at("labeled-data/day/2.png"), {}},
                 {.name = "labeled-data/clip/img0007.png", .animals = {animal}, .video = at("clip.mp4"), .frame = 7}}};
    }

private Q_SLOTS:
    void init() { m_folder.emplace(); }

    void opensVersionOne() {
        const Project project(versionOne());
        const ProjectContents& contents = project.contents();
        QVERIFY(!project.readOnly());
        QCOMPARE(contents.scheme.scorer, "Zoë");
        QVERIFY((contents.scheme.skeleton == Skeleton{{"left ear", "right ear", "tail"}, {{0, 2}}, {{0, 1}}}));
        QCOMPARE(contents.videos.at(1).path, at("videos/day 1.mp4"));
        const auto points = animalsOf(contents.frame(1, {40, {}}), contents.scheme).at(0).points;
        QCOMPARE(points[0].y, 20.25F);
        QCOMPARE(points[1].visibility, Visibility::Occluded);
        QCOMPARE(points[2].visibility, Visibility::Unlabelled);
        QCOMPARE(contents.frame(2, {0, "img2.png"}).animals.at(5).at(4).visibility, Visibility::Undefined);
        QVERIFY(contents.frame(2, {0, "img3.png"}).listed);
        QCOMPARE(contents.suggestions.at(1).at(0).place.frame, 90);
        const Tracks tracks = readRun(project.path(), contents.runs.at(1));
        QCOMPARE(tracks.pose(10, 0)[0].x, 1.0F);
        QCOMPARE(tracks.pose(11, 0)[0].confidence, 0.75F);
    }

    void refusesWhatItCannotRead_data() {
        QTest::addColumn<QString>("statement");
        QTest::addColumn<QString>("message");
        QTest::newRow("newer") << "PRAGMA user_version = 99"
                               << "Update Pugmark";
        QTest::newRow("other program's") << "PRAGMA application_id = 5"
                                         << "not a Pugmark project";
        QTest::newRow("table gone") << "DROP TABLE suggestion"
                                    << "damaged";
        QTest::newRow("view") << "CREATE VIEW v AS SELECT 1"
                              << "damaged";
        QTest::newRow("visibility") << "UPDATE label SET visibility = 9"
                                    << "“label”";
        QTest::newRow("coordinate") << "UPDATE label SET x = NULL"
                                    << "“label”";
        QTest::newRow("swap") << "UPDATE run_swap SET second = 2"
                              << "“run_swap”";
        QTest::newRow("length") << "UPDATE run SET frame_count = 1e15"
                                << "“run”";
    }
    void refusesWhatItCannotRead() {
        QFETCH(QString, statement);
        QFETCH(QString, message);
        const QString path = versionOne();
        Database(path, path).run(statement);
        const QByteArray before = readFile(path, 1 << 20);
        PUGMARK_CONTAINS(openingError(path), message);
        QCOMPARE(readFile(path, 1 << 20), before);
        QVERIFY(!QFile::exists(path + ".lock"));
    }

    void explainsMissingForeignAndTruncatedFiles() {
        PUGMARK_CONTAINS(openingError(at("none.pugmark")), "no such file");
        PUGMARK_CONTAINS(openingError(touch(at("text.pugmark"))), "not a Pugmark project");
        PUGMARK_CONTAINS(openingError(m_folder->path()), "not a Pugmark project");
        const QString path = versionOne();
        QFile::resize(path, QFileInfo(path).size() / 2);
        PUGMARK_CONTAINS(openingError(path), "damaged");
    }

    void damagedPredictionsLeaveTheLabels() {
        const QString path = versionOne();
        Database(path, path).run("UPDATE run_chunk SET poses = zeroblob(48)");
        const Project project(path);
        QVERIFY(project.contents().frame(1, {40, {}}).isLabelled());
        PUGMARK_CONTAINS(errorOf([&] { readRun(path, project.contents().runs.at(1)); }), "from frame 10 on");
    }

    void namesStayText() {
        const QString nasty = "Ré'; DROP TABLE label; -- \"?%1\" <b>鼠";
        LabelSet labels = twoPictures();
        labels.scorer = labels.skeleton.keypoints[0] = labels.individuals[1] = nasty;
        labels.individuals[0] = "007";
        labels.images[0].path = at(nasty + "/1e3");
        const QString path = at("Zoë's ?#%41.pugmark");
        Project project;
        project.saveAs(path);
        project.apply(importChange(project.contents(), labels));
        project.apply({.suggestions = {{1, {{{0, nasty}, nasty}}}}});
        storeRun(project, 1, Tracks(labels.skeleton, labels.individuals), nasty);
        QVERIFY(Project(path, OpenMode::ReadOnly).contents() == project.contents());
    }

    void runsComeBackBitForBit() {
        Project project(versionOne());
        const auto labels = project.contents().frames;
        Tracks tracks = numberedTracks(8000, 5);
        for (int row = 0; row < 8000; ++row) {
            tracks.rowNames << QString::number(row);
        }
        const RunId run = storeRun(project, 1, tracks, "result.h5");
        QVERIFY(Database(project.path(), {}).number("SELECT count(*) FROM run_chunk WHERE run = 2") > 1);
        QVERIFY(sameTracks(readRun(project.path(), project.contents().runs.at(run)), tracks));
        QVERIFY(Project(project.path(), OpenMode::ReadOnly).contents().frames == labels);

        project.saveCopy(at("deep/er/copy.pugmark"));
        const Project copy(at("deep/er/copy.pugmark"));
        QVERIFY(copy.contents() == project.contents());
        QVERIFY(sameTracks(readRun(copy.path(), copy.contents().runs.at(run)), tracks));
        QCOMPARE(Database(copy.path(), {}).row("SELECT path FROM video WHERE id = 2").at(0).toString(), "../../frames");
        PUGMARK_CONTAINS(errorOf([&] { project.saveCopy(copy.path()); }), "already open");
        PUGMARK_CONTAINS(errorOf([&] { project.saveCopy(project.path()); }), "itself");
    }

    void closingDropsWhatWasRemovedOrHalfStored() {
        const QString path = versionOne();
        {
            Project project(path);
            const Tracks tracks = numberedTracks(8000);
            const PredictionRun run = describeRun(project.contents(), 1, tracks, {});
            project.apply({.videos = {{2, {2, at("frames"), true, true}}}, .runs = {{run.id, run}}});
            QVERIFY(project.storePoses(run.id, tracks, 0, 1) < tracks.endFrame());
        }
        const Project project(path);
        QCOMPARE(project.contents().videos.size(), 1U);
        QCOMPARE(project.contents().frames.size(), 1U);
        QCOMPARE(Database(path, path).number("SELECT count(*) FROM run_chunk"), 1);
    }

    void warnsWhenOpenTwice() {
        const QString path = versionOne();
        {
            const Project first(path);
            QVERIFY_THROWS_EXCEPTION(ProjectInUse, Project{path});
            QVERIFY_THROWS_EXCEPTION(ProjectInUse, Project(path, OpenMode::TakeOver));
            Project second(path, OpenMode::ReadOnly);
            PUGMARK_CONTAINS(errorOf([&] { second.apply({.suggestions = {{1, {}}}}); }), "read-only");
            QVERIFY(second.contents() == first.contents());
        }
        writeFile(path + ".lock", "4242\npugmark\nlab-pc-2\n");
        PUGMARK_CONTAINS(openingError(path), "lab-pc-2");
        QVERIFY(!Project(path, OpenMode::TakeOver).readOnly());
        writeFile(path + ".lock", {});
        QVERIFY(!Project(path).readOnly());
    }

    void neverOverwritesAnotherWriter() {
        Project first(versionOne());
        Project second(first.path(), OpenMode::ReadOnly);
        second.saveAs(at("mine.pugmark"));
        QVERIFY(!second.apply({.suggestions = {{1, {}}}}).empty());
        Database(first.path(), {}).run("UPDATE project SET revision = revision + 1");
        PUGMARK_CONTAINS(errorOf([&] { first.apply({.suggestions = {{1, {}}}}); }), "changed elsewhere");
    }

    void followsAndRelinksVideos() {
        {
            Project project;
            for (VideoId id = 0; const char* name : {"a/v/1.mp4", "a/v/2.mp4", "a/w/1.mp4", "a/x/4.mp4", "a/v/5.mp4"}) {
                ++id;
                project.apply({.videos = {{id, {id, touch(at(name))}}}});
            }
            project.saveAs(at("a/p.pugmark"));
        }
        QVERIFY(QFile::copy(at("a/p.pugmark"), at("alone.pugmark")));
        QCOMPARE(Project(at("alone.pugmark")).contents().videos.at(1).path, at("a/v/1.mp4"));

        QVERIFY(QDir().rename(at("a"), at("b")));
        QVERIFY(missingVideosOf(Project(at("b/p.pugmark")).contents()).empty());

        QVERIFY(QFile::rename(at("b/x/4.mp4"), at("b/v/4.mp4")) && QFile::remove(at("b/v/5.mp4")));
        Project project(at("alone.pugmark"));
        QCOMPARE(missingVideosOf(project.contents()).size(), 5U);
        PUGMARK_CONTAINS(errorOf([&] { relinkChange(project.contents(), 1, at("b")); }), "not a file");
        project.apply({.videos = {{6, {6, at("b/v/2.mp4")}}}}); // Dropped on the window before relinking.
        project.apply(relinkChange(project.contents(), 1, at("b/v/1.mp4")));
        const ProjectContents stored = Project(project.path(), OpenMode::ReadOnly).contents();
        QCOMPARE(stored.findVideo(at("b/v/2.mp4")), 2);
        QCOMPARE(stored.findVideo(at("b/w/1.mp4")), 3);
        QCOMPARE(stored.findVideo(at("b/v/4.mp4")), 4);
        QCOMPARE(missingVideosOf(stored).size(), 1U);
    }

    void labelsComeBackAsTheyWentIn() {
        const LabelSet given = twoPictures();
        Project project;
        project.apply(importChange(project.contents(), given));
        QVERIFY(project.apply(importChange(project.contents(), given)).empty());
        project.saveAs(at("p.pugmark"));
        const LabelSet back = labelSetOf(Project(project.path(), OpenMode::ReadOnly).contents());
        QVERIFY(back.scorer == given.scorer && back.skeleton == given.skeleton &&
                back.individuals == given.individuals);
        QCOMPARE(back.videos, QStringList{at("clip.mp4")});
        QCOMPARE(back.images.size(), given.images.size());
        const auto facts = [&](const LabelledImage& image) {
            std::map<int, StoredAnimal> animals;
            for (const LabelledAnimal& animal : image.animals) {
                animals[animal.individual] = storedAnimal(animal.points, project.contents().scheme);
            }
            return std::tuple(image.name, image.path, image.video, image.frame, animals);
        };
        QVERIFY(std::ranges::equal(back.images, given.images, {}, facts, facts));
    }

    void mergingDataSetsKeepsPointsAndMarksWhatEachLacks() {
        Project project;
        project.apply(importChange(project.contents(), twoPictures()));
        LabelSet other{"", {{"tail", "nose"}}, {"b"}, twoPictures().images};
        other.images.resize(2);
        other.images[0].animals = {{0, {{7, 7, Visibility::Visible}, {8, 8, Visibility::Visible}}}};
        other.images[1].animals = other.images[0].animals;
        project.apply(importChange(project.contents(), other));
        const LabelSet merged = labelSetOf(project.contents());
        QCOMPARE(merged.skeleton.keypoints.last(), "tail");
        QCOMPARE(merged.images[0].animals.at(0).points[0].x, 1.5F);
        QCOMPARE(merged.images[0].animals.at(0).points[3].x, 7.0F);
        QCOMPARE(merged.images[1].animals.at(0).points[0].x, 8.0F);
        QCOMPARE(merged.images[1].animals.at(0).points[1].visibility, Visibility::Undefined);
        QCOMPARE(merged.images[2].animals.at(0).points[3].visibility, Visibility::Undefined);
    }
};

PUGMARK_TEST(ProjectFileTest)

} // namespace pugmark::test

#include "project_file_test.moc"
