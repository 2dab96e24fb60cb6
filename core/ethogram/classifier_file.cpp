#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/ethogram/json_document.h"
#include "core/ethogram/windows.h"
#include "core/nn/embedding.h"
#include "core/nn/sequence.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QtEndian>

namespace pugmark {
namespace {

constexpr int kClassifierVersion = 1;
const QString kClassifierFormat = QStringLiteral("pugmark-behavior-classifier");

QJsonObject arrayToJson(const Array& array) {
    QByteArray bytes(std::ssize(array.values) * qsizetype{sizeof(float)}, 0);
    qToLittleEndian<float>(array.values.data(), std::ssize(array.values), bytes.data());
    QJsonArray shape;
    for (const std::int64_t size : array.shape) {
        shape.append(qint64{size});
    }
    return {{"shape", shape}, {"float32", QString::fromLatin1(bytes.toBase64())}};
}

void requireValid(bool valid, const QString& key) {
    if (!valid) {
        throw Error(Text::tr("\"%1\" is missing or wrong").arg(key));
    }
}

Array arrayFromJson(const QString& name, const QJsonValue& json) {
    const auto bytes =
        QByteArray::fromBase64Encoding(json["float32"].toString().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    Array array;
    double count = 1;
    for (const auto& size : json["shape"].toArray()) {
        count *= static_cast<double>(array.shape.emplace_back(std::max(size.toInt(), 0)));
    }
    requireValid(bytes && count > 0 && count * sizeof(float) == static_cast<double>(bytes.decoded.size()), name);
    array.values.resize(static_cast<std::size_t>(count));
    qFromLittleEndian<float>(bytes.decoded.constData(), std::ssize(array.values), array.values.data());
    requireValid(std::ranges::all_of(array.values, [](float value) { return std::isfinite(value); }), name);
    return array;
}

QStringList namesFromJson(const QJsonObject& json, const QString& key) {
    QStringList names = json[key].toVariant().toStringList();
    requireValid(json[key].isArray() && !names.isEmpty() && !names.contains(QString()) && names.removeDuplicates() == 0,
                 key);
    return names;
}

Classifier parseClassifier(const QJsonObject& json) {
    const auto flag = [&](const QString& key) {
        requireValid(json[key].isBool(), key);
        return json[key].toBool();
    };
    const std::optional<FeatureSet> set = featureSetFromKey(json["features"].toString());
    requireValid(set && set != FeatureSet::Posture, "features");
    Classifier classifier{.behaviors = namesFromJson(json, "behaviors"),
                          .features = {.set = *set, .social = flag("social")},
                          .featureNames = namesFromJson(json, "feature_names"),
                          .wholeGroup = flag("whole_group"),
                          .hasNone = flag("has_none"),
                          .embedded = flag("embedded"),
                          .fps = json["fps"].toDouble(),
                          .trainedOn = json["trained_on"].toVariant().toStringList(),
                          .trainingFrames = json["training_frames"].toInteger()};
    requireValid(classifier.fps >= 1e-3 && classifier.fps <= 1e6, "fps");
    if (json.contains("min_confidence")) {
        classifier.features.minConfidence = json["min_confidence"].toDouble(-1);
        requireValid(classifier.features.minConfidence >= 0, "min_confidence");
    }
    const QJsonObject weights = json["weights"].toObject();
    for (auto entry = weights.begin(); entry != weights.end(); ++entry) {
        classifier.weights[entry.key().toStdString()] = arrayFromJson(entry.key(), entry.value());
    }
    const int features = static_cast<int>(standardiserOf(classifier).means.size());
    const int stretches = static_cast<int>(windowStretches(classifier, classifier.fps).size());
    try {
        if (classifier.embedded) {
            loadEmbeddingNetwork(classifier.weights, features);
        }
        loadSequenceNetwork(classifier.weights,
                            {stretches * (classifier.embedded ? kEmbeddingSize : features), classCount(classifier)});
    } catch (const Error&) {
        throw Error(Text::tr("the weights do not fit its features and behaviours"));
    }
    return classifier;
}

} // namespace

QJsonObject classifierToJson(const Classifier& classifier) {
    QJsonObject weights;
    for (const auto& [name, array] : classifier.weights) {
        weights[QString::fromStdString(name)] = arrayToJson(array);
    }
    QJsonObject json{{"format", kClassifierFormat},
                     {"version", kClassifierVersion},
                     {"behaviors", QJsonArray::fromStringList(classifier.behaviors)},
                     {"features", featureSetKeys().at(static_cast<int>(classifier.features.set))},
                     {"social", classifier.features.social},
                     {"feature_names", QJsonArray::fromStringList(classifier.featureNames)},
                     {"whole_group", classifier.wholeGroup},
                     {"has_none", classifier.hasNone},
                     {"embedded", classifier.embedded},
                     {"fps", classifier.fps},
                     {"trained_on", QJsonArray::fromStringList(classifier.trainedOn)},
                     {"training_frames", qint64{classifier.trainingFrames}},
                     {"weights", weights}};
    if (classifier.features.minConfidence) {
        json["min_confidence"] = *classifier.features.minConfidence;
    }
    return json;
}

Classifier classifierFromJson(const QJsonObject& json, const QString& source) {
    if (json["format"] != kClassifierFormat) {
        throw Error(source, Text::tr("this is not a behaviour classifier. Choose one that Pugmark has trained."));
    }
    checkDocumentVersion(json, kClassifierVersion, source);
    try {
        return parseClassifier(json);
    } catch (const Error& error) {
        throw Error(source,
                    Text::tr("the classifier is damaged: %1. Copy it again, or train it again.").arg(error.message()));
    }
}

Classifier readClassifier(const QString& path) {
    Classifier classifier = classifierFromJson(readJsonObject(path), path);
    classifier.name = QFileInfo(path).completeBaseName();
    return classifier;
}

void writeClassifier(const QString& path, const Classifier& classifier) {
    writeFile(path, QJsonDocument(classifierToJson(classifier)).toJson());
}

} // namespace pugmark
