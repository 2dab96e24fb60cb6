#pragma once

// Where DeepLabCut keeps the models that a lab has trained, and which of them is meant.

#include <QStringList>

namespace pugmark {

/// Whether `path` has a trained model, be it TensorFlow's: a project, its config.yaml, one of the folders between it
/// and the snapshots or the exported models, or a pytorch_config.yaml. It only lists folders.
bool holdsDlcModel(const QString& path);

/// The snapshot or exported model that such a path stands for; empty for a path of any other kind.
///
/// Of several shuffles, those of the project's iteration count, or else those of the latest one with any snapshot.
/// Among them it is shuffle 1, as in DeepLabCut, or else the highest. The snapshot is the one that the project's
/// `snapshotindex` names: by default the best, or else the last. Throws Error if the model is TensorFlow's, or
/// untrained.
QString dlcSnapshotIn(const QString& path);

/// The train folders at or under `path` that have a snapshot.
QStringList dlcTrainFolders(const QString& path);

/// The pytorch_config.yaml that lies beside a checkpoint, unless that has a name of the catalogue; else empty.
QString dlcConfigFor(const QString& checkpoint);

/// The detector that goes with a pose snapshot, by `detector_snapshotindex`; an exported model that holds one is its
/// own. Empty if there is none. Throws Error if that index is wrong.
QString dlcDetectorFor(const QString& checkpoint);

/// The config.yaml of the project that a snapshot or exported model lies in; empty if it lies in none.
QString dlcProjectOf(const QString& checkpoint);

/// A file's name without its ending. In a train folder, the task and the shuffle come first, as in
/// reachingJan5-shuffle1-snapshot-best-100.
QString dlcModelName(const QString& checkpoint);

} // namespace pugmark
