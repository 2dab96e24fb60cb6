#pragma once

#include "core/analysis/body_roles.h"
#include "core/analysis/filters.h"
#include "core/analysis/gait.h"
#include "core/analysis/zones.h"

#include <QJsonObject>

namespace pugmark {

/// The name of a video's document in a project.
inline const QString kBehaviorSettingsDocument = QStringLiteral("measures");

/// A line of known length, drawn on the picture.
struct ScaleLine {
    QPointF from;
    QPointF to;
    double length = 0; ///< In `unit`; 0 while there is no scale.
    QString unit = QStringLiteral("cm");

    /// 0 while there is no scale.
    double pixelsPerUnit() const;
    bool operator==(const ScaleLine&) const = default;
};

/// The angle at the keypoint `joint`, between two others.
struct JointAngle {
    QString from;
    QString joint;
    QString to;

    bool operator==(const JointAngle&) const = default;
};

/// All that the user decides about measuring one video. The window and the commands share it.
struct BehaviorSettings {
    double fps = 0; ///< The user's; 0 takes the video's.
    ScaleLine scale;
    FilterSettings filters = FilterSettings::recommended();
    RoleOverrides roles;
    Zone arena;              ///< Empty if none was drawn. It frames the maps, and is measured like a zone.
    std::vector<Zone> zones; ///< Their names differ.
    std::vector<JointAngle> angles;
    QString group;                       ///< Such as "control".
    QMap<QString, QString> animalGroups; ///< By individual, where one differs from `group`.
    GaitSettings gait;

    /// `videoFps` is 0 if there is no video, or it has no rate.
    Units units(double videoFps) const;
    QString groupOf(const QString& animal) const { return animalGroups.value(animal, group); }

    bool operator==(const BehaviorSettings&) const = default;
};

/// Format version 1; docs/behavior.md has the keys.
QJsonObject behaviorSettingsToJson(const BehaviorSettings& settings);
/// What is left out has its default, so an empty object gives the defaults. Throws an Error that names `source` and
/// the key, for a wrong value, an unknown key or a newer version.
BehaviorSettings behaviorSettingsFromJson(const QJsonObject& json, const QString& source);

} // namespace pugmark
