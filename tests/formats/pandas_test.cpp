#include "tests/formats/scratch.h"

namespace pugmark::test {

/// The files are pandas' own, from tests/oracle/make_table_fixtures.py.
class PandasTest : public QObject {
    Q_OBJECT

    static QString fixture(const QString& name) { return sourcePath("tests/formats/data/" + name); }

private Q_SLOTS:
    void readsBothLayouts() {
        for (const char* name : {"fixed.h5", "table.h5"}) {
            QCOMPARE(fileKind(fixture(name)), FileKind::Tracks);
            const Tracks tracks = readTracks(fixture(name));
            QCOMPARE(tracks.scorer, "net");
            QCOMPARE(tracks.individuals(), QStringList({"zoë", "abe"}));
            QCOMPARE(tracks.skeleton().keypoints, QStringList({"tail", "nose"}));
            QCOMPARE(spelt(tracks), "4: 0.5 1.5 2.5, 3.5 4.5 5.5 | 6.5 7.5 8.5, 9.5 10.5 11.5; "
                                    "5: 100.5 101.5 102.5, 103.5 104.5 105.5 | 106.5 107.5 108.5, 109.5 110.5 111.5; "
                                    "6: -, - | -, -; "
                                    "7: 200.5 201.5 202.5, 203.5 204.5 205.5 | 206.5 207.5 208.5, 209.5 210.5 211.5");
        }
    }

    void readsLabels() {
        QCOMPARE(fileKind(fixture("labels.h5")), FileKind::Labels);
        QCOMPARE(spelt(readLabels(fixture("labels.h5"))), "labeled-data/007/b.png: animal0(0.5 1.5, 2.5 3.5); "
                                                          "labeled-data/007/a.png: animal0(-, 102.5 103.5)");
    }

    void refusesBrokenFiles() {
        const Scratch scratch;
        const QByteArray whole = readFile(fixture("table.h5"), 1 << 20);
        const auto errorFor = [&](const QByteArray& bytes) {
            return errorOf([&] { readTracks(scratch.write("a.h5", bytes)); });
        };
        for (const qsizetype size : {qsizetype{8}, whole.size() / 2, whole.size() - 1}) {
            PUGMARK_CONTAINS(errorFor(whole.left(size)), "a.h5: this HDF5 file is damaged, cut short");
        }
        PUGMARK_CONTAINS(errorFor(QByteArray(whole).replace("pandas_type", "other__type")),
                         "holds no DeepLabCut table");
        // The column names now ask for another function, which is neither called nor taken for a name.
        QVERIFY(whole.contains("\nscalar\n"));
        PUGMARK_CONTAINS(errorFor(QByteArray(whole).replace("\nscalar\n", "\nsystem\n")), "damaged");
    }
};

PUGMARK_TEST(PandasTest)

} // namespace pugmark::test

#include "pandas_test.moc"
