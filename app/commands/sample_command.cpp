#include "app/commands/command.h"
#include "core/training/sample_video.h"

#include <QFileInfo>

namespace pugmark {
namespace {

Outcome runSampleCommand(const Arguments& arguments, const JobControl& control) {
    const QString path = arguments.text("FILE");
    SampleOptions options;
    options.frames = arguments.integer("--frames", options.frames, 1, 1'000'000);
    options.animals = arguments.integer("--animals", options.animals, 1, kMaxSampleAnimals);
    if (!path.endsWith(".mp4", Qt::CaseInsensitive)) {
        throw Error(path, Text::tr("the sample is an MP4 video. Give a name that ends in .mp4."));
    }
    if (QFileInfo::exists(path)) {
        throw Error(path, Text::tr("this file exists, and Pugmark never replaces a video. Choose another name."));
    }
    writeSampleVideo(path, options, control);
    return {{{"output", path}, {"frames", options.frames}, {"animals", options.animals}},
            Text::tr("Drew %1 synthetic frames in %2").arg(QString::number(options.frames), path)};
}

} // namespace

Command sampleCommand() {
    return {.name = "sample",
            .summary = Text::tr("Draw a synthetic video of mice, to try Pugmark on."),
            .example = "pugmark sample synthetic.mp4 --animals 2",
            .parameters = {{"FILE", {}, Text::tr("The MP4 file to write. It must not exist yet."), true},
                           {"--frames", "N", Text::tr("Its length, at 30 frames a second (default 300).")},
                           {"--animals", "N", Text::tr("From 1 (default) to %1.").arg(kMaxSampleAnimals)}},
            .run = runSampleCommand};
}

} // namespace pugmark
