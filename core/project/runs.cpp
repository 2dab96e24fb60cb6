#include "core/project/runs.h"

#include "core/project/chunks.h"
#include "core/project/database.h"
#include "core/video/video_reader.h"

#include <QFileInfo>

namespace pugmark {

PredictionRun describeRun(const ProjectContents& contents, VideoId video, const Tracks& tracks, const QString& source) {
    if (tracks.firstFrame() < 0 || tracks.endFrame() > kMaxVideoFrames) {
        throw Error(source, Text::tr("its frame numbers are not between 0 and %1. Check that it is the right file.")
                                .arg(kMaxVideoFrames));
    }
    return {.id = contents.runs.empty() ? 1 : contents.runs.rbegin()->first + 1,
            .video = video,
            .source = source,
            .scorer = tracks.scorer,
            .skeleton = tracks.skeleton(),
            .individuals = tracks.individuals(),
            .firstFrame = tracks.firstFrame(),
            .frameCount = tracks.frameCount(),
            .removed = true};
}

RunId storeRun(Project& project, VideoId video, const Tracks& tracks, const QString& source) {
    PredictionRun run = describeRun(project.contents(), video, tracks, source);
    project.apply({.runs = {{run.id, run}}});
    project.storePoses(run.id, tracks, tracks.firstFrame(), std::numeric_limits<std::int64_t>::max());
    run.removed = false;
    project.apply({.runs = {{run.id, run}}});
    return run.id;
}

Tracks readRun(const QString& projectPath, const PredictionRun& run, const JobControl& control) {
    if (!QFileInfo(projectPath).isFile()) {
        throw Error(projectPath, Text::tr("the project is no longer there. Open it where it is now."));
    }
    Database database(projectPath, projectPath);
    Tracks tracks(run.skeleton, run.individuals, run.firstFrame);
    tracks.scorer = run.scorer;
    // A damaged file may claim more frames than it could hold.
    const std::int64_t frameBytes = run.individuals.size() * run.skeleton.size() * std::int64_t{sizeof(Keypoint)};
    tracks.reserve(std::clamp<std::int64_t>(run.frameCount, 0,
                                            QFileInfo(projectPath).size() / std::max<std::int64_t>(frameBytes, 1)));
    const QString stage = Text::tr("Reading predictions");
    while (tracks.frameCount() < run.frameCount) {
        if (control.stopRequested()) {
            throw Error(projectPath, Text::tr("reading was stopped."));
        }
        readChunk(database, run, tracks);
        control.progress(stage, tracks.frameCount(), run.frameCount);
    }
    for (const IdentitySwap& swap : run.swaps) {
        tracks.swapFrom(swap.frame, swap.first, swap.second);
    }
    return tracks;
}

} // namespace pugmark
