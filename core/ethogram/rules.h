#pragma once

#include "core/ethogram/ethogram.h"
#include "core/ethogram/recording.h"

namespace pugmark {

enum class RuleKind {
    Moving,     ///< The body's position moves faster than `speed`.
    Immobile,   ///< It moves slower than `speed`.
    Freezing,   ///< Most points of head and trunk move slower than `speed`.
    Turning,    ///< The body's direction changes by more than `angle` a second.
    InZone,     ///< The body's position is in the zone.
    NearObject, ///< The nose is within `distance` of the zone, and faces it to within `angle`.
    Approach,   ///< Within `distance`, it moves towards the other faster than `speed`, and the gap closes.
    Leave,      ///< Within `distance`, it moves away from the other faster than `speed`, and the gap opens.
    NoseToNose, ///< Its nose is within `distance` of the other's, and nearer to it than to the trunk or tail base.
    NoseToBody, ///< The same for the other's trunk.
    NoseToTail, ///< The same for the other's tail base.
    Following,  ///< Both move faster than `speed`, the same way to within `angle`, it behind and within `distance`.
};

/// What a rule's distances are in, and its speeds each second.
enum class RuleUnit {
    BodyLengths,
    Scale, ///< The unit of the recording's scale, such as cm.
    Pixels,
};

struct Rule {
    QString name; ///< Of the behaviour.
    RuleKind kind = RuleKind::Moving;
    bool enabled = true;
    RuleUnit unit = RuleUnit::BodyLengths;
    double speed = 0;
    double distance = 0;
    double angle = 0;         ///< In degrees.
    double minSeconds = 0;    ///< Shorter bouts are dropped.
    double bridgeSeconds = 0; ///< Before that, shorter breaks are closed.
    /// For InZone and NearObject. Empty means each zone that is drawn, as a behaviour called "NAME: ZONE";
    /// NearObject then passes over those more than two body lengths across.
    QString zone;
    /// For InZone and NearObject, a keypoint to use in place of the position or the nose.
    QString point;

    bool operator==(const Rule&) const = default;
};

struct RuleSet {
    std::vector<Rule> rules;

    /// Throws an Error that names the rule and its bad field.
    void check() const;
    bool operator==(const RuleSet&) const = default;
};

/// One number of a rule, for an editor.
struct RuleField {
    QString key; ///< In JSON.
    QString label;
    QString unit; ///< For the user; it follows the rule's own.
    double Rule::*value = nullptr;
    double most = 0; ///< The least is 0.
};

std::vector<RuleKind> allRuleKinds();
/// As stored, such as "nose_to_nose".
QString ruleKindKey(RuleKind kind);
/// One sentence for the user on when the rule holds.
QString ruleDescription(RuleKind kind);
bool isPairRule(RuleKind kind);
bool isZoneRule(RuleKind kind);
/// The numbers that matter to this rule's kind.
std::vector<RuleField> ruleFields(const Rule& rule);

/// In body lengths, so that it needs no scale.
Rule defaultRule(RuleKind kind);
/// One of each kind.
RuleSet defaultRules();

/// Format version 1; docs/ethograms.md has the keys.
QJsonObject rulesToJson(const RuleSet& rules);
/// An empty object gives defaultRules(), and a field left out its kind's default. Throws an Error that names `source`.
RuleSet rulesFromJson(const QJsonObject& json, const QString& source);
/// Both throw Error.
RuleSet readRules(const QString& path, const JobControl& control = {});
void writeRules(const QString& path, const RuleSet& rules);

/// The name of the project's document that holds rulesToJson().
inline const QString kRulesDocument = QStringLiteral("rules");

/// Filters the poses as the recording's settings say and applies the rules: a row for each rule and animal, or each
/// ordered pair. Frames that lack the points are unknown. Rules for pairs and zones pass in silence where there are
/// none; one that lacks a body part, a named zone or a scale is left out with a warning. The cost is linear in the
/// frames. On a stop the result has no rows. Throws Error for bad rules or filters.
Ethogram applyRules(const TrackedRecording& recording, const RuleSet& rules, const JobControl& control = {});

} // namespace pugmark
