#include "core/labelsets/label_source.h"

#include "core/formats/read.h"
#include "core/project/label_exchange.h"
#include "core/project/project.h"

namespace pugmark {

LabelSet readLabelSource(const QString& path, const JobControl& control) {
    return isProjectFile(path) ? labelSetOf(Project(path, OpenMode::ReadOnly).contents()) : readLabels(path, control);
}

} // namespace pugmark
