#include "app/window/ethogram/classifying.h"

#include <QJsonArray>

namespace pugmark {
namespace {

constexpr int kCheckVersion = 1;

QJsonArray countsToJson(const std::vector<std::int64_t>& counts) {
    QJsonArray json;
    for (const std::int64_t count : counts) {
        json.append(static_cast<qint64>(count));
    }
    return json;
}

QJsonObject evaluationToJson(const ClassifierEvaluation& evaluation) {
    QJsonArray heldOut;
    for (const HeldOutScore& score : evaluation.heldOut) {
        QJsonArray behaviors;
        for (const BehaviorAgreement& each : score.agreement.behaviors) {
            behaviors.append(
                QJsonObject{{"behavior", each.behavior},
                            {"frames", countsToJson({each.both, each.referenceOnly, each.otherOnly, each.neither})}});
        }
        QJsonArray confusion;
        for (const std::vector<std::int64_t>& row : score.agreement.confusion) {
            confusion.append(countsToJson(row));
        }
        heldOut.append(QJsonObject{{"name", score.name}, {"behaviors", behaviors}, {"confusion", confusion}});
    }
    return {{"version", kCheckVersion},
            {"behaviors", QJsonArray::fromStringList(evaluation.behaviors)},
            {"held_out", heldOut}};
}

} // namespace

ClassifierEvaluation evaluationFromJson(const QJsonObject& json) {
    if (json["version"].toInt() != kCheckVersion) {
        return {};
    }
    ClassifierEvaluation evaluation{.behaviors = json["behaviors"].toVariant().toStringList()};
    const QJsonArray heldOut = json["held_out"].toArray();
    for (const QJsonValue score : heldOut) {
        Agreement& agreement = evaluation.heldOut.emplace_back(HeldOutScore{score["name"].toString()}).agreement;
        const QJsonArray behaviors = score["behaviors"].toArray();
        for (const QJsonValue each : behaviors) {
            const QJsonValue frames = each["frames"];
            agreement.behaviors.push_back({each["behavior"].toString(), frames[0].toInt(), frames[1].toInt(),
                                           frames[2].toInt(), frames[3].toInt()});
        }
        for (qsizetype row = 0; row <= behaviors.size(); ++row) {
            agreement.confusion.emplace_back();
            for (qsizetype column = 0; column <= behaviors.size(); ++column) {
                agreement.confusion.back().push_back(score["confusion"][row][column].toInt());
            }
        }
    }
    return evaluation;
}

ScoreBook::Results predictAll(const std::vector<TaskVideo>& videos, const Classifier& classifier,
                              const JobControl& control) {
    const JobControl quiet{.onWarning = control.onWarning, .shouldStop = control.shouldStop};
    ScoreBook::Results results;
    for (std::int64_t index = 0; index < std::ssize(videos) && !control.stopRequested(); ++index) {
        control.progress(Text::tr("Predicting"), index, std::ssize(videos));
        try {
            results.emplace_back(videos[index].video,
                                 classify(classifier, loadRecording(videos[index].source, quiet), quiet));
        } catch (const Error& error) {
            if (!control.stopRequested()) {
                control.warn(Text::tr("%1 got no predictions. %2").arg(videos[index].source.name, error.message()));
            }
        }
    }
    return results;
}

ClassifierResult trainAndPredict(const std::vector<TaskVideo>& videos, const ClassifierRequest& request,
                                 const JobControl& control) {
    std::vector<ScoredRecording> recordings;
    for (const auto& [video, source] : videos) {
        if (const auto found = request.scored.find(video); found != request.scored.end() && !control.stopRequested()) {
            const TrackedRecording recording = loadRecording(source, control);
            for (Ethogram scored : found->second) {
                scored.fps = recording.fps();
                recordings.push_back({recording, std::move(scored)});
            }
        }
    }
    ClassifierResult result;
    const std::optional<Classifier> classifier =
        control.stopRequested() ? std::nullopt : trainClassifier(recordings, request.options, control);
    if (!classifier) {
        return result;
    }
    try {
        if (const auto check = request.check ? crossValidate(recordings, request.options, control) : std::nullopt) {
            result.check = evaluationToJson(*check);
        }
    } catch (const Error& error) {
        control.warn(Text::tr("The classifier was trained, but could not be checked. %1").arg(error.message()));
    }
    recordings.clear();
    result.classifier = classifierToJson(*classifier);
    result.predicted = predictAll(videos, *classifier, control);
    return result;
}

} // namespace pugmark
