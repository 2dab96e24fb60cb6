#pragma once

#include "core/checkpoint/pickle.h"
#include "core/checkpoint/weights.h"
#include "core/checkpoint/zip_archive.h"

namespace pugmark {

/// An open `torch.save` file, for readers that want more of it than readTorchCheckpoint() gives. Only its pickle is
/// read at first. Nothing in it is ever executed. Throws the Errors of readTorchCheckpoint().
class TorchFile {
public:
    explicit TorchFile(const QString& path);

    const PickleValue& root() const { return m_pickle.root(); }
    /// What readTorchCheckpoint() gives; of an exported model, its pose network.
    Weights weights() const;
    /// The tensors among the entries of `stateDict`, whose values belong to this file.
    Weights weights(const PickleValue& stateDict) const;

    /// Whether DeepLabCut's export_model wrote it. Its root then has the keys `config` and `pose`.
    bool isExportedModel() const;
    /// The state dict of an exported model's detector; null if there is none.
    const PickleValue* exportedDetector() const;

private:
    QString m_path;
    qint64 m_bytes;
    ZipReader m_archive;
    QByteArray m_folder; ///< In the archive, with its slash.
    Pickle m_pickle;
};

} // namespace pugmark
