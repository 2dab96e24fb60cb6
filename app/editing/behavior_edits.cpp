#include "app/editing/document_state.h"

namespace pugmark {

QJsonObject ProjectDocument::json(VideoId video, const QString& name) const {
    return contents().json(video, name);
}

bool ProjectDocument::setJson(VideoId video, const QString& name, const QJsonObject& json, const QString& text,
                              Merge merge) {
    return editBehavior(text, {.documents = {{{video, name}, json}}}, merge);
}

const std::set<StoredBout>& ProjectDocument::bouts(VideoId video) const {
    return contents().boutsOf(video);
}

bool ProjectDocument::editBehavior(const QString& text, const ProjectChange& change, Merge merge) {
    PUGMARK_CHECK(!change.scheme && change.videos.empty() && change.frames.empty() && change.suggestions.empty() &&
                  change.runs.empty());
    const auto make = [&] { return change; };
    return m_state->edit(text, make, merge);
}

} // namespace pugmark
