#include "core/analysis/behavior_settings.h"

#include "core/base/error.h"

#include <QJsonArray>

namespace pugmark {
namespace {

constexpr int kBehaviorSettingsVersion = 1;
constexpr double kLargestSetting = 1e9;

// In the order of their enumerations.
const QStringList kSmoothingWords{"none", "savgol", "butterworth", "kalman"};
const QStringList kGaitMethodWords{"automatic", "paper"};
const QStringList kGaitDirectionWords{"automatic", "right", "left"};
const QStringList kGaitEventWords{"contact", "lift"};

/// A JSON value that knows where it is, for messages. Reading an absent one leaves the target as it was.
class SettingsValue {
public:
    SettingsValue(QJsonValue value, QString source, QString place)
        : m_value(std::move(value)), m_source(std::move(source)), m_place(std::move(place)) {}

    bool absent() const { return m_value.isUndefined() || m_value.isNull(); }
    QStringList keys() const {
        require(m_value.isObject(), Text::tr("an object in { }"));
        return m_value.toObject().keys();
    }
    void allowOnly(const QStringList& known) const {
        for (const QString& key : keys()) {
            if (!known.contains(key)) {
                throw Error(m_source, Text::tr("there is no setting \"%1\". Choose among: %2.")
                                          .arg((*this)[key].m_place, known.join(", ")));
            }
        }
    }
    SettingsValue operator[](const QString& key) const {
        return {m_value[key], m_source, m_place.isEmpty() ? key : m_place + '.' + key};
    }
    std::vector<SettingsValue> items() const {
        require(m_value.isArray(), Text::tr("a list in [ ]"));
        std::vector<SettingsValue> result;
        for (const auto& item : m_value.toArray()) {
            result.emplace_back(item, m_source, m_place + '[' + QString::number(result.size()) + ']');
        }
        return result;
    }

    void read(QString& target) const {
        require(m_value.isString(), Text::tr("text in quotation marks"));
        target = m_value.toString(target);
    }
    void read(bool& target) const {
        require(m_value.isBool(), Text::tr("true or false"));
        target = m_value.toBool(target);
    }
    void read(double& target) const {
        const double number = m_value.toDouble(-1);
        require(number >= 0 && number <= kLargestSetting, Text::tr("a number from 0 to a billion"));
        target = m_value.toDouble(target);
    }
    template <std::signed_integral Integer>
    void read(Integer& target) const {
        const int number = m_value.toInt(-1);
        require(number >= 0, Text::tr("a whole number of 0 or more"));
        target = absent() ? target : number;
    }
    void read(QPointF& target) const {
        const QJsonArray pair = m_value.toArray();
        const QPointF point(pair.at(0).toDouble(kNoValue), pair.at(1).toDouble(kNoValue));
        require(pair.size() == 2 && point.manhattanLength() <= kLargestSetting, Text::tr("a point, such as [120, 45]"));
        target = absent() ? target : point;
    }
    void read(QMap<QString, QString>& target) const {
        for (const QString& key : keys()) {
            (*this)[key].read(target[key]);
        }
    }
    template <class Enumeration>
    void read(Enumeration& target, const QStringList& words) const {
        const auto index = words.indexOf(m_value.toString());
        require(index >= 0, Text::tr("one of: %1").arg(words.join(", ")));
        target = absent() ? target : static_cast<Enumeration>(index);
    }

    void require(bool condition, const QString& expected) const {
        if (!condition && !absent()) {
            throw Error(m_source, Text::tr("\"%1\" must be %2. Correct it.").arg(m_place, expected));
        }
    }

private:
    QJsonValue m_value;
    QString m_source;
    QString m_place;
};

QJsonArray pointJson(const QPointF& point) {
    return {point.x(), point.y()};
}

QJsonObject namesJson(const QMap<QString, QString>& names) {
    QJsonObject json;
    for (const auto& [key, name] : names.asKeyValueRange()) {
        json[key] = name;
    }
    return json;
}

template <class Item, class Convert>
QJsonArray listJson(const std::vector<Item>& items, Convert convert) {
    QJsonArray json;
    for (const Item& item : items) {
        json.append(convert(item));
    }
    return json;
}

QJsonObject zoneJson(const Zone& zone) {
    if (zone.shape == Zone::Shape::Circle) {
        return {{"name", zone.name}, {"centre", pointJson(zone.centre)}, {"radius", zone.radius}};
    }
    return {{"name", zone.name}, {"corners", listJson(zone.corners, pointJson)}};
}

Zone zoneFrom(const SettingsValue& json) {
    json.allowOnly({"name", "corners", "centre", "radius"});
    const bool circle = !json["radius"].absent();
    json.require(circle != json["centre"].absent() && circle == json["corners"].absent(),
                 Text::tr("a polygon with \"corners\", or a circle with \"centre\" and \"radius\""));
    Zone zone{.shape = circle ? Zone::Shape::Circle : Zone::Shape::Polygon};
    json["name"].read(zone.name);
    json["centre"].read(zone.centre);
    json["radius"].read(zone.radius);
    for (const SettingsValue& corner : json["corners"].items()) {
        corner.read(zone.corners.emplace_back());
    }
    return zone;
}

QJsonObject filtersJson(const FilterSettings& filters) {
    return {{"min_confidence", filters.minConfidence},
            {"max_gap", filters.maxGap},
            {"median_window", filters.medianWindow},
            {"smoothing", kSmoothingWords.at(static_cast<int>(filters.smoothing))},
            {"savgol_window", filters.savgolWindow},
            {"savgol_order", filters.savgolOrder},
            {"cutoff_hz", filters.cutoffHz},
            {"butterworth_order", filters.butterworthOrder},
            {"kalman_agility", filters.kalmanAgility}};
}

void readFilters(const SettingsValue& json, FilterSettings& filters) {
    json.allowOnly(filtersJson({}).keys());
    json["min_confidence"].read(filters.minConfidence);
    json["max_gap"].read(filters.maxGap);
    json["median_window"].read(filters.medianWindow);
    json["smoothing"].read(filters.smoothing, kSmoothingWords);
    json["savgol_window"].read(filters.savgolWindow);
    json["savgol_order"].read(filters.savgolOrder);
    json["cutoff_hz"].read(filters.cutoffHz);
    json["butterworth_order"].read(filters.butterworthOrder);
    json["kalman_agility"].read(filters.kalmanAgility);
}

QJsonObject correctionJson(const GaitCorrection& correction) {
    return {{"animal", correction.animal},
            {"limb", correction.limb},
            {"event", kGaitEventWords.at(static_cast<int>(correction.event))},
            {"frame", qint64{correction.frame}},
            {"added", correction.added}};
}

QJsonObject gaitSettingsJson(const GaitSettings& gait) {
    return {{"limbs", QJsonArray::fromStringList(gait.limbs)},
            {"reference", gait.reference},
            {"method", kGaitMethodWords.at(static_cast<int>(gait.method))},
            {"direction", kGaitDirectionWords.at(static_cast<int>(gait.direction))},
            {"min_confidence", gait.minConfidence},
            {"corrections", listJson(gait.corrections, correctionJson)}};
}

void readGaitSettings(const SettingsValue& json, GaitSettings& gait) {
    json.allowOnly(gaitSettingsJson({}).keys());
    for (const SettingsValue& limb : json["limbs"].items()) {
        limb.read(gait.limbs.emplace_back());
    }
    json["reference"].read(gait.reference);
    json["method"].read(gait.method, kGaitMethodWords);
    json["direction"].read(gait.direction, kGaitDirectionWords);
    json["min_confidence"].read(gait.minConfidence);
    for (const SettingsValue& item : json["corrections"].items()) {
        item.allowOnly(correctionJson({}).keys());
        item.require(!item["limb"].absent() && !item["event"].absent() && !item["frame"].absent(),
                     Text::tr("a correction with \"limb\", \"event\" and \"frame\""));
        GaitCorrection& correction = gait.corrections.emplace_back();
        item["animal"].read(correction.animal);
        item["limb"].read(correction.limb);
        item["event"].read(correction.event, kGaitEventWords);
        item["frame"].read(correction.frame);
        item["added"].read(correction.added);
    }
}

} // namespace

double ScaleLine::pixelsPerUnit() const {
    return length > 0 ? std::hypot(to.x() - from.x(), to.y() - from.y()) / length : 0;
}

Units BehaviorSettings::units(double videoFps) const {
    return {fps > 0 ? fps : videoFps, scale.pixelsPerUnit(), scale.unit};
}

QJsonObject behaviorSettingsToJson(const BehaviorSettings& settings) {
    const auto angleJson = [](const JointAngle& angle) { return QJsonArray{angle.from, angle.joint, angle.to}; };
    return {{"version", kBehaviorSettingsVersion},
            {"fps", settings.fps},
            {"scale", QJsonObject{{"from", pointJson(settings.scale.from)},
                                  {"to", pointJson(settings.scale.to)},
                                  {"length", settings.scale.length},
                                  {"unit", settings.scale.unit}}},
            {"filters", filtersJson(settings.filters)},
            {"roles", namesJson(settings.roles)},
            {"arena", zoneJson(settings.arena)},
            {"zones", listJson(settings.zones, zoneJson)},
            {"angles", listJson(settings.angles, angleJson)},
            {"group", settings.group},
            {"animal_groups", namesJson(settings.animalGroups)},
            {"gait", gaitSettingsJson(settings.gait)}};
}

BehaviorSettings behaviorSettingsFromJson(const QJsonObject& json, const QString& source) {
    const SettingsValue root(json, source, {});
    int version = kBehaviorSettingsVersion;
    root["version"].read(version);
    if (version > kBehaviorSettingsVersion) {
        throw Error(source, Text::tr("these settings are from a newer Pugmark. Update Pugmark to use them."));
    }
    BehaviorSettings settings;
    root.allowOnly(behaviorSettingsToJson(settings).keys());
    root["fps"].read(settings.fps);
    const SettingsValue scale = root["scale"];
    scale.allowOnly({"from", "to", "length", "unit"});
    scale["from"].read(settings.scale.from);
    scale["to"].read(settings.scale.to);
    scale["length"].read(settings.scale.length);
    scale["unit"].read(settings.scale.unit);
    readFilters(root["filters"], settings.filters);
    QStringList roles;
    for (int role = 0; role < kBodyRoleCount; ++role) {
        roles << roleKey(static_cast<BodyRole>(role));
    }
    root["roles"].allowOnly(roles);
    root["roles"].read(settings.roles);
    settings.arena = zoneFrom(root["arena"]);
    for (const SettingsValue& zone : root["zones"].items()) {
        settings.zones.push_back(zoneFrom(zone));
    }
    for (const SettingsValue& item : root["angles"].items()) {
        const std::vector<SettingsValue> names = item.items();
        root["angles"].require(names.size() == 3, Text::tr("lists of three keypoints, with the joint in the middle"));
        JointAngle& angle = settings.angles.emplace_back();
        names[0].read(angle.from);
        names[1].read(angle.joint);
        names[2].read(angle.to);
    }
    root["group"].read(settings.group);
    root["animal_groups"].read(settings.animalGroups);
    readGaitSettings(root["gait"], settings.gait);
    return settings;
}

} // namespace pugmark
