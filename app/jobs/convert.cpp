#include "app/jobs/convert.h"

#include "app/jobs/export.h"
#include "core/formats/read.h"
#include "core/labelsets/label_source.h"
#include "core/project/runs.h"

#include <QFileInfo>
#include <QMap>

#include <array>

namespace pugmark {
namespace {

struct OutputFormat {
    const char* name;
    const char* endings; ///< Of the names that choose it, separated by spaces.
    std::optional<TrackFormat> forTracks;
    std::optional<LabelFormat> forLabels;
};

constexpr std::array<OutputFormat, 6> kOutputFormats{{{"dlc-csv", ".csv", TrackFormat::DlcCsv, {}},
                                                      {"dlc-h5", ".h5 .hdf5", TrackFormat::DlcHdf5, {}},
                                                      {"dlc-project", "/config.yaml", {}, LabelFormat::DlcProject},
                                                      {"coco", ".json", {}, LabelFormat::Coco},
                                                      {"slp", ".slp", TrackFormat::Sleap, LabelFormat::Sleap},
                                                      {"tidy-csv", "", TrackFormat::TidyCsv, {}}}};

const OutputFormat& outputFormatOf(const ConvertOptions& options) {
    const QString name = u'/' + QFileInfo(options.output).fileName().toLower();
    for (const OutputFormat& format : kOutputFormats) {
        const QStringList endings = QString(format.endings).split(u' ', Qt::SkipEmptyParts);
        const auto fits = [&](const QString& ending) { return name.endsWith(ending); };
        if (options.format.isEmpty() ? std::ranges::any_of(endings, fits) : options.format == format.name) {
            return format;
        }
    }
    throw Error(options.output,
                Text::tr("its ending names no format that Pugmark writes. Use .csv or .h5 for "
                         "DeepLabCut's tables, .slp, .json for COCO, or --to dlc-project for a folder."));
}

/// Which of the videos that have poses the options mean.
qsizetype chosenVideo(const QStringList& videos, const ConvertOptions& options) {
    if (videos.isEmpty()) {
        throw Error(options.input, Text::tr("these are labels, not poses over time. Convert them to .slp, to .json for "
                                            "COCO, or with --to dlc-project."));
    }
    if (videos.size() == 1) {
        return 0;
    }
    if (const qsizetype exact = videos.indexOf(absolutePathOf(options.video)); exact >= 0 && !options.video.isEmpty()) {
        return exact;
    }
    const auto named = [&](const QString& video) {
        return QFileInfo(video).fileName() == QFileInfo(options.video).fileName();
    };
    if (std::ranges::count_if(videos, named) != 1) {
        throw Error(options.input,
                    Text::tr("it has poses for several videos. Choose one with --video: %1").arg(videos.join(", ")));
    }
    return std::ranges::find_if(videos, named) - videos.begin();
}

/// A Pugmark project, or another tool's file.
class ConvertSource {
public:
    ConvertSource(const ConvertOptions& options, const JobControl& control) : m_options(options), m_control(control) {
        if (isProjectFile(options.input)) {
            m_project.emplace(options.input, OpenMode::ReadOnly);
        }
    }

    bool hasLabels() const {
        return m_project ? !labels().images.empty() : fileKind(m_options.input) == FileKind::Labels;
    }
    bool hasPredictions() const {
        return m_project ? !m_project->contents().runs.empty() : !readPredictions(m_options.input).empty();
    }
    LabelSet labels() const {
        if (!m_project && fileKind(m_options.input) == FileKind::Tracks) {
            throw Error(m_options.input, Text::tr("these are poses, and that format holds only labels. Convert them to "
                                                  ".csv, .h5 or .slp."));
        }
        return readLabelSource(m_options.input, m_control);
    }

    VideoTracks poses() const {
        if (m_project) {
            return latestRun();
        }
        std::vector<VideoTracks> all = readPredictions(m_options.input, m_control, HumanPoses::Included);
        if (all.empty()) {
            readLabels(m_options.input); // A broken file gets its own message, rather than being called labels.
        }
        QStringList videos;
        for (const VideoTracks& one : all) {
            videos << one.video;
        }
        return std::move(all[chosenVideo(videos, m_options)]);
    }

private:
    VideoTracks latestRun() const {
        const ProjectContents& contents = m_project->contents();
        QMap<QString, const PredictionRun*> latest;
        for (const auto& [id, run] : contents.runs) {
            if (const ProjectVideo& video = contents.videos.at(run.video); !run.removed && !video.removed) {
                latest[video.path] = &run;
            }
        }
        const QStringList videos = latest.keys();
        if (const VideoId asked = m_options.video.isEmpty() ? 0 : contents.findVideo(absolutePathOf(m_options.video));
            asked != 0 && !latest.contains(contents.videos.at(asked).path)) {
            throw Error(m_options.input,
                        Text::tr("it has no poses for %1. Analyze that video first.").arg(m_options.video));
        }
        const QString& video = videos[chosenVideo(videos, m_options)];
        return {video, readRun(m_project->path(), *latest[video], m_control)};
    }

    const ConvertOptions& m_options;
    const JobControl& m_control;
    std::optional<Project> m_project;
};

} // namespace

QStringList convertFormats() {
    QStringList names;
    for (const OutputFormat& format : kOutputFormats) {
        names << format.name;
    }
    return names;
}

ConvertSummary convertFile(const ConvertOptions& options, const JobControl& control) {
    const OutputFormat& format = outputFormatOf(options);
    if (const QFileInfo output(options.output); output.exists() && output == QFileInfo(options.input)) {
        throw Error(options.output, Text::tr("this is the input itself. Choose another name for the copy."));
    }
    const ConvertSource source(options, control);
    if (format.forLabels && (!format.forTracks || (!options.poses && source.hasLabels()))) {
        const LabelSet labels = source.labels();
        exportLabels(labels, *format.forLabels, options.output, control);
        if (format.forTracks && source.hasPredictions()) {
            control.warn(Text::tr("%1 has the labels only. For the predictions, convert again with --poses.")
                             .arg(options.output));
        }
        return {format.name, true, std::ssize(labels.images)};
    }
    const VideoTracks poses = source.poses();
    // A bare file name only chooses among the input's videos.
    const bool given = !options.video.isEmpty() && (poses.video.isEmpty() || QFileInfo::exists(options.video));
    exportTracks(TrackSource::of(poses.tracks),
                 {*format.forTracks, options.output, given ? options.video : poses.video, options.fps,
                  options.singleAnimalLayout},
                 control);
    return {format.name, false, poses.tracks.frameCount()};
}

} // namespace pugmark
