#include "app/cluster/gather.h"

#include "app/study/report.h"
#include "core/base/english.h"
#include "core/base/error.h"
#include "core/formats/csv_writer.h"

#include <limits>

namespace pugmark {
namespace {

void writeVideoTable(const StudyState& state, const QString& path) {
    const std::vector<std::pair<QString, int>> numbers{
        {"frames", 0}, {"frames_with_animal", 0}, {"damaged_frames", 0}, {"seconds", 2}, {"frames_per_second", 2}};
    const QStringList texts{"model", "device", "precision"};
    CsvWriter csv(path);
    QStringList headings{"video", "input", "state", "detail", "task"};
    for (const auto& number : numbers) {
        headings.append(number.first);
    }
    for (const QString& heading : headings + texts) {
        csv.addText(heading);
    }
    csv.endRow();
    for (std::size_t index = 0; index < state.videos.size(); ++index) {
        const ClusterVideo& video = state.study.videos[index];
        const VideoState& now = state.videos[index];
        for (const QString& cell : {video.stem, video.input, VideoState::key(now.kind), now.detail, video.taskName()}) {
            csv.addText(cell);
        }
        for (const auto& [key, decimals] : numbers) {
            csv.addFixed(now.record[key].toDouble(std::numeric_limits<double>::quiet_NaN()), decimals);
        }
        for (const QString& key : texts) {
            csv.addText(now.record[key].toString());
        }
        csv.endRow();
    }
    csv.finish();
}

std::vector<RecordingSource> finishedRecordings(const StudyState& state) {
    std::vector<RecordingSource> sources;
    for (std::size_t index = 0; index < state.videos.size(); ++index) {
        if (const VideoState& now = state.videos[index]; now.kind == VideoState::Kind::Finished) {
            sources.push_back(findRecording(state.study.folder + '/' + now.record["files"]["h5"].toString()));
            sources.back().name = state.study.videos[index].stem;
        }
    }
    return sources;
}

} // namespace

GatherSummary gatherStudy(const QString& folder, const JobControl& control) {
    const ClusterStudy study = readClusterStudy(folder);
    GatherSummary summary{inEnglish([&] { return studyState(study, control); })}; // Its details go into a table.
    const StudyState& state = summary.state;
    const QString target = state.study.folder + "/summary/";
    summary.videos = target + "videos.csv";
    writeVideoTable(state, summary.videos);

    ReportOptions report{
        .recordings = finishedRecordings(state), .html = target + "report.html", .table = target + "measures.csv"};
    if (report.recordings.size() < state.videos.size()) {
        report.title = "Incomplete study: " + inEnglish([&] { return state.headline(); });
        summary.problems.append(Text::tr("The study is incomplete: %1.").arg(state.headline()));
    }
    if (report.recordings.empty()) {
        // They would be an earlier study's.
        QFile::remove(report.html);
        QFile::remove(report.table);
        return summary;
    }
    const ReportSummary written = writeReport(report, control);
    summary.html = written.html;
    summary.table = written.table;
    summary.problems += written.problems;
    return summary;
}

} // namespace pugmark
