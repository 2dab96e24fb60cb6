#include "core/formats/sleap_package.h"
#include "core/formats/write.h"
#include "core/pose/vocabularies.h"
#include "tests/formats/scratch.h"

#include <QStringEncoder>
#include <zlib.h>

namespace pugmark::test {

/// The SLEAP files are sleap-io's own; tests/oracle/make_sleap_fixtures.py says what is in them.
class OtherToolsTest : public QObject {
    Q_OBJECT

    const QString kTidy = "frame,time,animal,point,x,y,confidence\n"
                          "4,0.1,é,nose,1.5,2,0.9\n4,0.1,é,tail,,,\n6,0.2,é,tail,3,4.25,1\n";

    static QString fixture(const char* name) { return sourcePath(QStringLiteral("tests/formats/data/") + name); }

private Q_SLOTS:
    void sleapKeepsHumanAndPredictedApart() {
        Scratch scratch;
        const QString path = scratch.write("flies.slp", readFile(fixture("mixed.slp"), 1 << 20));
        const QString video = scratch.write("videos/a.mp4", "moved here");
        QCOMPARE(fileKind(path), FileKind::Labels);
        const LabelSet labels = readLabels(path);
        QCOMPARE(labels.skeleton, (Skeleton{{"head", "left", "right"}, {{0, 1}}, {{1, 2}}}));
        QCOMPARE(spelt(labels), "a.mp4#2: male(1 2, 3 4, -)");
        QCOMPARE(labels.images[0].video, video);

        const std::vector<VideoTracks> predicted = readPredictions(path);
        QCOMPARE(predicted.size(), 2U);
        QCOMPARE(spelt(predicted[0].tracks),
                 "2: 5 6 0.5, -, - | 7 8 0.5, -, -; 3: -, -, - | -, -, -; 4: 9 10 0.5, -, - | -, -, -");
        QCOMPARE(predicted[1].video, "D:/lab/b.mp4");
        QCOMPARE(predicted[1].tracks.individuals(), defaultIndividuals(2));
        PUGMARK_CONTAINS(spelt(readTracks(path, scratch.control())), "2: 5 6 0.5, -, - | 1 2 nan, 3 4 nan, -; 3:");
        PUGMARK_CONTAINS(scratch.warnings, "poses for 2 videos");
    }

    void sleapAnalysisReadsInEitherOrder() {
        for (const char* name : {"matlab.analysis.h5", "standard.analysis.h5"}) {
            QCOMPARE(fileKind(fixture(name)), FileKind::Tracks);
            const Tracks tracks = readTracks(fixture(name));
            QCOMPARE(tracks.individuals(), QStringList({"female", "male"}));
            PUGMARK_CONTAINS(spelt(tracks),
                             "2: 5 6 0.5, -, - | 1 2 nan, 3 4 nan, -; 3: -, -, - | -, -, -; 4: 9 10 0.5");
        }
    }

    void sleapPackagesGiveTheirPictures() {
        const Scratch scratch;
        const QString copy = scratch.folder.filePath("copy.slp");
        writeLabels(readLabels(fixture("pictures.pkg.slp")), LabelFormat::Sleap, copy);
        for (const QString& path : {fixture("pictures.pkg.slp"), copy}) {
            LabelledImage image = readLabels(path).images.at(0);
            QCOMPARE(image.frame, 1);
            QCOMPARE(unpackPicture(image).pixel(5, 3), qRgb(200, 100, 1));
            image.frame = 0;
            PUGMARK_CONTAINS(errorOf([&] { unpackPicture(image); }), "frame 0 is missing");
        }
    }

    void aCutSleapFileIsRefused() {
        const Scratch scratch;
        const QString path = scratch.write("cut.slp", readFile(fixture("mixed.slp"), 1 << 20).left(3000));
        PUGMARK_CONTAINS(errorOf([&] { fileKind(path); }), "cut.slp: this SLEAP file is damaged");
    }

    void superAnimalJsonReadsInEachLayout() {
        Scratch scratch;
        const auto read = [&](const QByteArray& json) {
            return readTracks(scratch.write("pred_result_a.png.json", json), scratch.control());
        };
        QCOMPARE(spelt(read(R"([{"bodyparts": [[[1, 2, 0.5]], [[-1, -1, -1]]]}, {"bodyparts": [[[NaN, NaN, 0]]]}])")),
                 "0: 1 2 0.5 | -; 1: - | -");
        PUGMARK_CONTAINS(scratch.warnings, "numbered instead of named");
        QCOMPARE(spelt(read(R"({"10": [{"keypoints": [[3, 4, 1]]}], "8": []})")), "8: -; 9: -; 10: 3 4 1");
        const Tracks picture = read(R"([{"keypoints": [)" + QByteArray("[1, 2, 1],").repeated(27).chopped(1) + "]}]");
        QCOMPARE(picture.skeleton(), topViewMouseSkeleton());
        QCOMPARE(picture.rowNames, QStringList{"a.png"});
        QCOMPARE(fileKind(scratch.folder.filePath("pred_result_a.png.json")), FileKind::Tracks);
        PUGMARK_CONTAINS(errorOf([&] { read(R"({"7": [{"keypoints": [[3, 4]]}]})"); }), "frame 7, animal 0");
        PUGMARK_CONTAINS(errorOf([&] { read(R"({"0": [], "2000000000": [{"keypoints": [[3, 4, 1]]}]})"); }),
                         "over the limit");
    }

    void tidyCsvReadsAsExcelSavesIt() {
        const Scratch scratch;
        const QString german =
            "Day 2;;\r\n\r\n" + QString(kTidy).replace(',', ';').replace('.', ',').replace("\n", "\r\n;;;\r\n");
        const QByteArray wide =
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom).encode(german);
        const QByteArray sorted =
            "\xEF\xBB\xBFPoint,Frame,Animal,X,Y,Confidence\nnose,6,é\ntail,6,é,3,4.25,1\nnose,4,é,1.5,2,0.9";
        for (const QByteArray& content : {kTidy.toUtf8(), german.toUtf8(), wide, sorted}) {
            const QString path = scratch.write("a.csv", content);
            QCOMPARE(fileKind(path), FileKind::Tracks);
            QCOMPARE(readTracks(path).individuals(), QStringList{"é"});
            QCOMPARE(spelt(readTracks(path)), "4: 1.5 2 0.9, -; 5: -, -; 6: -, 3 4.25 1");
        }
    }

    void aBrokenTidyCsvGetsItsPlaceNamed() {
        const Scratch scratch;
        const auto errorAfter = [&](const char* before, const char* after) {
            return errorOf([&] { readTracks(scratch.write("a.csv", kTidy.toUtf8().replace(before, after))); });
        };
        PUGMARK_CONTAINS(errorAfter("4.25", "far"), "a.csv: line 4: \"far\" in column 6 (y) is not a number");
        PUGMARK_CONTAINS(errorAfter("4.25", "\"4,250\""), "line 4: \"4,250\" in column 6 (y) is ambiguous");
        PUGMARK_CONTAINS(errorAfter("\n6,", "\n6.5,"), "line 4: \"6.5\" in column 1 (frame)");
        PUGMARK_CONTAINS(errorAfter("\n6,", "\n4,"), "line 4: line 3 has the same frame");
        PUGMARK_CONTAINS(errorAfter(",4.25,1\n", ""), "line 4: it has 5 cells");
        PUGMARK_CONTAINS(errorAfter(",y,", ",z,"), "line 1: the header needs one column \"y\"");
    }

    void aSlipInATidyNameIsWarnedOf() {
        Scratch scratch;
        readTracks(scratch.write("a.csv", kTidy.toUtf8()), scratch.control());
        QCOMPARE(scratch.warnings, "");
        readTracks(scratch.write("a.csv", kTidy.toUtf8().replace("tail,3", "Tail.,3")), scratch.control());
        PUGMARK_CONTAINS(scratch.warnings, "\"tail\" and \"Tail.\" are spelt differently");
    }

    void aLabelTableReadsAsWindowsAndExcelSaveIt() {
        const Scratch scratch;
        const QByteArray table =
            "\xEF\xBB\xBFMy labels\r\nscorer;me;me;me;me\r\nbodyparts;a;a;b;b\r\ncoords;x;y;x;y\r\n"
            ";;;;\r\nlabeled-data\\v\\1.png;1,5;2;-1;-1\r\n";
        QCOMPARE(spelt(readLabels(scratch.write("a.csv", table))), "labeled-data/v/1.png: animal0(1.5 2, -)");
    }

    void gzippedTablesOpen() {
        const Scratch scratch;
        const QString path = scratch.folder.filePath("a.csv.gz");
        const auto pack = [&](const char* text) {
            gzFile file = gzopen(qPrintable(path), "wb");
            gzputs(file, text);
            gzclose(file);
        };
        pack("bodyparts,a,a\ncoords,x,y\n0,1,two\n");
        PUGMARK_CONTAINS(errorOf([&] { readTracks(path); }), path + ": line 3");
        pack("bodyparts,a,a\ncoords,x,y\n0,1,2\n");
        QCOMPARE(fileKind(path), FileKind::Tracks);
        QCOMPARE(spelt(readTracks(path)), "0: 1 2 nan");
        writeFile(path, readFile(path, 1000).chopped(6));
        PUGMARK_CONTAINS(errorOf([&] { readTracks(path); }), "cut short");
    }
};

PUGMARK_TEST(OtherToolsTest)

} // namespace pugmark::test

#include "other_tools_test.moc"
