#pragma once

#include "app/window/review/review_scene.h"
#include "core/evaluation/review.h"
#include "core/project/contents.h"

namespace pugmark {

/// A model, a pose file or a project's run: exactly one of `model`, `poses` and `run` is set.
struct Contender {
    QString name;
    QString model{};
    QString poses{};
    std::optional<PredictionRun> run{};

    bool operator==(const Contender&) const = default;
};

/// A frame of a video, or a picture in a folder, whose number is known only once the folder is open.
struct FramePlace {
    static FramePlace of(const LabelledImage& image);
    /// `imageNames` is as in VideoInfo.
    static FramePlace of(const QString& video, const QStringList& imageNames, std::int64_t frame);

    QString recording;
    Place place;

    bool operator==(const FramePlace&) const = default;
    bool operator<(const FramePlace& other) const {
        return recording != other.recording ? recording < other.recording : place < other.place;
    }
};

struct GalleryItem {
    FramePlace frame;
    QString title;
    QString caption;
    QImage thumbnail;
};

struct ComparisonOptions {
    std::vector<Contender> contenders; ///< The model, and then the baseline if there is one.
    QString project;                   ///< The file of their runs.
    QString video;                     ///< Runs and pose files are of it, and models run on it.
    std::int64_t firstFrame = 0;
    std::int64_t frames = 0; ///< That models run on; 0 for all.
    int animals = 0;         ///< In the video; 0 for the most that any picture has labels for.
    QString tableFile;       ///< A conversion table for the model; may be empty.
};

/// What Review has found so far. Cheap to copy.
struct Comparison {
    /// With `labels` as they are now, which are measured only if `skeleton` is still that of the review.
    ReviewScene sceneAt(const FramePlace& place, std::int64_t frame, const Skeleton& skeleton,
                        std::vector<LabelledAnimal> labels) const;

    ComparisonOptions options;
    std::shared_ptr<const Review> review; ///< Null if nothing could be measured.
    QString unmeasured;                   ///< Why not.
    std::map<FramePlace, int> images;     ///< Indices into the review's labels.
    /// For each contender, its poses in the video; null for a model that has not run on it yet.
    std::vector<std::shared_ptr<const Tracks>> tracks;
    std::vector<GalleryItem> worst;
    std::vector<GalleryItem> disagreeing; ///< In the video, or until that is done, among the labelled pictures.
    std::vector<GalleryItem> suspect;
};

/// The first job: measures the contenders on the labels whose pictures are there. Throws Error, also if stopped.
Comparison compareOnLabels(const ComparisonOptions& options, LabelSet labels, const JobControl& control);

/// The second: runs the models on the video, and finds where the two differ most. Throws Error, also if stopped.
Comparison compareOnVideo(Comparison comparison, const JobControl& control);

} // namespace pugmark
