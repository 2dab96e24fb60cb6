#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/ethogram/json_document.h"
#include "core/ethogram/rules.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pugmark {
namespace {

constexpr int kRulesVersion = 1;
constexpr std::size_t kMostRules = 200;

const QStringList& ruleKindKeys() {
    static const QStringList keys{"moving",   "immobile", "freezing",     "turning",      "in_zone",      "near_object",
                                  "approach", "leave",    "nose_to_nose", "nose_to_body", "nose_to_tail", "following"};
    return keys;
}

const QStringList& ruleUnitKeys() {
    static const QStringList keys{"body_lengths", "scale", "pixels"};
    return keys;
}

int choiceInRule(const QJsonValue& value, const QString& key, const QStringList& choices) {
    const auto index = choices.indexOf(value.toString());
    if (index < 0) {
        throw Error(Text::tr("\"%1\" must be one of %2.").arg(key, choices.join(", ")));
    }
    return static_cast<int>(index);
}

Rule ruleFromJson(const QJsonObject& json) {
    Rule rule = defaultRule(static_cast<RuleKind>(choiceInRule(json["kind"], "kind", ruleKindKeys())));
    const std::vector<RuleField> fields = ruleFields(rule);
    const QMap<QString, QString*> texts{{"name", &rule.name}, {"zone", &rule.zone}, {"point", &rule.point}};
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        const QString key = entry.key();
        const QJsonValue value = entry.value();
        const auto field = std::ranges::find(fields, key, &RuleField::key);
        if (field != fields.end() && value.isDouble()) {
            rule.*field->value = value.toDouble();
        } else if (texts.contains(key) && value.isString()) {
            *texts[key] = value.toString();
        } else if (key == u"enabled" && value.isBool()) {
            rule.enabled = value.toBool();
        } else if (key == u"unit") {
            rule.unit = static_cast<RuleUnit>(choiceInRule(value, key, ruleUnitKeys()));
        } else if (key != u"kind") {
            throw Error(
                Text::tr("\"%1\" is no setting of this kind of rule, or has the wrong type of value. Correct or "
                         "remove it.")
                    .arg(key));
        }
    }
    for (const QString key : {"speed", "distance"}) {
        if (rule.unit != RuleUnit::BodyLengths && !json.contains(key) &&
            std::ranges::count(fields, key, &RuleField::key) > 0) {
            throw Error(Text::tr("\"%1\" is needed, as its default is in body lengths. Add it.").arg(key));
        }
    }
    return rule;
}

} // namespace

std::vector<RuleKind> allRuleKinds() {
    std::vector<RuleKind> kinds;
    for (int kind = 0; kind < ruleKindKeys().size(); ++kind) {
        kinds.push_back(static_cast<RuleKind>(kind));
    }
    return kinds;
}

QString ruleKindKey(RuleKind kind) {
    return ruleKindKeys().at(static_cast<int>(kind));
}

bool isPairRule(RuleKind kind) {
    return kind >= RuleKind::Approach;
}

bool isZoneRule(RuleKind kind) {
    return kind == RuleKind::InZone || kind == RuleKind::NearObject;
}

QString ruleDescription(RuleKind kind) {
    const QStringList descriptions{Text::tr("The body moves faster than the speed."),
                                   Text::tr("The body stays slower than the speed; the head may move."),
                                   Text::tr("Most points of head and trunk stay slower than the speed."),
                                   Text::tr("The body turns faster than the rate."),
                                   Text::tr("The body is in the zone."),
                                   Text::tr("The nose is near the zone, and the head points at it."),
                                   Text::tr("It moves towards the other animal, and the gap closes."),
                                   Text::tr("It moves away from the other animal, and the gap opens."),
                                   Text::tr("Its nose is at the other animal's nose."),
                                   Text::tr("Its nose is at the other animal's trunk."),
                                   Text::tr("Its nose is at the other animal's tail base."),
                                   Text::tr("It moves close behind the other animal, the same way.")};
    return descriptions.at(static_cast<int>(kind));
}

std::vector<RuleField> ruleFields(const Rule& rule) {
    using enum RuleKind;
    const QString length =
        QStringList{Text::tr("body lengths"), Text::tr("scale units"), Text::tr("px")}.at(static_cast<int>(rule.unit));
    const auto among = [&](std::initializer_list<RuleKind> kinds) { return std::ranges::count(kinds, rule.kind) > 0; };
    constexpr double kMostLength = 100'000;
    constexpr double kMostSeconds = 3600;
    std::vector<RuleField> fields;
    if (among({Moving, Immobile, Freezing, Approach, Leave, Following})) {
        fields.push_back({"speed", among({Immobile, Freezing}) ? Text::tr("Slower than") : Text::tr("Faster than"),
                          Text::tr("%1/s").arg(length), &Rule::speed, kMostLength});
    }
    if (rule.kind == NearObject || isPairRule(rule.kind)) {
        fields.push_back({"distance", Text::tr("Within"), length, &Rule::distance, kMostLength});
    }
    if (rule.kind == Turning) {
        fields.push_back({"angle", Text::tr("Faster than"), Text::tr("°/s"), &Rule::angle, 900});
    } else if (among({NearObject, Following})) {
        fields.push_back({"angle", Text::tr("Angle at most"), QStringLiteral("°"), &Rule::angle, 180});
    }
    fields.push_back({"min_seconds", Text::tr("Shortest bout"), Text::tr("s"), &Rule::minSeconds, kMostSeconds});
    fields.push_back({"bridge_seconds", Text::tr("Bridge breaks"), Text::tr("s"), &Rule::bridgeSeconds, kMostSeconds});
    return fields;
}

Rule defaultRule(RuleKind kind) {
    // The names become data, so they are English in any language.
    const std::array<Rule, 12> defaults{{
        {.name = "moving", .speed = 0.4, .minSeconds = 0.2},
        {.name = "immobile", .speed = 0.2, .minSeconds = 0.5},
        {.name = "freezing", .speed = 0.08, .minSeconds = 1},
        {.name = "turning", .angle = 90, .minSeconds = 0.2},
        {.name = "in zone"},
        {.name = "near object", .distance = 0.25, .angle = 60, .minSeconds = 0.1},
        {.name = "approach", .speed = 0.5, .distance = 3, .minSeconds = 0.3},
        {.name = "leave", .speed = 0.5, .distance = 3, .minSeconds = 0.3},
        {.name = "nose to nose", .distance = 0.25, .minSeconds = 0.1},
        {.name = "nose to body", .distance = 0.3, .minSeconds = 0.1},
        {.name = "nose to tail", .distance = 0.25, .minSeconds = 0.1},
        {.name = "following", .speed = 0.5, .distance = 2.5, .angle = 45, .minSeconds = 0.4},
    }};
    Rule rule = defaults.at(static_cast<std::size_t>(kind));
    rule.kind = kind;
    rule.bridgeSeconds = kind == RuleKind::InZone ? 0 : 0.15;
    return rule;
}

RuleSet defaultRules() {
    RuleSet set;
    std::ranges::transform(allRuleKinds(), std::back_inserter(set.rules), defaultRule);
    return set;
}

void RuleSet::check() const {
    if (rules.size() > kMostRules) {
        throw Error(Text::tr("There are more than %1 rules. Remove some.").arg(kMostRules));
    }
    for (const Rule& rule : rules) {
        if (rule.name.trimmed().isEmpty()) {
            throw Error(Text::tr("A rule has no name. Name it after its behaviour."));
        }
        for (const RuleField& field : ruleFields(rule)) {
            if (!(rule.*field.value >= 0 && rule.*field.value <= field.most)) {
                throw Error(Text::tr("In the rule \"%1\", %2 must be from 0 to %3.")
                                .arg(rule.name, field.key, QString::number(field.most)));
            }
        }
    }
}

QJsonObject rulesToJson(const RuleSet& rules) {
    QJsonArray list;
    for (const Rule& rule : rules.rules) {
        QJsonObject json{{"name", rule.name},
                         {"kind", ruleKindKey(rule.kind)},
                         {"enabled", rule.enabled},
                         {"unit", ruleUnitKeys().at(static_cast<int>(rule.unit))}};
        for (const RuleField& field : ruleFields(rule)) {
            json[field.key] = rule.*field.value;
        }
        if (isZoneRule(rule.kind)) {
            json["zone"] = rule.zone;
            json["point"] = rule.point;
        }
        list.append(json);
    }
    return {{"version", kRulesVersion}, {"rules", list}};
}

RuleSet rulesFromJson(const QJsonObject& json, const QString& source) {
    if (json.isEmpty()) {
        return defaultRules();
    }
    checkDocumentVersion(json, kRulesVersion, source);
    if (!json["rules"].isArray()) {
        throw Error(source, Text::tr("it has no list of \"rules\". Check that it is the right file."));
    }
    RuleSet set;
    for (const auto& entry : json["rules"].toArray()) {
        try {
            set.rules.push_back(ruleFromJson(entry.toObject()));
        } catch (const Error& error) {
            throw Error(source, Text::tr("rule %1: %2").arg(QString::number(set.rules.size() + 1), error.message()));
        }
        if (set.rules.size() > kMostRules) {
            break;
        }
    }
    try {
        set.check();
    } catch (const Error& error) {
        throw Error(source, error.message());
    }
    return set;
}

RuleSet readRules(const QString& path, const JobControl& control) {
    return rulesFromJson(readJsonObject(path, control), path);
}

void writeRules(const QString& path, const RuleSet& rules) {
    writeFile(path, QJsonDocument(rulesToJson(rules)).toJson());
}

} // namespace pugmark
