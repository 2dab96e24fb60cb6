#include "core/ethogram/space/space_settings.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/ethogram/json_document.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pugmark {
namespace {

constexpr int kSpaceSettingsVersion = 1;
constexpr auto kSpaceSettingsFormat = "pugmark-3d-behavior";
constexpr qsizetype kMostSpaceEntries = 200;

[[noreturn]] void refuseSpaceKey(const QString& key) {
    throw Error(Text::tr("\"%1\" is no setting here, or has the wrong type of value. Correct or remove it.").arg(key));
}

QJsonArray vectorToJson(const SpaceVector& vector) {
    return {vector[0], vector[1], vector[2]};
}

SpaceVector vectorFromJson(const QJsonValue& json, const QString& key) {
    if (json.toArray().size() != 3 || !json[0].isDouble() || !json[1].isDouble() || !json[2].isDouble()) {
        throw Error(Text::tr("\"%1\" must be three numbers, as in [0, 0, 1].").arg(key));
    }
    return {json[0].toDouble(), json[1].toDouble(), json[2].toDouble()};
}

/// Throws for a key that `types` lacks, or gives another type.
QJsonObject objectOfTypes(const QJsonValue& json, const QMap<QString, QJsonValue::Type>& types) {
    QJsonObject object = json.toObject();
    for (auto entry = object.constBegin(); entry != object.constEnd(); ++entry) {
        if (types.value(entry.key(), QJsonValue::Undefined) != entry.value().type()) {
            refuseSpaceKey(entry.key());
        }
    }
    return object;
}

SpaceZone spaceZoneFromJson(const QJsonValue& json) {
    using enum QJsonValue::Type;
    const QJsonObject object = objectOfTypes(
        json, {{"name", String}, {"center", Array}, {"radius", Double}, {"size", Array}, {"point", String}});
    return {object["name"].toString(), vectorFromJson(object["center"], "center"), object["radius"].toDouble(),
            object.contains("size") ? std::optional(vectorFromJson(object["size"], "size")) : std::nullopt,
            object["point"].toString()};
}

PostureName postureNameFromJson(const QJsonValue& json) {
    using enum QJsonValue::Type;
    const QJsonObject object =
        objectOfTypes(json, {{"name", String}, {"recording", String}, {"subject", String}, {"frame", Double}});
    return {object["name"].toString(), object["recording"].toString(), object["subject"].toString(),
            object["frame"].toInteger(-1)};
}

RoleOverrides spaceRolesFromJson(const QJsonValue& json) {
    QMap<QString, QJsonValue::Type> types;
    for (int role = 0; role < kBodyRoleCount; ++role) {
        types[roleKey(static_cast<BodyRole>(role))] = QJsonValue::String;
    }
    const QJsonObject object = objectOfTypes(json, types);
    RoleOverrides roles;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        roles[entry.key()] = entry.value().toString();
    }
    return roles;
}

SpaceSettings parseSpaceSettings(const QJsonObject& json) {
    using enum QJsonValue::Type;
    QMap<QString, QJsonValue::Type> types{{"format", String},      {"version", Double}, {"up", Array},
                                          {"roles", Object},       {"zones", Array},    {"postures", Bool},
                                          {"posture_names", Array}};
    SpaceSettings settings;
    for (const SpaceField& field : spaceFields()) {
        types[field.key] = Double;
        settings.*field.value = json[field.key].toDouble(settings.*field.value);
    }
    objectOfTypes(json, types);
    if (json.contains("up")) {
        settings.up = vectorFromJson(json["up"], "up");
    }
    settings.roles = spaceRolesFromJson(json["roles"]);
    settings.postures = json["postures"].toBool();
    const QJsonArray zones = json["zones"].toArray();
    const QJsonArray names = json["posture_names"].toArray();
    std::transform(zones.begin(), zones.end(), std::back_inserter(settings.zones), spaceZoneFromJson);
    std::transform(names.begin(), names.end(), std::back_inserter(settings.postureNames), postureNameFromJson);
    settings.check();
    return settings;
}

} // namespace

std::vector<SpaceField> spaceFields() {
    using S = SpaceSettings;
    const QString lengths = Text::tr("body lengths");
    const QString seconds = Text::tr("s");
    return {
        {"body_length", Text::tr("Body length"), {}, &S::bodyLength, 0, 1e6},
        {"contact", Text::tr("Contact within"), lengths, &S::contact, 0, 10},
        {"apart", Text::tr("Apart beyond"), lengths, &S::apart, 0, 100},
        {"approach_seconds", Text::tr("Approach window"), seconds, &S::approachSeconds, 0.01, 60},
        {"mount_degrees", Text::tr("Mounting pitch"), Text::tr("degrees"), &S::mountDegrees, 0, 90},
        {"mount_overlap", Text::tr("Mounting overlap"), {}, &S::mountOverlap, 0, 1},
        {"trunk_radius", Text::tr("Trunk radius"), lengths, &S::trunkRadius, 0.01, 0.5},
        {"wag_power", Text::tr("Wagging power"), Text::tr("rad²/Hz"), &S::wagPower, 0, 1000},
        {"wag_hertz", Text::tr("Slowest wag"), Text::tr("Hz"), &S::wagHertz, 0, 100},
        {"wag_seconds", Text::tr("Wagging window"), seconds, &S::wagSeconds, 0.2, 120},
        {"segment_seconds", Text::tr("Spectrum segment"), seconds, &S::segmentSeconds, 0.2, 120},
        {"min_seconds", Text::tr("Shortest bout"), seconds, &S::minSeconds, 0, 3600},
        {"bridge_seconds", Text::tr("Bridge breaks"), seconds, &S::bridgeSeconds, 0, 3600},
        {"bandwidth", Text::tr("Posture bandwidth"), {}, &S::bandwidth, 0.01, 0.25},
    };
}

void SpaceSettings::check() const {
    for (const SpaceField& field : spaceFields()) {
        if (!(this->*field.value >= field.least && this->*field.value <= field.most)) {
            throw Error(Text::tr("\"%1\" must be from %2 to %3.").arg(field.key).arg(field.least).arg(field.most));
        }
    }
    if (apart < contact) {
        throw Error(Text::tr("\"apart\" must be at least as far as \"contact\"."));
    }
    if (up && !std::isnormal(std::hypot((*up)[0], (*up)[1], (*up)[2]))) {
        throw Error(Text::tr("\"up\" must be a direction, as in [0, 0, 1]."));
    }
    if (std::max(std::ssize(zones), std::ssize(postureNames)) > kMostSpaceEntries) {
        throw Error(Text::tr("There are more than %1 zones or posture names. Remove some.").arg(kMostSpaceEntries));
    }
    for (const SpaceZone& zone : zones) {
        if (zone.name.trimmed().isEmpty()) {
            throw Error(Text::tr("A zone has no name. Name it after its behaviour."));
        }
        if (!(zone.radius >= 0) || (zone.size && !(std::ranges::min(*zone.size) > 0))) {
            throw Error(Text::tr("The radius or size of the zone \"%1\" must be above 0.").arg(zone.name));
        }
    }
    for (const PostureName& named : postureNames) {
        if (named.name.trimmed().isEmpty() || named.frame < 0) {
            throw Error(Text::tr("Each of \"posture_names\" needs a \"name\" and a \"frame\"."));
        }
    }
}

QJsonObject spaceSettingsToJson(const SpaceSettings& settings) {
    QJsonArray zones;
    for (const SpaceZone& zone : settings.zones) {
        QJsonObject json{{"name", zone.name}, {"center", vectorToJson(zone.center)}, {"radius", zone.radius}};
        if (zone.size) {
            json["size"] = vectorToJson(*zone.size);
        }
        if (!zone.point.isEmpty()) {
            json["point"] = zone.point;
        }
        zones.append(json);
    }
    QJsonArray names;
    for (const auto& [name, recording, subject, frame] : settings.postureNames) {
        names.append(
            QJsonObject{{"name", name}, {"recording", recording}, {"subject", subject}, {"frame", qint64{frame}}});
    }
    QJsonObject roles;
    for (auto role = settings.roles.begin(); role != settings.roles.end(); ++role) {
        roles[role.key()] = role.value();
    }
    QJsonObject json{{"format", kSpaceSettingsFormat},
                     {"version", kSpaceSettingsVersion},
                     {"roles", roles},
                     {"zones", zones},
                     {"postures", settings.postures},
                     {"posture_names", names}};
    for (const SpaceField& field : spaceFields()) {
        json[field.key] = settings.*field.value;
    }
    if (settings.up) {
        json["up"] = vectorToJson(*settings.up);
    }
    return json;
}

SpaceSettings spaceSettingsFromJson(const QJsonObject& json, const QString& source) {
    if (json["format"].toString(kSpaceSettingsFormat) != kSpaceSettingsFormat) {
        throw Error(source, Text::tr("it holds no settings for behaviour in 3D. Check that it is the right file."));
    }
    checkDocumentVersion(json, kSpaceSettingsVersion, source);
    try {
        return parseSpaceSettings(json);
    } catch (const Error& error) {
        throw Error(source, error.message());
    }
}

SpaceSettings readSpaceSettings(const QString& path, const JobControl& control) {
    return spaceSettingsFromJson(readJsonObject(path, control), path);
}

void writeSpaceSettings(const QString& path, const SpaceSettings& settings) {
    writeFile(path, QJsonDocument(spaceSettingsToJson(settings)).toJson());
}

} // namespace pugmark
