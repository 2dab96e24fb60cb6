#pragma once

#include "core/video/packet_index.h"

namespace pugmark {

/// Completes an index whose packets have their `order`: lists the frames with their times, leaves room for those
/// that were lost, and gives each packet its `frame` and `start`.
void numberFrames(PacketIndex& index, const AVStream& stream, bool hasPts);

} // namespace pugmark
