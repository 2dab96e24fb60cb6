#pragma once

#include <QString>

namespace pugmark {

struct ModelLocation {
    /// For results and the window. A catalogue name only for the installed model of that name, or a file with its
    /// checksum; any other file or folder that bears such a name is called "local-NAME".
    QString name;
    QString path; ///< A checkpoint file or a model folder; for a model folder's own detector, its file.
};

/// An installed model by its name or short name, never by path. Throws an Error that says how to get it.
ModelLocation resolveName(const QString& name);

/// An installed model's name, else a path; a DeepLabCut project or train folder gives its snapshot. Empty:
/// SuperAnimal-TopViewMouse if it and one of its detectors are installed, else the bundled model. Throws Error. Never
/// uses the network.
ModelLocation resolveModel(const QString& nameOrPath);

/// The same for the detector that goes with `model`, which has so many keypoints. Empty: the model's own, else
/// the best SuperAnimal detector for those points that is installed or lies beside the pose file.
ModelLocation resolveDetector(const QString& nameOrPath, const ModelLocation& model, int keypoints);

} // namespace pugmark
