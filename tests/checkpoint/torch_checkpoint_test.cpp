#include "core/base/atomic_file.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/checkpoint/zip_archive.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace pugmark {

class TorchCheckpointTest : public QObject {
    Q_OBJECT

    using Shape = std::vector<std::int64_t>;
    using Values = std::vector<float>;

    static QString fixture(const QString& name) { return test::sourcePath("tests/nn/data/" + name); }
    static QByteArray bytesOf(const QString& name) { return readFile(fixture(name), 1 << 20); }

    QString saved(const QByteArray& content) const {
        writeFile(m_folder.filePath("model.pt"), content);
        return m_folder.filePath("model.pt");
    }
    /// A sound archive with a fixture's members, where `from` has become `to` in the pickle.
    QByteArray withPickleEdited(const QString& name, const QByteArray& from, const QByteArray& to) const {
        const ZipReader original(fixture(name));
        std::vector<std::pair<QByteArray, QByteArray>> members;
        for (const QByteArray& member : original.names()) {
            QByteArray content = original.read(member, 1 << 20);
            PUGMARK_CHECK(!member.endsWith("data.pkl") || content.contains(from));
            members.emplace_back(member, member.endsWith("data.pkl") ? content.replace(from, to) : content);
        }
        return zipped(members);
    }
    QByteArray zipped(const std::vector<std::pair<QByteArray, QByteArray>>& members) const {
        writeZip(m_folder.filePath("made.zip"), members);
        return readFile(m_folder.filePath("made.zip"), 1 << 20);
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void readsWhatPyTorchSaved_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<Shape>("shape");
        QTest::addColumn<Values>("values");
        QTest::newRow("0.weight") << "snapshot.pt" << Shape{2, 1, 1, 3} << Values{0, 1, 2, 3, 4, 5};
        QTest::newRow("0.bias") << "snapshot.pt" << Shape{2} << Values{0.5, -0.5};
        QTest::newRow("1.num_batches_tracked") << "snapshot.pt" << Shape{} << Values{7};
        QTest::newRow("transposed") << "views.pt" << Shape{4, 3} << Values{0, 4, 8, 1, 5, 9, 2, 6, 10, 3, 7, 11};
        QTest::newRow("row") << "views.pt" << Shape{4} << Values{4, 5, 6, 7};
        QTest::newRow("strided") << "views.pt" << Shape{2, 2} << Values{5, 7, 9, 11};
        QTest::newRow("expanded") << "views.pt" << Shape{2, 2} << Values{8, 9, 8, 9};
        QTest::newRow("scalar") << "views.pt" << Shape{} << Values{5};
        QTest::newRow("empty") << "views.pt" << Shape{0, 3} << Values{};
        for (const char* name : {"half", "bfloat16", "double", "parameter"}) {
            QTest::newRow(name) << "types.pt" << Shape{3} << Values{1.5, -2, 0.25};
        }
        QTest::newRow("int64") << "types.pt" << Shape{3} << Values{1, -2, 0x1p40F};
        QTest::newRow("weight") << "cuda.pt" << Shape{3} << Values{1, 2, 3};
    }
    void readsWhatPyTorchSaved() {
        QFETCH(QString, file);
        const Weights weights = readTorchCheckpoint(fixture(file));
        QVERIFY(weights.contains(QTest::currentDataTag()));
        QTEST(weights.at(QTest::currentDataTag()).shape, "shape");
        QTEST(weights.at(QTest::currentDataTag()).values, "values");
    }

    void takesOnlyTheModelsTensors() { QCOMPARE(readTorchCheckpoint(fixture("snapshot.pt")).size(), 7U); }

    void runsNoCodeFromTheFile() {
        QVERIFY(bytesOf("command.pt").contains("touch pugmark-pickle-was-executed"));
        const QString before = QDir::currentPath();
        const auto restore = qScopeGuard([&] { QDir::setCurrent(before); });
        QVERIFY(QDir::setCurrent(m_folder.path()));
        QCOMPARE(readTorchCheckpoint(fixture("command.pt")).at("weight").values, (Values{1, 2, 3}));
        QVERIFY(!QFile::exists("pugmark-pickle-was-executed"));
    }

    void namesWhatAWrongFileIs_data() {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* message, const QByteArray& content) { QTest::newRow(message) << content; };
        row("is empty", "");
        row("web page", "<!DOCTYPE html><html>Sign in</html>");
        row("Git LFS pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:00\n");
        row("TensorFlow model or its archive", "\x1f\x8b\x08 and so on");
        row("HDF5 file", "\x89HDF\r\n\x1a\n");
        row("plain Python pickle", "\x80\x04N.");
        row("nothing but zeros", QByteArray(2000, '\0'));
        row("not a checkpoint", "scorer,me,me\n");
        row("legacy format", bytesOf("legacy.pt"));
        row("truncated", bytesOf("snapshot.pt").left(3000));
        row("fails its CRC check", bytesOf("cuda.pt").replace("weight", "weighs"));
        row("not a PyTorch checkpoint", zipped({{"notes.txt", "hello"}}));
        row("TorchScript", zipped({{"a/data.pkl", "N."}, {"a/constants.pkl", "N."}}));
        row("big-endian", zipped({{"a/data.pkl", "N."}, {"a/byteorder", "big"}}));
        row("whole Python object (nets.Net)", zipped({{"a/data.pkl", "cnets\nNet\n)R."}}));
        row("legacy layout", zipped({{"a/data.pkl", "(Vmodel_state_dict\nNd."}}));
        row("holds no weights", withPickleEdited("cuda.pt", "model", "other"));
        row("unsupported sort", withPickleEdited("cuda.pt", "FloatStorage", "ComplexFloatStorage"));
        row("does not fit its storage", withPickleEdited("cuda.pt", "K\x03\x85", "K\x04\x85"));
        row("has the wrong size", withPickleEdited("cuda.pt", "K\x03t", "K\x04t"));
    }
    void namesWhatAWrongFileIs() {
        QFETCH(QByteArray, content);
        const QString message = test::errorOf([&] { readTorchCheckpoint(saved(content)); });
        PUGMARK_CONTAINS(message, "model.pt: ");
        PUGMARK_CONTAINS(message, QTest::currentDataTag());
    }

    void refusesAMissingFileAndAFolder() {
        PUGMARK_CONTAINS(test::errorOf([&] { readTorchCheckpoint(m_folder.filePath("none.pt")); }), "no such file");
        PUGMARK_CONTAINS(test::errorOf([&] { readTorchCheckpoint(m_folder.path()); }), "not a regular file");
    }

    void neverMisreadsADamagedFile() {
        const QByteArray whole = bytesOf("cuda.pt");
        QFile file(saved(whole));
        QVERIFY(file.open(QIODevice::ReadWrite | QIODevice::Unbuffered));
        for (qsizetype at = 0; at < whole.size(); ++at) {
            QVERIFY(file.seek(at) && file.putChar(static_cast<char>(~whole[at])));
            Weights weights;
            if (test::errorOf([&] { weights = readTorchCheckpoint(file.fileName()); }).isEmpty()) {
                QCOMPARE(weights["weight"].values, (Values{1, 2, 3}));
            }
            QVERIFY(file.seek(at) && file.putChar(whole[at]));
        }
        for (qsizetype size = whole.size() - 1; size >= 4; size -= 7) {
            QVERIFY(file.resize(size));
            PUGMARK_CONTAINS(test::errorOf([&] { readTorchCheckpoint(file.fileName()); }), "truncated");
        }
    }

    void readsBackWhatItWrites() {
        const QString path = m_folder.filePath("é copy.pt");
        for (const char* name : {"snapshot.pt", "views.pt"}) {
            const Weights original = readTorchCheckpoint(fixture(name));
            writeTorchCheckpoint(path, original);
            const Weights copy = readTorchCheckpoint(path);
            QCOMPARE(copy.size(), original.size());
            for (const auto& [key, array] : original) {
                QCOMPARE(copy.at(key).shape, array.shape);
                QCOMPARE(copy.at(key).values, array.values);
            }
        }
    }
};

PUGMARK_TEST(TorchCheckpointTest)

} // namespace pugmark

#include "torch_checkpoint_test.moc"
