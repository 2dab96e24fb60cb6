#pragma once

#include "core/pose/tracks.h"
#include "core/project/contents.h"

// The poses of runs, in blocks of consecutive frames.
namespace pugmark {

class Database;

/// Stores one chunk from `frame` on, and returns the frame after it.
std::int64_t writeChunk(Database& database, RunId run, const Tracks& tracks, std::int64_t frame);
/// Appends the chunk that starts at the end of `tracks`. Throws Error if it is missing or damaged.
void readChunk(Database& database, const PredictionRun& run, Tracks& tracks);
void copyChunks(Database& from, Database& to, RunId run);

/// What one frame takes; at least 1.
std::int64_t bytesPerFrame(const Tracks& tracks);

} // namespace pugmark
