#pragma once

#include "core/checkpoint/weights.h"

namespace pugmark {

enum class StoredType { Float32, Float16 };

/// Throws Error if the file is no whole safetensors file.
Weights readSafetensors(const QString& path);

/// Atomic. Throws Error.
void writeSafetensors(const QString& path, const Weights& weights, StoredType type);

} // namespace pugmark
