#include "core/training/label_check.h"

#include "core/base/error.h"

#include <QFileInfo>

#include <algorithm>

namespace pugmark {

void checkTrainable(const LabelSet& labels, const QString& path) {
    int labelled = 0;
    int usable = 0;
    QStringList missing;
    for (const LabelledImage& image : labels.images) {
        std::ptrdiff_t most = 0;
        for (const LabelledAnimal& animal : image.animals) {
            most = std::max(most, std::ranges::count_if(animal.points, &LabelPoint::placed));
        }
        labelled += most >= 1 ? 1 : 0;
        usable += most >= 2 ? 1 : 0;
        if (const QString& file = image.video.isEmpty() ? image.path : image.video;
            most >= 1 && !QFileInfo::exists(file)) {
            missing << file;
        }
    }
    if (labelled == 0) {
        throw Error(path, labels.images.empty()
                              ? Text::tr("it has no labels. Label about ten frames first.")
                              : Text::tr("no point is placed in any of its pictures. Label about ten frames first."));
    }
    if (!missing.isEmpty()) {
        throw Error(path, Text::tr("%1 of its %2 labelled pictures are missing. The first is in %3. Put them back, or "
                                   "remove their labels.")
                              .arg(QString::number(missing.size()), QString::number(labelled), missing.front()));
    }
    if (labelled == 1) {
        throw Error(path, Text::tr("only one frame is labelled, and training needs two at the least. About ten, in "
                                   "different postures, give a useful model."));
    }
    if (usable < 2) {
        throw Error(path,
                    Text::tr("a single point does not tell an animal's size. Place two or more, far apart, in each "
                             "frame."));
    }
}

} // namespace pugmark
