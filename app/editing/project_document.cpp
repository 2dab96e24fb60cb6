#include "app/editing/document_state.h"
#include "app/editing/project_location.h"

namespace pugmark {
namespace {

/// Of a run, for each turn of the event loop.
constexpr std::int64_t kStoredAtOnce = 1 << 20;

bool touchesTheSame(const ProjectChange& first, const ProjectChange& second) {
    const auto key = [](const auto& entry) { return entry.first; };
    return std::ranges::equal(first.frames, second.frames, {}, key, key) &&
           std::ranges::equal(first.documents, second.documents, {}, key, key) && first.bouts.empty() &&
           second.bouts.empty();
}

} // namespace

bool ProjectDocument::State::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        Q_EMIT document.failed(error.message());
        return false;
    }
    return true;
}

bool ProjectDocument::State::edit(const QString& text, const std::function<ProjectChange()>& make, Merge merge) {
    ProjectChange before;
    const bool written = attempt([&] {
        before = project->apply(make());
        if (before.empty() || !project->path().isEmpty()) {
            return;
        }
        try {
            makeFile();
        } catch (const Error&) {
            project->apply(before);
            throw;
        }
    });
    if (!written || before.empty()) {
        return written;
    }
    if (merge == Merge::WithPrevious && undone.empty() && !done.empty() && done.back().text == text &&
        touchesTheSame(done.back().change, before)) {
        if (!done.back().change.scheme) {
            done.back().change.scheme = before.scheme;
        }
        if (ProjectChange whole = done.back().change; reduceChange(contents(), whole).empty()) {
            done.pop_back();
        }
    } else {
        done.push_back({text, before});
    }
    undone.clear();
    announce(before);
    Q_EMIT document.historyChanged();
    return true;
}

bool ProjectDocument::State::travel(std::vector<Step>& from, std::vector<Step>& to) {
    ProjectChange before;
    if (from.empty() || !attempt([&] { before = project->apply(from.back().change); })) {
        return false;
    }
    to.push_back({from.back().text, before});
    from.pop_back();
    announce(before);
    Q_EMIT document.historyChanged();
    if (before.frames.size() == 1 && before.videos.empty()) {
        const auto& [video, place] = before.frames.begin()->first;
        if (const auto frame = frameOf(video, place)) {
            Q_EMIT document.revisited(video, *frame);
        }
    }
    return true;
}

void ProjectDocument::State::announce(const ProjectChange& before) {
    for (const auto& [id, video] : before.videos) {
        listings.erase(id);
    }
    for (const auto& [id, run] : before.runs) {
        if (run.swaps != contents().runs.at(id).swaps) {
            if (const auto tracks = loaded[id].lock()) {
                Q_EMIT document.runAboutToChange(id);
                updateSwaps(id, *tracks, run.swaps);
            }
            Q_EMIT document.runChanged(id);
        } else {
            Q_EMIT document.runsChanged(run.video);
        }
    }
    if (before.scheme) {
        Q_EMIT document.schemeChanged();
    }
    if (!before.videos.empty()) {
        Q_EMIT document.videosChanged();
    }
    for (VideoId last = 0; const auto& [key, frame] : before.frames) {
        if (std::exchange(last, key.first) != key.first) {
            Q_EMIT document.labelsChanged(key.first);
        }
    }
    for (const auto& [video, queue] : before.suggestions) {
        Q_EMIT document.suggestionsChanged(video);
    }
    for (const auto& [key, json] : before.documents) {
        Q_EMIT document.jsonChanged(key.first, key.second);
    }
    for (VideoId last = 0; const auto& [key, present] : before.bouts) {
        if (std::exchange(last, key.first) != key.first) {
            Q_EMIT document.boutsChanged(key.first);
        }
    }
}

void ProjectDocument::State::makeFile() {
    const std::vector<ProjectVideo> videos = document.videos();
    const QStringList paths = automaticProjectPaths(videos.empty() ? QString() : videos.front().path);
    for (const QString& path : paths) {
        try {
            document.saveAs(path);
            return;
        } catch (const Error&) {
            if (&path == &paths.last()) {
                throw;
            }
        }
    }
}

void ProjectDocument::State::replaceProject(std::unique_ptr<Project> next) {
    attempt([this] { finishRuns(); });
    storeTimer.stop();
    loaders.clear();
    ++generation;
    project = std::move(next);
    done.clear();
    undone.clear();
    listings.clear();
    unstored.clear();
    loaded.clear();
}

ProjectDocument::ProjectDocument(QObject* parent) : QObject(parent), m_state(std::make_unique<State>(*this)) {
    connect(&m_state->storeTimer, &QTimer::timeout, this, [&state = *m_state] {
        state.storeTimer.stop(); // After a failure it stays so until there is another run or another file.
        if (!state.unstored.empty() && !state.project->path().isEmpty() &&
            state.attempt([&] { state.storeRunPart(state.unstored.begin()->first, kStoredAtOnce); })) {
            state.storeTimer.start();
        }
    });
}

ProjectDocument::~ProjectDocument() {
    blockSignals(true);
    m_state->replaceProject(nullptr);
}

void ProjectDocument::open(const QString& path, OpenMode mode) {
    m_state->replaceProject(std::make_unique<Project>(path, mode));
    Q_EMIT replaced();
}

void ProjectDocument::close() {
    m_state->replaceProject(std::make_unique<Project>());
    Q_EMIT replaced();
}

void ProjectDocument::saveAs(const QString& path) {
    m_state->project->saveAs(path);
    m_state->storeTimer.start();
    Q_EMIT pathChanged();
}

void ProjectDocument::saveCopy(const QString& path) {
    m_state->finishRuns();
    m_state->project->saveCopy(path);
}

QString ProjectDocument::path() const {
    return m_state->project->path();
}

bool ProjectDocument::readOnly() const {
    return m_state->project->readOnly();
}

const ProjectContents& ProjectDocument::contents() const {
    return m_state->contents();
}

bool ProjectDocument::undo() {
    return m_state->travel(m_state->done, m_state->undone);
}

bool ProjectDocument::redo() {
    return m_state->travel(m_state->undone, m_state->done);
}

bool ProjectDocument::canUndo() const {
    return !m_state->done.empty();
}

bool ProjectDocument::canRedo() const {
    return !m_state->undone.empty();
}

QString ProjectDocument::undoText() const {
    return canUndo() ? m_state->done.back().text : QString();
}

QString ProjectDocument::redoText() const {
    return canRedo() ? m_state->undone.back().text : QString();
}

} // namespace pugmark
