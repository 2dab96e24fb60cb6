#pragma once

#include <QFile>

namespace pugmark {

enum class Container { Zip, Safetensors };

/// Opens `file` for reading, at its start. Throws an Error that says what the file is instead, if its first bytes
/// are not those of the `expected` container: an error page, a Git LFS pointer, a TensorFlow model and so on.
void openCheckpoint(QFile& file, Container expected);

} // namespace pugmark
