#pragma once

#include "core/project/contents.h"

namespace pugmark {

/// The change that brings `labels` into a project. Each folder that holds their pictures becomes a video, as do the
/// videos that they list and that exist. Points and individuals are matched by name and added if new; a point that
/// only one side has is undefined on the other. Points that are placed in the project already stay. Throws Error for
/// pictures inside a SLEAP package, which must be unpacked first.
ProjectChange importChange(const ProjectContents& contents, const LabelSet& labels);

/// A project's labels for export or training. Images have a `path`, and frames of videos a `video` and a `frame`. Both
/// are named "labeled-data/VIDEO/IMAGE". Does not read the disk.
LabelSet labelSetOf(const ProjectContents& contents);

} // namespace pugmark
