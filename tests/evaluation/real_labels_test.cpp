#include "core/formats/read.h"
#include "tests/evaluation/made_labels.h"

using namespace pugmark;

/// The search for suspect labels, without a model, on sets that people labelled.
class RealLabelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void plantedMistakesAreFoundAndLittleElse_data() {
        QTest::addColumn<QString>("left");
        QTest::addColumn<QString>("right");
        QTest::newRow("openfield") << "leftear"
                                   << "rightear";
        QTest::newRow("squeakpose") << "left_ear"
                                    << "right_ear";
        QTest::newRow("dlc-golden-mouse") << "left_ear"
                                          << "right_ear";
        QTest::newRow("dlc-openfield-tom") << "Leftear"
                                           << "Rightear";
    }

    /// Each picture in turn has its ears swapped, and then its first point moved by twice the animal's size.
    void plantedMistakesAreFoundAndLittleElse() {
        QFETCH(QString, left);
        QFETCH(QString, right);
        const LabelSet labels = readLabels(test::realDataPath(QString("images/") + QTest::currentDataTag()));
        Tally swaps;
        Tally outliers;
        for (int image = 0; image < std::ssize(labels.images); ++image) {
            const auto finds = [image](const LabelSet& spoilt, int point) {
                return std::ranges::any_of(findSuspectLabels(spoilt, {}, {}), [&](const SuspectLabel& one) {
                    return one.image == image && (one.point == point || one.partner == point);
                });
            };
            LabelSet spoilt = labels;
            LabelledAnimal& animal = spoilt.images[image].animals.at(0);
            const int ear = labels.skeleton.indexOf(left);
            std::swap(animal.points.at(ear), animal.points.at(labels.skeleton.indexOf(right)));
            swaps.add(finds(spoilt, ear));
            animal = labels.images[image].animals[0];
            animal.points[0].x += 2 * boxOf(animal).diagonal();
            outliers.add(finds(spoilt, 0));
        }
        const std::size_t untouched = findSuspectLabels(labels, {}, {}).size();
        qInfo("Of %d: %d swaps and %d outliers found; %zu listed in the set as it is.", swaps.total, swaps.passed,
              outliers.passed, untouched);
        QCOMPARE_GE(swaps.share(), 0.9);
        QCOMPARE_GE(outliers.share(), 0.9);
        QCOMPARE_LE(10 * untouched, labels.images.size());
    }
};

PUGMARK_TEST(RealLabelsTest)
#include "real_labels_test.moc"
