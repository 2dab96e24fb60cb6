#include "core/ethogram/space/space_anatomy.h"

#include <Eigen/Geometry>
#include <QRegularExpression>

namespace pugmark {
namespace {

using PoseSample = std::vector<std::span<const Keypoint3d>>;

PoseSample sampleOfPoses(const Tracks3d& tracks) {
    constexpr int kSampleFrames = 2000;
    PoseSample sample;
    const std::int64_t step = 1 + tracks.frameCount() / kSampleFrames;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); frame += step) {
        for (int animal = 0; animal < tracks.individualCount(); ++animal) {
            sample.push_back(tracks.pose(frame, animal));
        }
    }
    return sample;
}

double medianDistanceOf(const PoseSample& sample, int first, int second) {
    std::vector<double> distances;
    for (const auto& pose : sample) {
        distances.push_back((pose[first].position - pose[second].position).norm());
    }
    return medianValue(distances);
}

BodyPart partOfKeypoint(const QString& name, int index, const BodyRoles& roles) {
    using enum BodyRole;
    static const QRegularExpression limb(
        "paw|hoof|foot|toe|hand|elbow|knee|leg|arm|wrist|ankle|thai|thigh|hock|fetlock");
    static const QRegularExpression head("nose|snout|muzzle|beak|eye|head|jaw|mouth|chin|antler|(?<![nr])ear");
    const auto is = [&](std::initializer_list<BodyRole> choices) {
        return std::ranges::any_of(choices, [&](BodyRole role) { return roles[role] == index; });
    };
    if (is({Nose, Head, LeftEar, RightEar})) {
        return BodyPart::Head;
    }
    if (is({TailBase, TailTip}) || name.contains(u"tail")) {
        return BodyPart::Tail;
    }
    if (std::ranges::count(roles.limbs, index) > 0 || name.contains(limb)) {
        return BodyPart::Limb;
    }
    return name.contains(head) ? BodyPart::Head : BodyPart::Trunk;
}

/// Those on the trunk if there are any, as head and limbs turn by themselves.
std::vector<std::pair<int, int>> sidesOf(const QStringList& names, const std::vector<BodyPart>& parts) {
    std::vector<std::pair<int, int>> all;
    for (int left = 0; left < names.size(); ++left) {
        const QString& name = names[left];
        const QString partner = name.contains(u"left")  ? QString(name).replace("left", "right")
                                : name.endsWith(u'l')   ? name.chopped(1) + u'r'
                                : name.startsWith(u'l') ? u'r' + name.mid(1)
                                                        : QString();
        if (const auto right = names.indexOf(partner); right >= 0) {
            all.emplace_back(left, static_cast<int>(right));
        }
    }
    std::vector<std::pair<int, int>> ofTrunk = all;
    std::erase_if(ofTrunk, [&](const auto& pair) { return parts[pair.first] != BodyPart::Trunk; });
    return ofTrunk.empty() ? all : ofTrunk;
}

void findTrunkEnds(SpaceAnatomy& anatomy, const QStringList& names) {
    using enum BodyRole;
    const BodyRoles& roles = anatomy.roles;
    for (const auto& [left, right] : anatomy.sides) {
        if (names[left].contains(u"shoulder") && roles.has(LeftHip) && roles.has(RightHip)) {
            anatomy.fore = {left, right};
            anatomy.hind = {roles[LeftHip], roles[RightHip]};
            return;
        }
    }
    if (roles.rear < 0) {
        return;
    }
    anatomy.hind = {roles.rear};
    if (roles.has(Neck) && roles[Neck] != roles.rear) {
        anatomy.fore = {roles[Neck]};
    } else if (roles.has(LeftEar) && roles.has(RightEar)) {
        anatomy.fore = {roles[LeftEar], roles[RightEar]};
    } else {
        anatomy.fore = {roles.has(Head) ? roles[Head] : roles.front};
    }
}

/// Names such as "Tail_0" and "tail_end" do not say their order, so the distances do.
std::vector<int> tailOf(const SpaceAnatomy& anatomy, const PoseSample& sample) {
    const int base = anatomy.roles[BodyRole::TailBase];
    std::vector<std::pair<double, int>> points;
    for (int index = 0; base >= 0 && index < std::ssize(anatomy.parts); ++index) {
        if (anatomy.parts[index] == BodyPart::Tail) {
            if (const double distance = medianDistanceOf(sample, base, index); !std::isnan(distance)) {
                points.emplace_back(distance, index);
            }
        }
    }
    std::ranges::sort(points);
    std::vector<int> tail;
    std::ranges::transform(points, std::back_inserter(tail), [](const auto& point) { return point.second; });
    return tail;
}

double measuredLength(const SpaceAnatomy& anatomy, const PoseSample& sample) {
    if (anatomy.nose() >= 0 && anatomy.roles.has(BodyRole::TailBase)) {
        if (const double length = medianDistanceOf(sample, anatomy.nose(), anatomy.roles[BodyRole::TailBase]);
            length > 0) {
            return length;
        }
    }
    std::vector<double> diagonals;
    for (const auto& pose : sample) {
        Eigen::AlignedBox3d box;
        for (const Keypoint3d& point : pose) {
            if (point.present()) {
                box.extend(point.position);
            }
        }
        diagonals.push_back(box.isEmpty() || box.diagonal().isZero() ? kNoValue : box.diagonal().norm());
    }
    return medianValue(diagonals);
}

Eigen::Vector3d leftwardOf(const SpaceAnatomy& anatomy, std::span<const Keypoint3d> pose) {
    Eigen::Vector3d sum = Eigen::Vector3d::Zero();
    for (const auto& [left, right] : anatomy.sides) {
        if (pose[left].present() && pose[right].present()) {
            sum += pose[left].position - pose[right].position;
        }
    }
    return sum;
}

/// A board's calibration has a camera's axes, in which any direction may be up. One from measured points has z.
std::optional<Eigen::Vector3d> upOfBacks(const SpaceAnatomy& anatomy, const PoseSample& sample) {
    constexpr double kNearlyUpright = 0.9; // The cosine of 26 degrees.
    Eigen::Vector3d sum = Eigen::Vector3d::Zero();
    for (const auto& pose : sample) {
        const Eigen::Vector3d forward = meanPosition(pose, anatomy.fore) - meanPosition(pose, anatomy.hind);
        if (!forward.hasNaN()) {
            sum += forward.cross(leftwardOf(anatomy, pose)).normalized();
        }
    }
    if (!(sum.norm() > 0)) {
        return {};
    }
    return sum.normalized().z() > kNearlyUpright ? Eigen::Vector3d::UnitZ() : sum.normalized();
}

} // namespace

Eigen::Vector3d meanPosition(std::span<const Keypoint3d> pose, std::span<const int> keypoints) {
    Eigen::Vector3d sum = Eigen::Vector3d::Constant(keypoints.empty() ? kMissing3d : 0);
    for (const int index : keypoints) {
        sum += pose[index].position / static_cast<double>(keypoints.size());
    }
    return sum;
}

std::optional<TrunkAxes> SpaceAnatomy::axesOf(std::span<const Keypoint3d> pose) const {
    const Eigen::Vector3d from = meanPosition(pose, hind);
    const Eigen::Vector3d to = meanPosition(pose, fore);
    if (!((to - from).norm() > 0)) {
        return {};
    }
    const Eigen::Vector3d forward = (to - from).normalized();
    Eigen::Vector3d back = forward.cross(leftwardOf(*this, pose));
    if (!(back.norm() > 0)) {
        back = up - up.dot(forward) * forward;
    }
    back = back.norm() > 0 ? back.normalized() : forward.unitOrthogonal();
    return TrunkAxes{(from + to) / 2, forward, back.cross(forward), back};
}

SpaceAnatomy anatomyOf(const Tracks3d& tracks, const SpaceSettings& settings) {
    const PoseSample sample = sampleOfPoses(tracks);
    SpaceAnatomy anatomy{.roles = findBodyRoles(tracks.skeleton(), settings.roles)};
    QStringList names;
    for (const QString& name : tracks.skeleton().keypoints) {
        names << name.toLower();
        anatomy.parts.push_back(partOfKeypoint(names.last(), static_cast<int>(names.size() - 1), anatomy.roles));
    }
    anatomy.sides = sidesOf(names, anatomy.parts);
    findTrunkEnds(anatomy, names);
    anatomy.tail = tailOf(anatomy, sample);
    anatomy.length = settings.bodyLength > 0 ? settings.bodyLength : measuredLength(anatomy, sample);
    if (settings.up) {
        anatomy.up = toEigen(*settings.up).normalized();
    } else if (const auto up = upOfBacks(anatomy, sample)) {
        anatomy.up = *up;
    } else {
        anatomy.upIsGuessed = true;
    }
    return anatomy;
}

BehaviorRow spaceRow(const SpaceRecording& recording, const SpaceSettings& settings, BehaviorRow names,
                     const std::function<std::optional<bool>(std::int64_t index)>& verdict) {
    std::vector<std::uint8_t> shown(recording.tracks->frameCount());
    std::vector<std::uint8_t> unknown(shown.size());
    for (std::int64_t index = 0; index < std::ssize(shown); ++index) {
        const std::optional<bool> holds = verdict(index);
        shown[index] = holds.value_or(false);
        unknown[index] = !holds.has_value();
    }
    const std::int64_t first = recording.tracks->firstFrame();
    names.bouts = smoothBouts(boutsOfFlags(shown, first), recording.framesIn(settings.bridgeSeconds),
                              recording.framesIn(settings.minSeconds));
    names.unknown = subtractBouts(boutsOfFlags(unknown, first), names.bouts);
    return names;
}

} // namespace pugmark
