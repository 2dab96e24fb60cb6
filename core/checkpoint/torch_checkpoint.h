#pragma once

#include "core/checkpoint/weights.h"

namespace pugmark {

/// Reads the tensors of a `torch.save` file: those under its key `model`, an exported model's `pose`, or the file's
/// own if it is a bare state dict. Nothing in the file is ever executed. Throws an Error that says whether the file is
/// truncated, damaged, of an older kind or no checkpoint at all.
Weights readTorchCheckpoint(const QString& path);

/// Writes `weights` under the key `model`, as DeepLabCut's snapshots have them, so that `torch.load` opens the file.
/// Arrays named `*.num_batches_tracked` are stored as int64, the others as float32. Atomic. Throws Error.
void writeTorchCheckpoint(const QString& path, const Weights& weights);

} // namespace pugmark
