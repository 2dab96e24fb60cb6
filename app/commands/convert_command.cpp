#include "app/commands/command.h"
#include "app/jobs/convert.h"

namespace pugmark {
namespace {

Outcome runConvertCommand(const Arguments& arguments, const JobControl& control) {
    const ConvertOptions options{arguments.text("IN"), arguments.text("OUT"), arguments.has("--single-animal-layout")};
    const std::int64_t frames = convertPoses(options, control);
    return {{{"output", options.output}, {"frames", qint64{frames}}},
            Text::tr("Wrote %1 frames to %2").arg(QString::number(frames), options.output)};
}

} // namespace

Command convertCommand() {
    return {.name = "convert",
            .summary = Text::tr("Convert a pose file to another format."),
            .example = "pugmark convert mouse_pugmark.h5 mouse.csv",
            .parameters = {{"IN", {}, Text::tr("A pose file. Its format is told by its content."), true},
                           {"OUT", {}, Text::tr("The file to write: .csv or .h5, both in DeepLabCut's layout."), true},
                           {"--single-animal-layout",
                            {},
                            Text::tr("Write three header rows, as single-animal projects have.")}},
            .run = runConvertCommand};
}

} // namespace pugmark
