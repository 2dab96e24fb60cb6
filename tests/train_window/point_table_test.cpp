#include "app/window/train/point_table.h"
#include "app/window/train/train_figures.h"
#include "tests/support/test.h"
#include "tests/zoo/scratch_store.h"

namespace pugmark {

class PointTableTest : public QObject {
    Q_OBJECT

    const QStringList m_keypoints{"nose", "tail"};

private Q_SLOTS:
    void aProposalGivesWayToACorrection() {
        QCOMPARE(settleTable({"a", "b", "c"}, m_keypoints, {{"a", "nose"}, {"b", "tail"}, {"c", "+c"}},
                             {{"b", "nose"}, {"c", ""}}),
                 (NameTable{{"a", "+a"}, {"b", "nose"}, {"c", ""}}));
    }

    void aCorrectionForAnotherModelIsIgnored() {
        QCOMPARE(settleTable({"a", "b"}, m_keypoints, {{"a", "nose"}}, {{"a", "hoof"}, {"b", "+tail"}}),
                 (NameTable{{"a", "nose"}, {"b", "+b"}}));
    }

    void aNewKeypointNeverTakesAName() {
        QCOMPARE(settleTable({"nose", "nose_2"}, m_keypoints, {}, {}),
                 (NameTable{{"nose", "+nose_2"}, {"nose_2", "+nose_2_2"}}));
    }

    void aFileMayNameNewKeypointsButNotOneTwice() {
        const test::ScratchStore files;
        const auto read = [&](const QByteArray& rows) {
            return readCorrections(files.put("table.csv", "gt,MasterName\n" + rows), {"a", "b", "c"}, m_keypoints);
        };
        QCOMPARE(read("a,nose\nb,hoof\nz,tail\n"), (NameTable{{"a", "nose"}, {"b", "+hoof"}}));
        PUGMARK_CONTAINS(test::errorOf([&] { read("a,nose\nb,nose\n"); }), "table.csv");
        PUGMARK_CONTAINS(test::errorOf([&] { read("z,tail\n"); }), "table.csv");
    }

    void theHeatMapHasARowForEachKeypoint() {
        const Figure figure = affinityFigure(
            {.labels = {"a", "b"}, .keypoints = m_keypoints, .affinity = {{0, 1}, {0.5, 0.25}}, .animals = 4},
            {{"a", "+a"}, {"b", "nose"}});
        QCOMPARE(figure.y.categories, m_keypoints);
        QCOMPARE(figure.grid->values, (std::vector<double>{0, 50, 100, 25}));
        QCOMPARE(figure.series.at(0).x, std::vector<double>{1});
        QCOMPARE(figure.series.at(0).y, std::vector<double>{0});
    }

    void theCurvesKeepTheNetworksApart() {
        using Network = CurvePoint::Network;
        const std::vector<CurvePoint> curves{{Network::Pose, 0, 9, {}, 8.0F},
                                             {Network::Pose, 1, 9, 4.0F, 3.0F},
                                             {Network::Pose, 2, 9, 2.0F, 5.0F},
                                             {Network::Detector, 1, 5, 7.0F, {}}};
        const Figure loss = lossFigure(curves);
        QCOMPARE(loss.series.at(1).y, (std::vector<double>{4, 3}));
        QCOMPARE(loss.series.at(2).y, std::vector<double>{7});
        QCOMPARE(loss.x.max, 9);
        PUGMARK_CONTAINS(validationFigure(curves).note, "lowest 3.0 px at step 1");
    }
};

PUGMARK_TEST(PointTableTest)

} // namespace pugmark

#include "point_table_test.moc"
