// Measures a large project without the window. `make` writes it and `run` measures it, in a process of its own so
// that the memory figure is that of opening it.

#include "app/editing/project_document.h"
#include "core/pose/vocabularies.h"
#include "core/project/runs.h"
#include "core/video/video_reader.h"
#include "core/video/video_writer.h"

#include <QDir>
#include <QElapsedTimer>
#include <QEventLoop>
#include <opencv2/core.hpp>

#include <sys/resource.h>

#include <cstdio>
#include <random>

namespace pugmark {
namespace {

constexpr int kLabelledFrames = 1000;
constexpr auto kProjectName = "bench.pugmark";

/// A textured picture that slides, so that the encoder makes real predicted frames.
void makeVideo(const QString& path, int frames) {
    const cv::Size size(1920, 1080);
    constexpr int kSlide = 256;
    cv::Mat texture(size.height, size.width + kSlide, CV_8UC3);
    texture.forEach<cv::Vec3b>([](cv::Vec3b& pixel, const int* at) {
        const unsigned cell = (at[0] / 6 * 73856093U) ^ (at[1] / 6 * 19349663U);
        pixel = cv::Vec3b(cell >> 8 & 127, at[0] / 5, at[1] / 9);
    });
    VideoWriter writer(path, size.width, size.height, 30);
    for (int frame = 0; frame < frames; ++frame) {
        writer.write(texture(cv::Rect({std::abs(frame % (2 * kSlide) - kSlide), 0}, size)).clone());
    }
    writer.finish();
}

void makeProject(const QDir& folder, int poses, int videoFrames, int animals) {
    makeVideo(folder.filePath("bench.mp4"), videoFrames);
    const Skeleton& skeleton = topViewMouseSkeleton();
    const auto tracks = std::make_shared<Tracks>(skeleton, defaultIndividuals(animals));
    std::mt19937 random(1);
    std::uniform_real_distribution<float> unit(0.01F, 1);
    std::vector<Pose> frame(animals, Pose(skeleton.size()));
    std::vector<ProjectDocument::Proposal> labels;
    while (tracks->frameCount() < poses) {
        for (Pose& pose : frame) {
            std::ranges::generate(pose, [&] {
                return Keypoint{1920 * unit(random), 1080 * unit(random), unit(random)};
            });
        }
        if (labels.size() < kLabelledFrames) {
            labels.push_back({tracks->endFrame(), 0, frame[0]});
        }
        tracks->append(frame);
    }
    ProjectDocument document;
    QObject::connect(&document, &ProjectDocument::failed, [](const QString& text) { qFatal("%s", qPrintable(text)); });
    document.saveAs(folder.filePath(kProjectName));
    const VideoId video = document.addVideo(folder.filePath("bench.mp4"));
    document.adopt(video, skeleton, labels);
    document.addRun(video, tracks, "bench");
    document.close();
}

void measure(const char* name, int count, const std::function<void(int)>& action) {
    std::vector<double> times;
    for (int index = 0; index < count; ++index) {
        QElapsedTimer timer;
        timer.start();
        action(index);
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    std::printf("%-24s median %8.2f ms   95%% %8.2f ms   worst %8.2f ms   (%d)\n", name, times[count / 2],
                times[count * 95 / 100], times.back(), count);
}

double peakMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6; // Linux counts in KiB.
}

void measureProject(const QDir& folder) {
    const double idle = peakMegabytes();
    ProjectDocument document;
    QObject::connect(&document, &ProjectDocument::failed, [](const QString& text) { qFatal("%s", qPrintable(text)); });
    measure("open", 1, [&](int) { document.open(folder.filePath(kProjectName)); });
    const ProjectVideo video = document.videos().at(0);
    const PredictionRun run = document.runs(video.id).at(0);
    std::shared_ptr<Tracks> tracks;
    measure("load the run", 1, [&](int) {
        QEventLoop loop;
        QObject::connect(&document, &ProjectDocument::runLoaded, &loop, [&](RunId, const auto& loaded) {
            tracks = loaded;
            loop.quit();
        });
        document.loadRun(run.id);
        loop.exec();
    });
    const auto labelled = std::ssize(document.labelledFrames(video.id));
    measure("edit", 200, [&](int index) {
        const std::int64_t frame = std::int64_t{index} * 37 % labelled;
        ProjectDocument::Points points = document.points(video.id, frame, 0);
        points[0].x += 1;
        document.setPoints(video.id, frame, 0, points, "Move");
    });
    measure("undo", 200, [&](int) { document.undo(); });
    if (run.individuals.size() > 1) {
        measure("swap all frames", 4, [&](int) { document.swapIdentities(run.id, 0, 0, 1); });
    }
    const auto reader = VideoReader::open(video.path);
    const std::int64_t frames = std::min(reader->info().frames, tracks->frameCount());
    const auto show = [&](std::int64_t frame) {
        PUGMARK_CHECK(!reader->read(frame).empty() && tracks->pose(frame, 0)[0].present());
        document.animals(video.id, frame);
    };
    show(0);
    measure("frame step", 200, [&](int index) { show((index + 1) % frames); });
    std::mt19937 random(2);
    measure("random seek", 40, [&](int) { show(static_cast<std::int64_t>(random() % frames)); });
    std::printf("%lld predicted frames of %d x %d points, %lld labelled frames, %lld frames of video\n",
                static_cast<long long>(tracks->frameCount()), tracks->individualCount(), tracks->skeleton().size(),
                static_cast<long long>(labelled), static_cast<long long>(reader->info().frames));
    std::printf("peak memory beyond idle  %.0f MB\n", peakMegabytes() - idle);
}

} // namespace
} // namespace pugmark

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const int poses = words.value(3, "1000000").toInt();
    const int videoFrames = words.value(4, "600").toInt();
    const int animals = words.value(5, "1").toInt();
    if (words.size() < 3 || (words[1] != u"make" && words[1] != u"run") ||
        std::min({poses, videoFrames, animals}) < 1) {
        std::fputs("project_bench make FOLDER [FRAMES [VIDEO_FRAMES [ANIMALS]]]\nproject_bench run FOLDER\n", stderr);
        return 2;
    }
    try {
        if (words[1] == u"make") {
            pugmark::makeProject(QDir(words[2]), poses, videoFrames, animals);
        } else {
            pugmark::measureProject(QDir(words[2]));
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
