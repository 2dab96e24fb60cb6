#include "app/commands/command.h"
#include "app/jobs/convert.h"

namespace pugmark {
namespace {

Outcome runConvertCommand(const Arguments& arguments, const JobControl& control) {
    const ConvertOptions options{.input = arguments.text("IN"),
                                 .output = arguments.text("OUT"),
                                 .singleAnimalLayout = arguments.has("--single-animal-layout"),
                                 .format =
                                     arguments.has("--to") ? arguments.choice("--to", convertFormats()) : QString(),
                                 .video = arguments.text("--video"),
                                 .fps = arguments.has("--fps") ? arguments.number("--fps", 0, 0.001, 1e6) : 0,
                                 .poses = arguments.has("--poses")};
    const ConvertSummary summary = convertFile(options, control);
    const QString text =
        summary.labels ? Text::tr("Wrote the labels of %1 frames to %2") : Text::tr("Wrote %1 frames to %2");
    return {{{"output", options.output},
             {"frames", qint64{summary.frames}},
             {"format", summary.format},
             {"kind", summary.labels ? "labels" : "poses"}},
            text.arg(QString::number(summary.frames), options.output)};
}

} // namespace

Command convertCommand() {
    return {.name = "convert",
            .summary = Text::tr("Convert poses or labels to another format."),
            .example = "pugmark convert mouse_pugmark.h5 mouse.csv\n"
                       "pugmark convert flies.slp flies.csv --to tidy-csv\n"
                       "pugmark convert study.pugmark study-dlc --to dlc-project",
            .parameters =
                {{"IN", {}, Text::tr("Poses, labels or a Pugmark project. The format is told by the content."), true},
                 {"OUT", {}, Text::tr("What to write: .csv or .h5 (DeepLabCut), .slp (SLEAP) or .json (COCO)."), true},
                 {"--to", "FORMAT", Text::tr("The format, whatever the ending: %1.").arg(convertFormats().join(", "))},
                 {"--video", "PATH", Text::tr("The video of the poses; it also chooses among several in IN.")},
                 {"--fps", "N", Text::tr("Frames a second, for a tidy CSV's times. Default: the video's own times.")},
                 {"--poses", {}, Text::tr("Write the poses, not the labels, when IN has both and OUT is .slp.")},
                 {"--single-animal-layout", {}, Text::tr("Write three header rows, as single-animal projects have.")}},
            .run = runConvertCommand};
}

} // namespace pugmark
