#pragma once

#include "app/window/ethogram/video_task.h"
#include "core/ethogram/classifier.h"

// What the classifier's view does off the window's thread, and what it keeps in the project.
namespace pugmark {

/// The project's documents: classifierToJson(), and how that classifier did on what it had not seen.
inline const QString kClassifierDocument = QStringLiteral("classifier");
inline const QString kClassifierCheckDocument = QStringLiteral("classifier_check");

struct ClassifierRequest {
    std::map<VideoPointer, std::vector<Ethogram>> scored; ///< To learn from.
    ClassifierOptions options;
    bool check = true; ///< Whether to leave out each recording in turn first.
};

struct ClassifierResult {
    std::optional<QJsonObject> classifier; ///< None if it is the project's already.
    QJsonObject check;
    ScoreBook::Results predicted;
};

/// Both predict for every video; one that does not suit the classifier is warned of. They throw Error, and their
/// result means nothing after a stop.
ClassifierResult trainAndPredict(const std::vector<TaskVideo>& videos, const ClassifierRequest& request,
                                 const JobControl& control);
ScoreBook::Results predictAll(const std::vector<TaskVideo>& videos, const Classifier& classifier,
                              const JobControl& control);

/// Without the predicted ethograms. Empty if `json` is not such a document.
ClassifierEvaluation evaluationFromJson(const QJsonObject& json);

} // namespace pugmark
