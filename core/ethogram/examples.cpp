#include "core/ethogram/examples.h"

#include "core/base/error.h"
#include "core/ethogram/budget.h"
#include "core/ethogram/motion.h"
#include "core/ethogram/windows.h"

#include <numeric>

namespace pugmark {
namespace {

constexpr int kMostBehaviors = 100;

bool namesAnAnimal(const TrackedRecording& recording, const QString& subject) {
    return recording.tracks->individuals().contains(subject);
}

QStringList behaviorsToLearn(std::span<const ScoredRecording> recordings, const QStringList& wanted) {
    QStringList scored;
    for (const ScoredRecording& each : recordings) {
        for (const BehaviorRow& row : each.scored.rows) {
            if (!row.bouts.empty() && !scored.contains(row.behavior)) {
                scored.append(row.behavior);
            }
        }
    }
    if (scored.isEmpty()) {
        throw Error(Text::tr("There are no scored bouts to learn from. Score some first."));
    }
    for (const QString& name : wanted) {
        if (!scored.contains(name)) {
            throw Error(Text::tr("\"%1\" was never scored. The behaviours are: %2.").arg(name, scored.join(", ")));
        }
    }
    QStringList chosen = wanted.isEmpty() ? scored : wanted;
    chosen.removeDuplicates();
    if (chosen.size() > kMostBehaviors) {
        throw Error(Text::tr("A classifier learns at most %1 behaviours. Choose some.").arg(kMostBehaviors));
    }
    return chosen;
}

Classifier blankClassifier(std::span<const ScoredRecording> recordings, const ClassifierOptions& options,
                           const JobControl& control) {
    if (options.features == FeatureSet::Posture) {
        throw Error(Text::tr("A classifier takes the general features or Sturman's."));
    }
    Classifier blank{.behaviors = behaviorsToLearn(recordings, options.behaviors),
                     .features = {options.features, options.minConfidence},
                     .embedded = options.embedding.has_value(),
                     .fps = recordings.front().recording.workingFps()};
    bool several = false;
    bool named = false;
    for (const auto& [recording, scored] : recordings) {
        blank.fps = std::min(blank.fps, recording.workingFps());
        if (recording.fps() <= 0) {
            control.warn(Text::tr("%1: the frame rate is unknown, and is taken for %2. Give the real one.")
                             .arg(recording.name, QString::number(recording.workingFps())));
        }
        if (recording.animals().size() > 1) {
            several = true;
            named = named || std::ranges::any_of(scored.rows, [&, &of = recording](const BehaviorRow& row) {
                        return blank.behaviors.contains(row.behavior) && !row.bouts.empty() &&
                               namesAnAnimal(of, row.subject);
                    });
        }
    }
    blank.features.social = several && options.features == FeatureSet::General;
    blank.wholeGroup = several && !named;
    return blank;
}

/// `order` has the behaviours from the commonest to the rarest. Returns the number of frames that had several.
std::int64_t labelFrames(LabelledFrames& animal, const Ethogram& scores, const QString& subject,
                         const QStringList& behaviors, std::span<const int> order, const Bouts& unseen) {
    const int none = static_cast<int>(behaviors.size());
    const Bout all{animal.features.firstFrame, animal.features.firstFrame + animal.features.frameCount()};
    animal.labels.assign(all.length(), kUnlabelled);
    const auto label = [&](const Bouts& bouts, int value) {
        for (const Bout& bout : intersectBouts(bouts, {*scores.span})) {
            std::fill_n(animal.labels.begin() + (bout.start - all.start), bout.length(), value);
        }
    };
    label({all}, none);
    for (const QString& behavior : behaviors) {
        label(scores.find(behavior, subject)->unknown, kUnlabelled);
    }
    Bouts once;
    Bouts twice;
    for (const int behavior : order) {
        const Bouts& bouts = scores.find(behaviors[behavior], subject)->bouts;
        label(bouts, behavior);
        twice = uniteBouts(twice, intersectBouts(once, bouts));
        once = uniteBouts(once, bouts);
    }
    label(unseen, kUnlabelled);
    return framesIn(twice);
}

void warnOfMisfit(const Classifier& blank, const ScoredRecording& each, const JobControl& control) {
    const Tracks& tracks = *each.recording.tracks;
    std::int64_t scored = 0;
    std::int64_t tracked = 0;
    QStringList strangers;
    for (const BehaviorRow& row : each.scored.rows) {
        if (blank.behaviors.contains(row.behavior) && !row.bouts.empty()) {
            scored += framesIn(row.bouts);
            tracked += framesIn(intersectBouts(row.bouts, {{tracks.firstFrame(), tracks.endFrame()}}));
            if (!namesAnAnimal(each.recording, row.subject) && !(blank.wholeGroup && row.subject.isEmpty())) {
                strangers.append(rowTitle(row));
            }
        }
    }
    if (tracked * 20 < scored * 19) {
        control.warn(Text::tr("%1: %2% of the scored bouts lie outside its poses. Check the frame rate, and that the "
                              "files belong together.")
                         .arg(each.recording.name, QString::number(100 - 100 * tracked / scored)));
    }
    if (!strangers.isEmpty() && each.recording.animals().size() > 1) {
        control.warn((blank.wholeGroup
                          ? Text::tr("%1: no tracked animal (%3) is named in %2, so that is learnt for the group.")
                          : Text::tr("%1: no tracked animal (%3) is named in %2, so that is left out."))
                         .arg(each.recording.name, strangers.join(", "), tracks.individuals().join(", ")));
    }
}

} // namespace

Bouts framesOutOfSight(const TrackedRecording& recording, int individual) {
    const Tracks& tracks = *recording.tracks;
    std::vector<std::uint8_t> seen(tracks.frameCount());
    for (const int animal : individual == kWholeGroup ? recording.animals() : std::vector{individual}) {
        for (std::int64_t at = 0; at < tracks.frameCount(); ++at) {
            seen[at] =
                seen[at] != 0 || std::ranges::any_of(tracks.pose(tracks.firstFrame() + at, animal), &Keypoint::present);
        }
    }
    std::vector<Bout> near = boutsOfFlags(seen, tracks.firstFrame());
    const int reach = framesOfSeconds(1, recording.workingFps());
    for (Bout& bout : near) {
        bout = {bout.start - reach, bout.end + reach};
    }
    return subtractBouts(tidyBouts({{tracks.firstFrame(), tracks.endFrame()}}), tidyBouts(near));
}

int individualOfSubject(const Classifier& classifier, const TrackedRecording& recording, const QString& subject) {
    return classifier.wholeGroup ? kWholeGroup : individualNamed(*recording.tracks, subject);
}

Ethogram scoresFor(const Classifier& classifier, const ScoredRecording& scored) {
    const TrackedRecording& recording = scored.recording;
    const std::vector<int> animals = recording.animals();
    const Bout all{recording.tracks->firstFrame(), recording.tracks->endFrame()};
    const Bouts span = intersectBouts({scored.scored.span.value_or(all)}, {all});
    if (animals.empty() || span.empty()) {
        throw Error(recording.name, Text::tr("no animal is seen in the frames that were scored. Check that the poses "
                                             "and the scores belong together."));
    }
    QStringList named = subjectsOf(scored.scored);
    named.removeAll(QString());
    const bool isOneSubject = classifier.wholeGroup || animals.size() == 1;
    QStringList subjects;
    if (classifier.wholeGroup) {
        subjects.append(QString());
    } else {
        for (const int animal : animals) {
            const QString name = recording.tracks->individuals().at(animal);
            if (named.contains(name) || scored.scored.rows.empty() || (isOneSubject && named.size() <= 1)) {
                subjects.append(recording.subjectName(animal));
            }
        }
    }
    if (subjects.isEmpty()) {
        throw Error(recording.name, Text::tr("its scores do not say which of the tracked animals (%1) they are about. "
                                             "Give the subjects those names.")
                                        .arg(recording.tracks->individuals().join(", ")));
    }
    Ethogram scores{.recording = recording.name, .span = span.front()};
    for (const QString& subject : subjects) {
        const QString name = recording.tracks->individuals().at(individualNamed(*recording.tracks, subject));
        Ethogram own;
        std::ranges::copy_if(scored.scored.rows, std::back_inserter(own.rows), [&](const BehaviorRow& row) {
            return row.subject == name || classifier.wholeGroup ||
                   (isOneSubject && (named.size() <= 1 || row.subject.isEmpty()));
        });
        for (BehaviorRow& row : rowsOfBehaviors(own, classifier.behaviors)) {
            row.subject = subject;
            scores.rows.push_back(std::move(row));
        }
    }
    return scores;
}

std::optional<TrainingSet> makeTrainingSet(std::span<const ScoredRecording> recordings,
                                           const ClassifierOptions& options, const JobControl& control) {
    TrainingSet set{blankClassifier(recordings, options, control)};
    const QStringList& behaviors = set.blank.behaviors;
    std::int64_t overlapping = 0;
    std::int64_t scoredFrames = 0;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        control.progress(Text::tr("Measuring features"), static_cast<std::int64_t>(index), std::ssize(recordings));
        if (control.stopRequested()) {
            return std::nullopt;
        }
        const TrackedRecording& recording = recordings[index].recording;
        warnOfMisfit(set.blank, recordings[index], control);
        const Ethogram scores = scoresFor(set.blank, recordings[index]);
        std::vector<std::int64_t> frames(behaviors.size());
        for (const BehaviorRow& row : scores.rows) {
            frames[behaviors.indexOf(row.behavior)] += framesIn(row.bouts);
            scoredFrames += framesIn(row.bouts);
        }
        std::vector<int> order(frames.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](int behavior) { return frames[behavior]; });
        for (const QString& subject : subjectsOf(scores)) {
            const int individual = individualOfSubject(set.blank, recording, subject);
            LabelledFrames animal{index, recording.workingFps(), classifierFeatures(set.blank, recording, individual)};
            overlapping +=
                labelFrames(animal, scores, subject, behaviors, order, framesOutOfSight(recording, individual));
            set.blank.featureNames = animal.features.names;
            set.animals.push_back(std::move(animal));
        }
    }
    if (overlapping * 20 > scoredFrames) {
        control.warn(Text::tr("%1 frames have several behaviours, and count for the rarer one. For behaviours that "
                              "happen together, train a classifier each.")
                         .arg(overlapping));
    }
    return set;
}

} // namespace pugmark
