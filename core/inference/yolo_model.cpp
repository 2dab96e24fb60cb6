#include "core/inference/yolo_model.h"

#include "core/base/error.h"
#include "core/checkpoint/tensor_view.h"
#include "core/checkpoint/torch_file.h"
#include "core/nn/whole_frame/yolo_pose.h"
#include "core/pose/vocabularies.h"

#include <QFileInfo>

namespace pugmark {
namespace {

constexpr const char* kYoloV8PoseLayers = "Conv Conv C2f Conv C2f Conv C2f Conv C2f SPPF Upsample Concat C2f Upsample "
                                          "Concat C2f Conv Concat C2f Conv Concat C2f Pose";
constexpr int kMostYoloKeypoints = 1000;

/// A dictionary's value or an object's attribute; None if there is no such thing.
const PickleValue& pickledField(const PickleValue& value, const QByteArray& key) {
    static const PickleValue none;
    const PickleValue* field =
        (value.kind == PickleValue::Kind::Object && value.state ? *value.state : value).find(key);
    return field != nullptr ? *field : none;
}

QString pickledClass(const PickleValue& object) {
    return object.text().section('.', -1).left(40);
}

/// The averaged network of a run that is not finished, else the only one; null if Ultralytics made neither.
const PickleValue* ultralyticsModel(const PickleValue& root) {
    for (const char* key : {"ema", "model"}) {
        if (const PickleValue& model = pickledField(root, key);
            model.kind == PickleValue::Kind::Object && model.bytes.startsWith("ultralytics.")) {
            return &model;
        }
    }
    return nullptr;
}

/// The state dict that PyTorch would make of a module.
class ModuleTensors {
public:
    ModuleTensors(const PickleValue& module, QString path) : m_path(std::move(path)) { add(module, {}); }

    const PickleValue& stateDict() const { return m_stateDict; }

private:
    void add(const PickleValue& module, const QByteArray& prefix) {
        constexpr qsizetype kLongestName = 200;
        constexpr std::size_t kMostTensors = 10'000;
        if (const PickleValue& activation = pickledField(pickledField(module, "_modules"), "act");
            activation.kind == PickleValue::Kind::Object && pickledClass(activation) != "SiLU") {
            throw Error(m_path, Text::tr("its layer %1 has the activation %2, where YOLOv8 has SiLU. Train the model "
                                         "from an unchanged yolov8-pose.yaml.")
                                    .arg(QString::fromUtf8(prefix).chopped(prefix.isEmpty() ? 0 : 1),
                                         pickledClass(activation)));
        }
        for (const char* group : {"_parameters", "_buffers", "_modules"}) {
            for (const auto& [key, value] : pickledField(module, group).entries) {
                if (prefix.size() + key->bytes.size() > kLongestName || m_names.size() > kMostTensors) {
                    throw Error(m_path,
                                Text::tr("it has far more layers than YOLOv8. Check that it is the right file."));
                }
                if (TensorView::isTensor(*value)) {
                    m_names.push_back({.kind = PickleValue::Kind::String, .bytes = prefix + key->bytes});
                    m_stateDict.entries.emplace_back(&m_names.back(), value);
                } else {
                    add(*value, prefix + key->bytes + '.');
                }
            }
        }
    }

    QString m_path;
    std::deque<PickleValue> m_names;
    PickleValue m_stateDict{.kind = PickleValue::Kind::Dict};
};

/// The last layer. Throws an Error that says what the network is, unless it is YOLOv8-pose.
const PickleValue& checkedYoloHead(const PickleValue& model, const QString& path) {
    const auto& layers = pickledField(pickledField(pickledField(model, "_modules"), "model"), "_modules").entries;
    QStringList classes;
    for (const auto& [key, layer] : layers) {
        classes << pickledClass(*layer);
    }
    if (pickledClass(model) != "PoseModel") {
        throw Error(path, Text::tr("this is an Ultralytics %1, which gives no keypoints. Choose a YOLOv8-pose model.")
                              .arg(pickledClass(model)));
    }
    if (classes.join(' ') != kYoloV8PoseLayers) {
        const QString file = QFileInfo(pickledField(pickledField(model, "yaml"), "yaml_file").text()).fileName();
        throw Error(path, Text::tr("this Ultralytics pose model (%1) has other layers than YOLOv8-pose, the only one "
                                   "that Pugmark runs. Train it from yolov8n-pose.yaml, or that of s, m, l or x.")
                              .arg(file.isEmpty() ? Text::tr("of unknown design") : file.left(80)));
    }
    return *layers.back().second;
}

/// Ultralytics keeps names for each class of object, if the data set gave any. The others are those that a
/// YOLO-pose data set gets when it is read.
QStringList yoloKeypointNames(const PickleValue& model, int count) {
    QStringList names;
    if (const auto& classes = pickledField(model, "kpt_names").entries; !classes.empty()) {
        for (const PickleValue* name : classes.front().second->items) {
            // For a data set without names, Ultralytics has only the numbers.
            const QString text = name->text().simplified().left(100);
            names << (text == QString::number(names.size()) ? "keypoint" + text : text);
        }
    }
    if (names.removeDuplicates() > 0 || names.size() != count || names.contains(QString())) {
        names.clear();
        for (int number = 0; number < count; ++number) {
            names << "keypoint" + QString::number(number);
        }
    }
    return names;
}

YoloDescription describeYolo(const PickleValue& root, const PickleValue& model, const QString& path) {
    const auto& shape = pickledField(checkedYoloHead(model, path), "kpt_shape").items;
    if (shape.size() != 2 || shape[0]->integer < 1 || shape[0]->integer > kMostYoloKeypoints ||
        (shape[1]->integer != 2 && shape[1]->integer != 3)) {
        throw Error(path, Text::tr("its kpt_shape is not 1 to %1 keypoints of 2 or 3 numbers each. Check that the file "
                                   "is whole.")
                              .arg(kMostYoloKeypoints));
    }
    YoloDescription description{skeletonFor(yoloKeypointNames(model, static_cast<int>(shape[0]->integer))),
                                static_cast<int>(shape[1]->integer)};
    const PickleValue& size = pickledField(pickledField(root, "train_args"), "imgsz");
    std::int64_t side = size.integer;
    for (const PickleValue* item : size.items) {
        side = std::max(side, item->integer);
    }
    if (side > 0) {
        description.pictureSize = static_cast<int>((std::min<std::int64_t>(side, 2560) + 31) / 32 * 32);
    }
    return description;
}

} // namespace

bool isUltralyticsCheckpoint(const QString& path) {
    try {
        return QFileInfo(path).isFile() && ultralyticsModel(TorchFile(path).root()) != nullptr;
    } catch (const Error&) {
        return false;
    }
}

std::unique_ptr<FrameNetwork> loadYoloPose(const QString& path, const Runtime& runtime, bool /*exact*/) {
    const TorchFile archive(path);
    const PickleValue* model = ultralyticsModel(archive.root());
    if (model == nullptr) {
        throw Error(path, Text::tr("this is no checkpoint of Ultralytics. Choose the best.pt of a training run."));
    }
    const YoloDescription description = describeYolo(archive.root(), *model, path);
    return makeYoloPose(archive.weights(ModuleTensors(*model, path).stateDict()), path, description, runtime);
}

} // namespace pugmark
