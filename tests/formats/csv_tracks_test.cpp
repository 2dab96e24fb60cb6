#include "tests/formats/scratch.h"

#include <QStringEncoder>

namespace pugmark::test {

class CsvTracksTest : public QObject {
    Q_OBJECT

    const QString kHeader = "scorer,net,net,net,net,net,net\n"
                            "bodyparts,tête,tête,tête,tail,tail,tail\n"
                            "coords,x,y,likelihood,x,y,likelihood\n";
    const QString kClean = kHeader + "0,1.5,1002.25,0.9,-3,4,1\n1,5,6,0.5,,,\n";

    QByteArray changed(const QString& before, const QString& after) const {
        return QString(kClean).replace(before, after).toUtf8();
    }
    QByteArray encoded(QStringConverter::Encoding encoding, QStringConverter::Flag flag) const {
        return QStringEncoder(encoding, flag).encode(kClean);
    }

private Q_SLOTS:
    void readsAsPeopleSave_data() {
        using enum QStringConverter::Encoding;
        using enum QStringConverter::Flag;
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const QByteArray& content, const char* warning = "") {
            QTest::newRow(name) << content << QString(warning);
        };
        row("clean", kClean.toUtf8());
        row("byte-order mark", encoded(Utf8, WriteBom));
        row("UTF-16", encoded(Utf16LE, WriteBom));
        row("UTF-16 unmarked", encoded(Utf16BE, Default));
        row("UTF-32", encoded(Utf32LE, WriteBom));
        row("Windows-1252", kClean.toLatin1(), "line 2 is not UTF-8");
        row("Windows line ends", changed("\n", "\r\n"));
        row("Mac line ends", changed("\n", "\r"));
        row("no last line end", kClean.chopped(1).toUtf8());
        row("tabs", changed(",", "\t"));
        row("decimal commas", changed(",", ";").replace('.', ','));
        row("thousands", changed("1002.25", "\"1,002.25\""));
        row("minus sign", changed("-3", "−3"));
        row("padded", changed(",", " , "));
        row("quoted", '"' + changed(",", "\",\"").replace("\n", "\"\n\"") + '"');
        row("title", "sep=,\nMouse 7; day 2\n\n" + kClean.toUtf8());
        row("empty rows", changed("\n", "\n,,,,,,\n\n"));
        row("empty column", changed("\n", ",\n"));
        row("merged cells", changed("tête,tête,tête,tail,tail,tail", "tête,,,tail,,"));
        row("words for missing", changed(",,,\n", ",NaN,NA,#N/A\n"));
        row("filled with -1", changed(",,,\n", ",-1,-1,-1\n"));
        row("filled with 0", changed(",,,\n", ",0.0,0.0,0.0\n"));
        row("likelihood alone", changed(",,,\n", ",,,1\n"));
        row("short row", changed(",,,\n", "\n"), "line 5: the row ends early");
        row("named index", changed("likelihood\n", "likelihood\nframe,,,,,,\n"));
        row("row numbers", ',' + changed("\n", "\n9,").chopped(2));
        row("other column", changed("\n", ",note\n"), "are left out");
    }

    void readsAsPeopleSave() {
        QFETCH(QByteArray, content);
        QFETCH(QString, warning);
        Scratch scratch;
        const QString path = scratch.write("poses é.dat", content);
        QCOMPARE(fileKind(path), FileKind::Tracks);
        const Tracks tracks = readTracks(path, scratch.control());
        QCOMPARE(tracks.scorer, "net");
        QCOMPARE(tracks.skeleton().keypoints, QStringList({"tête", "tail"}));
        QCOMPARE(tracks.individuals(), QStringList{"animal0"});
        QCOMPARE(spelt(tracks), "0: 1.5 1002.25 0.9, -3 4 1; 1: 5 6 0.5, -");
        QCOMPARE(scratch.warnings.isEmpty(), warning.isEmpty());
        PUGMARK_CONTAINS(scratch.warnings, warning);
    }

    void namesThePlaceAndTheCure_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("cure");
        const auto row = [](const char* name, const QByteArray& content, const char* problem, const char* cure) {
            QTest::newRow(name) << content << QString(problem) << QString(cure);
        };
        row("empty", "", "not a DeepLabCut table", "Choose");
        row("other table", "a,b\n1,2\n", "not a DeepLabCut table", "Choose");
        row("workbook", QByteArray("PK\3\4\0\0", 6), "workbook", "Save it as CSV");
        row("zero bytes", kClean.toUtf8() + '\0', "line 6 holds a zero byte", "copy it again");
        row("word", changed(",6,", ",six,"), "line 5: \"six\" in column 3 (tête y)", "Correct it");
        row("infinity", changed(",6,", ",1e99,"), "line 5: \"1e99\"", "Correct it");
        row("two marks", changed(",6,", ",\"6,000\","), "line 5: \"6,000\" in column 3 (tête y) is ambiguous",
            "one decimal");
        row("mangled", changed("1002.25", "100.225.000"), "line 4: \"100.225.000\"", "Correct it");
        row("cut", kClean.chopped(8).toUtf8(), "line 5: it has 3 cells where the header has 7", "copy it again");
        row("long row", changed(",,,\n", ",,,,8\n"), "line 5: it has 8 cells", "delete the row");
        row("open quote", changed("1.5", "\"1.5"), "line 4 opens a quotation mark", "Close");
        row("repeated frame", changed("\n1,", "\n0,"), "line 5: frame 0 comes after frame 0", "Sort");
        row("negative frame", changed("\n0,", "\n-1,"), "line 4: \"-1\" is not a frame number", "Correct");
        row("no frame", changed("\n1,", "\n,"), "line 5: cell 1", "Fill it in");
        row("total", kClean.toUtf8() + "Mean,1,1,1,1,1,1\n", "line 6: \"Mean\" is not a frame number", "delete");
        row("far frame", changed("\n1,", "\n2000000000,"), "line 5: the jump", "split");
        row("no coords", changed("coords,x,y,likelihood,x,y,likelihood\n", ""), "line 3: the header row coords",
            "back");
        row("unknown level", changed("bodyparts", "parts"), "line 2: this header row is named \"parts\"", "Name it");
        row("same name", changed("tail", "tête"), "two columns for \"tête x\"", "Rename");
        row("misspelt", changed("tail,tail,tail", "tail,tial,tail"), "column of \"tail\"", "spell");
        row("3D", changed("likelihood", "z"), "3D", "Choose");
    }

    void namesThePlaceAndTheCure() {
        QFETCH(QByteArray, content);
        QFETCH(QString, problem);
        QFETCH(QString, cure);
        const Scratch scratch;
        const QString path = scratch.write("bad.csv", content);
        const QString message = errorOf([&] { readTracks(path); });
        PUGMARK_CONTAINS(message, path + ": ");
        PUGMARK_CONTAINS(message, problem);
        PUGMARK_CONTAINS(message, cure);
    }

    void readsIndividualsWithTheirOwnPoints() {
        const Scratch scratch;
        const Tracks tracks = readTracks(scratch.write("a.csv", "scorer,s,s,s,s,s,s\n"
                                                                "individuals,b,b,a,a,single,single\n"
                                                                "bodyparts,nose,nose,nose,nose,food,food\n"
                                                                "coords,x,y,y,x,x,y\n"
                                                                "7,0,0,3,4,5,6\n"
                                                                "9.0,1,2,,,5,6\n"));
        QCOMPARE(tracks.individuals(), QStringList({"b", "a", "single"}));
        QCOMPARE(spelt(tracks), "7: 0 0 nan, - | 4 3 nan, - | -, 5 6 nan; 8: -, - | -, - | -, -; "
                                "9: 1 2 nan, - | -, - | -, 5 6 nan");
    }

    void keepsCharactersThatStraddleTheBuffer() {
        QString text = kHeader;
        QStringList names;
        for (int row = 0; row < 4000; ++row) {
            names << QString::number(row) + "🐭🐭🐭🐭é.png";
            text += names.last() + ",1,2,1,3,4,1\r\n";
        }
        Scratch scratch;
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE}) {
            const QString path = scratch.write("long.csv", QStringEncoder(encoding).encode(text));
            QCOMPARE(readTracks(path, scratch.control()).rowNames, names);
        }
        QCOMPARE(scratch.warnings, "");
    }

    void tellsKindsApart() {
        const Scratch scratch;
        QCOMPARE(fileKind(scratch.folder.path()), FileKind::Neither);
        QCOMPARE(fileKind(scratch.write("a.mp4", QByteArray("\0\0\0 ftypisom", 12))), FileKind::Neither);
        QCOMPARE(fileKind(scratch.write("b.mp4", "Only a note.")), FileKind::Neither);
        QCOMPARE(fileKind(scratch.write("c", "bodyparts,a,a\ncoords,x,y\n0,1,2\n")), FileKind::Tracks);
        QCOMPARE(fileKind(scratch.write("d", "bodyparts,a,a\ncoords,x,y\na.png,1,2\n")), FileKind::Labels);
        QCOMPARE(fileKind(scratch.write("e", (kHeader + "a.png,1,2,1,1,2,1\n").toUtf8())), FileKind::Tracks);
        PUGMARK_CONTAINS(errorOf([&] { fileKind(scratch.write("f.csv", "a,b\n")); }), "not a DeepLabCut table");
        PUGMARK_CONTAINS(errorOf([&] { fileKind(scratch.folder.filePath("g.csv")); }), "no such file");
    }
};

PUGMARK_TEST(CsvTracksTest)

} // namespace pugmark::test

#include "csv_tracks_test.moc"
