#pragma once

#include "core/body/epipolar_graph.h"
#include "core/multiview/views.h"

namespace pugmark {

/// Every individual of every view in one frame of the common clock, without the points that `options` rule out. Point
/// i of each pose is the set's point `order[i]`, or missing for -1; an empty order is the set's own.
FrameDetections detectionsAt(const ViewSet& set, std::int64_t frame, const TriangulationOptions& options,
                             std::span<const int> order = {});

/// Makes individual i the same animal in every camera and frame, with no body model. The individuals of `set` count
/// as unordered detections, so they may be swapped, false or missing. The result's views hold the common frames, and
/// `animals` individuals named "animal0"...; 0 stands for the most that a view has. Throws Error, also if stopped.
ViewSet matchAcrossViews(const ViewSet& set, int animals, const TriangulationOptions& options = {},
                         const JobControl& control = {});

} // namespace pugmark
