#include "tests/formats/random_sets.h"
#include "tests/formats/scratch.h"

#include <QDir>

namespace pugmark::test {

/// Each format gives back, bit for bit, all that it can hold.
class RoundTripTest : public QObject {
    Q_OBJECT

    static constexpr quint32 kSeeds = 30;

    static QString exactly(const Tracks& tracks) {
        QString text = QString::number(tracks.firstFrame());
        for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
            for (int individual = 0; individual < tracks.individualCount(); ++individual) {
                for (const Keypoint& point : tracks.pose(frame, individual)) {
                    text += QString::asprintf(" %.9g %.9g %.9g", point.x, point.y, point.confidence);
                }
            }
        }
        return text;
    }

    /// One text for each image, sorted, with the flags as `format` keeps them.
    static QStringList exactly(const LabelSet& labels, LabelFormat format) {
        QStringList images;
        for (const LabelledImage& image : labels.images) {
            QString text = format == LabelFormat::Sleap ? image.path + image.video + QString::number(image.frame) : "";
            for (const LabelledAnimal& animal : image.animals) {
                text += QString::asprintf(" animal %d:", animal.individual);
                for (const LabelPoint& point : animal.points) {
                    const int flag = static_cast<int>(point.visibility);
                    const int kept = format == LabelFormat::Coco    ? flag
                                     : format == LabelFormat::Sleap ? std::max(flag, 0)
                                                                    : int{point.placed()};
                    text += QString::asprintf(" %.9g %.9g %d", point.x, point.y, kept);
                }
            }
            images << text;
        }
        images.sort();
        return images;
    }

    const QByteArray kUnique = "scorer,me,me,me,me,me,me\nindividuals,a,a,b,b,single,single\n"
                               "bodyparts,nose,nose,nose,nose,food,food\ncoords,x,y,x,y,x,y\n"
                               "labeled-data/v/i.png,1,2,,,5,6\n";

private Q_SLOTS:
    void tracksComeBack() {
        using enum TrackFormat;
        const Scratch scratch;
        const QString path = scratch.folder.filePath("tracks");
        for (quint32 seed = 0; seed < kSeeds; ++seed) {
            const Tracks tracks = RandomSets(seed).tracks();
            for (const TrackFormat format : {DlcCsv, DlcHdf5, Sleap, TidyCsv}) {
                writeTracks(TrackSource::of(tracks), format, path);
                const Tracks copy = readTracks(path);
                QCOMPARE(exactly(copy), exactly(tracks));
                QCOMPARE(copy.individuals(), tracks.individuals());
                QCOMPARE(copy.rowNames, tracks.rowNames);
                QCOMPARE(copy.skeleton(), format == Sleap ? tracks.skeleton() : Skeleton{tracks.skeleton().keypoints});
                QCOMPARE(copy.scorer, format == TidyCsv ? QString() : tracks.scorer);
            }
        }
    }

    void labelsComeBack() {
        using enum LabelFormat;
        for (quint32 seed = 0; seed < kSeeds; ++seed) {
            const Scratch scratch;
            const LabelSet labels = RandomSets(seed).labels(scratch.folder.path());
            for (const LabelFormat format : {DlcProject, Coco, Sleap}) {
                const QString path = scratch.folder.filePath(format == DlcProject ? "project" : "file");
                writeLabels(labels, format, path);
                QCOMPARE(fileKind(path), FileKind::Labels);
                QString warnings; // There is one if a project's CSV and HDF5 files differ.
                const LabelSet copy = readLabels(path, {.onWarning = [&](const QString& text) { warnings += text; }});
                QCOMPARE(warnings, "");
                QCOMPARE(exactly(copy, format), exactly(labels, format));
                QCOMPARE(copy.scorer, labels.scorer);
                const bool nameless = format == DlcProject && labels.individuals.size() == 1;
                QCOMPARE(copy.individuals, nameless ? defaultIndividuals(1) : labels.individuals);
                Skeleton skeleton = labels.skeleton;
                skeleton.mirrorPairs.resize(format == DlcProject ? 0 : skeleton.mirrorPairs.size());
                QCOMPARE(copy.skeleton, skeleton);
            }
        }
    }

    void uniqueBodyPartsKeepTheirColumns() {
        const Scratch scratch;
        writeLabels(readLabels(scratch.write("a.csv", kUnique)), LabelFormat::DlcProject, scratch.folder.filePath("p"));
        const auto content = [&](const char* name) { return readFile(scratch.folder.filePath(name), 1 << 16); };
        QCOMPARE(content("p/labeled-data/v/CollectedData_me.csv"), kUnique);
        PUGMARK_CONTAINS(content("p/config.yaml"), "individuals: [\"a\", \"b\"]\nmultianimalbodyparts: [\"nose\"]\n"
                                                   "uniquebodyparts: [\"food\"]");
        const Tracks tracks = readTracks(scratch.folder.filePath("a.csv"));
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, scratch.folder.filePath("b.csv"));
        PUGMARK_CONTAINS(content("b.csv"), "\nbodyparts,nose,nose,nose,nose,nose,nose,food,food,food\n");
    }

    void picturesStayInsideAndApart() {
        const Scratch scratch;
        LabelSet labels{"../me", {{"nose"}}, {"a"}, {}};
        for (const char* name : {"../../x.png", "a/v/x.png", "b/V/x.png", "a/v/X.png"}) {
            labels.images.push_back({name, name, {}});
        }
        const auto save = [](const LabelledImage& image, const QString& target) {
            writeFile(target, image.name.toUtf8());
            return PictureSize{4, 3};
        };
        for (const LabelFormat format : {LabelFormat::DlcProject, LabelFormat::Coco, LabelFormat::Coco}) {
            const QString path = scratch.folder.filePath(format == LabelFormat::Coco ? "out/c.json" : "out/p");
            writeLabels(labels, format, path, save);
            QSet<QString> paths;
            QSet<QByteArray> contents;
            for (const LabelledImage& image : readLabels(path).images) {
                QVERIFY(QDir::cleanPath(image.path).startsWith(scratch.folder.filePath("out/")));
                paths << image.path.toLower();
                contents << readFile(image.path, 100);
            }
            QVERIFY(paths.size() == 4 && contents.size() == 4);
        }
        QCOMPARE(QDir(scratch.folder.filePath("out")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList({"c.json", "c_images", "c_images2", "p"}));
    }

    void aFailedExportLeavesWhatWasThere() {
        const Scratch scratch;
        const LabelSet labels = RandomSets(1).labels(scratch.folder.path());
        const Tracks tracks = RandomSets(1).tracks();
        const QString old = scratch.write("project/.notes", "mine");
        const QString project = scratch.folder.filePath("project");
        PUGMARK_CONTAINS(errorOf([&] { writeLabels(labels, LabelFormat::DlcProject, project); }), "this name is taken");
        const JobControl stop{.shouldStop = [] { return true; }};
        PUGMARK_CONTAINS(errorOf([&] { writeLabels(labels, LabelFormat::DlcProject, project + "/new", {}, stop); }),
                         "stopped");
        for (const LabelFormat format : {LabelFormat::Coco, LabelFormat::Sleap}) {
            PUGMARK_CONTAINS(errorOf([&] { writeLabels(labels, format, old, {}, stop); }), "stopped");
        }
        for (const TrackFormat format : {TrackFormat::Sleap, TrackFormat::TidyCsv}) {
            PUGMARK_CONTAINS(errorOf([&] { writeTracks(TrackSource::of(tracks), format, old, {}, stop); }), "stopped");
        }
        QCOMPARE(QDir(project).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList{".notes"});
        QCOMPARE(readFile(old, 100), "mine");
    }
};

PUGMARK_TEST(RoundTripTest)

} // namespace pugmark::test

#include "round_trip_test.moc"
