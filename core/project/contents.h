#pragma once

#include "core/pose/labels.h"

#include <QJsonObject>

#include <map>
#include <set>

// What a project holds, as plain data. Ids are above 0 and outlast renaming and reordering.
namespace pugmark {

using VideoId = int;
using RunId = int;

/// Stands for a video where a document belongs to the project as a whole.
inline constexpr VideoId kWholeProject = 0;

/// A frame as it is stored: its number in a video, or its file name in a folder of images, where numbers shift.
struct Place {
    std::int64_t frame = 0; ///< 0 for an image.
    QString image;          ///< Empty for a frame of a video.

    bool operator==(const Place&) const = default;
    bool operator<(const Place& other) const {
        return frame != other.frame ? frame < other.frame : image < other.image;
    }
};

struct ProjectVideo {
    VideoId id = 0;
    QString path; ///< Absolute. Where it was expected, if it is missing.
    bool isImageFolder = false;
    bool removed = false; ///< Kept for undo until the project is closed.

    /// Whether `path` is a pose file that stands in for a video which the user does not have. It goes by the suffix.
    bool isPoseFile() const;
    bool operator==(const ProjectVideo&) const = default;
};

/// From `frame` on, two of a run's individuals take each other's poses.
struct IdentitySwap {
    std::int64_t frame = 0;
    int first = 0;
    int second = 0;

    bool operator==(const IdentitySwap&) const = default;
};

/// One analysis of one video, without its poses, which never change once they are stored.
struct PredictionRun {
    RunId id = 0;
    VideoId video = 0;
    QString source; ///< The caller's word for where it came from, such as the result file.
    QString scorer;
    Skeleton skeleton;
    QStringList individuals;
    std::int64_t firstFrame = 0;
    std::int64_t frameCount = 0;
    std::vector<IdentitySwap> swaps; ///< Applied in this order.
    bool removed = false;            ///< Also while it is being stored.

    bool operator==(const PredictionRun&) const = default;
};

/// The skeleton and the individuals that labels refer to, with an id for each point and each individual.
struct LabelScheme {
    QString scorer;
    Skeleton skeleton;
    std::vector<int> pointIds;
    QStringList individuals;
    std::vector<int> individualIds;

    /// Both append with an unused id, and return the new index.
    int addPoint(const QString& name);
    int addIndividual(const QString& name);
    /// Throws Error for an empty or repeated name, a link to nothing or to itself, or a point in two pairs.
    void check() const;
    bool operator==(const LabelScheme&) const = default;
};

struct StoredPoint {
    float x = 0; ///< 0 unless placed.
    float y = 0;
    Visibility visibility = Visibility::Undefined; ///< Never Unlabelled.

    bool operator==(const StoredPoint&) const = default;
};

/// By point id. A point that is not here is unlabelled.
using StoredAnimal = std::map<int, StoredPoint>;

struct StoredFrame {
    std::map<int, StoredAnimal> animals; ///< By individual id. None is empty.
    bool listed = false;                 ///< An imported data set has this picture, even if nothing is placed in it.

    bool empty() const { return animals.empty() && !listed; }
    bool isLabelled() const; ///< Whether a point is placed.
    /// An empty `animal` takes the individual out.
    void set(int individualId, StoredAnimal animal);
    bool operator==(const StoredFrame&) const = default;
};

struct StoredSuggestion {
    Place place;
    QString reason;

    bool operator==(const StoredSuggestion&) const = default;
};

/// Who found a bout. Bouts from rules are not stored: they follow from the rules and the poses.
enum class BoutSource { Person, Classifier, PostureMap };

/// A stretch of one behaviour. Names are the user's text, and refer to nothing else in the project.
struct StoredBout {
    BoutSource source = BoutSource::Person;
    QString rater;    ///< The person's name, or the model's.
    QString behavior; ///< Never empty.
    QString animal;   ///< An individual of the tracks; empty for the video as a whole.
    std::int64_t start = 0;
    std::int64_t end = 0; ///< The frame after its last; above `start`.
    QString partner;      ///< Whom it is done to, if anyone.

    bool operator==(const StoredBout&) const = default;
    /// By the source, the names and then the frames.
    bool operator<(const StoredBout& other) const;
};

/// A video or kWholeProject, and a document's name.
using DocumentKey = std::pair<VideoId, QString>;

struct ProjectContents {
    LabelScheme scheme;
    std::map<VideoId, ProjectVideo> videos;
    std::map<VideoId, std::map<Place, StoredFrame>> frames;       ///< Without empty entries.
    std::map<VideoId, std::vector<StoredSuggestion>> suggestions; ///< Without empty entries.
    std::map<RunId, PredictionRun> runs;
    std::map<VideoId, std::set<StoredBout>> bouts; ///< Without empty entries.
    /// Settings such as zones and rules, each in its owner's own versioned layout. None is empty. Those of removed
    /// videos are here too, like their labels and bouts.
    std::map<DocumentKey, QJsonObject> documents;

    const std::set<StoredBout>& boutsOf(VideoId video) const;
    /// Empty if there is none.
    QJsonObject json(VideoId video, const QString& name) const;
    /// Whether the video has labels, bouts or documents.
    bool hasWork(VideoId video) const;
    /// An empty frame if nothing is stored there.
    const StoredFrame& frame(VideoId video, const Place& place) const;
    /// The id of the video at `path`, removed ones aside; 0 if there is none.
    VideoId findVideo(const QString& path) const;
    /// As findVideo(), but else a removed video at `path`, or else a new one, with the id `unusedId`.
    ProjectVideo videoFor(const QString& path, VideoId unusedId) const;
    VideoId unusedVideoId() const { return videos.empty() ? 1 : videos.rbegin()->first + 1; }
    bool operator==(const ProjectContents&) const = default;
};

/// New values for some parts of a project. Every edit is one of these, and so is its undoing.
struct ProjectChange {
    std::optional<LabelScheme> scheme;
    std::map<VideoId, ProjectVideo> videos;
    std::map<std::pair<VideoId, Place>, StoredFrame> frames;
    std::map<VideoId, std::vector<StoredSuggestion>> suggestions;
    std::map<RunId, PredictionRun> runs;                  ///< Of a stored run, only `swaps` and `removed` may change.
    std::map<std::pair<VideoId, StoredBout>, bool> bouts; ///< True adds one, false takes it out.
    std::map<DocumentKey, QJsonObject> documents;         ///< An empty object takes one out.

    bool empty() const {
        return !scheme && videos.empty() && frames.empty() && suggestions.empty() && runs.empty() && bouts.empty() &&
               documents.empty();
    }
    bool operator==(const ProjectChange&) const = default;
};

/// Drops from `change` what is so already, and returns the change that undoes the rest.
ProjectChange reduceChange(const ProjectContents& contents, ProjectChange& change);
void applyChange(ProjectContents& contents, ProjectChange change);

/// A path as projects compare them: absolute and without "." or "..".
QString absolutePathOf(const QString& path);

bool hasPlacedPoint(const StoredAnimal& animal);
/// An animal's points in the skeleton's order.
std::vector<LabelPoint> pointsOf(const StoredAnimal& animal, const LabelScheme& scheme);
/// The reverse. A point that is placed nowhere (NaN or infinite) is unlabelled.
StoredAnimal storedAnimal(std::span<const LabelPoint> points, const LabelScheme& scheme);
/// The animals that have a stored point, in the individuals' order.
std::vector<LabelledAnimal> animalsOf(const StoredFrame& frame, const LabelScheme& scheme);

} // namespace pugmark
