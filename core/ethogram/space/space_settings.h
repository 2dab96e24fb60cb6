#pragma once

#include "core/analysis/body_roles.h"
#include "core/base/job_control.h"

#include <QJsonObject>

#include <array>
#include <optional>

// The defaults are MAMMAL's (An et al. 2023), whose pigs were 0.7 m long and filmed at 25 frames a second. Here they
// are in body lengths and seconds, so that they hold for any species, unit and frame rate.
namespace pugmark {

using SpaceVector = std::array<double, 3>;

/// Of a drinking spout, in body lengths.
inline constexpr double kUsualZoneRadius = 0.12 / 0.7;

/// A place in the scene, in the calibration's unit. The animal shows the behaviour while its nose is inside.
struct SpaceZone {
    QString name; ///< Of the behaviour. Zones may share one.
    SpaceVector center{};
    double radius = 0;               ///< Of a ball; 0 for kUsualZoneRadius.
    std::optional<SpaceVector> size; ///< Makes it a box, with these sides along the world's axes.
    QString point;                   ///< A keypoint to use in place of the nose.

    bool operator==(const SpaceZone&) const = default;
};

/// Gives a name to the region of the posture map in which one frame lies, so that it outlasts a new map.
struct PostureName {
    QString name;
    QString recording; ///< Empty for the first.
    QString subject;   ///< Empty for the first.
    std::int64_t frame = 0;

    bool operator==(const PostureName&) const = default;
};

struct SpaceSettings {
    double bodyLength = 0;         ///< From nose to tail base in the calibration's unit; 0 to measure it.
    std::optional<SpaceVector> up; ///< Against gravity; none to tell it from the animals' backs.
    RoleOverrides roles;
    double minSeconds = 0.1;     ///< Shorter bouts are dropped.
    double bridgeSeconds = 0.15; ///< Before that, shorter breaks are closed.
    std::vector<SpaceZone> zones;

    double contact = 0.05 / 0.7;   ///< Body lengths between a head and what it touches.
    double apart = 0.2 / 0.7;      ///< Body lengths from which an approach starts, and at which leaving ends.
    double approachSeconds = 0.48; ///< How far those two look back and ahead.
    double mountDegrees = 20;      ///< The least pitch of an animal that mounts.
    double mountOverlap = 0.15;    ///< And the least intersection over union of the two, seen from above.
    double trunkRadius = 0.15;     ///< In body lengths, for animals without a fitted body.

    double wagPower = 1.5;     ///< The least peak of the tail angle's spectrum, in square radians for each hertz.
    double wagHertz = 0;       ///< Slower peaks do not count.
    double wagSeconds = 10;    ///< The stretch round each moment that is judged.
    double segmentSeconds = 8; ///< Of Welch's method.

    bool postures = false;
    double bandwidth = 0.03;               ///< See PostureOptions.
    std::vector<PostureName> postureNames; ///< With none, every region is a behaviour of its own.

    /// Throws an Error that names the bad field.
    void check() const;
    bool operator==(const SpaceSettings&) const = default;
};

/// One number of the settings, for files and editors.
struct SpaceField {
    const char* key = nullptr;
    QString label;
    QString unit;
    double SpaceSettings::*value = nullptr;
    double least = 0;
    double most = 0;
};

std::vector<SpaceField> spaceFields();

/// Format version 1; docs/ethograms.md has the keys.
QJsonObject spaceSettingsToJson(const SpaceSettings& settings);
/// A field that is left out has its default. Throws an Error that names `source`.
SpaceSettings spaceSettingsFromJson(const QJsonObject& json, const QString& source);
/// Both throw Error.
SpaceSettings readSpaceSettings(const QString& path, const JobControl& control = {});
void writeSpaceSettings(const QString& path, const SpaceSettings& settings);

} // namespace pugmark
