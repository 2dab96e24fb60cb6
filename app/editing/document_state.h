#pragma once

#include "app/editing/project_document.h"

#include <QHash>
#include <QTimer>

#include <thread>

namespace pugmark {

/// What the parts of ProjectDocument share.
struct ProjectDocument::State {
    /// QUndoStack moves on even when a command fails, so the history is two lists of these.
    struct Step {
        QString text;
        ProjectChange change; ///< What takes the project to the other side of the step.
    };

    /// The images of a folder, in the order of their frame numbers.
    struct Listing {
        explicit Listing(QStringList imageNames);
        QStringList names;
        QHash<QString, std::int64_t> frames;
    };

    struct UnstoredRun {
        std::shared_ptr<Tracks> tracks;
        std::int64_t nextFrame = 0;
    };

    explicit State(ProjectDocument& owner) : document(owner) {}

    const ProjectContents& contents() const { return project->contents(); }
    const LabelScheme& scheme() const { return contents().scheme; }

    /// Reports the Error that `action` throws, if any.
    bool attempt(const std::function<void()>& action);
    /// Makes an undo step of the change that `make` returns.
    bool edit(const QString& text, const std::function<ProjectChange()>& make, Merge merge = Merge::No);
    /// Applies the last step of `from` and moves it to `to`.
    bool travel(std::vector<Step>& from, std::vector<Step>& to);
    /// Brings caches up to date and emits the signals, given the values that a change replaced.
    void announce(const ProjectChange& before);
    void makeFile();
    void replaceProject(std::unique_ptr<Project> next);

    const Listing& listing(VideoId video);
    /// None for an image that its folder does not have.
    std::optional<Place> placeOf(VideoId video, std::int64_t frame);
    std::optional<std::int64_t> frameOf(VideoId video, const Place& place);
    /// Throws Error where placeOf() gives none.
    Place requirePlace(VideoId video, std::int64_t frame);
    const StoredFrame& storedFrame(VideoId video, std::int64_t frame);

    /// Stores about `maxBytes` more of an unstored run. Throws Error.
    void storeRunPart(RunId run, std::int64_t maxBytes);
    /// Stores what is left of a run, making the file if need be. Throws Error.
    void finishRun(RunId run);
    /// The same for all runs, if there is a file.
    void finishRuns();
    /// Brings tracks that have the swaps `applied` to those that the run has now.
    void updateSwaps(RunId run, Tracks& tracks, const std::vector<IdentitySwap>& applied) const;

    ProjectDocument& document;
    std::unique_ptr<Project> project = std::make_unique<Project>();
    int generation = 0; ///< Counts projects, so that what was asked of an earlier one is dropped.
    std::vector<Step> done;
    std::vector<Step> undone;
    std::map<VideoId, Listing> listings;
    std::map<RunId, UnstoredRun> unstored;
    std::map<RunId, std::weak_ptr<Tracks>> loaded;
    std::map<RunId, std::jthread> loaders;
    QTimer storeTimer;
};

/// The first of "animal0", "animal1"... that is not taken.
QString freeIndividualName(const QStringList& taken);

} // namespace pugmark
