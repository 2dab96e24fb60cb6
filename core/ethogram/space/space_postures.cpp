#include "core/ethogram/space/space_postures.h"

#include "core/base/error.h"

namespace pugmark {
namespace {

constexpr double kShortestSpacePostureSeconds = 0.2;

/// The joints that can turn, but the root.
std::vector<int> turningJoints(const SpaceRecording& recording) {
    std::vector<int> joints;
    for (int joint = 1; recording.body && joint < recording.body->model().jointCount(); ++joint) {
        if (recording.body->model().stiffness[joint] > 0) {
            joints.push_back(joint);
        }
    }
    return joints;
}

/// The level that the animals' lowest points seldom go below.
double floorLevel(const Tracks3d& tracks, const Eigen::Vector3d& up) {
    std::vector<double> heights;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); frame += 1 + tracks.frameCount() / 2000) {
        for (int animal = 0; animal < tracks.individualCount(); ++animal) {
            for (const Keypoint3d& point : tracks.pose(frame, animal)) {
                heights.push_back(point.position.dot(up));
            }
        }
    }
    return quantileValue(heights, 0.02);
}

} // namespace

FeatureTable spacePostureFeatures(const SpaceRecording& recording, const SpaceAnatomy& anatomy, int animal) {
    const Tracks3d& tracks = *recording.tracks;
    const std::vector<int> joints = turningJoints(recording);
    FeatureTable table{{"height", "hind_height", "pitch", "roll"}, tracks.firstFrame()};
    for (const QString& point : tracks.skeleton().keypoints) {
        for (const char* ending : {"_forward", "_left", "_back", "_v_forward", "_v_left", "_v_back"}) {
            table.names << point + ending;
        }
    }
    for (const int joint : joints) {
        for (const char* axis : {"_x", "_y", "_z"}) {
            table.names << "joint" + QString::number(joint) + axis;
        }
    }
    table.values.assign(tracks.frameCount() * table.width(), kMissing);
    const double floor = floorLevel(tracks, anatomy.up);
    const std::int64_t reach = std::max<std::int64_t>(1, recording.framesIn(0.06));
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        const std::span<const Keypoint3d> pose = tracks.pose(frame, animal);
        const std::optional<TrunkAxes> axes = anatomy.axesOf(pose);
        if (!axes) {
            continue;
        }
        float* next = &table.values[(frame - tracks.firstFrame()) * table.width()];
        const auto add = [&](std::initializer_list<double> values) {
            for (const double value : values) {
                *next++ = static_cast<float>(value);
            }
        };
        const auto addInTrunk = [&](const Eigen::Vector3d& vector) {
            add({vector.dot(axes->forward), vector.dot(axes->left), vector.dot(axes->back)});
        };
        add({(axes->center.dot(anatomy.up) - floor) / anatomy.length,
             (meanPosition(pose, anatomy.hind).dot(anatomy.up) - floor) / anatomy.length,
             std::asin(std::clamp(axes->forward.dot(anatomy.up), -1.0, 1.0)),
             std::asin(std::clamp(axes->left.dot(anatomy.up), -1.0, 1.0))});
        const std::int64_t before = std::max(frame - reach, tracks.firstFrame());
        const std::int64_t after = std::min(frame + reach, tracks.endFrame() - 1);
        const double seconds = static_cast<double>(after - before) / recording.fps;
        for (std::size_t point = 0; point < pose.size(); ++point) {
            addInTrunk((pose[point].position - axes->center) / anatomy.length);
            addInTrunk((tracks.pose(after, animal)[point].position - tracks.pose(before, animal)[point].position) /
                       (seconds * anatomy.length));
        }
        if (const BodyPose fitted = recording.body ? recording.body->pose(frame, animal) : BodyPose();
            fitted.present()) {
            for (const int joint : joints) {
                add({fitted.rotations[joint][0], fitted.rotations[joint][1], fitted.rotations[joint][2]});
            }
        }
    }
    return table;
}

int SpacePostures::regionOf(const PostureName& named, std::span<const SpaceRecording> recordings) const {
    for (std::size_t table = 0; table < owners.size(); ++table) {
        if ((named.recording.isEmpty() || named.recording == recordings[owners[table].recording].name) &&
            (named.subject.isEmpty() || named.subject == owners[table].subject)) {
            const PosturePlaces& places = map.places[table];
            const std::int64_t at = named.frame - places.firstFrame;
            return at >= 0 && at < std::ssize(places.regions) ? places.regions[at] : -1;
        }
    }
    return -1;
}

QStringList SpacePostures::names(std::span<const PostureName> named, std::span<const SpaceRecording> recordings) const {
    QStringList given(std::ssize(map.regions));
    for (const PostureName& name : named) {
        if (const int region = regionOf(name, recordings); region >= 0) {
            given[region] = name.name;
        }
    }
    if (given.count(QString()) == given.size()) {
        for (int region = 0; region < given.size(); ++region) {
            given[region] = QStringLiteral("posture %1").arg(region + 1);
        }
    }
    return given;
}

Ethogram SpacePostures::ethogram(std::span<const SpaceRecording> recordings, int recording,
                                 const QStringList& regionNames) const {
    const SpaceRecording& source = recordings[recording];
    Ethogram found{.recording = source.name,
                   .rater = "3D postures",
                   .source = EthogramSource::Postures,
                   .fps = source.fps,
                   .span = Bout{source.tracks->firstFrame(), source.tracks->endFrame()}};
    const std::int64_t shortest = std::max<std::int64_t>(1, source.framesIn(kShortestSpacePostureSeconds));
    for (int table = 0; table < std::ssize(owners); ++table) {
        if (owners[table].recording == recording) {
            std::ranges::move(postureRows(map, table, regionNames, owners[table].subject, shortest),
                              std::back_inserter(found.rows));
        }
    }
    return found;
}

SpacePostures discoverSpacePostures(std::span<const SpaceRecording> recordings, const SpaceSettings& settings,
                                    const JobControl& control) {
    SpacePostures postures;
    std::vector<FeatureTable> tables;
    for (int index = 0; index < std::ssize(recordings); ++index) {
        const SpaceRecording& recording = recordings[index];
        const SpaceAnatomy anatomy = anatomyOf(*recording.tracks, settings);
        if (anatomy.fore.empty()) {
            throw Error(recording.name, Text::tr("the names of its points do not tell the ends of the trunk, which "
                                                 "postures need. Name nose and tail_base under \"roles\"."));
        }
        for (int animal = 0; animal < recording.tracks->individualCount(); ++animal) {
            tables.push_back(spacePostureFeatures(recording, anatomy, animal));
            postures.owners.push_back({index, recording.subjectName(animal)});
        }
    }
    std::optional<PostureMap> map = discoverPostures(tables, {.bandwidth = settings.bandwidth}, control);
    if (!map) {
        throw Error(Text::tr("Stopped. Nothing was written."));
    }
    postures.map = std::move(*map);
    return postures;
}

} // namespace pugmark
