#include "tests/whole_frame/stored.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

using namespace pugmark;

class WholeFrameProgramTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_model = "--model=" + test::wholeFrameData("yolo_miniature.pt");

    QJsonObject analyze(const QStringList& words) const {
        QProcess program;
        program.start(test::buildPath("bin/pugmark"),
                      QStringList{"analyze", m_folder.filePath("frames"), "--out", m_folder.path(), "--json"} + words);
        program.waitForFinished(120'000);
        return QJsonDocument::fromJson(program.readAllStandardOutput()).object();
    }

private Q_SLOTS:
    void initTestCase() {
        QVERIFY(QDir(m_folder.path()).mkdir("frames"));
        QVERIFY(QFile::copy(test::sourcePath("tests/nn/data/scene.png"), m_folder.filePath("frames/0.png")));
    }

    void aResultIsKeptUntilItsScaleSearchChanges() {
        const auto result = [this](const QStringList& words) { return analyze(words).value("results")[0].toObject(); };
        const QJsonObject first = result({m_model, "--scale-search=best", "--heights=64"});
        QCOMPARE(first["frames_with_animal"], 1);
        QCOMPARE(first["detector"], "");
        QCOMPARE(first["best_height"], 64);
        QCOMPARE(result({m_model, "--scale-search=best", "--heights=64"})["skipped"], true);
        QCOMPARE(result({m_model, "--scale-search=best", "--heights=96"})["skipped"], false);
    }

    void contradictionsAreRefused() {
        const auto error = [this](const QStringList& words) { return analyze(words).value("error").toString(); };
        PUGMARK_CONTAINS(error({m_model, "--detector=starter-mouse"}), "uses no detector");
        PUGMARK_CONTAINS(error({"--model=starter-mouse", "--heights=200"}), "Turn the search off");
        PUGMARK_CONTAINS(error({m_model, "--heights=tall"}), "--heights takes");
        PUGMARK_CONTAINS(error({m_model, "--scale-similarity=0.5"}), "goes with --scale-search pyramid");
    }
};

PUGMARK_TEST(WholeFrameProgramTest)
#include "program_test.moc"
