#include "tests/training/drawn_labels.h"

#include "core/base/atomic_file.h"
#include "core/pose/vocabularies.h"
#include "core/training/sample_video.h"
#include "core/video/video_writer.h"

namespace pugmark::test {

QString writeDrawnLabels(const QString& folder, int pictures, const NameTable& columns, cv::Point2f shift) {
    QStringList lines{"scorer", "bodyparts", "coords"};
    for (const QString& name : columns.keys()) {
        lines[0] += ",drawn,drawn";
        lines[1] += QString(",%1,%1").arg(name);
        lines[2] += ",x,y";
    }
    const SampleFilm film(1);
    for (int index = 0; index < pictures; ++index) {
        const SampleFilm::Frame frame = film.frame(37 * index);
        QString line = QString("img%1.png").arg(index);
        writeImage(folder + '/' + line, frame.picture);
        for (const QString& keypoint : columns) {
            if (keypoint.isEmpty()) {
                line += ",,";
                continue;
            }
            const LabelPoint& point = frame.animals[0][topViewMouseSkeleton().indexOf(keypoint)];
            line += QString(",%1,%2").arg(point.x + shift.x).arg(point.y + shift.y);
        }
        lines << line;
    }
    QString path = folder + "/CollectedData_drawn.csv";
    writeFile(path, lines.join('\n').toUtf8());
    return path;
}

} // namespace pugmark::test
