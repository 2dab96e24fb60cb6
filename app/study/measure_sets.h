#pragma once

// The numbers that sum up one animal, under the same names in the commands, the report and its table.

#include "core/analysis/behavior_settings.h"
#include "core/analysis/jitter.h"
#include "core/ethogram/ethogram.h"

namespace pugmark {

/// In the order of the table's columns.
enum class MeasureTopic { Movement, Angle, Zone, Gait, LimbPair, Behavior, Tracking };

/// For the user to read.
QString topicName(MeasureTopic topic);

struct NamedMeasure {
    QString key; ///< For JSON and column names; never translated.
    QString label;
    Measure measure;
};

/// The measures of one thing, such as a zone or a limb. The sets of one topic have the same keys.
struct MeasureSet {
    MeasureTopic topic = MeasureTopic::Movement;
    QStringList prefix; ///< How its columns begin: a fixed word, then the user's names.
    QString title;      ///< Empty where the topic has but one set.
    std::vector<NamedMeasure> measures;

    /// That of its first measure.
    double coverage() const { return measures.front().measure.coverage; }
};

/// Distance and speed, each joint angle, and the arena and each zone. Throws Error for an angle at an unknown point.
std::vector<MeasureSet> movementSets(const Tracks& filtered, int individual, const BehaviorSettings& settings,
                                     const Units& units);
/// The same frame by frame, with position, heading and turning. Each is named as its column.
std::vector<Series> movementSeries(const Tracks& filtered, int individual, const BehaviorSettings& settings,
                                   const Units& units);

/// One for each limb, then one for each pair.
std::vector<MeasureSet> gaitSets(const Gait& gait);

/// The rows that concern `animal`, one for each behaviour, whoever the partner. Rows of no subject, or of one that is
/// not among `individuals`, concern every animal. Without a frame rate, `fps` is 1, so that times are in frames.
Ethogram ethogramOfAnimal(const Ethogram& ethogram, const QString& animal, const QStringList& individuals);
/// The time budget of each row of such an ethogram.
std::vector<MeasureSet> behaviorSets(const Ethogram& ofAnimal, const Units& units);

MeasureSet trackingSet(const Tracks& raw, int individual, const Jitter& jitter);

/// The arena, if there is one, and then the zones. Each has a name.
std::vector<Zone> drawnZones(const BehaviorSettings& settings);

/// `stored`, with the limbs or the reference that it lacks taken from the skeleton's names.
GaitSettings completedGait(GaitSettings stored, const Skeleton& skeleton);

/// Four digits, or all those before the point; a dash for NaN.
QString numberText(double value);
/// In per cent, rounded down so that 100 means all.
QString coverageText(double coverage);

/// A table with a row for each set of a topic, under a row of headings with units. Empty if there is no such set.
std::vector<QStringList> topicTable(std::span<const MeasureSet> sets, MeasureTopic topic);

} // namespace pugmark
