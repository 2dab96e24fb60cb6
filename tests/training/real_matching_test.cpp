#include "core/labelsets/label_source.h"
#include "core/training/matching.h"
#include "tests/support/test.h"

using namespace pugmark;

/// Matching on people's labels, with their names hidden. tests/bench/finetune.py measures training on real frames.
class RealMatchingTest : public QObject {
    Q_OBJECT

    static QStringList matchedBlind(const LabelSet& labels) {
        Models models = loadModels({.model = test::sourcePath("resources/models/starter-mouse")});
        const KeypointMatch match = matchKeypoints(labels, "labels", models, {.useNames = false, .maxImages = 24}, {});
        QStringList keypoints;
        for (const QString& label : match.labels) {
            keypoints << match.table[label];
        }
        return keypoints;
    }

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void recoversOpenfieldsFourPoints() {
        LabelSet labels = readLabelSource(test::realDataPath("images/openfield"));
        std::erase_if(labels.images, [](const LabelledImage& image) {
            return !image.name.endsWith("0.png") && !image.name.endsWith("5.png");
        });
        QCOMPARE(labels.images.size(), 24U);
        QCOMPARE(matchedBlind(labels), (QStringList{"nose", "left_ear", "right_ear", "tail_base"}));
    }

    void forcesNothingOnAnotherView() {
        const LabelSet labels = readLabelSource(test::realDataPath("images/mirror-mouse/CollectedData.csv"));
        QCOMPARE(matchedBlind(labels).filter("+").size(), labels.skeleton.size());
    }
};

PUGMARK_TEST(RealMatchingTest)
#include "real_matching_test.moc"
