#include "app/jobs/result_writer.h"

#include "app/jobs/analyze_record.h"
#include "app/jobs/inputs.h"
#include "app/jobs/labeled_video.h"
#include "app/jobs/result_claim.h"
#include "core/base/error.h"
#include "core/formats/dlc_csv_writer.h"
#include "core/formats/dlc_hdf5_writer.h"
#include "core/formats/timestamps_writer.h"

#include <QDir>
#include <QJsonDocument>
#include <QTemporaryDir>

#include <filesystem>

namespace pugmark {
namespace {

/// The common limit of file systems.
constexpr qsizetype kMaxNameBytes = 255;

AnalyzeFiles filesNamed(const QString& base, const AnalyzeOptions& options) {
    return {.csv = base + ".csv",
            .h5 = base + ".h5",
            .record = base + ".json",
            .labeledVideo = options.labeledVideo ? base + "_labeled.mp4" : QString(),
            .timestamps = options.timestamps ? base + "_timestamps.csv" : QString()};
}

QString workingFolderPattern(const AnalyzeOptions& options) {
    checkResultNames(options);
    QDir().mkpath(options.outputFolder);
    return QDir(options.outputFolder).filePath(workingFolderPrefix(options) + "XXXXXX");
}

const QTemporaryDir& checkedFolder(const QTemporaryDir& work, const QString& parent) {
    if (!work.isValid()) {
        throw unwritableFolder(parent);
    }
    return work;
}

std::error_code moveFile(const QString& from, const QString& to) {
    std::error_code failure;
    std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(), failure);
    return failure;
}

} // namespace

QStringList AnalyzeFiles::all() const {
    QStringList paths{csv, h5, timestamps, labeledVideo, record};
    paths.removeAll(QString());
    return paths;
}

AnalyzeFiles resultFiles(const AnalyzeOptions& options, bool complete) {
    const QString stem = options.stem.isEmpty() ? stemOf(options.input) : options.stem;
    return filesNamed(QDir(options.outputFolder).filePath(stem + (complete ? "_pugmark" : "_pugmark_partial")),
                      options);
}

void checkResultNames(const AnalyzeOptions& options) {
    for (const QString& path : resultFiles(options, true).all() + resultFiles(options, false).all()) {
        const QFileInfo file(path);
        if (QFile::encodeName(file.fileName()).size() > kMaxNameBytes) {
            throw Error(options.input, Text::tr("its name is too long to name the results after. Shorten it."));
        }
        if (file.isDir() || (file.exists() && file == QFileInfo(options.input))) {
            throw Error(path, Text::tr("a result needs this name, but a folder or the input has it. Choose another "
                                       "folder for the results."));
        }
    }
}

Error unwritableFolder(const QString& folder) {
    return {folder, Text::tr("results cannot be written to this folder. Free some space, or choose one where you may "
                             "write.")};
}

bool isLabeledVideoName(const QString& name) {
    return name.endsWith("_pugmark_labeled.mp4") || name.endsWith("_pugmark_partial_labeled.mp4");
}

struct ResultWriter::State {
    State(const AnalyzeOptions& options, const AnalyzeStart& start)
        : work(workingFolderPattern(options)),
          staged(filesNamed(checkedFolder(work, options.outputFolder).filePath("result"), options)),
          csv(staged.csv, start.scorer, start.skeleton, start.individuals, {options.singleAnimalLayout}),
          h5(staged.h5, start.scorer, start.skeleton, start.individuals, {options.singleAnimalLayout}),
          rowNames(start.video.imageNames) {
        if (options.timestamps) {
            timestamps.emplace(staged.timestamps);
        }
        if (options.labeledVideo) {
            video.emplace(staged.labeledVideo, options, start);
        }
    }

    QTemporaryDir work;
    AnalyzeFiles staged;
    DlcCsvWriter csv;
    DlcHdf5Writer h5;
    std::optional<TimestampsWriter> timestamps;
    std::optional<LabeledVideo> video;
    QStringList rowNames;
    std::int64_t soundRows = 0;
};

ResultWriter::ResultWriter(const AnalyzeOptions& options, const AnalyzeStart& start)
    : m_state(std::make_unique<State>(options, start)) {}

ResultWriter::~ResultWriter() = default;

void ResultWriter::append(const FrameResult& result, double timestamp) {
    State& state = *m_state;
    const std::int64_t rows = std::exchange(state.soundRows, 0);
    const QString rowName = state.rowNames.value(result.frame);
    state.csv.append(result.frame, rowName, result.poses);
    state.h5.append(result.frame, rowName, result.poses);
    if (state.timestamps) {
        state.timestamps->append(result.frame, timestamp);
    }
    if (state.video) {
        state.video->append(result);
    }
    state.soundRows = rows + 1;
}

std::int64_t ResultWriter::soundRows() const {
    return m_state->soundRows;
}

void ResultWriter::publish(const AnalyzeFiles& files, const QJsonObject& record) {
    State& state = *m_state;
    state.csv.finish();
    state.h5.finish();
    if (state.timestamps) {
        state.timestamps->finish();
    }
    if (state.video) {
        state.video->finish();
    }
    QJsonObject sizes = describeFiles(state.staged);
    sizes.remove("record");
    for (QJsonValueRef path : sizes) {
        path = QFileInfo(path.toString()).size();
    }
    QJsonObject sized = record;
    sized["file_bytes"] = sizes;
    writeFile(state.staged.record, QJsonDocument(sized).toJson());

    const auto refusal = [&](const QString& path, const std::error_code& failure) {
        state.work.setAutoRemove(false);
        return Error(path, Text::tr("cannot be replaced (%1), perhaps because another program has it open. "
                                    "The new results are in %2.")
                               .arg(QString::fromStdString(failure.message()), state.work.path()));
    };
    // An earlier record must never vouch for a mixture of its own files and these.
    const QString earlierRecord = state.work.filePath("earlier.json");
    if (const std::error_code failure = moveFile(files.record, earlierRecord); QFileInfo::exists(files.record)) {
        throw refusal(files.record, failure);
    }
    const QStringList from = state.staged.all();
    const QStringList to = files.all();
    PUGMARK_CHECK(from.size() == to.size());
    for (qsizetype index = 0; index < from.size(); ++index) {
        if (const std::error_code failure = moveFile(from[index], to[index])) {
            if (index == 0) {
                std::ignore = moveFile(earlierRecord, files.record); // There may have been none.
            }
            throw refusal(to[index], failure);
        }
    }
}

} // namespace pugmark
