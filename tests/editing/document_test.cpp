#include "app/editing/project_document.h"
#include "app/editing/project_location.h"
#include "core/pose/vocabularies.h"
#include "core/project/runs.h"
#include "tests/project/project_tools.h"

#include <QSignalSpy>

#include <random>

namespace pugmark::test {

class DocumentTest : public QObject {
    Q_OBJECT
    using Points = ProjectDocument::Points;
    using Frames = std::vector<std::int64_t>;

    std::optional<QTemporaryDir> m_folder;
    std::unique_ptr<ProjectDocument> m_document;
    VideoId m_video = 0;
    QString m_problem;

    QString at(const QString& name) const { return m_folder->filePath(name); }
    ProjectContents onDisk() const { return Project(m_document->path(), OpenMode::ReadOnly).contents(); }

    bool place(std::int64_t frame, float x, ProjectDocument::Merge merge = ProjectDocument::Merge::No) {
        Points points(m_document->skeleton().size());
        points[0] = {x, 5, Visibility::Visible};
        return m_document->setPoints(m_video, frame, 0, points, merge == ProjectDocument::Merge::No ? "Move" : "Nudge",
                                     merge);
    }

    std::shared_ptr<Tracks> load(RunId run, const std::function<void()>& meanwhile = {}) {
        std::shared_ptr<Tracks> tracks;
        QEventLoop loop;
        connect(m_document.get(), &ProjectDocument::runLoaded, &loop, [&](RunId, const auto& loaded) {
            tracks = loaded;
            loop.quit();
        });
        connect(m_document.get(), &ProjectDocument::failed, &loop, &QEventLoop::quit);
        m_document->loadRun(run);
        if (meanwhile) {
            meanwhile();
        }
        loop.exec();
        return tracks;
    }

    void editAtRandom(std::mt19937& random, RunId run) {
        ProjectDocument& document = *m_document;
        const auto below = [&](qsizetype count) { return static_cast<int>(random() % count); };
        const int points = document.skeleton().size();
        const auto individuals = document.individuals().size();
        const QString name = QString::number(below(12));
        const int frame = below(6);
        const int individual = below(individuals + 1);
        switch (const int kind = below(16); points == 0 ? 0 : kind) {
        case 0:
            document.addPoint(name);
            break;
        case 1:
            document.removePoint(below(points));
            break;
        case 2:
            document.renamePoint(below(points), name);
            break;
        case 3:
            document.movePoint(below(points), below(points));
            break;
        case 4:
            individual < individuals ? document.removeIndividual(individual) : document.addIndividual(name);
            break;
        case 5:
            document.copyPose(m_video, below(6), 0, m_video, frame, individual);
            break;
        case 6:
            document.adopt(m_video, document.skeleton(), {{frame, individual, Pose(points, {1, 2, 1})}});
            break;
        case 7:
            document.setSuggestions(m_video, std::vector<FrameSuggestion>(below(3), {frame, name}));
            break;
        case 8:
            document.swapIdentities(run, frame, 0, 1);
            break;
        case 9:
            document.deleteAnimal(m_video, frame, individual);
            break;
        case 10:
            document.undo();
            break;
        case 11:
            document.useVocabulary(threePoints());
            break;
        default: {
            Points pose(points);
            for (LabelPoint& point : pose) {
                point = {static_cast<float>(below(999)) / 7, -1, static_cast<Visibility>(below(4) - 1)};
            }
            document.setPoints(m_video, frame, individual, pose, "Set", static_cast<ProjectDocument::Merge>(below(2)));
        }
        }
    }

private Q_SLOTS:
    void init() {
        m_document = std::make_unique<ProjectDocument>();
        m_folder.emplace();
        m_problem.clear();
        connect(m_document.get(), &ProjectDocument::failed, this, [this](const QString& text) { m_problem = text; });
        m_video = m_document->addVideo(touch(at("clip.mp4")));
    }
    void cleanup() { m_document.reset(); }

    void theFirstEditMakesTheFile() {
        touch(at("clip.pugmark"));
        const RunId run = m_document->addRun(m_video, std::make_shared<Tracks>(numberedTracks(20)), "result.h5");
        QVERIFY(m_document->setSuggestions(m_video, {}));
        QVERIFY(m_document->path().isEmpty() && !m_document->canUndo());
        QVERIFY(m_document->adopt(m_video, threePoints(), {{3, 1, Pose(3, {1, 2, 1})}}));
        QCOMPARE(m_document->path(), at("clip-2.pugmark"));
        QCOMPARE(m_document->individuals(), (QStringList{"animal0", "animal1"}));
        QVERIFY(m_document->skeleton() == threePoints());
        QVERIFY(onDisk() == m_document->contents());
        m_document->close();
        m_document->open(findProjectOf(at("clip.mp4")));
        QCOMPARE(m_document->labelledFrames(m_video), Frames{3});
        QVERIFY(sameTracks(*load(run), numberedTracks(20)));
        QVERIFY(findProjectOf(at("clip.avi")).isEmpty());
    }

    void behaviorWorkIsUndoneAndFollowsItsVideo() {
        ProjectDocument& document = *m_document;
        QSignalSpy scored(&document, &ProjectDocument::boutsChanged);
        QSignalSpy set(&document, &ProjectDocument::jsonChanged);
        const StoredBout bout{.rater = "Zoë", .behavior = "rearing", .start = 3, .end = 9};
        const QJsonObject keys{{"rearing", "R"}};
        QVERIFY(document.editBehavior(
            "Score", {.bouts = {{{m_video, bout}, true}}, .documents = {{{kWholeProject, "keys"}, keys}}}));
        QVERIFY(scored.size() == 1 && set.size() == 1);
        for (const char* name : {"zones", "scale", "scale", "scale"}) {
            QVERIFY(
                document.setJson(m_video, name, {{"count", set.size()}}, "Set", ProjectDocument::Merge::WithPrevious));
        }
        QCOMPARE(onDisk().json(m_video, "scale").value("count").toInt(), 4);
        QVERIFY(document.undo() && document.json(m_video, "scale").isEmpty());
        QVERIFY(!document.json(m_video, "zones").isEmpty());

        const ProjectContents before = document.contents();
        QVERIFY(document.removeVideo(m_video));
        document.saveAs(at("other.pugmark"));
        QVERIFY(document.undo() && onDisk() == before);
        QVERIFY(document.undo() && document.undo());
        QVERIFY(onDisk().bouts.empty() && onDisk().documents.empty());
        QVERIFY(document.redo() && onDisk().boutsOf(m_video) == std::set{bout});
        QCOMPARE(onDisk().json(kWholeProject, "keys"), keys);
    }

    void tracksWithoutAVideoKeepTheirWork() {
        m_document->close();
        const VideoId poses = m_document->addVideo(touch(at("rat 3.csv")));
        QVERIFY(m_document->setJson(poses, "scale", {{"fps", 30}}, "Set"));
        m_document->close();
        m_document->open(findProjectOf(at("rat 3.csv")));
        QVERIFY(m_document->videos().at(0).isPoseFile() && m_document->missingVideos().empty());
        QCOMPARE(m_document->json(poses, "scale").value("fps").toInt(), 30);
    }

    void nudgesMergeAndNoOpsAreNoSteps() {
        m_document->setSkeleton(threePoints());
        QSignalSpy changes(m_document.get(), &ProjectDocument::labelsChanged);
        QSignalSpy revisits(m_document.get(), &ProjectDocument::revisited);
        QVERIFY(place(4, 10) && place(4, 10));
        QCOMPARE(changes.size(), 1);
        for (const float x : {11, 12, 13}) {
            place(4, x, ProjectDocument::Merge::WithPrevious);
        }
        place(5, 1, ProjectDocument::Merge::WithPrevious);
        QVERIFY(m_document->undo());
        QCOMPARE(m_document->points(m_video, 4, 0)[0].x, 13.0F);
        QVERIFY(m_document->undo());
        QCOMPARE(m_document->points(m_video, 4, 0)[0].x, 10.0F);
        QCOMPARE(revisits.size(), 2);
        place(4, 11, ProjectDocument::Merge::WithPrevious);
        place(4, 10, ProjectDocument::Merge::WithPrevious);
        QVERIFY(m_document->undo());
        QVERIFY(m_document->labelledFrames(m_video).empty() && m_document->individuals().isEmpty());
    }

    void adoptingKeepsAPersonsPoints() {
        m_document->setSkeleton(threePoints());
        place(1, 10);
        const Skeleton predicted{{"right ear", "tail", "nose", "left ear"}};
        const Pose pose{{1, 1, 0.9F}, {2, 2, 0.9F}, {3, 3, 0.9F}, {4, 4, 0.1F}};
        QVERIFY(m_document->adopt(m_video, predicted, {{1, 0, pose}, {2, 0, pose}}, 0.5F));
        const Points points = m_document->points(m_video, 1, 0);
        QVERIFY(points[0].x == 10 && !points[1].placed() && points[2].x == 1);
        QCOMPARE(m_document->points(m_video, 2, 0)[0].x, 3.0F);
        m_document->undo();
        QCOMPARE(m_document->labelledFrames(m_video), Frames{1});
        QVERIFY(!m_document->adopt(m_video, {{"wing"}}, {{1, 0, {{1, 1, 1}}}}));
        PUGMARK_CONTAINS(m_problem, "Rename");
    }

    void copiesBetweenVideosAndRemovesOneUndoably() {
        m_document->setSkeleton(threePoints());
        place(2, 20);
        place(9, 90);
        QVERIFY(m_document->lastLabelledBefore(m_video, 9, 0) == 2);
        QVERIFY(!m_document->lastLabelledBefore(m_video, 2, 0) && !m_document->lastLabelledBefore(m_video, 9, 1));
        const VideoId other = m_document->addVideo(at("other.mp4"));
        QVERIFY(m_document->copyPose(m_video, 9, 0, other, 0, 0));
        QVERIFY(!m_document->copyPose(m_video, 3, 0, other, 0, 0));
        QVERIFY(m_document->removeVideo(other));
        QVERIFY(m_document->labelledFrames(other).empty() && m_document->videos().size() == 1);
        m_document->saveAs(at("second.pugmark"));
        m_document->undo();
        QCOMPARE(m_document->points(other, 0, 0)[0].x, 90.0F);
        QVERIFY(onDisk() == m_document->contents());
    }

    void labelsFollowTheirPoints() {
        m_document->setSkeleton(threePoints());
        place(0, 10);
        QVERIFY(m_document->movePoint(0, 2) && m_document->renamePoint(2, " snout "));
        QVERIFY((m_document->skeleton() == Skeleton{{"left ear", "right ear", "snout"}, {{2, 0}, {2, 1}}, {{0, 1}}}));
        QCOMPARE(m_document->points(m_video, 0, 0)[2].x, 10.0F);
        QVERIFY(!m_document->addPoint("snout") && !m_document->addPoint(" "));
        QVERIFY(m_document->useVocabulary(topViewMouseSkeleton()));
        QCOMPARE(m_document->skeleton().size(), 28);
        QCOMPARE(m_document->points(m_video, 0, 0)[27].x, 10.0F);
        QVERIFY(m_document->removePoint(27) && m_document->addPoint("new"));
        QVERIFY(m_document->labelledFrames(m_video).empty());
        QVERIFY(m_document->undo() && m_document->undo() && m_document->renameIndividual(0, "resident"));
        QCOMPARE(m_document->points(m_video, 0, 0)[27].x, 10.0F);
        QVERIFY(onDisk() == m_document->contents());
    }

    void labelsStayOnTheirImagesWhenMoreAreAdded() {
        const QString picture = touch(at("study/labeled-data/day/img10.png"));
        m_document->removeVideo(m_video);
        m_document->importLabels(
            {"", threePoints(), {"a"}, {{"", picture, {{0, {{7, 7, Visibility::Visible}, {}, {}}}}}}});
        QCOMPARE(m_document->path(), at("study/study.pugmark"));
        m_video = m_document->videos().at(0).id;
        m_document->setSuggestions(m_video, {{0, "why"}});
        place(0, 8);
        touch(at("study/labeled-data/day/img2.png"));
        m_document->setImageNames(m_video, {"img2.png", "img10.png"});
        m_document->undo();
        QCOMPARE(m_document->points(m_video, 1, 0)[0].x, 7.0F);
        QVERIFY(!place(2, 1));
        touch(at("study/labeled-data/day/img3.png"));
        m_document->close();
        m_document->open(at("study/study.pugmark"));
        QCOMPARE(m_document->labelledFrames(m_video), Frames{2});
        QCOMPARE(m_document->suggestions(m_video).at(0).frame, 2);
    }

    void swapsIdentitiesFromAFrameOn() {
        auto tracks = std::make_shared<Tracks>(numberedTracks(30));
        const RunId run = m_document->addRun(m_video, tracks, {});
        QVERIFY(m_document->swapIdentities(run, 10, 1, 0));
        QVERIFY(tracks->pose(9, 0)[0].y == 0 && tracks->pose(10, 0)[0].y == 10 && tracks->pose(29, 1)[1].y == 1);
        QVERIFY(sameTracks(readRun(m_document->path(), onDisk().runs.at(run)), *tracks));
        tracks.reset();
        tracks = load(run, [&] { m_document->undo(); });
        QVERIFY(sameTracks(*tracks, numberedTracks(30)));
        QVERIFY(m_document->removeRun(run) && m_document->runs(m_video).empty());
        QVERIFY(m_document->undo() && m_document->runs(m_video).size() == 1);
    }

    void runsAreStoredBetweenEdits() {
        m_document->setSkeleton(threePoints());
        const auto tracks = std::make_shared<Tracks>(numberedTracks(40000));
        const RunId run = m_document->addRun(m_video, tracks, {});
        int turns = 0;
        for (; m_document->contents().runs.at(run).removed && turns < 100; ++turns) {
            QCOMPARE(m_document->runs(m_video).size(), 1U);
            QVERIFY(place(turns, 1));
            QCoreApplication::processEvents();
        }
        QVERIFY(turns > 1 && turns < 100);
        QVERIFY(sameTracks(readRun(m_document->path(), onDisk().runs.at(run)), *tracks));
    }

    void aFailedWriteChangesNothing() {
#ifdef Q_OS_UNIX
        const auto withoutSpace = [](const std::function<bool()>& action) {
            const FileSizeLimit limit(200);
            return action();
        };
        QVERIFY(!withoutSpace([&] { return m_document->setSkeleton(threePoints()); }));
        QVERIFY(m_document->path().isEmpty() && m_document->skeleton().size() == 0 && !m_document->canUndo());
        m_document->setSkeleton(threePoints());
        place(0, 1);
        place(0, 2);
        m_document->undo();
        const ProjectContents before = m_document->contents();
        QVERIFY(!withoutSpace([&] { return place(0, 3) || m_document->undo() || m_document->redo(); }));
        PUGMARK_CONTAINS(m_problem, "full");
        QVERIFY(m_document->contents() == before && onDisk() == before);
        QVERIFY(m_document->redo());
        QCOMPARE(m_document->points(m_video, 0, 0)[0].x, 2.0F);
#else
        QSKIP("Needs resource limits.");
#endif
    }

    void randomEditsUndoAndRedo_data() {
        QTest::addColumn<int>("seed");
        for (const int seed : {1, 2, 3}) {
            QTest::addRow("%d", seed) << seed;
        }
    }
    void randomEditsUndoAndRedo() {
        QFETCH(int, seed);
        std::mt19937 random(seed);
        const auto tracks = std::make_shared<Tracks>(numberedTracks(8));
        const RunId run = m_document->addRun(m_video, tracks, {});
        m_document->saveAs(at("random.pugmark"));
        QTRY_VERIFY(!m_document->contents().runs.at(run).removed);
        const ProjectContents first = m_document->contents();
        for (int step = 0; step < 100; ++step) {
            editAtRandom(random, run);
            QVERIFY(onDisk() == m_document->contents());
        }
        std::vector<ProjectContents> history;
        while (m_document->canUndo()) {
            history.push_back(m_document->contents());
            QVERIFY(m_document->undo());
        }
        QVERIFY(history.size() > 30);
        QVERIFY(m_document->contents() == first && onDisk() == first && sameTracks(*tracks, numberedTracks(8)));
        for (auto state = history.rbegin(); state != history.rend(); ++state) {
            QVERIFY(m_document->redo() && m_document->contents() == *state);
        }
        m_document->close();
        m_document->open(at("random.pugmark"));
        QVERIFY(m_document->contents() == history.front() && sameTracks(*load(run), *tracks));
    }
};

PUGMARK_TEST(DocumentTest)

} // namespace pugmark::test

#include "document_test.moc"
