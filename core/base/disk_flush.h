#pragma once

class QFileDevice;

namespace pugmark {

/// Waits until all that was written to the open file is on the disk. False, with errno set, if that fails.
bool flushToDisk(QFileDevice& file);

} // namespace pugmark
