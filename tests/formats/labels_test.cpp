#include "tests/formats/scratch.h"

#include <QBuffer>
#include <QImage>

namespace pugmark::test {

class LabelsTest : public QObject {
    Q_OBJECT

    using Pairs = std::vector<std::pair<int, int>>;

    static QByteArray picture(int width, int height) {
        QImage image(width, height, QImage::Format_RGB888);
        image.fill(Qt::gray);
        QBuffer buffer;
        image.save(&buffer, "PNG");
        return buffer.data();
    }

    static void writeYolo(const Scratch& scratch, const QByteArray& labels) {
        scratch.write("data.yaml", "path: /elsewhere\ntrain: ../images/train\nval: [images/train, list.txt]\n"
                                   "kpt_shape: [3, 3]\nflip_idx: [0, 2, 1]\nkpt_names:\n  0: [nose, right, left]\n");
        scratch.write("list.txt", "./images/val/empty.png\r\n");
        scratch.write("images/train/a b.png", picture(200, 100));
        scratch.write("images/val/empty.png", picture(8, 8));
        scratch.write("labels/train/a b.txt", labels);
    }

    const QByteArray kCoco = R"({"images": [{"id": 7, "file_name": "a.png"}, {"id": "x", "file_name": "NaN.png"}],
        "categories": [{"id": 1, "keypoints": ["nose", "tail"], "skeleton": [[1.0, 2], [1, 3]]},
                       {"id": 2, "keypoints": ["horn", "nose"], "skeleton": [[0, 1]]}],
        "annotations": [{"image_id": 7, "category_id": 1, "keypoints": [1, 2, 2, 3.5, 4, 1]},
                        {"image_id": 7, "category_id": 2, "keypoints": [NaN, NaN, 0, 5, 6, 2]},
                        {"image_id": 7, "category_id": 1, "keypoints": [-1, -1, -1, 7, 8, 2]},
                        {"image_id": "x", "category_id": 1, "keypoints": [0, 0, 0, 0, 0, 0]}]})";

private Q_SLOTS:
    void readsAProject() {
        Scratch scratch;
        const QString config = scratch.write("config.yaml", "scorer: me\nbodyparts: [nose, tail, late]\n"
                                                            "skeleton: [[tail, nose], [bodypart1, bodypart2]]\n");
        const QString first = scratch.write("labeled-data/a/1.png", "");
        const QString moved = scratch.write("labeled-data/renamed/2.png", "");
        scratch.write("labeled-data/a/CollectedData_other.csv", "not read");
        scratch.write("labeled-data/a/CollectedData_me.csv",
                      "scorer,me,me,me,me\nbodyparts,tail,tail,nose,nose\ncoords,x,y,x,y\n"
                      "labeled-data\\a\\1.png,1,2,,\nlabeled-data\\a\\gone.png,,,,\n");
        scratch.write("labeled-data/renamed/CollectedData_me.csv",
                      "scorer,,,me,me,me,me\nbodyparts,,,nose,nose,old,old\ncoords,,,x,y,x,y\n"
                      "labeled-data,007,2.png,3,4,5,6\n");
        for (const QString& path : {scratch.folder.path(), config}) {
            QCOMPARE(fileKind(path), FileKind::Labels);
            const LabelSet labels = readLabels(path, scratch.control());
            QCOMPARE(labels.scorer, "me");
            QCOMPARE(labels.skeleton.keypoints, QStringList({"nose", "tail", "late", "old"}));
            QCOMPARE(labels.skeleton.links, Pairs({{1, 0}}));
            QCOMPARE(spelt(labels), "labeled-data/a/1.png: animal0(-, 1 2, ?, ?); labeled-data/a/gone.png:; "
                                    "labeled-data/007/2.png: animal0(3 4, ?, ?, 5 6)");
            QCOMPARE(labels.images[0].path, first);
            QCOMPARE(labels.images[1].path, scratch.folder.filePath("labeled-data/a/gone.png"));
            QCOMPARE(labels.images[2].path, moved);
            PUGMARK_CONTAINS(scratch.warnings, "\"old\" is not in config.yaml");
        }
    }

    void readsAMultiAnimalProject() {
        const Scratch scratch;
        scratch.write("config.yaml", "scorer: me\nbodyparts: MULTI!\nindividuals: [a, b]\n"
                                     "multianimalbodyparts: [nose]\nuniquebodyparts: [food]\n");
        scratch.write("labeled-data/v/CollectedData_me.csv",
                      "scorer,me,me,me,me,me,me\nindividuals,b,b,a,a,single,single\n"
                      "bodyparts,nose,nose,nose,nose,food,food\ncoords,x,y,x,y,x,y\n1.png,1,2,,,5,6\n");
        const LabelSet labels = readLabels(scratch.folder.path());
        QCOMPARE(labels.individuals, QStringList({"a", "b", "single"}));
        QCOMPARE(spelt(labels), "1.png: b(1 2, ?) single(?, 5 6)");
    }

    void warnsWhenTheTwinFilesDiffer() {
        Scratch scratch;
        scratch.write("config.yaml", "scorer: me\nbodyparts: [tail, nose]\n");
        scratch.write("labeled-data/007/CollectedData_me.h5",
                      readFile(sourcePath("tests/formats/data/labels.h5"), 1 << 20));
        const QString fromHdf5 = spelt(readLabels(scratch.folder.path()));
        QByteArray csv = "bodyparts,tail,tail,nose,nose\ncoords,x,y,x,y\n"
                         "labeled-data/007/b.png,0.5,1.5,2.5,3.5\nlabeled-data/007/a.png,,,102.5,103.5\n";
        scratch.write("labeled-data/007/CollectedData_me.csv", csv);
        QCOMPARE(spelt(readLabels(scratch.folder.path(), scratch.control())), fromHdf5);
        QCOMPARE(scratch.warnings, "");
        scratch.write("labeled-data/007/CollectedData_me.csv", csv.replace("102.5", "99"));
        PUGMARK_CONTAINS(spelt(readLabels(scratch.folder.path(), scratch.control())), "99 103.5");
        PUGMARK_CONTAINS(scratch.warnings, "differ from those of the .h5 file");
    }

    void refusesWhatHoldsNoLabels() {
        const Scratch scratch;
        const auto errorFor = [&](const char* name, const QByteArray& content) {
            return errorOf([&] { readLabels(scratch.write(name, content)); });
        };
        PUGMARK_CONTAINS(errorOf([&] { readLabels(scratch.folder.path()); }), "this folder holds no labels");
        PUGMARK_CONTAINS(errorFor("config.yaml", "bodyparts: [a]\n"), "this project has no labels");
        PUGMARK_CONTAINS(errorFor("config.yaml", "scorer: me\nbodyparts: a: b\n"), "line 2: this is not valid YAML");
        PUGMARK_CONTAINS(errorFor("config.yaml", "colour: red\n"), "neither");
        PUGMARK_CONTAINS(errorFor("data.yaml", "kpt_shape: [0, 3]\n"), "kpt_shape should give");
        PUGMARK_CONTAINS(errorFor("data.yaml", "kpt_shape: [2, 3]\nflip_idx: [1, 1]\n"), "flip_idx should give");
        PUGMARK_CONTAINS(errorFor("data.yaml", "kpt_shape: [2, 3]\ntrain: gone\n"), "no labelled image");
        PUGMARK_CONTAINS(errorFor("a.csv", "bodyparts,a,a\ncoords,x,y\n0,1,2\n"),
                         "line 3: it starts with the number 0");
        PUGMARK_CONTAINS(errorFor("a.txt", "A note."), "not a file of labels");
    }

    void readsYolo() {
        const Scratch scratch;
        writeYolo(scratch, "0 .5 .5 1 1 0.25 0.5 2 0 0 0 0.5 0.1 1\r\n\r\n0 .5 .5 1 1 1 1 2.0 0 0 0 0 0 0");
        QCOMPARE(fileKind(scratch.folder.path()), FileKind::Labels);
        const LabelSet labels = readLabels(scratch.folder.path());
        QCOMPARE(labels.skeleton.keypoints, QStringList({"nose", "right", "left"}));
        QCOMPARE(labels.skeleton.mirrorPairs, Pairs({{2, 1}}));
        QCOMPARE(spelt(labels), "images/train/a b.png: animal0(50 50, -, ~100 10) animal1(200 100, -, -); "
                                "images/val/empty.png:");
    }

    void refusesBadYoloLines() {
        const Scratch scratch;
        const auto read = [&] { readLabels(scratch.folder.path()); };
        writeYolo(scratch, "\n0 .5 .5 1 1\n");
        PUGMARK_CONTAINS(errorOf(read), "a b.txt: line 2: it has 5 numbers where kpt_shape asks for 14");
        writeYolo(scratch, "0 .5 .5 1 1 150 80 2 0 0 0 0 0 0\n");
        PUGMARK_CONTAINS(errorOf(read), "a b.txt: line 1: \"150\" is neither a fraction");
        scratch.write("images/train/a b.png", "no picture");
        PUGMARK_CONTAINS(errorOf(read), "a b.png: the size of this picture cannot be read");
    }

    void readsCoco() {
        Scratch scratch;
        const QString image = scratch.write("images/a.png", "");
        const QString path = scratch.write("annotations/train.json", "\xEF\xBB\xBF" + kCoco);
        QCOMPARE(fileKind(path), FileKind::Labels);
        const LabelSet labels = readLabels(path, scratch.control());
        PUGMARK_CONTAINS(scratch.warnings, "are left out (1 of them)");
        QCOMPARE(labels.skeleton.keypoints, QStringList({"nose", "tail", "horn"}));
        QCOMPARE(labels.skeleton.links, Pairs({{0, 1}, {2, 0}}));
        QCOMPARE(spelt(labels), "a.png: animal0(1 2, ~3.5 4, ?) animal1(5 6, ?, -) animal2(?, 7 8, ?); NaN.png:");
        QCOMPARE(labels.images[0].path, image);
    }

    void refusesBadCoco() {
        const Scratch scratch;
        const auto errorAfter = [&](const char* before, const char* after) {
            return errorOf([&] { readLabels(scratch.write("a.json", QByteArray(kCoco).replace(before, after))); });
        };
        PUGMARK_CONTAINS(errorAfter("3.5, 4", "3.5 4"), "a.json: line 4: this is not valid JSON");
        PUGMARK_CONTAINS(errorAfter("\"images\"", "\"pictures\""), "no list \"images\"");
        PUGMARK_CONTAINS(errorAfter("5, 6, 2", "5, 6"), "annotation 2 of the list: its keypoints should be 6 numbers");
        PUGMARK_CONTAINS(errorAfter("\"id\": 7", "\"id\": 8"), "annotation 1 of the list: its image_id");
        PUGMARK_CONTAINS(errorAfter("\"id\": \"x\"", "\"id\": 7"), "image 2 of the list needs");
        PUGMARK_CONTAINS(errorAfter("\"tail\"", "\"nose\""), "a name of its own");
    }
};

PUGMARK_TEST(LabelsTest)

} // namespace pugmark::test

#include "labels_test.moc"
