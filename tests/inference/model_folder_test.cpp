#include "core/base/atomic_file.h"
#include "core/inference/model_folder.h"
#include "tests/support/test.h"

using namespace pugmark;

class ModelFolderTest : public QObject {
    Q_OBJECT

    /// As the first release wrote it. It must open for ever.
    static QByteArray firstVersion() {
        return R"({"format": "pugmark-model", "version": 1, "architecture": "compact",
            "keypoints": ["nose", "left", "right"], "links": [["nose", "right"]], "mirror_pairs": [["left", "right"]],
            "input_size": 128, "context": 2.5, "anchors": ["nose", "right"], "training": {}})";
    }

private Q_SLOTS:
    void readsVersionOneAndWhatItWrites() {
        const QTemporaryDir directory;
        const ModelFolder folder{directory.path()};
        writeFile(folder.descriptionPath(), "\xEF\xBB\xBF" + firstVersion().replace("\n", "\r\n"));
        for (int pass = 0; pass < 2; ++pass) {
            const PoseSpec spec = folder.readSpec();
            QVERIFY(spec.skeleton == (Skeleton{{"nose", "left", "right"}, {{0, 2}}, {{1, 2}}}));
            QCOMPARE(spec.framing.inputSize, 128);
            QCOMPARE(spec.framing.context, 2.5F);
            QCOMPARE(spec.framing.anchors, (std::vector{0, 2}));
            folder.write(spec, {}, {}, {});
        }
    }

    void namesWhatIsWrong_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << from << to << message;
        };
        row("\"version\": 1", "\"version\": 2", "newer Pugmark");
        row("pugmark-model", "other", "\"format\"");
        row("128", "100000", "\"input_size\"");
        row("2.5", "\"2,5\"", "\"context\"");
        row("[[\"nose\"", "[[\"tail\"", "\"links\"");
        row("\"nose\", \"left\"", "\"nose\", \"nose\"", "\"keypoints\"");
        row("128,", "128", "line 3");
    }

    void namesWhatIsWrong() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const QTemporaryDir directory;
        const ModelFolder folder{directory.path()};
        writeFile(folder.descriptionPath(), firstVersion().replace(from.toUtf8(), to.toUtf8()));
        const QString error = test::errorOf([&] { folder.readSpec(); });
        PUGMARK_CONTAINS(error, folder.descriptionPath());
        PUGMARK_CONTAINS(error, message);
    }
};

PUGMARK_TEST(ModelFolderTest)
#include "model_folder_test.moc"
