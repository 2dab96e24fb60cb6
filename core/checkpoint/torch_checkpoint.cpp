#include "core/checkpoint/torch_checkpoint.h"

#include "core/base/error.h"
#include "core/checkpoint/file_kind.h"
#include "core/checkpoint/tensor_view.h"
#include "core/checkpoint/torch_file.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr qsizetype kMaxTensorName = 1000;

/// The folder in the archive that holds data.pkl, with its slash. Its name varies with the file's first name.
QByteArray findArchiveRoot(const ZipReader& archive, const QString& path) {
    const QByteArrayList names = archive.names();
    const auto pickle = std::ranges::find_if(
        names, [](const QByteArray& name) { return name.endsWith("/data.pkl") && name.count('/') == 1; });
    if (pickle == names.end()) {
        const bool tensorFlow = std::ranges::any_of(names, [](const QByteArray& name) {
            return name.contains(".data-0000") || name.endsWith("saved_model.pb") || name.endsWith(".weights.h5");
        });
        throw Error(path, tensorFlow ? Text::tr("this is an archive of a TensorFlow model. Those are not supported; "
                                                "use a .pt checkpoint of DeepLabCut 3.")
                                     : Text::tr("this is a ZIP archive, but not a PyTorch checkpoint. If it holds "
                                                "one, unpack it and name the .pt file."));
    }
    QByteArray root = pickle->left(pickle->indexOf('/') + 1);
    if (archive.contains(root + "constants.pkl")) {
        throw Error(path, Text::tr("this is a TorchScript program, not a checkpoint of weights, and Pugmark runs no "
                                   "code from files. Use the snapshot that it was exported from."));
    }
    if (archive.contains(root + "byteorder") && archive.read(root + "byteorder", 100) != "little") {
        throw Error(path, Text::tr("this checkpoint is big-endian, which is not supported. Save it again on a "
                                   "little-endian computer."));
    }
    return root;
}

bool holdsTensors(const PickleValue& value) {
    return std::ranges::any_of(value.entries, [](const auto& entry) { return TensorView::isTensor(*entry.second); });
}

bool isExportedLayout(const PickleValue& root) {
    const PickleValue* pose = root.find("pose");
    return root.find("config") != nullptr && pose != nullptr && holdsTensors(*pose);
}

const PickleValue& findStateDict(const PickleValue& root, const QString& path) {
    const PickleValue* model = root.find("model");
    if (model != nullptr && holdsTensors(*model)) {
        return *model;
    }
    if (root.find("model_state_dict") != nullptr) {
        throw Error(path, Text::tr("this is DeepLabCut's legacy layout (weights under \"model_state_dict\"), which "
                                   "DeepLabCut 3 no longer loads either. Use the current superanimal_*.pt files."));
    }
    if (isExportedLayout(root)) {
        return *root.find("pose");
    }
    if (holdsTensors(root)) {
        return root;
    }
    if (const PickleValue& whole = model != nullptr ? *model : root;
        whole.kind == PickleValue::Kind::Object && !TensorView::isTensor(whole)) {
        throw Error(path, Text::tr("it holds a whole Python object (%1) instead of named weights, and Pugmark runs no "
                                   "code from files. Save the model's state_dict() instead.")
                              .arg(whole.text().left(80)));
    }
    throw Error(path, Text::tr("this PyTorch file holds no weights under the key \"model\", so it is not a snapshot of "
                               "DeepLabCut 3. Check that it is the right file."));
}

using NamedViews = std::vector<std::pair<std::string, TensorView>>;

/// By storage, so that one which many tensors share is read once, and only one is in memory at a time.
std::map<QByteArray, NamedViews> groupByStorage(const PickleValue& stateDict, const QString& path, qint64 fileBytes) {
    // Compression, shared storages and zero strides let a file unfold to more than its size, but not without bound.
    const std::int64_t plausibleBytes =
        std::min<std::int64_t>(8 * kMaxCheckpointValues, 32 * fileBytes + (std::int64_t{64} << 20));
    std::map<QByteArray, NamedViews> groups;
    std::int64_t values = 0;
    std::int64_t bytes = 0;
    for (const auto& [key, value] : stateDict.entries) {
        if (!TensorView::isTensor(*value)) {
            continue;
        }
        if (!key->isText() || key->bytes.size() > kMaxTensorName) {
            failDamagedCheckpoint(path, Text::tr("a tensor has no proper name"));
        }
        TensorView view(*value, key->text(), path);
        NamedViews& group = groups[view.storageKey()];
        values += view.count();
        bytes += group.empty() ? view.storageBytes() : 0;
        if (values > std::min(kMaxCheckpointValues, plausibleBytes / 4) || bytes > plausibleBytes) {
            throw Error(path, Text::tr("its tensors are over the limit of %1 numbers, or far larger than the file. "
                                       "Check that it is a pose model, and whole.")
                                  .arg(kMaxCheckpointValues));
        }
        group.emplace_back(key->bytes.toStdString(), std::move(view));
    }
    return groups;
}

/// Its size, once it is known to start as an archive.
qint64 sizeOfArchive(const QString& path) {
    QFile file(path);
    openCheckpoint(file, Container::Zip);
    return file.size();
}

} // namespace

TorchFile::TorchFile(const QString& path)
    : m_path(path), m_bytes(sizeOfArchive(path)), m_archive(path), m_folder(findArchiveRoot(m_archive, path)),
      m_pickle(m_archive.read(m_folder + "data.pkl", Pickle::kMaxBytes), path) {}

bool TorchFile::isExportedModel() const {
    return isExportedLayout(root());
}

const PickleValue* TorchFile::exportedDetector() const {
    const PickleValue* detector = isExportedModel() ? root().find("detector") : nullptr;
    return detector != nullptr && holdsTensors(*detector) ? detector : nullptr;
}

Weights TorchFile::weights() const {
    return weights(findStateDict(root(), m_path));
}

Weights TorchFile::weights(const PickleValue& stateDict) const {
    Weights all;
    for (const auto& [key, views] : groupByStorage(stateDict, m_path, m_bytes)) {
        const QByteArray storage = m_archive.read(m_folder + "data/" + key, views.front().second.storageBytes());
        for (const auto& [name, view] : views) {
            if (storage.size() != view.storageBytes()) {
                failDamagedCheckpoint(
                    m_path, Text::tr("the storage of \"%1\" has the wrong size").arg(QString::fromStdString(name)));
            }
            if (!all.emplace(name, view.gather(storage)).second) {
                failDamagedCheckpoint(m_path,
                                      Text::tr("two tensors are named \"%1\"").arg(QString::fromStdString(name)));
            }
        }
    }
    return all;
}

Weights readTorchCheckpoint(const QString& path) {
    return TorchFile(path).weights();
}

} // namespace pugmark
