#include "core/base/atomic_file.h"
#include "core/labelsets/label_source.h"
#include "core/pose/vocabularies.h"
#include "core/training/matching.h"
#include "core/training/name_table_file.h"
#include "core/training/superset.h"
#include "tests/support/test.h"
#include "tests/training/drawn_labels.h"

using namespace pugmark;

class ConversionTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString fileWith(const QString& name, const QByteArray& content) const {
        writeFile(m_folder.filePath(name), content);
        return m_folder.filePath(name);
    }

private Q_SLOTS:
    void setsMergeIntoOneVocabulary() {
        Superset superset;
        QCOMPARE(superset.add({{"snout", "pawL", "pawR", "wheel"}, {{0, 1}, {0, 3}}}, {{"wheel", ""}}, "first"),
                 (std::vector{0, 1, 2, -1}));
        QCOMPARE(superset.add({{"Nose", "foot", "tail"}}, {{"foot", "pawR"}}, "second"), (std::vector{0, 2, 3}));
        QCOMPARE(superset.skeleton(), (Skeleton{{"snout", "pawL", "pawR", "tail"}, {{0, 1}}, {{1, 2}}}));
        QVERIFY(superset.knowsSides());
        superset.add({{"left_horn"}}, {}, "third");
        QVERIFY(!superset.knowsSides());
        PUGMARK_CONTAINS(test::errorOf([&] {
                             superset.add({{"nose", "snout"}}, {}, "fourth");
                         }),
                         "both stand for snout");
    }

    void aModelKeepsItsPlacesAndGainsOnlyMarkedKeypoints() {
        Superset superset(topViewMouseSkeleton());
        QCOMPARE(superset.add({{"a", "b"}}, {{"a", "neck"}, {"b", "+implant"}}, "set"), (std::vector{7, 27}));
        QVERIFY(!superset.knowsSides());
        PUGMARK_CONTAINS(test::errorOf([&] { superset.add({{"a"}}, {{"a", "nekc"}}, "set"); }), "\"+nekc\"");
        PUGMARK_CONTAINS(test::errorOf([&] {
                             superset.add({{"a"}}, {{"a", "+neck"}}, "set");
                         }),
                         "has one of that name");
    }

    void tablesSurviveTheirFile() {
        const NameTable table{{"=cmd, \"x\"", "+new"}, {"Öhrchen", "left_ear"}, {"wheel", ""}};
        writeNameTable(m_folder.filePath("table.csv"), table);
        QCOMPARE(readNameTable(m_folder.filePath("table.csv"), table.keys()), table);
    }

    void deepLabCutsTablesLoad() {
        const QStringList labels{"snout", "tailbase"};
        const NameTable wanted{{"snout", "nose"}, {"tailbase", "tail_base"}};
        QCOMPARE(readNameTable(fileWith("matched.csv", "gt, MasterName\nsnout, nose\n, neck\ntailbase, tail_base\n"),
                               labels),
                 wanted);
        QCOMPARE(readNameTable(
                     fileWith("wide.csv",
                              "\xEF\xBB\xBFlab a;lab b;MasterName\r\nsnout;snout;nose\r\nroot;tailbase;tail_base\r\n"),
                     labels),
                 wanted);
        QCOMPARE(readNameTable(fileWith("config.yaml", "SuperAnimalConversionTables:\n  superanimal_topviewmouse:\n    "
                                                       "snout: nose\n    tailbase: tail_base\n"),
                               labels),
                 wanted);
    }

    void badTablesAreExplained() {
        const auto refusal = [&](const QString& name, const QByteArray& content) {
            return test::errorOf([&] { readNameTable(fileWith(name, content), {"snout"}); });
        };
        PUGMARK_CONTAINS(refusal("bare.csv", "snout,nose\n"), "MasterName");
        PUGMARK_CONTAINS(refusal("twice.csv", "gt,MasterName\nsnout,nose\nsnout,neck\n"), "line 3");
        PUGMARK_CONTAINS(refusal("long.csv", "gt,MasterName\nsnout,nose,neck\n"), "line 2");
        PUGMARK_CONTAINS(refusal("plain.yaml", "Task: reach\n"), "SuperAnimalConversionTables");
    }

    void hiddenNamesAreMatchedAndAStrayPointIsNew() {
        const NameTable truth{
            {"a", "tail_base"}, {"b", "right_ear"}, {"c", "nose"}, {"d", "left_hip"}, {"e", "left_eye"}};
        LabelSet labels = readLabelSource(test::writeDrawnLabels(m_folder.filePath("hidden"), 8, truth));
        labels.skeleton.keypoints << "feeder";
        for (LabelledImage& image : labels.images) {
            image.animals[0].points.push_back({15, 15, Visibility::Visible});
        }
        Models models = loadModels({.model = test::sourcePath("resources/models/starter-mouse")});
        const KeypointMatch match = matchKeypoints(labels, "hidden", models, {}, {});
        NameTable wanted = truth;
        wanted["feeder"] = "+feeder";
        QCOMPARE(match.table, wanted);
        QCOMPARE(match.animals, 8);
        QCOMPARE_GT(match.affinity[2][0], 0.8);
        QCOMPARE(match.reasons.back(), KeypointMatch::Reason::None);

        const KeypointMatch corrected =
            matchKeypoints(labels, "hidden", models, {.table = {{"a", "nose"}}, .maxImages = 2}, {});
        QCOMPARE(corrected.table["a"], "nose");
        QVERIFY(corrected.table["c"] != "nose");
    }
};

PUGMARK_TEST(ConversionTest)
#include "conversion_test.moc"
