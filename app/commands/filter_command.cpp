#include "app/commands/measure_options.h"
#include "app/study/frame_table.h"
#include "core/formats/write.h"

#include <QFileInfo>

namespace pugmark {
namespace {

Outcome runFilterCommand(const Arguments& arguments, const JobControl& control) {
    const QString output = arguments.text("--out");
    const QString ending = QFileInfo(output).suffix().toLower();
    if (ending != u"csv" && ending != u"h5") {
        throw UsageError(Text::tr("--out takes a file that ends in .csv or .h5, not \"%1\".").arg(output));
    }
    RecordingSource source = findRecording(arguments.text("POSES"), arguments.text("--video"), control);
    refuseToReplace(source.file, output);
    if (QFileInfo(output).isFile() && !mayHoldPoses(output, false)) {
        refuseToReplacePoses(output);
    }
    source.settings = settingsFrom(arguments, source.settings, control);
    const TrackedRecording recording = loadRecording(source, control);
    const FilterSettings& filters = recording.settings.filters;
    const Tracks filtered = filteredPoses(recording, filters, control);
    writeTracks(TrackSource::of(filtered), ending == u"csv" ? TrackFormat::DlcCsv : TrackFormat::DlcHdf5, output, {},
                control);
    return {{{"output", output},
             {"frames", qint64{filtered.frameCount()}},
             {"filters", behaviorSettingsToJson(recording.settings).value("filters")}},
            Text::tr("Wrote %1 frames to %2\nFilters: %3")
                .arg(QString::number(filtered.frameCount()), output, filters.describe())};
}

} // namespace

Command filterCommand() {
    return {.name = "filter",
            .summary = Text::tr("Write a filtered copy of poses."),
            .example = "pugmark filter mouse_pugmark.h5 --out filtered.csv\n"
                       "pugmark filter mouse.csv --out smooth.h5 --min-confidence 0.6 --max-gap 5 --savgol 7",
            .parameters = joinParameters(
                {recordingParameters(),
                 {{"--out", "FILE", Text::tr("The .csv or .h5 file to write, in DeepLabCut's layout."), true},
                  settingsParameters().at(0),
                  settingsParameters().at(1)},
                 filterParameters()}),
            .run = runFilterCommand};
}

} // namespace pugmark
