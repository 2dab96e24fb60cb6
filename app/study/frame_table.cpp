#include "app/study/frame_table.h"

#include "app/study/study_table.h"
#include "core/base/error.h"
#include "core/base/text_decoding.h"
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

bool mayHoldPoses(const QString& path, bool labelsToo) {
    static const QRegularExpression resultName(R"((_pugmark|DLC_.*)\.(csv|h5)$)");
    static const QRegularExpression header(R"(\b(scorer|bodyparts)\b)", QRegularExpression::CaseInsensitiveOption);
    try {
        const FileKind kind = StudyTable::wrote(path) ? FileKind::Neither : fileKind(path);
        return kind == FileKind::Tracks || (labelsToo && kind == FileKind::Labels);
    } catch (const Error&) {
        const QFileInfo file(path);
        return file.fileName().contains(resultName) || !file.isReadable() || peekText(path).left(1000).contains(header);
    }
}

void refuseToReplacePoses(const QString& output) {
    if (QFileInfo(output).isFile() && (isProjectFile(output) || mayHoldPoses(output, true))) {
        throw Error(output, Text::tr("this file holds poses, labels or a project, which would be lost. Choose another "
                                     "name for the output."));
    }
}

} // namespace pugmark
