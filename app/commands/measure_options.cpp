#include "app/commands/measure_options.h"

#include "app/commands/help.h"
#include "app/study/frame_table.h"

namespace pugmark {

std::vector<Parameter> joinParameters(std::initializer_list<std::vector<Parameter>> lists) {
    std::vector<Parameter> all;
    for (const std::vector<Parameter>& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

std::vector<Parameter> recordingParameters() {
    return {{"POSES", {}, Text::tr("A pose file, a folder of results or a project."), true},
            {"--video", "NAME", Text::tr("Which video, if a folder or a project has several.")}};
}

std::vector<Parameter> settingsParameters() {
    return {
        {"--settings", "FILE", Text::tr("JSON with the scale, filters, zones and the like. Default: the project's.")},
        {"--fps", "F", Text::tr("Frames a second. Default: the video's, if it is known.")},
        {"--scale", "PIXELS", Text::tr("Pixels in one unit of length. Default: lengths stay in pixels.")},
        {"--unit", "NAME", Text::tr("The unit of --scale. Default: cm.")}};
}

std::vector<Parameter> filterParameters() {
    return {{"--raw", {}, Text::tr("No filters. Naming any filter below turns the others off too.")},
            {"--min-confidence", "C", Text::tr("Treat less confident points as missing.")},
            {"--max-gap", "N", Text::tr("Fill gaps of at most N frames along a straight line.")},
            {"--median", "N", Text::tr("A running median of N frames, an odd number.")},
            {"--savgol", "N", Text::tr("Savitzky-Golay smoothing over N frames, an odd number.")},
            {"--butterworth", "HZ", Text::tr("A zero-lag Butterworth low-pass filter with this cut-off.")},
            {"--order", "N", Text::tr("The order of --savgol or --butterworth. Default: 2.")},
            {"--kalman", {}, Text::tr("Kalman smoothing.")},
            {"--agility", "A", Text::tr("Of --kalman: smaller is smoother. Default: 0.3.")}};
}

std::vector<Parameter> gaitParameters() {
    return {{"--limb", "NAME", Text::tr("The paws or hooves whose gait is measured."), false, true},
            {"--reference", "NAME", Text::tr("A point on the trunk, such as the withers or the hip.")},
            {"--method", "M", Text::tr("automatic (default), or paper for the SuperAnimal paper's horse settings.")},
            {"--direction", "D", Text::tr("The way that the animal walks: automatic (default), right or left.")}};
}

std::optional<FilterSettings> filtersFrom(const Arguments& arguments) {
    const auto named = std::ranges::count_if(filterParameters(),
                                             [&](const Parameter& parameter) { return arguments.has(parameter.name); });
    if (named == 0) {
        return std::nullopt;
    }
    if (arguments.has("--raw") && named > 1) {
        throw UsageError(Text::tr("--raw cannot go with a filter."));
    }
    FilterSettings filters;
    for (const auto& [option, smoothing] : {std::pair{"--savgol", Smoothing::SavitzkyGolay},
                                            {"--butterworth", Smoothing::Butterworth},
                                            {"--kalman", Smoothing::Kalman}}) {
        if (arguments.has(option) && std::exchange(filters.smoothing, smoothing) != Smoothing::None) {
            throw UsageError(Text::tr("Choose one of --savgol, --butterworth and --kalman."));
        }
    }
    if (arguments.has("--order") && !arguments.has("--savgol") && !arguments.has("--butterworth")) {
        throw UsageError(Text::tr("--order needs --savgol or --butterworth."));
    }
    if (arguments.has("--agility") && !arguments.has("--kalman")) {
        throw UsageError(Text::tr("--agility needs --kalman."));
    }
    filters.minConfidence = arguments.number("--min-confidence", 0, 0, 1);
    filters.maxGap = arguments.integer("--max-gap", 0, 0, 1'000'000);
    filters.medianWindow = arguments.integer("--median", 1, 1, 999);
    filters.savgolWindow = arguments.integer("--savgol", filters.savgolWindow, 1, 999);
    filters.cutoffHz = arguments.number("--butterworth", filters.cutoffHz, 0.001, 1e5);
    int& order = arguments.has("--savgol") ? filters.savgolOrder : filters.butterworthOrder;
    order = arguments.integer("--order", order, 0, 8);
    filters.kalmanAgility = arguments.number("--agility", filters.kalmanAgility, 0.001, 1000);
    try {
        filters.check(arguments.number("--fps", 1e6, 0.001, 1e6)); // A video's own rate is checked once it is known.
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
    return filters;
}

BehaviorSettings settingsFrom(const Arguments& arguments, BehaviorSettings stored, const JobControl& control) {
    if (arguments.has("--settings")) {
        stored = withSettingsFile(stored, arguments.text("--settings"), control);
    }
    stored.fps = arguments.number("--fps", stored.fps, 0.001, 1e6);
    if (arguments.has("--scale")) {
        stored.scale = {.to = {arguments.number("--scale", 0, 1e-6, 1e9), 0},
                        .length = 1,
                        .unit = arguments.text("--unit", ScaleLine().unit)};
    } else if (arguments.has("--unit")) {
        throw UsageError(Text::tr("--unit needs --scale."));
    }
    stored.filters = filtersFrom(arguments).value_or(stored.filters);
    GaitSettings& gait = stored.gait;
    if (arguments.has("--limb")) {
        gait.limbs = arguments.list("--limb");
        gait.limbs.removeDuplicates();
    }
    gait.reference = arguments.text("--reference", gait.reference);
    if (arguments.has("--method")) {
        const bool paper = arguments.choice("--method", {"automatic", "paper"}) == "paper";
        gait.method = paper ? GaitMethod::Paper : GaitMethod::Automatic;
    }
    if (arguments.has("--direction")) {
        const QStringList words{"automatic", "right", "left"};
        gait.direction = static_cast<GaitDirection>(words.indexOf(arguments.choice("--direction", words)));
    }
    return stored;
}

TrackedRecording recordingFrom(const Arguments& arguments, const JobControl& control, const QString& parameter) {
    RecordingSource source = findRecording(arguments.text(parameter), arguments.text("--video"), control);
    source.settings = settingsFrom(arguments, source.settings, control);
    return loadRecording(source, control);
}

Tracks filteredPoses(const TrackedRecording& recording, const FilterSettings& filters, const JobControl& control) {
    Tracks tracks = filterTracks(*recording.tracks, filters, recording.fps(), control);
    if (control.stopRequested()) {
        throw Error(Text::tr("Stopped."));
    }
    return tracks;
}

int chosenAnimal(const Arguments& arguments, const TrackedRecording& recording, const JobControl& control) {
    if (arguments.has("--animal")) {
        return individualNamed(*recording.tracks, arguments.text("--animal"));
    }
    const std::vector<int> animals = recording.animals();
    const int first = animals.empty() ? individualNamed(*recording.tracks, {}) : animals.front();
    if (animals.size() > 1) {
        const QStringList& names = recording.tracks->individuals();
        control.warn(Text::tr("%1: %2 is measured. --animal chooses among: %3.")
                         .arg(recording.name, names.at(first), names.join(", ")));
    }
    return first;
}

void checkTableOutput(const Arguments& arguments, const QString& option) {
    if (!arguments.has(option)) {
        return;
    }
    const QString path = arguments.text(option);
    for (const char* input : {"POSES", "--against", "--settings", "--groups"}) {
        refuseToReplace(arguments.text(input), path);
    }
    if (!path.endsWith(".csv", Qt::CaseInsensitive)) {
        throw UsageError(Text::tr("%1 takes a file that ends in .csv, not \"%2\".").arg(option, path));
    }
    refuseToReplacePoses(path);
}

QJsonValue jsonNumber(double value) {
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QJsonObject measureJson(const Measure& measure) {
    return {{"value", jsonNumber(measure.value)}, {"unit", measure.unit}, {"coverage", measure.coverage}};
}

QJsonObject measureSetJson(const MeasureSet& set) {
    QJsonObject json;
    for (const NamedMeasure& named : set.measures) {
        json[named.key] = measureJson(named.measure);
    }
    return json;
}

QString measureSetsText(std::span<const MeasureSet> sets) {
    QStringList tables;
    for (std::size_t index = 0; index < sets.size(); ++index) {
        if (index > 0 && sets[index].topic == sets[index - 1].topic) {
            continue;
        }
        // A terminal is narrow, so the measures run down it.
        const std::vector<QStringList> table = topicTable(sets, sets[index].topic);
        std::vector<QStringList> rows(table.front().size());
        for (const QStringList& cells : table) {
            for (std::size_t row = 0; row < rows.size(); ++row) {
                rows[row] << cells.at(static_cast<qsizetype>(row));
            }
        }
        tables << alignedTable(rows).trimmed();
    }
    return tables.join("\n\n");
}

QString measureText(const Measure& measure) {
    return (numberText(measure.value) + ' ' + (std::isnan(measure.value) ? QString() : measure.unit)).trimmed();
}

} // namespace pugmark
