#include "core/inference/architectures.h"
#include "core/inference/model_speed.h"
#include "core/pose/vocabularies.h"
#include "tests/support/test.h"
#include "tests/zoo/scratch_store.h"

namespace pugmark {

class ModelSpeedTest : public QObject {
    Q_OBJECT

    static ListedModel listed(const QString& name) {
        const std::vector<ListedModel> all = listModels();
        return *std::ranges::find(all, name, &ListedModel::name);
    }

    test::ScratchStore m_files;

private Q_SLOTS:
    void everyPublishedNetworkIsOneThatRuns() {
        for (const CatalogueEntry& entry : catalogue()) {
            QVERIFY(!entry.advice.isEmpty() && !entry.family.isEmpty());
            if (entry.role != ModelRole::Backbone) {
                QCOMPARE_NE(architectureTitle(entry.architecture), entry.architecture);
                QVERIFY(vocabularyOfSize(entry.keypoints) != nullptr && !detectorsFor(entry.keypoints).empty());
                QCOMPARE(modelTrains(listed(entry.name)).value(), entry.architecture != "ssdlite");
            }
        }
        QCOMPARE(findInCatalogue("superanimal_bird")->name, "superanimal_bird_resnet_50");
        QCOMPARE(birdSkeleton().mirrorPairs.size(), 11U);
    }

    void timesWhatIsNotDownloadedAndForgetsAReplacedModel() {
        storeModel(installedPath(kStarterModel), "mine", false);
        m_files.put("store/broken.pt");
        const QString light = "superanimal_quadruped_rtmpose_s";
        QVERIFY(!rememberedSpeed(listed(light)));
        const std::vector models{listed("broken"), listed(light), listed("mine"), listed(kImageNetBackbone)};
        const SpeedReport report = measureSpeeds(models, {}, {});
        QCOMPARE(report.speeds.size(), 2U);
        PUGMARK_CONTAINS(report.problems.value(0), "broken.pt");
        PUGMARK_CONTAINS(report.problems.value(1), "does not run by itself");
        QCOMPARE(rememberedSpeed(listed(light)).value().perSecond, report.speeds[0].second.perSecond);
        PUGMARK_CONTAINS(describeSpeed(rememberedSpeed(listed("mine")).value()), "animals a second");

        storeModel(installedPath(kStarterModel), "mine", true);
        QVERIFY(!rememberedSpeed(listed("mine")));
    }
};

PUGMARK_TEST(ModelSpeedTest)

} // namespace pugmark

#include "model_speed_test.moc"
