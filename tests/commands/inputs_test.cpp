#include "app/jobs/inputs.h"
#include "tests/support/test.h"
#include "tests/zoo/scratch_store.h"

namespace pugmark {

class InputsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesEachResult_data() {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("named");
        QTest::addColumn<QString>("stems");
        QTest::newRow("videos, not results or stills")
            << "d/b.MP4 d/a.v2.avi d/b_pugmark_labeled.mp4 d/._b.mp4 d/still.png d/deeper/c.mp4"
            << "d"
            << "a.v2 b";
        QTest::newRow("images") << "day.1/a.png day.1/b.jpg"
                                << "day.1/"
                                << "day.1";
        QTest::newRow("named twice") << "d/a.mp4"
                                     << "d d/../d/a.mp4"
                                     << "a";
        QTest::newRow("by folder") << "x/a.mp4 y/A.mp4"
                                   << "x y"
                                   << "x_a y_A";
        QTest::newRow("by ending") << "d/a.avi d/a.mp4"
                                   << "d"
                                   << "a_avi a_mp4";
        QTest::newRow("by number") << "1/d/a.mp4 2/d/a.mp4"
                                   << "1/d 2/d"
                                   << "d_a_mp4 d_a_mp4_2";
        QTest::newRow("an own name stays") << "x/a.mp4 y/a.mp4 z/x_a.mp4"
                                           << "x y z"
                                           << "x_a_2 y_a x_a";
    }
    void namesEachResult() {
        QFETCH(QString, files);
        QFETCH(QString, named);
        const test::ScratchStore folder;
        for (const QString& file : files.split(' ')) {
            folder.put(file);
        }
        QStringList paths;
        for (const QString& name : named.split(' ')) {
            paths << folder.path(name);
        }
        QStringList stems;
        for (const AnalyzeInput& input : expandInputs(paths)) {
            QCOMPARE(input.problem, "");
            stems << input.stem;
        }
        QTEST(stems.join(' '), "stems");
    }

    void saysWhyAnInputIsUnusable() {
        const test::ScratchStore folder;
        folder.put("notes/todo.txt");
        const auto inputs = expandInputs({folder.path("gone.mp4"), folder.path("notes")});
        PUGMARK_CONTAINS(inputs.at(0).problem, "gone.mp4: there is no such file");
        PUGMARK_CONTAINS(inputs.at(1).problem, "no videos or images");
    }
};

PUGMARK_TEST(InputsTest)

} // namespace pugmark

#include "inputs_test.moc"
