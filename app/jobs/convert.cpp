#include "app/jobs/convert.h"

#include "core/base/error.h"
#include "core/formats/dlc_csv_writer.h"
#include "core/formats/dlc_hdf5_writer.h"
#include "core/formats/read.h"

#include <QFileInfo>

namespace pugmark {
namespace {

template <typename Writer>
void writeConverted(const Tracks& tracks, const ConvertOptions& options, const JobControl& control) {
    Writer writer(options.output, tracks.scorer, tracks.skeleton(), tracks.individuals(), {options.singleAnimalLayout});
    const QString stage = Text::tr("Writing");
    std::vector<Pose> poses(tracks.individualCount());
    for (std::int64_t row = 0; row < tracks.frameCount(); ++row) {
        if (control.stopRequested()) {
            throw Error(options.output, Text::tr("stopped, so it was not written."));
        }
        const std::int64_t frame = tracks.firstFrame() + row;
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            const std::span<const Keypoint> pose = tracks.pose(frame, individual);
            poses[individual].assign(pose.begin(), pose.end());
        }
        writer.append(frame, tracks.rowNames.value(row), poses);
        control.progress(stage, row + 1, tracks.frameCount());
    }
    writer.finish();
}

} // namespace

std::int64_t convertPoses(const ConvertOptions& options, const JobControl& control) {
    const QFileInfo output(options.output);
    const QString ending = output.suffix().toLower();
    if (ending != "csv" && ending != "h5" && ending != "hdf5") {
        throw Error(options.output, Text::tr("its ending names no format that Pugmark writes. Use .csv or .h5."));
    }
    if (output.exists() && output == QFileInfo(options.input)) {
        throw Error(options.output, Text::tr("this is the input itself. Choose another name for the copy."));
    }
    if (fileKind(options.input) == FileKind::Labels) {
        throw Error(options.input, Text::tr("these are labels, and this version converts only predicted poses."));
    }
    const Tracks tracks = readTracks(options.input, control);
    if (options.singleAnimalLayout && tracks.individualCount() != 1) {
        throw Error(
            options.input,
            Text::tr("it has %1 animals, and the single-animal layout holds only one.").arg(tracks.individualCount()));
    }
    if (ending == "csv") {
        writeConverted<DlcCsvWriter>(tracks, options, control);
    } else {
        writeConverted<DlcHdf5Writer>(tracks, options, control);
    }
    return tracks.frameCount();
}

} // namespace pugmark
