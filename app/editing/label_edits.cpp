#include "app/editing/document_state.h"
#include "core/project/label_exchange.h"

namespace pugmark {
namespace {

int idOfIndividual(LabelScheme& scheme, int individual) {
    PUGMARK_CHECK(individual >= 0);
    while (scheme.individuals.size() <= individual) {
        scheme.addIndividual(freeIndividualName(scheme.individuals));
    }
    return scheme.individualIds[individual];
}

/// For each point of `skeleton`, its id in `scheme`, or 0.
std::vector<int> matchPoints(const LabelScheme& scheme, const Skeleton& skeleton) {
    std::vector<int> ids;
    for (const QString& name : skeleton.keypoints) {
        const int index = scheme.skeleton.indexOf(name);
        ids.push_back(index >= 0 ? scheme.pointIds[index] : 0);
    }
    if (std::ranges::count(ids, 0) == std::ssize(ids)) {
        throw Error(Text::tr("None of the predicted points is named as one of the project's. Rename the project's "
                             "points to match, or start from the model's vocabulary."));
    }
    return ids;
}

} // namespace

const StoredFrame& ProjectDocument::State::storedFrame(VideoId video, std::int64_t frame) {
    static const StoredFrame none;
    const std::optional<Place> place = placeOf(video, frame);
    return place ? contents().frame(video, *place) : none;
}

std::vector<LabelledAnimal> ProjectDocument::animals(VideoId video, std::int64_t frame) const {
    return animalsOf(m_state->storedFrame(video, frame), m_state->scheme());
}

ProjectDocument::Points ProjectDocument::points(VideoId video, std::int64_t frame, int individual) const {
    for (LabelledAnimal& animal : animals(video, frame)) {
        if (animal.individual == individual) {
            return std::move(animal.points);
        }
    }
    return Points(skeleton().size());
}

std::vector<std::int64_t> ProjectDocument::labelledFrames(VideoId video) const {
    std::vector<std::int64_t> frames;
    if (contents().frames.contains(video)) {
        for (const auto& [place, stored] : contents().frames.at(video)) {
            if (const auto frame = m_state->frameOf(video, place); frame && stored.isLabelled()) {
                frames.push_back(*frame);
            }
        }
    }
    std::ranges::sort(frames);
    return frames;
}

std::optional<std::int64_t> ProjectDocument::lastLabelledBefore(VideoId video, std::int64_t frame,
                                                                int individual) const {
    const std::vector<std::int64_t> frames = labelledFrames(video);
    for (auto at = std::make_reverse_iterator(std::ranges::lower_bound(frames, frame)); at != frames.rend(); ++at) {
        if (std::ranges::any_of(points(video, *at, individual), &LabelPoint::placed)) {
            return *at;
        }
    }
    return {};
}

bool ProjectDocument::setPoints(VideoId video, std::int64_t frame, int individual, const Points& points,
                                const QString& text, Merge merge) {
    PUGMARK_CHECK(individual <= individuals().size());
    LabelScheme scheme = m_state->scheme();
    const int id = idOfIndividual(scheme, individual);
    const auto make = [&] {
        const Place place = m_state->requirePlace(video, frame);
        StoredFrame stored = contents().frame(video, place);
        stored.set(id, storedAnimal(points, scheme));
        return stored == contents().frame(video, place)
                   ? ProjectChange()
                   : ProjectChange{.scheme = scheme, .frames = {{{video, place}, stored}}};
    };
    return m_state->edit(text, make, merge);
}

bool ProjectDocument::deleteAnimal(VideoId video, std::int64_t frame, int individual) {
    return setPoints(video, frame, individual, Points(skeleton().size()), tr("Delete animal"));
}

bool ProjectDocument::copyPose(VideoId fromVideo, std::int64_t fromFrame, int fromIndividual, VideoId video,
                               std::int64_t frame, int individual) {
    const Points pose = points(fromVideo, fromFrame, fromIndividual);
    if (std::ranges::none_of(pose, &LabelPoint::placed)) {
        Q_EMIT failed(tr("That animal has no points in frame %1. Copy from a labelled frame.").arg(fromFrame));
        return false;
    }
    return setPoints(video, frame, individual, pose, tr("Copy pose"));
}

bool ProjectDocument::adopt(VideoId video, const Skeleton& skeleton, const std::vector<Proposal>& poses,
                            float minConfidence) {
    return m_state->edit(poses.size() == 1 ? tr("Adopt pose") : tr("Adopt poses"), [&] {
        LabelScheme scheme = m_state->scheme();
        if (scheme.pointIds.empty()) {
            for (const QString& name : skeleton.keypoints) {
                scheme.addPoint(name);
            }
            scheme.skeleton = skeleton;
        }
        const std::vector<int> ids = matchPoints(scheme, skeleton);
        ProjectChange change;
        for (const auto& [frame, individual, pose] : poses) {
            PUGMARK_CHECK(pose.size() == ids.size());
            const Place place = m_state->requirePlace(video, frame);
            for (std::size_t index = 0; index < pose.size(); ++index) {
                const auto [x, y, confidence] = pose[index];
                if (ids[index] != 0 && std::isfinite(x) && std::isfinite(y) && !(confidence < minConfidence)) {
                    StoredFrame& stored =
                        change.frames.try_emplace({video, place}, contents().frame(video, place)).first->second;
                    stored.animals[idOfIndividual(scheme, individual)].try_emplace(
                        ids[index], StoredPoint{x, y, Visibility::Visible});
                }
            }
        }
        if (!change.empty()) {
            change.scheme = scheme;
        }
        return change;
    });
}

bool ProjectDocument::importLabels(const LabelSet& labels) {
    return m_state->edit(tr("Import labels"), [&] { return importChange(contents(), labels); });
}

} // namespace pugmark
