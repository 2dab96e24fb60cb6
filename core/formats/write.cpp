#include "core/formats/write.h"

#include "core/base/error.h"
#include "core/formats/coco_writer.h"
#include "core/formats/dlc_csv_writer.h"
#include "core/formats/dlc_hdf5_writer.h"
#include "core/formats/dlc_project_writer.h"
#include "core/formats/pictures.h"
#include "core/formats/sleap_writer.h"
#include "core/formats/tidy_csv.h"

#include <QFileInfo>

namespace pugmark {
namespace {

template <typename Writer>
void writeFrames(Writer writer, const TrackSource& tracks, const QString& path, const JobControl& control) {
    const QString stage = Text::tr("Writing");
    const std::vector<Pose> absent(tracks.individuals.size(), Pose(tracks.skeleton.size()));
    std::vector<Pose> poses;
    for (std::int64_t frame = tracks.firstFrame; frame < tracks.endFrame; ++frame) {
        stopIfAsked(control, path);
        poses = absent;
        tracks.read(frame, poses);
        writer.append(frame, tracks.rowNames.value(frame - tracks.firstFrame), poses);
        control.progress(stage, frame + 1 - tracks.firstFrame, tracks.endFrame - tracks.firstFrame);
    }
    writer.finish();
}

/// A .slp file has to name a video, and SLEAP asks for one that it cannot find.
QString videoForSleap(const TrackSource& tracks, const QString& path, const QString& video, const JobControl& control) {
    if (!video.isEmpty()) {
        return video;
    }
    const QFileInfo file(path);
    QString assumed =
        file.absolutePath() + (tracks.rowNames.isEmpty() ? u'/' + file.completeBaseName() + ".mp4" : QString());
    control.warn(Text::tr("%1: the poses name no video, so it refers to %2.").arg(path, assumed));
    return assumed;
}

} // namespace

void writeLabels(const LabelSet& labels, LabelFormat format, const QString& path, const PictureSaver& savePicture,
                 const JobControl& control) {
    if (labels.images.empty() || labels.skeleton.size() == 0 || labels.individuals.isEmpty()) {
        throw Error(path, Text::tr("there are no labels to write. Label some frames first."));
    }
    switch (format) {
    case LabelFormat::DlcProject:
        return writeDlcProject(labels, path, savePicture, control);
    case LabelFormat::Coco:
        return writeCoco(labels, path, savePicture, control);
    case LabelFormat::Sleap:
        return writeSleapLabels(labels, path, control);
    }
}

TrackSource TrackSource::of(const Tracks& tracks) {
    UniqueKeypoints unique(tracks.skeleton(), tracks.individuals());
    for (std::int64_t frame = tracks.firstFrame(); unique.possible() && frame < tracks.endFrame(); ++frame) {
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            int keypoint = 0;
            for (const Keypoint& point : tracks.pose(frame, individual)) {
                unique.note(individual, keypoint++, point.present());
            }
        }
    }
    const auto read = [&tracks](std::int64_t frame, std::vector<Pose>& poses) {
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            std::ranges::copy(tracks.pose(frame, individual), poses[individual].begin());
        }
    };
    return {tracks.scorer,
            tracks.skeleton(),
            tracks.individuals(),
            tracks.firstFrame(),
            tracks.endFrame(),
            tracks.rowNames,
            read,
            tracks.frameCount() > 0 ? unique.count() : 0};
}

void writeTracks(const TrackSource& tracks, TrackFormat format, const QString& path, const TrackWriteOptions& options,
                 const JobControl& control) {
    if (tracks.skeleton.size() == 0 || tracks.individuals.isEmpty()) {
        throw Error(path, Text::tr("there are no poses to write. Analyze a video first."));
    }
    if (options.singleAnimalLayout && tracks.individuals.size() != 1) {
        throw Error(path, Text::tr("there are %1 animals, and the single-animal layout holds only one. Choose the "
                                   "other layout.")
                              .arg(tracks.individuals.size()));
    }
    const DlcWriterOptions layout{options.singleAnimalLayout, tracks.uniqueKeypoints};
    switch (format) {
    case TrackFormat::DlcCsv:
        return writeFrames(DlcCsvWriter(path, tracks.scorer, tracks.skeleton, tracks.individuals, layout), tracks, path,
                           control);
    case TrackFormat::DlcHdf5:
        return writeFrames(DlcHdf5Writer(path, tracks.scorer, tracks.skeleton, tracks.individuals, layout), tracks,
                           path, control);
    case TrackFormat::Sleap:
        return writeFrames(SleapTrackWriter(path, tracks, videoForSleap(tracks, path, options.video, control)), tracks,
                           path, control);
    case TrackFormat::TidyCsv:
        return writeFrames(TidyCsvWriter(path, tracks, options), tracks, path, control);
    }
}

} // namespace pugmark
