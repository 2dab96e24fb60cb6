#include "app/editing/document_state.h"
#include "core/project/runs.h"

namespace pugmark {

void ProjectDocument::State::storeRunPart(RunId run, std::int64_t maxBytes) {
    auto& [tracks, nextFrame] = unstored.at(run);
    nextFrame = project->storePoses(run, *tracks, nextFrame, maxBytes);
    if (nextFrame == tracks->endFrame()) {
        PredictionRun whole = contents().runs.at(run);
        whole.removed = false;
        project->apply({.runs = {{run, whole}}});
        unstored.erase(run);
    }
}

void ProjectDocument::State::finishRun(RunId run) {
    if (project->path().isEmpty()) {
        makeFile();
    }
    if (unstored.contains(run)) {
        storeRunPart(run, std::numeric_limits<std::int64_t>::max());
    }
}

void ProjectDocument::State::finishRuns() {
    while (!unstored.empty() && !project->path().isEmpty()) {
        finishRun(unstored.begin()->first);
    }
}

void ProjectDocument::State::updateSwaps(RunId run, Tracks& tracks, const std::vector<IdentitySwap>& applied) const {
    const std::vector<IdentitySwap>& wanted = contents().runs.at(run).swaps;
    const auto [surplus, lacking] = std::ranges::mismatch(applied, wanted);
    const auto apply = [&](const IdentitySwap& swap) { tracks.swapFrom(swap.frame, swap.first, swap.second); };
    std::for_each(applied.rbegin(), std::make_reverse_iterator(surplus), apply);
    std::for_each(lacking, wanted.end(), apply);
}

std::vector<PredictionRun> ProjectDocument::runs(VideoId video) const {
    std::vector<PredictionRun> all;
    for (const auto& [id, run] : contents().runs) {
        if (run.video == video && !contents().videos.at(video).removed &&
            (!run.removed || m_state->unstored.contains(id))) {
            all.emplace_back(run).removed = false;
        }
    }
    return all;
}

RunId ProjectDocument::addRun(VideoId video, std::shared_ptr<Tracks> tracks, const QString& source) {
    PUGMARK_CHECK(tracks && contents().videos.contains(video));
    PredictionRun run;
    if (!m_state->attempt([&] {
            run = describeRun(contents(), video, *tracks, source);
            m_state->project->apply({.runs = {{run.id, run}}});
        })) {
        return 0;
    }
    m_state->loaded[run.id] = tracks;
    m_state->unstored[run.id] = {std::move(tracks), run.firstFrame};
    m_state->storeTimer.start();
    Q_EMIT runsChanged(video);
    return run.id;
}

bool ProjectDocument::removeRun(RunId run) {
    return m_state->edit(tr("Remove predictions"), [&] {
        m_state->finishRun(run);
        ProjectChange change{.runs = {{run, contents().runs.at(run)}}};
        change.runs.at(run).removed = true;
        return change;
    });
}

bool ProjectDocument::swapIdentities(RunId run, std::int64_t fromFrame, int first, int second) {
    const PredictionRun& present = contents().runs.at(run);
    PUGMARK_CHECK(std::min(first, second) >= 0 && std::max(first, second) < present.individuals.size());
    if (first == second || fromFrame >= present.firstFrame + present.frameCount) {
        return true;
    }
    const IdentitySwap swap{std::max(fromFrame, present.firstFrame), std::min(first, second), std::max(first, second)};
    return m_state->edit(tr("Swap identities"), [&] {
        m_state->finishRun(run); // Stored poses are those without any swap.
        ProjectChange change{.runs = {{run, contents().runs.at(run)}}};
        std::vector<IdentitySwap>& swaps = change.runs.at(run).swaps;
        if (!swaps.empty() && swaps.back() == swap) {
            swaps.pop_back();
        } else {
            swaps.push_back(swap);
        }
        return change;
    });
}

void ProjectDocument::loadRun(RunId run) {
    const PredictionRun& asked = contents().runs.at(run);
    const auto later = [this, generation = m_state->generation](const std::function<void()>& action) {
        const auto unlessReplaced = [this, generation, action] {
            if (generation == m_state->generation) {
                action();
            }
        };
        QMetaObject::invokeMethod(this, unlessReplaced, Qt::QueuedConnection);
    };
    if (const auto tracks = m_state->loaded[run].lock()) {
        later([this, run, tracks] { Q_EMIT runLoaded(run, tracks); });
        return;
    }
    if (m_state->loaders.contains(run)) {
        return;
    }
    m_state->loaders[run] = std::jthread([this, later, run, asked, file = path()](const std::stop_token& stop) {
        std::shared_ptr<Tracks> tracks;
        QString problem;
        try {
            tracks =
                std::make_shared<Tracks>(readRun(file, asked, {.shouldStop = [&] { return stop.stop_requested(); }}));
        } catch (const Error& error) {
            problem = error.message();
        } catch (const std::bad_alloc&) {
            problem = tr("There is not enough memory for these predictions. Close other programs and try again.");
        }
        later([this, run, tracks, problem, applied = asked.swaps] {
            m_state->loaders.erase(run);
            if (!tracks) {
                Q_EMIT failed(problem);
                return;
            }
            m_state->updateSwaps(run, *tracks, applied);
            m_state->loaded[run] = tracks;
            Q_EMIT runLoaded(run, tracks);
        });
    });
}

} // namespace pugmark
