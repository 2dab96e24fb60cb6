#include "core/formats/read.h"
#include "tests/commands/fixtures.h"
#include "tests/window/label_fixture.h"

#include <QDirIterator>
#include <QScopeGuard>

#include <csignal>
#include <sys/resource.h>

namespace pugmark {

/// Projects in the window: import and export, and what can go wrong with their files.
class ProjectWindowTest : public QObject {
    Q_OBJECT

    QString writeDlcProject() {
        m_app->files.put("mice/config.yaml", "Task: mice\nscorer: lab\nbodyparts:\n- snout\n- tailbase\n"
                                             "skeleton:\n- [snout, tailbase]\n");
        m_app->files.put("mice/labeled-data/day1/CollectedData_lab.csv",
                         "scorer,lab,lab,lab,lab\nbodyparts,snout,snout,tailbase,tailbase\ncoords,x,y,x,y\n"
                         "labeled-data\\day1\\img1.png,40.25,30.5,100,90\nlabeled-data\\day1\\img2.png,60,50,,\n");
        for (const char* name : {"img1.png", "img2.png"}) {
            writeImage(m_app->files.path("mice/labeled-data/day1/") + name, test::blackPicture(200, 150));
        }
        return m_app->files.path("mice");
    }
    QMap<QString, QByteArray> snapshotOf(const QString& folder) {
        QMap<QString, QByteArray> files;
        for (QDirIterator file(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); file.hasNext();) {
            const QString path = file.next();
            files.insert(path, readFile(path, 1 << 20));
        }
        return files;
    }
    /// Leaves a.pugmark closed, with a point at (70, 60) in the first frame of each video.
    void labelVideos(const QStringList& names) {
        QStringList paths;
        for (const QString& name : names) {
            paths << m_app->writeMovingSquare(name, 3);
        }
        m_app->drop(paths);
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        m_app->press("tab:label");
        m_app->namePoints({"nose", "tail"});
        for (const VideoPointer& video : m_app->session().videos()) {
            m_app->session().select(video);
            PUGMARK_WAIT_FOR(m_app->shows(0));
            m_app->click({70, 60});
        }
        m_app->restart();
    }

    std::optional<test::LabelFixture> m_app;

private Q_SLOTS:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void importsCorrectsUndoesReopensAndExports() {
        const QString source = writeDlcProject();
        const auto original = snapshotOf(source);
        m_app->drop({source});
        PUGMARK_WAIT_FOR(m_app->shows(0));
        PUGMARK_CONTAINS(m_app->message(), "Imported 2 frames");
        QCOMPARE(m_app->document().path(), m_app->files.path("mice.pugmark"));

        m_app->drag({40.25, 30.5}, {55, 45});
        m_app->drag({100, 90}, {150, 120});
        QVERIFY(m_app->isAt(0, 1, {150, 120}));
        m_app->key(Qt::Key_Right);
        PUGMARK_WAIT_FOR(m_app->shows(1));
        m_app->key(Qt::Key_Z, Qt::ControlModifier); // The whole drag, and it shows where.
        PUGMARK_WAIT_FOR(m_app->shows(0));
        QVERIFY(m_app->isAt(0, 1, {100, 90}, 0) && m_app->isAt(0, 0, {55, 45}));
        m_app->key(Qt::Key_Right, Qt::AltModifier);
        PUGMARK_WAIT_FOR(m_app->shows(1));
        m_app->click({120, 100});

        for (const QString& path : {m_app->files.path("mice.pugmark"), source + "/config.yaml"}) {
            m_app->restart();
            m_app->drop({path});
            PUGMARK_WAIT_FOR(m_app->shows(0));
            QVERIFY(m_app->isAt(0, 0, {55, 45}) && m_app->isAt(1, 1, {120, 100}));
        }

        for (const auto& [entry, name] :
             {std::pair{"exportDlcProject", "out"}, {"exportCoco", "out.json"}, {"exportSleapLabels", "out.slp"}}) {
            m_app->choose(entry);
            m_app->answerDialog(m_app->files.path(name));
            PUGMARK_WAIT_FOR(m_app->message() == "Exported to " + m_app->files.path(name));
            const LabelSet exported = readLabels(m_app->files.path(name));
            QCOMPARE(exported.skeleton.keypoints, (QStringList{"snout", "tailbase"}));
            QCOMPARE(exported.images.size(), 2);
            for (int frame = 0; frame < 2; ++frame) {
                for (int point = 0; point < 2; ++point) {
                    QVERIFY(
                        m_app->isAt(frame, point, placeOf(exported.images[frame].animals.at(0).points[point]), 0.01));
                }
            }
        }
        QCOMPARE(m_app->files.names("out/labeled-data/day1").filter(".png").size(), 2);
        QCOMPARE(snapshotOf(source), original);
    }

    void aSleapFileBringsItsVideo() {
        labelVideos({"a.mp4"});
        m_app->drop({m_app->files.path("a.pugmark")});
        PUGMARK_WAIT_FOR(m_app->shows(0));
        m_app->choose("exportSleapLabels");
        m_app->answerDialog(m_app->files.path("labels.slp"));
        PUGMARK_WAIT_FOR(m_app->message().contains("Exported"));
        m_app->restart();
        QVERIFY(QFile::remove(m_app->files.path("a.pugmark")));
        m_app->drop({m_app->files.path("labels.slp")});
        PUGMARK_WAIT_FOR(m_app->shows(0));
        QCOMPARE(m_app->session().current()->name(), "a.mp4");
        QVERIFY(m_app->isAt(0, 0, {70, 60}));
    }

    void movedVideosAreRelinkedAndABrokenOneStaysListed() {
        labelVideos({"a.mp4", "b.mp4", "c.mp4", "d.mp4"});
        QVERIFY(QDir().mkpath(m_app->files.path("moved")));
        for (const QString name : {"a.mp4", "b.mp4"}) {
            QVERIFY(QFile::rename(m_app->files.path(name), m_app->files.path("moved/" + name)));
        }
        m_app->files.put("c.mp4", "no longer a video");
        m_app->drop({m_app->files.path("a.pugmark")});
        PUGMARK_WAIT_FOR(m_app->session().current() && m_app->session().current()->status() == "Cannot be opened");
        const Session::Videos videos = m_app->session().videos();
        QCOMPARE(videos.size(), 4);
        QCOMPARE(videos[0]->status(), "Missing");
        m_app->session().select(videos[3]);
        PUGMARK_WAIT_FOR(m_app->shows(0));

        PUGMARK_CONTAINS(m_app->message(), "2 videos have moved");
        m_app->press("messageAction");
        m_app->answerDialog(m_app->files.path("moved/a.mp4"));
        PUGMARK_WAIT_FOR(m_app->session().current() == videos[0] && m_app->shows(0));
        QVERIFY(m_app->isAt(0, 0, {70, 60}));
        QCOMPARE(videos[1]->path, m_app->files.path("moved/b.mp4"));
        QCOMPARE(videos[1]->status(), "1 labelled");
    }

    void aProjectThatIsOpenTwiceIsReadOnlyUntilCopied() {
        labelVideos({"a.mp4"});
        const Project elsewhere(m_app->files.path("a.pugmark"));
        m_app->drop({m_app->files.path("a.pugmark")});
        PUGMARK_WAIT_FOR(m_app->shows(0));
        PUGMARK_CONTAINS(m_app->message(), "read-only");
        m_app->click({50, 80});
        QVERIFY(!m_app->points(0)[1].placed());
        m_app->press("proceed");
        m_app->answerDialog(m_app->files.path("mine"));
        m_app->click({50, 80});
        QVERIFY(m_app->isAt(0, 1, {50, 80}));
        PUGMARK_CONTAINS(m_app->text(), "mine.pugmark");
    }

    void aFailedWriteIsShownAndTheEditIsNot() {
        labelVideos({"a.mp4"});
        m_app->drop({m_app->files.path("a.pugmark")});
        PUGMARK_WAIT_FOR(m_app->shows(0));
        {
            rlimit before{};
            getrlimit(RLIMIT_FSIZE, &before);
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            const rlimit full{0, before.rlim_max};
            setrlimit(RLIMIT_FSIZE, &full);
            const auto restore = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &before);
                std::signal(SIGXFSZ, handler);
            });
            m_app->click({50, 80});
        }
        PUGMARK_CONTAINS(m_app->message(), "a.pugmark");
        PUGMARK_CONTAINS(m_app->text(), "Click on tail");
        QVERIFY(!m_app->points(0)[1].placed());
        m_app->click({50, 80});
        QVERIFY(m_app->isAt(0, 1, {50, 80}));
    }

    void closingAVideoKeepsItsLabelsAndRemovingItCanBeUndone() {
        labelVideos({"a.mp4", "b.mp4"});
        m_app->drop({m_app->files.path("b.mp4")});
        PUGMARK_WAIT_FOR(m_app->session().videos().size() == 2);
        QCOMPARE(m_app->session().current()->name(), "b.mp4");
        m_app->choose("removeVideo");
        QCOMPARE(m_app->session().videos().size(), 1);
        m_app->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(m_app->session().videos().at(1)->status(), "1 labelled");
        m_app->key(Qt::Key_W, Qt::ControlModifier);
        m_app->key(Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(m_app->document().path(), "");
        QCOMPARE(Project(m_app->files.path("a.pugmark")).contents().frames.size(), 2);
    }
};

PUGMARK_TEST(ProjectWindowTest)

} // namespace pugmark

#include "project_window_test.moc"
