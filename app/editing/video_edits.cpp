#include "app/editing/document_state.h"
#include "core/project/relink.h"
#include "core/video/video_reader.h"

namespace pugmark {

ProjectDocument::State::Listing::Listing(QStringList imageNames) : names(std::move(imageNames)) {
    for (std::int64_t frame = 0; const QString& name : std::as_const(names)) {
        frames.insert(name, frame++);
    }
}

const ProjectDocument::State::Listing& ProjectDocument::State::listing(VideoId video) {
    if (!listings.contains(video)) {
        listings.emplace(video, imageNamesIn(contents().videos.at(video).path));
    }
    return listings.at(video);
}

std::optional<Place> ProjectDocument::State::placeOf(VideoId video, std::int64_t frame) {
    if (frame < 0 || !contents().videos.contains(video) || contents().videos.at(video).removed) {
        return {};
    }
    if (!contents().videos.at(video).isImageFolder) {
        return Place{frame, {}};
    }
    const QStringList& names = listing(video).names;
    return frame < names.size() ? std::optional(Place{0, names[frame]}) : std::nullopt;
}

std::optional<std::int64_t> ProjectDocument::State::frameOf(VideoId video, const Place& place) {
    if (contents().videos.at(video).removed) {
        return {};
    }
    const std::int64_t frame = place.image.isEmpty() ? place.frame : listing(video).frames.value(place.image, -1);
    return frame >= 0 ? std::optional(frame) : std::nullopt;
}

Place ProjectDocument::State::requirePlace(VideoId video, std::int64_t frame) {
    const std::optional<Place> place = placeOf(video, frame);
    if (!place) {
        throw Error(Text::tr("Frame %1 is not in the project. Open its video or folder again.").arg(frame));
    }
    return *place;
}

std::vector<ProjectVideo> ProjectDocument::videos() const {
    std::vector<ProjectVideo> all;
    for (const auto& [id, video] : contents().videos) {
        if (!video.removed) {
            all.push_back(video);
        }
    }
    return all;
}

VideoId ProjectDocument::findVideo(const QString& path) const {
    return contents().findVideo(path);
}

VideoId ProjectDocument::addVideo(const QString& path) {
    const ProjectVideo video = contents().videoFor(path, contents().unusedVideoId());
    ProjectChange before;
    if (!m_state->attempt([&] { before = m_state->project->apply({.videos = {{video.id, video}}}); })) {
        return 0;
    }
    m_state->announce(before);
    return video.id;
}

bool ProjectDocument::removeVideo(VideoId video) {
    ProjectVideo removed = contents().videos.at(video);
    removed.removed = true;
    ProjectChange change{.videos = {{video, removed}}};
    if (path().isEmpty()) { // Nothing was ever edited, so there is nothing to lose and no reason for a file.
        std::erase_if(m_state->unstored,
                      [&](const auto& entry) { return contents().runs.at(entry.first).video == video; });
        m_state->announce(m_state->project->apply(change));
        return true;
    }
    return m_state->edit(tr("Remove video"), [&] { return change; });
}

std::vector<ProjectVideo> ProjectDocument::missingVideos() const {
    return missingVideosOf(contents());
}

bool ProjectDocument::relink(VideoId video, const QString& newPath) {
    return m_state->edit(tr("Relink videos"), [&] { return relinkChange(contents(), video, newPath); });
}

void ProjectDocument::setImageNames(VideoId video, const QStringList& names) {
    const auto known = m_state->listings.find(video);
    const bool renumbered = known != m_state->listings.end() && known->second.names != names;
    m_state->listings.insert_or_assign(video, State::Listing(names));
    if (renumbered) {
        Q_EMIT labelsChanged(video);
        Q_EMIT suggestionsChanged(video);
    }
}

std::vector<FrameSuggestion> ProjectDocument::suggestions(VideoId video) const {
    std::vector<FrameSuggestion> queue;
    if (contents().suggestions.contains(video)) {
        for (const auto& [place, reason] : contents().suggestions.at(video)) {
            if (const auto frame = m_state->frameOf(video, place)) {
                queue.push_back({*frame, reason});
            }
        }
    }
    return queue;
}

bool ProjectDocument::setSuggestions(VideoId video, const std::vector<FrameSuggestion>& queue) {
    return m_state->edit(queue.empty() ? tr("Clear suggestions") : tr("Suggest frames"), [&] {
        ProjectChange change;
        std::vector<StoredSuggestion>& stored = change.suggestions[video];
        for (const auto& [frame, reason] : queue) {
            stored.push_back({m_state->requirePlace(video, frame), reason});
        }
        return change;
    });
}

} // namespace pugmark
