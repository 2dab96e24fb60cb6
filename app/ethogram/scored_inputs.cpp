#include "app/ethogram/scored_inputs.h"

#include "app/editing/scores.h"
#include "core/project/project.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pugmark {
namespace {

QStringList distinctTexts(const std::vector<Ethogram>& ethograms, QString Ethogram::*member) {
    QStringList texts;
    for (const Ethogram& ethogram : ethograms) {
        texts.append(ethogram.*member);
    }
    texts.removeDuplicates();
    return texts;
}

bool isOfRecording(const Ethogram& ethogram, const QString& name) {
    return !name.isEmpty() &&
           std::ranges::any_of(
               QStringList{ethogram.recording, recordingStem(ethogram.recording), recordingStem(ethogram.media)},
               [&](const QString& own) { return own.compare(name, Qt::CaseInsensitive) == 0; });
}

std::vector<Ethogram> narrowed(std::vector<Ethogram> ethograms, const ScoreChoice& choice, const QString& path) {
    const QString recordings = distinctTexts(ethograms, &Ethogram::recording).join(", ");
    if (!choice.recording.isEmpty()) {
        std::erase_if(ethograms, [&](const Ethogram& each) { return !isOfRecording(each, choice.recording); });
        if (ethograms.empty()) {
            throw Error(path, Text::tr("it has no recording \"%1\". It has: %2.").arg(choice.recording, recordings));
        }
    }
    const QString raters = distinctTexts(ethograms, &Ethogram::rater).join(", ");
    if (!choice.rater.isEmpty() && !raters.isEmpty()) {
        std::erase_if(ethograms, [&](const Ethogram& each) { return each.rater != choice.rater; });
        if (ethograms.empty()) {
            throw Error(path, Text::tr("it has no rater \"%1\". It has: %2.").arg(choice.rater, raters));
        }
    }
    for (Ethogram& ethogram : ethograms) {
        for (const QString& behavior : choice.unscored) {
            markUnscored(ethogram, behavior);
        }
    }
    return ethograms;
}

std::vector<Ethogram> projectScores(const QString& path, double fps) {
    const Project project(path, OpenMode::ReadOnly);
    // For their frame rates. A project may hold scores without any poses.
    std::vector<RecordingSource> sources;
    try {
        sources = findRecordings({path});
    } catch (const Error&) {
    }
    std::vector<Ethogram> ethograms;
    for (const auto& [id, video] : project.contents().videos) {
        if (video.removed || storedEthograms(project.contents(), id, 0).empty()) {
            continue;
        }
        const auto source = std::ranges::find(sources, id, &RecordingSource::id);
        const double rate = fps > 0 || source == sources.end() ? fps : loadRecording(*source).fps();
        std::ranges::move(storedEthograms(project.contents(), id, rate), std::back_inserter(ethograms));
    }
    if (ethograms.empty()) {
        throw Error(path, Text::tr("nothing has been scored in this project. Score some behaviour first."));
    }
    return ethograms;
}

/// How many words two file names begin with alike.
qsizetype commonWords(const QString& first, const QString& second) {
    static const QRegularExpression gaps(R"([\s_.-]+)");
    const QStringList a = first.toLower().split(gaps, Qt::SkipEmptyParts);
    const QStringList b = second.toLower().split(gaps, Qt::SkipEmptyParts);
    return std::ranges::mismatch(a, b).in1 - a.begin();
}

/// The places of the highest of `scores`, if that is above 0.
std::vector<qsizetype> bestPlaces(const std::vector<qsizetype>& scores) {
    const qsizetype best = std::ranges::max(scores);
    std::vector<qsizetype> places;
    for (qsizetype place = 0; best > 0 && place < std::ssize(scores); ++place) {
        if (scores[place] == best) {
            places.push_back(place);
        }
    }
    return places;
}

struct ScoreFile {
    QString path;
    std::vector<Ethogram> ethograms; ///< For their names only.

    bool holdsOneRecording() const { return distinctTexts(ethograms, &Ethogram::recording).size() == 1; }
};

QString stemOfSource(const RecordingSource& source) {
    return recordingStem(source.project ? source.project->videos.at(source.id).path : source.file);
}

/// For each source, an index into `files`, or -1.
std::vector<qsizetype> matchScoreFiles(std::span<const RecordingSource> sources, const std::vector<ScoreFile>& files) {
    constexpr qsizetype kNamedInside = 1000;
    std::vector<std::vector<qsizetype>> scores;
    for (const RecordingSource& source : sources) {
        const QString stem = stemOfSource(source);
        std::vector<qsizetype>& row = scores.emplace_back();
        for (const ScoreFile& file : files) {
            const bool named =
                std::ranges::any_of(file.ethograms, [&](const Ethogram& each) { return isOfRecording(each, stem); });
            row.push_back(named                      ? kNamedInside
                          : file.holdsOneRecording() ? commonWords(stem, recordingStem(file.path))
                                                     : 0);
        }
    }
    std::vector<qsizetype> matches;
    for (qsizetype source = 0; source < std::ssize(scores); ++source) {
        const std::vector<qsizetype> best = bestPlaces(scores[source]);
        std::vector<qsizetype> rivals;
        for (const std::vector<qsizetype>& row : scores) {
            rivals.push_back(best.size() == 1 ? row[best.front()] : 0);
        }
        const bool clear =
            best.size() == 1 && (bestPlaces(rivals) == std::vector{source} ||
                                 (rivals[source] == kNamedInside && !files[best[0]].holdsOneRecording()));
        matches.push_back(clear ? best.front() : -1);
    }
    // The order serves where the names leave it open and say nothing against it.
    bool inOrder = sources.size() == files.size() && std::ranges::all_of(files, &ScoreFile::holdsOneRecording);
    for (qsizetype source = 0; source < std::ssize(matches); ++source) {
        inOrder = inOrder && (matches[source] < 0 || matches[source] == source);
    }
    for (qsizetype source = 0; inOrder && source < std::ssize(matches); ++source) {
        matches[source] = source;
    }
    return matches;
}

std::vector<Ethogram> scoresInProject(const RecordingSource& source, double fps, const ScoreChoice& choice) {
    std::vector<Ethogram> ethograms = storedEthograms(*source.project, source.id, fps);
    std::erase_if(ethograms, [&](const Ethogram& each) {
        return choice.rater.isEmpty() ? each.source != EthogramSource::Human : each.rater != choice.rater;
    });
    return narrowed(std::move(ethograms), choice, source.file);
}

/// Of a file that matchScoreFiles() gave to the source. Never empty.
std::vector<Ethogram> scoresInFile(const RecordingSource& source, const QString& path, const ScoreChoice& choice,
                                   const JobControl& control) {
    std::vector<Ethogram> ethograms = readScores(path, choice, control);
    if (distinctTexts(ethograms, &Ethogram::recording).size() > 1) {
        std::erase_if(ethograms, [&](const Ethogram& each) { return !isOfRecording(each, stemOfSource(source)); });
    }
    if (ethograms.empty()) {
        throw Error(path, Text::tr("it has no scores for %1 that can be read. Check the frame rate.").arg(source.name));
    }
    return ethograms;
}

/// Passes each different warning on once.
JobControl withoutRepeats(const JobControl& control) {
    JobControl once = control;
    once.onWarning = [control, given = std::make_shared<QStringList>()](const QString& message) {
        if (!given->contains(message)) {
            given->append(message);
            control.warn(message);
        }
    };
    return once;
}

} // namespace

std::vector<Ethogram> readScores(const QString& path, const ScoreChoice& choice, const JobControl& control) {
    return narrowed(isProjectFile(path) ? projectScores(path, choice.reading.fps)
                                        : readEthograms(path, choice.reading, control),
                    choice, path);
}

ScoredInputs loadScoredInputs(std::span<const RecordingSource> sources, const QStringList& files,
                              const ScoreChoice& choice, const JobControl& control) {
    std::vector<ScoreFile> known;
    for (const QString& path : files) {
        known.push_back({path, readScores(path, {.reading = {.fps = 1}, .rater = choice.rater})});
    }
    const std::vector<qsizetype> matches = files.isEmpty() ? std::vector<qsizetype>() : matchScoreFiles(sources, known);
    const JobControl once = withoutRepeats(control);
    ScoredInputs inputs;
    for (std::size_t index = 0; index < sources.size(); ++index) {
        const RecordingSource& source = sources[index];
        control.progress(Text::tr("Reading poses"), static_cast<std::int64_t>(index), std::ssize(sources));
        if (control.stopRequested()) {
            throw Error(Text::tr("Stopped."));
        }
        if (files.isEmpty() ? !source.project || scoresInProject(source, 0, choice).empty() : matches[index] < 0) {
            control.warn(Text::tr("%1 is left out, as no scores were found for it.").arg(source.name));
            continue;
        }
        TrackedRecording recording = loadRecording(source, control);
        const QString file = files.isEmpty() ? source.file : files[matches[index]];
        ScoreChoice timed = choice;
        timed.reading.fps = recording.fps();
        const std::vector<Ethogram> ethograms = files.isEmpty() ? scoresInProject(source, recording.fps(), choice)
                                                                : scoresInFile(source, file, timed, once);
        if (ethograms.size() > 1) {
            const QStringList raters = distinctTexts(ethograms, &Ethogram::rater);
            once.warn(
                Text::tr("Of the scores by %1, the first are used. --rater chooses others.").arg(raters.join(", ")));
        }
        recording.videoFps = recording.fps() > 0 ? recording.videoFps : ethograms.at(0).fps;
        inputs.recordings.push_back({std::move(recording), ethograms.at(0)});
        inputs.files.append(file);
    }
    if (inputs.recordings.empty()) {
        throw Error(Text::tr("No recording has scores. Give --labels with one file for each pose file, in the same "
                             "order or beginning with the same name, or a project in which behaviour was scored."));
    }
    for (const QString& file : files) {
        if (!inputs.files.contains(file)) {
            control.warn(Text::tr("%1 is left out, as it is not clear which poses it belongs to.").arg(file));
        }
    }
    return inputs;
}

std::vector<RaterPair> compareRaters(const QStringList& files, const ScoreChoice& choice, const QStringList& behaviors,
                                     const JobControl& control) {
    struct Rater {
        QString name;
        std::vector<Ethogram> ethograms;
    };
    std::vector<Rater> raters;
    QStringList scored;
    for (const QString& path : files) {
        const std::vector<Ethogram> ethograms = readScores(path, choice, control);
        for (const Ethogram& ethogram : ethograms) {
            scored += ethogram.behaviors();
        }
        for (const QString& own : distinctTexts(ethograms, &Ethogram::rater)) {
            Rater rater{own.isEmpty() ? QFileInfo(path).completeBaseName() : own};
            if (std::ranges::count(raters, rater.name, &Rater::name) > 0) {
                rater.name = (own + " (" + path + ')').trimmed();
            }
            std::ranges::copy_if(ethograms, std::back_inserter(rater.ethograms),
                                 [&](const Ethogram& each) { return each.rater == own; });
            raters.push_back(std::move(rater));
        }
    }
    scored.removeDuplicates();
    for (const QString& name : behaviors) {
        if (!scored.contains(name)) {
            throw Error(Text::tr("\"%1\" was never scored. The behaviours are: %2.").arg(name, scored.join(", ")));
        }
    }
    std::vector<RaterPair> pairs;
    for (auto first = raters.begin(); first != raters.end(); ++first) {
        for (auto second = first + 1; second != raters.end(); ++second) {
            RaterPair pair{first->name, second->name};
            const bool oneEach = first->ethograms.size() == 1 && second->ethograms.size() == 1 &&
                                 (files.size() > 1 || first->ethograms[0].recording == second->ethograms[0].recording);
            for (const Ethogram& reference : first->ethograms) {
                const auto other = std::ranges::find_if(second->ethograms, [&](const Ethogram& each) {
                    return oneEach || isOfRecording(each, reference.recording) ||
                           isOfRecording(reference, each.recording);
                });
                if (other != second->ethograms.end()) {
                    pair.scores.heldOut.push_back(
                        {reference.recording, compareEthograms(reference, *other, behaviors)});
                }
            }
            for (const BehaviorAgreement& counts : pair.scores.pooled().behaviors) {
                pair.scores.behaviors.append(counts.behavior);
            }
            if (!pair.scores.heldOut.empty()) {
                pairs.push_back(std::move(pair));
            }
        }
    }
    if (pairs.empty()) {
        throw Error(Text::tr("No two raters have scored the same recording. Give a file for each rater, or one that "
                             "names its raters; for a column each, add --columns-as-raters."));
    }
    return pairs;
}

} // namespace pugmark
