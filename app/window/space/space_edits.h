#pragma once

#include "core/ethogram/space/space_settings.h"

#include <QPointF>

#include <map>

namespace pugmark {

/// One point of one animal in one camera's pose file.
struct CorrectedPoint {
    QString camera;
    std::int64_t frame = 0; ///< The camera's own, so that it holds whatever the offset.
    QString individual;     ///< Empty if the file has but one.
    QString point;

    bool operator==(const CorrectedPoint&) const = default;
    bool operator<(const CorrectedPoint& other) const {
        return std::tie(camera, frame, individual, point) <
               std::tie(other.camera, other.frame, other.individual, other.point);
    }
};

/// Where a person put each point; nowhere for one that the camera does not see.
using PointCorrections = std::map<CorrectedPoint, std::optional<QPointF>>;

/// By the cameras' names.
struct RecordingEdits {
    QMap<QString, std::int64_t> offsets;
    QMap<QString, QString> videos; ///< Chosen in place of those that were found.
    QMap<QString, QString> poses;
    PointCorrections corrections;

    bool operator==(const RecordingEdits&) const = default;
};

/// A measured place in the scene, and where it was clicked in each camera.
struct SceneMark {
    SpaceVector world{};
    QMap<QString, QPointF> pixels;

    bool operator==(const SceneMark&) const = default;
};

/// All that a person has said about a folder of cameras. Paths are absolute, and empty unless they were chosen.
struct SpaceEdits {
    QString calibration;
    std::vector<SceneMark> marks;
    int animals = 0; ///< 0: as many as the pose files have.
    double fps = 0;  ///< For recordings without a video.
    QString body;    ///< A body model's folder.
    QString masks;   ///< A folder with an entry for each camera.
    bool background = false;
    bool boneLengths = false;
    bool floorAtZero = false;
    std::map<QString, RecordingEdits> recordings;
    SpaceSettings behavior;

    bool operator==(const SpaceEdits&) const = default;
};

/// All but `behavior`, with paths relative to `folder`. Format version 1; docs/3d-window.md has the keys.
QJsonObject spaceEditsToJson(const SpaceEdits& edits, const QString& folder);
/// Throws an Error that names `source`.
SpaceEdits spaceEditsFromJson(const QJsonObject& json, const QString& folder, const QString& source);

} // namespace pugmark
