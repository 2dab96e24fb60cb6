#pragma once

#include "core/base/job_control.h"
#include "core/project/contents.h"

namespace pugmark {

/// The change that brings `labels` into a project. Each folder that holds their pictures becomes a video. Points and
/// individuals are matched by name and added if new; a point that only one side has is undefined on the other. Points
/// that are placed in the project already stay.
ProjectChange importChange(const ProjectContents& contents, const LabelSet& labels);

/// A project's labels for export or training, with pictures named "labeled-data/VIDEO/IMAGE". Labelled frames of
/// videos are extracted as PNG files into `pictureFolder`, which must outlive the use of the result; images stay where
/// they are. The frames of a missing or broken video are left out with a warning. It decodes, so run it as a job, on a
/// copy of the contents. Throws Error, also when stopped.
LabelSet exportLabels(const ProjectContents& contents, const QString& pictureFolder, const JobControl& control = {});

} // namespace pugmark
