// Usage: body_bench TRACKS_FOLDER [FIRST_SEED SEEDS FRAMES PACE [PICTURE.png]]
// Fits a synthetic scene of four pigs, and the real mouse with each camera left out in turn. TRACKS_FOLDER holds
// pig-model and mouse-4cam. PACE 5 takes every fifth frame of 25 a second. Seeds under 100 are for development.

#include "app/multiview/view_files.h"
#include "core/body/body_folder.h"
#include "core/body/generated_body.h"
#include "core/video/video_writer.h"
#include "tests/body/fit_trials.h"

#include <opencv2/imgproc.hpp>

#include <cstdio>
#include <list>
#include <numeric>

namespace {

using namespace pugmark;
using namespace pugmark::test;

/// The true animals in grey, the detections in white and the fitted outlines in colour, in four cameras.
void savePicture(const QString& path, const Rig& rig, const BodyModel& model, const SceneFrame& frame,
                 const FittedFrame& fitted) {
    std::vector<std::vector<cv::Vec3f>> vertices;
    for (const BodyPose& pose : fitted.poses) {
        vertices.push_back(posedVertices(model, model.mesh, pose));
    }
    const std::array<cv::Scalar, 4> colours{{{230, 159, 0}, {86, 180, 233}, {0, 200, 140}, {240, 228, 66}}};
    const cv::Rect middle(510, 240, 900, 600);
    cv::Mat sheet(middle.size() * 2, CV_8UC3);
    for (int tile = 0; tile < 4; ++tile) {
        const int view = std::array{0, 1, 5, 8}[tile];
        cv::Mat picture = cv::Mat::zeros(rig.cameras[view].height, rig.cameras[view].width, CV_8UC3);
        int grey = 50;
        for (const Silhouette& exact : frame.exactSilhouettes[view]) {
            picture(cv::Rect(exact.corner, exact.mask.size())).setTo(cv::Scalar::all(grey += 25), exact.mask);
        }
        const std::vector<Silhouette> drawn = renderedSilhouettes(rig.cameras[view], vertices, model.mesh.faces);
        for (std::size_t body = 0; body < drawn.size(); ++body) {
            std::vector<std::vector<cv::Point>> outlines;
            if (!drawn[body].mask.empty()) {
                cv::findContours(drawn[body].mask, outlines, cv::RETR_LIST, cv::CHAIN_APPROX_NONE, drawn[body].corner);
            }
            cv::drawContours(picture, outlines, -1, colours[body % colours.size()], 2);
        }
        for (const Pose& pose : frame.detections[view]) {
            for (const Keypoint& point : pose) {
                cv::circle(picture, cv::Point2f(point.x, point.y), point.present() ? 2 : 0, cv::Scalar::all(255),
                           cv::FILLED);
            }
        }
        picture(middle).copyTo(sheet(cv::Rect({tile % 2 * middle.width, tile / 2 * middle.height}, middle.size())));
    }
    writeImage(path, sheet);
}

void benchPigs(const QString& folder, int firstSeed, int seeds, int frames, int pace, const QString& picture) {
    const BodyModel model = readBodyModel(folder);
    PointSet rest;
    std::ranges::transform(posedKeypoints(model, model.restPose()), std::back_inserter(rest), asEigen);
    const BodyModel capsules = generatedBody(model.skeleton, rest);
    struct Setup {
        const BodyModel* body;
        int cameras;
        bool masks;
    };
    const std::array<Setup, 6> setups{{{&capsules, 3, false},
                                       {&capsules, 3, true},
                                       {&model, 10, false},
                                       {&model, 10, true},
                                       {&model, 3, false},
                                       {&model, 3, true}}};
    std::array<TrialScores, setups.size()> scores;
    RunningMean contacts;
    for (int seed = firstSeed; seed < firstSeed + seeds; ++seed) {
        SyntheticScene scene(model, {.seed = seed, .pace = pace});
        std::list<SceneTrial> trials;
        for (const auto& [body, cameras, masks] : setups) {
            const bool generated = body == &capsules;
            const BodyFitSettings settings{.animals = 4,
                                           .floor = FloorPlane(),
                                           .boneLengths = generated,
                                           .spreads = generated ? kGeneratedBodySpreads : FitSpreads()};
            trials.emplace_back(scene, *body, scores[trials.size()], cameras, masks, settings);
        }
        for (int index = 0; index < frames; ++index) {
            const SceneFrame frame = scene.next();
            contacts.add(frame.contacts / 4.0);
            FittedFrame last;
            for (SceneTrial& trial : trials) {
                last = trial.step(frame);
            }
            if (!picture.isEmpty() && seed == firstSeed && index == frames - 1) {
                savePicture(picture, scene.rig(), model, frame, last);
            }
        }
    }
    std::printf(
        "Synthetic pigs, seeds %d to %d, %d frames each; an animal touches another %.0f%% of the time.\n"
        "Errors in %% of body length. Plain and robust are triangulation; shared is the fit on plain's points.\n"
        "body      views masks swaps fitted matches | error shared | plain robust points | error/plain overlap "
        "ms/frame\n",
        firstSeed, firstSeed + seeds - 1, frames, 100 * contacts());
    for (std::size_t index = 0; index < setups.size(); ++index) {
        const TrialScores& score = scores[index];
        std::printf("%-9s %5d %5s %5d %5.1f%% %6.1f%% | %5.2f %6.2f | %5.2f %6.2f %5.1f%% | %11.2f %7.3f %8.1f\n",
                    qPrintable(setups[index].body->name), setups[index].cameras, setups[index].masks ? "yes" : "no",
                    score.swaps, 100 * score.fitted(), 100 * score.rightMatches(), 100 * score.error(),
                    100 * score.sharedError(), 100 * score.plainError(), 100 * score.robustError(),
                    100 * score.triangulated(), score.error() / score.plainError(), score.overlap(),
                    1000 * score.seconds());
    }
}

void benchMouse(const QString& folder) {
    ViewFiles files{folder + "/calibration.toml"};
    for (const char* camera : {"back", "mid", "side", "top"}) {
        files.poses << folder + '/' + camera + ".analysis.h5";
    }
    const ViewSet set = loadViews(files);
    std::printf("\nReal mouse, generated body. Pixels in the camera left out: median, mean.\n"
                "camera points |   fitted    | triangulated | only fitted: points, median\n");
    const auto mean = [](const std::vector<double>& values) {
        return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    };
    for (int camera = 0; camera < set.rig.size(); ++camera) {
        const LeftOutErrors errors = leftOutErrors(set, camera);
        std::printf("%-6s %6zu | %5.2f %5.2f | %5.2f %6.2f | %6zu %6.2f\n", qPrintable(set.rig.cameras[camera].name),
                    errors.fitted.size(), middleValue(errors.fitted), mean(errors.fitted),
                    middleValue(errors.triangulated), mean(errors.triangulated), errors.fittedOnly.size(),
                    middleValue(errors.fittedOnly));
    }
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2 && argc != 6 && argc != 7) {
        std::fprintf(stderr, "Usage: body_bench TRACKS_FOLDER [FIRST_SEED SEEDS FRAMES PACE [PICTURE.png]]\n");
        return 2;
    }
    const QString folder = QString::fromLocal8Bit(argv[1]);
    const auto number = [&](int index, int usual) { return argc > index ? std::atoi(argv[index]) : usual; };
    cv::setNumThreads(0);
    try {
        benchPigs(folder + "/pig-model", number(2, 101), number(3, 5), number(4, 100), number(5, 1),
                  argc > 6 ? QString::fromLocal8Bit(argv[6]) : QString());
        benchMouse(folder + "/mouse-4cam");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
