#include "app/commands/command.h"
#include "app/commands/console.h"
#include "core/inference/track_video.h"
#include "core/live/pose_lines.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace pugmark {
namespace {

Outcome reportCameras() {
    QJsonArray cameras;
    QStringList lines;
    for (const ListedCamera& camera : listCameras()) {
        cameras.append(QJsonObject{{"path", camera.path}, {"name", camera.name}});
        lines << camera.path + "  " + camera.name;
    }
    return {{{"cameras", cameras}}, lines.isEmpty() ? Text::tr("No camera was found.") : lines.join('\n')};
}

CaptureOptions captureOptionsFrom(const Arguments& arguments) {
    CaptureOptions options{.fps = arguments.number("--fps", 0, 1, 1000), .mjpeg = arguments.has("--mjpeg")};
    if (arguments.has("--size")) {
        const QString size = arguments.text("--size");
        const QRegularExpressionMatch sides = QRegularExpression(R"(\A([0-9]{1,5})x([0-9]{1,5})\z)").match(size);
        options.size = {sides.captured(1).toInt(), sides.captured(2).toInt()};
        if (std::min(options.size.width, options.size.height) < 16) {
            throw UsageError(
                Text::tr("--size takes a width and a height of at least 16, such as 640x480, not \"%1\".").arg(size));
        }
    }
    return options;
}

QString describeLiveSession(const LiveSummary& summary) {
    const LiveCounts& counts = summary.counts;
    const auto number = [](std::int64_t count) { return QString::number(count); };
    const auto tenths = [](double value) { return QString::number(value, 'f', 1); };
    QStringList lines{Text::tr("%1 frames in %2 s with %3 (%4); %5 dropped, %6 with an animal.")
                          .arg(number(counts.frames), tenths(counts.seconds), summary.start.model,
                               summary.start.runtime, number(counts.dropped()), number(counts.withAnimal))};
    if (counts.delivered > 0) {
        lines << Text::tr("Latency: median %1 ms, 99th percentile %2 ms, worst %3 ms.")
                     .arg(tenths(counts.medianLatency), tenths(counts.p99Latency), tenths(counts.worstLatency));
    }
    if (counts.recorded > 0) {
        lines << Text::tr("%1 frames are recorded in %2").arg(number(counts.recorded), summary.start.recording);
    }
    return lines.join('\n');
}

Outcome runLiveCommand(const Arguments& arguments, const JobControl& control) {
    if (arguments.has("--list") == arguments.has("SOURCE")) {
        throw UsageError(arguments.has("--list") ? Text::tr("--list takes no SOURCE.")
                                                 : Text::tr("SOURCE is missing."));
    }
    if (arguments.has("--list")) {
        return reportCameras();
    }
    const bool asJson = arguments.has("--json");
    const QString out = arguments.text("--out");
    if (asJson && (out == "-" || out == "/dev/stdout")) {
        throw UsageError(Text::tr("With --json, standard output holds one object. Send the lines to a file."));
    }
    const bool streams = out == "-" || out == "/dev/stdout" || (out.isEmpty() && !asJson);
    const LiveOptions options{
        .source = arguments.text("SOURCE"),
        .camera = captureOptionsFrom(arguments),
        .models = {arguments.text("--model"), arguments.text("--detector"), runtimeOptionsFrom(arguments)},
        .animals = arguments.integer("--animals", 1, 1, kMaxAnimals),
        .duration = arguments.number("--duration", 0, 0.01, 1e7),
        .recording = arguments.text("--record"),
        .lines = streams ? QString() : out,
        .linesToStandardOutput = streams};
    JobControl shown = control;
    if (streams && isTerminal(stderr)) {
        shown.onProgress = {}; // It would be drawn into the lines, or into what their reader prints.
    }
    const LiveSummary summary = runLive(options, {}, shown);
    Outcome outcome{liveSummaryJson(summary), describeLiveSession(summary), summary.failure};
    if (streams) {
        printMessage(std::exchange(outcome.text, {}));
    }
    return outcome;
}

} // namespace

Command liveCommand() {
    return {
        .name = "live",
        .summary = Text::tr("Find poses as they happen, and print a JSON line for each frame."),
        .example = "pugmark live camera --record session.mp4 --out session.jsonl\n"
                   "pugmark live mouse.mp4 --duration 20 --json",
        .parameters =
            {{"SOURCE",
              {},
              Text::tr("camera (the first), a device such as /dev/video2, test-pattern, or a video to play at its own "
                       "rate.")},
             {"--list", {}, Text::tr("List the cameras instead.")},
             {"--out", "FILE",
              Text::tr("A new file or a named pipe for the lines (default: standard output; with --json, nowhere).")},
             {"--record", "FILE", Text::tr("Also record the pictures in a new .mp4 or .mkv file.")},
             {"--duration", "SECONDS", Text::tr("End after this long (default: at Ctrl+C, or the video's end).")},
             {"--animals", "N", Text::tr("Follow up to N animals (default 1).")},
             {"--model", "NAME|PATH", Text::tr("The model (default: the best installed for mice).")},
             {"--detector", "NAME|PATH", Text::tr("The detector (default: the model's own).")},
             {"--size", "WxH", Text::tr("Ask the camera for this size (default: as it is set).")},
             {"--fps", "F", Text::tr("Ask the camera for this rate (default: as it is set).")},
             {"--mjpeg", {}, Text::tr("Ask the camera for compressed frames, which often allows a higher rate.")},
             deviceParameter(),
             precisionParameter()},
        .run = runLiveCommand};
}

} // namespace pugmark
