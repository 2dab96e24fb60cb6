#include "app/study/frame_table.h"

#include "app/study/study_table.h"
#include "core/base/error.h"
#include "core/formats/csv_writer.h"
#include "core/formats/names.h"
#include "core/formats/read.h"
#include "core/project/project.h"

#include <QRegularExpression>

namespace pugmark {

QString columnName(const QStringList& parts) {
    static const QRegularExpression separators(R"([^\p{L}\p{M}\p{Nd}]+)");
    QString name = parts.join('_').replace('/', "_per_").replace('%', "_percent").replace(u'²', u'2');
    return name.split(separators, Qt::SkipEmptyParts).join('_');
}

void writeFrameTable(const QString& path, std::span<const AnimalSeries> animals, const Units& units,
                     const JobControl& control) {
    PUGMARK_CHECK(!animals.empty() && !animals.front().series.empty());
    CsvWriter csv(path);
    csv.addText("animal");
    csv.addText("frame");
    if (units.hasRate()) {
        csv.addText("time_s");
    }
    DistinctNames names(Qt::CaseSensitive);
    for (const Series& series : animals.front().series) {
        csv.addText(names.take(columnName({series.name, series.unit})));
    }
    csv.endRow();
    for (const AnimalSeries& animal : animals) {
        const Series& first = animal.series.front();
        for (std::int64_t frame = first.firstFrame; frame < first.endFrame(); ++frame) {
            if (frame % 4096 == 0 && control.stopRequested()) {
                throw Error(path, Text::tr("it was not written, as the work was stopped."));
            }
            csv.addText(animal.animal);
            csv.addInteger(frame);
            if (units.hasRate()) {
                csv.addFixed(units.time(static_cast<double>(frame)), 6);
            }
            for (const Series& series : animal.series) {
                const double value = series.at(frame);
                csv.addFixed(value, value == std::floor(value) ? 0 : 8);
            }
            csv.endRow();
        }
    }
    csv.finish();
}

void refuseToReplace(const QString& input, const QString& output) {
    if (QFileInfo::exists(output) && QFileInfo(input) == QFileInfo(output)) {
        throw Error(output, Text::tr("this file is an input, and would be lost. Choose another name for the output."));
    }
}

void refuseToReplacePoses(const QString& output) {
    if (!QFileInfo(output).isFile() || QFileInfo(output).size() == 0 || StudyTable::wrote(output)) {
        return;
    }
    bool precious = true; // Also if it is a broken pose file.
    try {
        precious = isProjectFile(output) || fileKind(output) != FileKind::Neither;
    } catch (const Error&) {
    }
    if (precious) {
        throw Error(output, Text::tr("this file holds poses, labels or a project, which would be lost. Choose another "
                                     "name for the output."));
    }
}

} // namespace pugmark
