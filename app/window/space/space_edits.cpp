#include "app/window/space/space_edits.h"

#include "core/base/error.h"
#include "core/ethogram/json_document.h"

#include <QDir>
#include <QJsonArray>

namespace pugmark {
namespace {

constexpr int kSpaceEditsVersion = 1;
constexpr auto kSpaceEditsFormat = "pugmark-3d-setup";
constexpr double kFarthestPixel = 1e6;

QString storedPath(const QDir& folder, const QString& path) {
    return path.isEmpty() ? path : folder.relativeFilePath(path);
}

QString restoredPath(const QDir& folder, const QJsonValue& json) {
    return json.toString().isEmpty() ? QString() : QDir::cleanPath(folder.filePath(json.toString()));
}

template <typename Value, typename Convert>
QJsonObject mapToJson(const QMap<QString, Value>& map, Convert convert) {
    QJsonObject json;
    for (auto entry = map.begin(); entry != map.end(); ++entry) {
        json[entry.key()] = convert(entry.value());
    }
    return json;
}

template <typename Convert>
auto mapFromJson(const QJsonValue& json, Convert convert) {
    QMap<QString, std::invoke_result_t<Convert, QJsonValue>> map;
    const QJsonObject object = json.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        map[entry.key()] = convert(entry.value());
    }
    return map;
}

QJsonValue pixelToJson(QPointF pixel) {
    return QJsonArray{pixel.x(), pixel.y()};
}

QPointF pixelFromJson(const QJsonValue& json) {
    const QPointF pixel(json[0].toDouble(kNoValue), json[1].toDouble(kNoValue));
    if (!(pixel.manhattanLength() < kFarthestPixel)) {
        throw Error(Text::tr("a pixel must be two numbers, as in [310.5, 204]."));
    }
    return pixel;
}

QJsonObject recordingEditsToJson(const RecordingEdits& edits, const QDir& folder) {
    QJsonArray corrections;
    for (const auto& [key, pixel] : edits.corrections) {
        corrections.append(QJsonObject{{"camera", key.camera},
                                       {"frame", qint64{key.frame}},
                                       {"individual", key.individual},
                                       {"point", key.point},
                                       {"pixel", pixel ? pixelToJson(*pixel) : QJsonValue()}});
    }
    const auto stored = [&](const QString& path) { return storedPath(folder, path); };
    return {{"offsets", mapToJson(edits.offsets, [](std::int64_t offset) { return qint64{offset}; })},
            {"videos", mapToJson(edits.videos, stored)},
            {"poses", mapToJson(edits.poses, stored)},
            {"corrections", corrections}};
}

RecordingEdits recordingEditsFromJson(const QJsonValue& json, const QDir& folder) {
    const auto restored = [&](const QJsonValue& path) { return restoredPath(folder, path); };
    RecordingEdits edits{
        mapFromJson(json["offsets"], [](const QJsonValue& offset) { return std::int64_t{offset.toInt()}; }),
        mapFromJson(json["videos"], restored), mapFromJson(json["poses"], restored)};
    const QJsonArray corrections = json["corrections"].toArray();
    for (const QJsonValue entry : corrections) {
        const CorrectedPoint key{entry["camera"].toString(), entry["frame"].toInt(-1), entry["individual"].toString(),
                                 entry["point"].toString()};
        if (key.camera.isEmpty() || key.frame < 0 || key.point.isEmpty()) {
            throw Error(
                Text::tr("correction %1 needs a camera, a frame and a point.").arg(edits.corrections.size() + 1));
        }
        edits.corrections[key] = entry["pixel"].isNull() ? std::nullopt : std::optional(pixelFromJson(entry["pixel"]));
    }
    return edits;
}

} // namespace

QJsonObject spaceEditsToJson(const SpaceEdits& edits, const QString& folder) {
    QJsonArray marks;
    for (const auto& [world, pixels] : edits.marks) {
        marks.append(QJsonObject{{"world", QJsonArray{world[0], world[1], world[2]}},
                                 {"pixels", mapToJson(pixels, pixelToJson)}});
    }
    QJsonObject recordings;
    for (const auto& [name, recording] : edits.recordings) {
        recordings[name] = recordingEditsToJson(recording, folder);
    }
    return {{"format", kSpaceEditsFormat},
            {"version", kSpaceEditsVersion},
            {"calibration", storedPath(folder, edits.calibration)},
            {"scene_points", marks},
            {"animals", edits.animals},
            {"fps", edits.fps},
            {"body", storedPath(folder, edits.body)},
            {"masks", storedPath(folder, edits.masks)},
            {"background", edits.background},
            {"bone_lengths", edits.boneLengths},
            {"floor_at_zero", edits.floorAtZero},
            {"recordings", recordings}};
}

SpaceEdits spaceEditsFromJson(const QJsonObject& json, const QString& folder, const QString& source) {
    if (json["format"].toString() != kSpaceEditsFormat) {
        throw Error(source, Text::tr("it is not the 3D workspace's file. Move it away, and open the folder again."));
    }
    checkDocumentVersion(json, kSpaceEditsVersion, source);
    SpaceEdits edits{.calibration = restoredPath(folder, json["calibration"]),
                     .animals = std::max(0, json["animals"].toInt()),
                     .fps = std::clamp(json["fps"].toDouble(), 0.0, 10'000.0),
                     .body = restoredPath(folder, json["body"]),
                     .masks = restoredPath(folder, json["masks"]),
                     .background = json["background"].toBool(),
                     .boneLengths = json["bone_lengths"].toBool(),
                     .floorAtZero = json["floor_at_zero"].toBool()};
    try {
        const QJsonArray marks = json["scene_points"].toArray();
        for (const QJsonValue mark : marks) {
            const QJsonValue world = mark["world"];
            edits.marks.push_back({{world[0].toDouble(), world[1].toDouble(), world[2].toDouble()},
                                   mapFromJson(mark["pixels"], pixelFromJson)});
        }
        const QJsonObject recordings = json["recordings"].toObject();
        for (auto entry = recordings.begin(); entry != recordings.end(); ++entry) {
            edits.recordings[entry.key()] = recordingEditsFromJson(entry.value(), folder);
        }
    } catch (const Error& error) {
        throw Error(source, Text::tr("%1 Correct it, and open the folder again.").arg(error.message()));
    }
    return edits;
}

} // namespace pugmark
