#include "core/inference/model_folder.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/checkpoint/safetensors.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/inference/architectures.h"
#include "core/inference/config_file.h"
#include "core/inference/model_weights.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace pugmark {
namespace {

constexpr qint64 kMaxDescriptionBytes = 1 << 20;

using IndexPairs = std::vector<std::pair<int, int>>;

class DescriptionReader {
public:
    explicit DescriptionReader(QString path) : m_path(std::move(path)) {
        const QByteArray text = readFile(m_path, kMaxDescriptionBytes);
        QJsonParseError problem{};
        m_root = QJsonDocument::fromJson(text, &problem).object();
        if (problem.error != QJsonParseError::NoError) {
            throw Error(m_path, Text::tr("line %1 is not valid JSON in UTF-8 (%2). Copy the model again.")
                                    .arg(text.left(problem.offset).count('\n') + 1)
                                    .arg(problem.errorString()));
        }
    }

    QString architecture() const { return m_root["architecture"].toString(); }

    PoseSpec read() {
        require(m_root["format"].toString() == "pugmark-model", "format");
        const int version = m_root["version"].toInt();
        require(version >= 1, "version");
        if (version > kModelFormatVersion) {
            throw Error(m_path,
                        Text::tr("this model has format %1, from a newer Pugmark. Update Pugmark.").arg(version));
        }
        const auto named = [this](const PoseArchitecture& row) { return architecture() == row.name; };
        const bool compact = architecture() == kCompactArchitecture;
        require(compact || std::ranges::any_of(poseArchitectures(), named), "architecture");
        readKeypoints();

        PoseSpec spec{{m_keypoints, pairs("links"), pairs("mirror_pairs")}};
        spec.flipTest = m_root["flip_test"].toBool();
        Framing& framing = spec.framing;
        framing.inputSize = m_root["input_size"].toInt();
        const auto isSide = [](int side) { return side >= 32 && side <= kLargestCropSide; };
        require(isSide(framing.inputSize) && (!compact || framing.inputSize % 16 == 0), "input_size");
        framing.frameScale = static_cast<float>(m_root["frame_scale"].toDouble(1));
        require(framing.frameScale >= 0.01F && framing.frameScale <= 16, "frame_scale");
        framing.context = static_cast<float>(m_root["context"].toDouble());
        if (!compact && framing.context == 0) {
            framing.inputHeight = m_root["input_height"].toInt();
            require(framing.inputHeight == 0 || isSide(framing.inputHeight), "input_height");
            framing.margin = m_root["margin"].toInt();
            require(framing.margin >= 0 && framing.margin <= kLargestCropSide, "margin");
            return spec;
        }
        require(framing.context >= 1 && framing.context <= 8, "context");
        for (const auto& name : m_root["anchors"].toArray()) {
            framing.anchors.push_back(indexOf(name, "anchors"));
        }
        require(framing.anchors.size() >= 2 || (!compact && framing.anchors.empty()), "anchors");
        return spec;
    }

private:
    void require(bool condition, const QString& field) const {
        if (!condition) {
            throw Error(m_path, Text::tr("the field \"%1\" is missing or wrong. Copy the model again.").arg(field));
        }
    }

    void readKeypoints() {
        const QJsonArray names = m_root["keypoints"].toArray();
        require(!names.isEmpty() && names.size() <= kMaxModelKeypoints, "keypoints");
        for (const auto& name : names) {
            require(!name.toString().isEmpty() && !m_keypoints.contains(name.toString()), "keypoints");
            m_keypoints << name.toString();
        }
    }

    int indexOf(const QJsonValue& name, const QString& field) const {
        const auto index = static_cast<int>(m_keypoints.indexOf(name.toString()));
        require(index >= 0, field);
        return index;
    }

    IndexPairs pairs(const QString& field) const {
        require(m_root[field].isArray(), field);
        IndexPairs found;
        for (const auto& value : m_root[field].toArray()) {
            const QJsonArray pair = value.toArray();
            require(pair.size() == 2, field);
            found.emplace_back(indexOf(pair[0], field), indexOf(pair[1], field));
        }
        return found;
    }

    QString m_path;
    QJsonObject m_root;
    QStringList m_keypoints;
};

QJsonArray namedPairs(const IndexPairs& pairs, const QStringList& names) {
    QJsonArray array;
    for (const auto& [first, second] : pairs) {
        array.append(QJsonArray{names[first], names[second]});
    }
    return array;
}

void writeNetwork(const QString& stem, const Weights& weights) {
    if (weights.empty()) {
        QFile::remove(stem + ".pt");
        QFile::remove(stem + ".safetensors");
        return;
    }
    const bool compact = isCompact(weights);
    if (compact) {
        writeSafetensors(stem + ".safetensors", weights, StoredType::Float16);
    } else {
        writeTorchCheckpoint(stem + ".pt", weights);
    }
    QFile::remove(stem + (compact ? ".pt" : ".safetensors")); // Of a model that this one overwrites.
}

} // namespace

QString ModelFolder::weightsPath(const QString& name) const {
    const QString stem = path + '/' + name;
    return stem + (QFileInfo::exists(stem + ".pt") ? ".pt" : ".safetensors");
}

PoseSpec ModelFolder::readSpec() const {
    if (!QFileInfo::exists(descriptionPath())) {
        throw Error(path, Text::tr("this folder is no model, as it has no model.json. Choose a folder that `pugmark "
                                   "train` wrote, or a checkpoint file."));
    }
    DescriptionReader reader(descriptionPath());
    PoseSpec spec = reader.read();
    // SuperAnimal's HRNet is known by its arrays, and the first folders of it did not depend on that file.
    const bool known = reader.architecture() == "hrnet_w32" && !QFileInfo::exists(configPath());
    if (reader.architecture() != kCompactArchitecture && !known) {
        NetworkConfig config = readNetworkConfig(configPath());
        config.skeleton = spec.skeleton;
        config.framing = spec.framing;
        spec.network = std::make_shared<const NetworkConfig>(std::move(config));
    }
    return spec;
}

void ModelFolder::write(const PoseSpec& spec, const Weights& pose, const Weights& detector,
                        const QJsonObject& training) const {
    const QStringList& names = spec.skeleton.keypoints;
    QJsonArray anchors;
    for (const int anchor : spec.framing.anchors) {
        anchors.append(names[anchor]);
    }
    QJsonObject description{{"format", "pugmark-model"},
                            {"version", kModelFormatVersion},
                            {"architecture", architectureOf(pose, path)},
                            {"flip_test", spec.flipTest},
                            {"keypoints", QJsonArray::fromStringList(names)},
                            {"links", namedPairs(spec.skeleton.links, names)},
                            {"mirror_pairs", namedPairs(spec.skeleton.mirrorPairs, names)},
                            {"input_size", spec.framing.inputSize},
                            {"context", QString::number(spec.framing.context).toDouble()},
                            {"anchors", anchors},
                            {"training", training}};
    const PoseSpec described = describedSpec(spec, pose, path);
    if (!detector.empty()) {
        description["detector_architecture"] = architectureOf(detector, path);
    }
    if (!isCompact(pose)) {
        description["input_height"] = spec.framing.inputHeight;
        description["margin"] = spec.framing.margin;
        description["whole_frame"] = described.network->method == PoseMethod::WholeFrame;
        description["frame_scale"] = QString::number(spec.framing.frameScale).toDouble();
    }
    writeNetwork(path + "/pose", pose);
    writeNetwork(path + "/detector", detector);
    if (!isCompact(pose)) {
        writeNetworkConfig(configPath(), described, isCompact(detector) ? QString() : architectureOf(detector, path));
    }
    writeFile(descriptionPath(), QJsonDocument(description).toJson());
}

} // namespace pugmark
