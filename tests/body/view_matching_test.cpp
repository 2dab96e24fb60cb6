#include "core/body/animal_matcher.h"
#include "core/body/view_matching.h"
#include "tests/body/made_files.h"
#include "tests/support/test.h"

namespace pugmark {

class ViewMatchingTest : public QObject {
    Q_OBJECT

    /// For each true animal, the individual that is nearest to it.
    static std::vector<int> identities(const Tracks3d& tracks, std::int64_t frame, const test::SceneFrame& truth) {
        std::vector<int> found(truth.keypoints.size(), -1);
        for (std::size_t animal = 0; animal < found.size(); ++animal) {
            for (int individual = 0; individual < tracks.individualCount(); ++individual) {
                if (gapBetween(positionsOf(tracks.pose(frame, individual)), truth.keypoints[animal]) < 0.1) {
                    found[animal] = individual;
                }
            }
        }
        return found;
    }

    const BodyModel m_model = test::madeQuadruped();
    test::SyntheticScene m_scene{m_model, {.animals = 3, .seed = 201, .resolution = 0.4}};
    const std::vector<test::SceneFrame> m_frames = test::framesOfScene(m_scene, 40);

private Q_SLOTS:
    void cliquesAreTheAnimals() {
        EpipolarGraph graph(m_scene.rig());
        graph.setDetections(m_frames[0].detections);
        const std::vector<ViewGroup> groups = graph.partition({});
        QVERIFY(groups.size() >= 3);
        QSet<int> animals;
        for (const ViewGroup& group : std::span(groups).first(3)) {
            QSet<int> owners;
            for (std::size_t camera = 0; camera < group.size(); ++camera) {
                if (group[camera] >= 0) {
                    owners << m_frames[0].owners[camera][group[camera]];
                }
            }
            QVERIFY(owners.size() == 1 && viewCount(group) >= 5);
            animals += owners;
        }
        QCOMPARE(animals, QSet({0, 1, 2}));
    }

    void identitiesLastThroughALoss() {
        std::vector<test::SceneFrame> frames = m_frames;
        for (test::SceneFrame& frame : std::span(frames).subspan(10, 20)) {
            for (std::size_t camera = 0; camera < frame.owners.size(); ++camera) {
                for (std::size_t index = 0; index < frame.owners[camera].size(); ++index) {
                    if (frame.owners[camera][index] == 1) {
                        std::ranges::fill(frame.detections[camera][index], Keypoint());
                    }
                }
            }
        }
        const ViewSet matched = matchAcrossViews(test::viewsOfScene(m_scene.rig(), 6, m_model.skeleton, 5, frames), 3);
        const Tracks3d tracks = triangulateViews(matched);
        const std::vector<int> first = identities(tracks, 0, frames[0]);
        QVERIFY(std::ranges::is_permutation(first, std::vector{0, 1, 2}));
        for (int frame = 0; frame < 40; ++frame) {
            std::vector<int> expected = first;
            expected[1] = frame >= 10 && frame < 30 ? -1 : first[1];
            QCOMPARE(identities(tracks, frame, frames[frame]), expected);
        }
    }

    void offsetsAreKept() {
        ViewSet set = test::viewsOfScene(m_scene.rig(), 4, m_model.skeleton, 5, m_frames);
        set.views[1] =
            test::viewsOfScene(m_scene.rig(), 2, m_model.skeleton, 5, std::span(m_frames).subspan(15)).views[1];
        set.views[1].offset = -15;
        const ViewSet matched = matchAcrossViews(set, 3);
        QVERIFY(matched.views[1].pose(14, 0).empty());
        int kept = 0;
        for (int frame = 15; frame < 40; ++frame) {
            kept += int{std::ranges::any_of(matched.views[1].pose(frame, 0), &Keypoint::present)};
        }
        QVERIFY(kept > 18);
    }

    void limitsAndStops() {
        const ViewSet set = test::viewsOfScene(m_scene.rig(), 3, m_model.skeleton, 3, m_frames);
        PUGMARK_CONTAINS(test::errorOf([&] { matchAcrossViews(set, 65); }), "1 to 64");
        PUGMARK_CONTAINS(test::errorOf([&] { matchAcrossViews(set, 3, {}, {.shouldStop = [] { return true; }}); }),
                         "Stopped");
    }
};

PUGMARK_TEST(ViewMatchingTest)

} // namespace pugmark

#include "view_matching_test.moc"
