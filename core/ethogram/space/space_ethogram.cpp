#include "core/ethogram/space/space_ethogram.h"

#include "core/base/error.h"
#include "core/ethogram/space/social.h"
#include "core/multiview/anipose_files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pugmark {
namespace {

constexpr int kMostSocialAnimals = 12; // Their pairs have 924 rows, and a raster holds 1000.

bool zoneHolds(const SpaceZone& zone, const SpaceAnatomy& anatomy, const Eigen::Vector3d& point) {
    const Eigen::Vector3d offset = point - toEigen(zone.center);
    return zone.size ? (2 * offset.cwiseAbs() - toEigen(*zone.size)).maxCoeff() <= 0
                     : offset.norm() <= zoneRadius(zone, anatomy);
}

void addZoneRows(SpaceBehavior& found, const SpaceRecording& recording, const SpaceSettings& settings,
                 const JobControl& control) {
    const Tracks3d& tracks = *recording.tracks;
    QStringList names;
    std::vector<std::pair<SpaceZone, int>> zones;
    for (const SpaceZone& zone : settings.zones) {
        const int point = zone.point.isEmpty() ? found.anatomy.nose() : tracks.skeleton().indexOf(zone.point);
        if (point < 0) {
            control.warn(Text::tr("%1: the zone \"%2\" is left out, as there is no point \"%3\". Set its \"point\" to "
                                  "one of %4.")
                             .arg(recording.name, zone.name, zone.point.isEmpty() ? "nose" : zone.point,
                                  tracks.skeleton().keypoints.join(", ")));
        } else {
            names << zone.name;
            zones.emplace_back(zone, point);
        }
    }
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        for (int animal = 0; animal < tracks.individualCount(); ++animal) {
            const auto verdict = [&](std::int64_t at) {
                std::optional<bool> inside = false;
                for (const auto& [zone, index] : zones) {
                    const Keypoint3d& point = tracks.pose(tracks.firstFrame() + at, animal)[index];
                    if (zone.name == name && !point.present()) {
                        inside.reset();
                    } else if (zone.name == name && zoneHolds(zone, found.anatomy, point.position)) {
                        return std::optional(true);
                    }
                }
                return inside;
            };
            found.ethogram.rows.push_back(
                spaceRow(recording, settings, {name, recording.subjectName(animal)}, verdict));
        }
    }
}

void addTailRows(SpaceBehavior& found, const SpaceRecording& recording, const SpaceSettings& settings,
                 const JobControl& control) {
    for (int animal = 0; animal < recording.tracks->individualCount(); ++animal) {
        found.tails.push_back(tailMotionOf(recording, found.anatomy, animal, settings));
        found.ethogram.rows.push_back(found.tails.back().wagging);
    }
    if (recording.tracks->frameCount() < recording.framesIn(std::min(settings.wagSeconds, settings.segmentSeconds))) {
        control.warn(Text::tr("%1: wagging is unknown, as it is judged over %2 s and the recording is shorter.")
                         .arg(recording.name, QString::number(settings.wagSeconds)));
    }
}

void addSocialRows(SpaceBehavior& found, const SpaceRecording& recording, const SpaceSettings& settings,
                   const JobControl& control) {
    const SpaceAnatomy& anatomy = found.anatomy;
    if (recording.tracks->individualCount() > kMostSocialAnimals) {
        control.warn(Text::tr("%1: social behaviour is left out, as there are more than %2 animals.")
                         .arg(recording.name, QString::number(kMostSocialAnimals)));
    } else if (anatomy.fore.empty() || std::ranges::count(anatomy.parts, BodyPart::Head) == 0) {
        control.warn(Text::tr("%1: social behaviour is left out, as the names of the points do not tell head and "
                              "trunk. Name nose and tail_base under \"roles\".")
                         .arg(recording.name));
    } else {
        std::ranges::move(socialRows(recording, anatomy, settings, control), std::back_inserter(found.ethogram.rows));
    }
}

} // namespace

SpaceBehavior findSpaceBehavior(const SpaceRecording& recording, const SpaceSettings& settings,
                                const JobControl& control) {
    PUGMARK_CHECK(recording.tracks && recording.fps > 0);
    settings.check();
    const Tracks3d& tracks = *recording.tracks;
    SpaceBehavior found{anatomyOf(tracks, settings),
                        {.recording = recording.name,
                         .rater = "3D rules",
                         .source = EthogramSource::Rules,
                         .fps = recording.fps,
                         .span = Bout{tracks.firstFrame(), tracks.endFrame()}}};
    if (!(found.anatomy.length > 0)) {
        throw Error(recording.name, Text::tr("no animal is seen in 3D. Check the calibration and the poses."));
    }
    if (found.anatomy.upIsGuessed) {
        control.warn(Text::tr("%1: no points tell left from right, so z is taken to be up. If it is not, set \"up\".")
                         .arg(recording.name));
    }
    addZoneRows(found, recording, settings, control);
    if (tailIsTracked(found.anatomy)) {
        addTailRows(found, recording, settings, control);
    }
    if (tracks.individualCount() > 1) {
        addSocialRows(found, recording, settings, control);
    }
    return found;
}

SpaceRecording readSpaceRecording(const QString& path, double fps, const JobControl& control) {
    static const QRegularExpression ending("(?<=.)_3d(_fitted)?$");
    SpaceRecording recording{QFileInfo(path).completeBaseName().remove(ending),
                             std::make_shared<Tracks3d>(readTracks3d(path, control)), nullptr, fps};
    if (const QString beside = bodyFitPath(path); QFileInfo::exists(beside)) {
        const auto body = std::make_shared<BodyFit>(readBodyFit(beside));
        const Tracks3d& tracks = *recording.tracks;
        if (body->individualCount() == tracks.individualCount() && body->firstFrame() == tracks.firstFrame() &&
            body->endFrame() == tracks.endFrame() && body->model().skeleton.keypoints == tracks.skeleton().keypoints) {
            recording.body = body;
        } else {
            control.warn(Text::tr("%1 has other animals, points or frames than %2, so it is not used. Fit the body "
                                  "again.")
                             .arg(beside, path));
        }
    }
    return recording;
}

} // namespace pugmark
