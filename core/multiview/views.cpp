#include "core/multiview/views.h"

#include "core/base/error.h"

#include <algorithm>

namespace pugmark {

int ViewSet::individualCount() const {
    int most = 0;
    for (const CameraView& view : views) {
        most = std::max(most, view.tracks.individualCount());
    }
    return most;
}

void ViewSet::findCommonFrames() {
    firstFrame = endFrame = 0;
    for (auto one = views.begin(); one != views.end(); ++one) {
        for (auto other = views.begin(); other != one; ++other) {
            const std::int64_t first = std::max(
                {std::int64_t{0}, one->tracks.firstFrame() - one->offset, other->tracks.firstFrame() - other->offset});
            const std::int64_t end =
                std::min(one->tracks.endFrame() - one->offset, other->tracks.endFrame() - other->offset);
            if (first < end) {
                firstFrame = endFrame == 0 ? first : std::min(firstFrame, first);
                endFrame = std::max(endFrame, end);
            }
        }
    }
}

Tracks3d triangulateViews(const ViewSet& set, const TriangulationOptions& options, const JobControl& control) {
    PUGMARK_CHECK(!set.views.empty() && std::ssize(set.views) == set.rig.size());
    const auto individualsOf = [](const CameraView& view) { return view.tracks.individualCount(); };
    const QStringList& individuals = std::ranges::max_element(set.views, {}, individualsOf)->tracks.individuals();
    const std::int64_t frames = set.endFrame - set.firstFrame;
    if (frames > kMaxPoints3d / std::max<std::int64_t>(1, individuals.size() * set.skeleton.size())) {
        throw Error(Text::tr("The recording has more than %1 points. Split it into shorter ones.").arg(kMaxPoints3d));
    }

    Tracks3d tracks(set.skeleton, individuals, set.firstFrame, frames);
    std::vector<std::span<const Keypoint>> poses(set.views.size());
    for (std::int64_t frame = set.firstFrame; frame < set.endFrame; ++frame) {
        if ((frame - set.firstFrame) % 1024 == 0) {
            control.progress(Text::tr("Triangulating"), frame - set.firstFrame, frames);
            if (control.stopRequested()) {
                throw Error(Text::tr("Stopped."));
            }
        }
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            std::ranges::transform(set.views, poses.begin(),
                                   [&](const CameraView& view) { return view.pose(frame, individual); });
            std::ranges::copy(triangulatePose(set.rig, poses, set.skeleton.size(), options),
                              tracks.pose(frame, individual).begin());
        }
    }
    return tracks;
}

} // namespace pugmark
