#include "core/analysis/body_roles.h"

#include "core/base/error.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>

namespace pugmark {
namespace {

struct RoleWords {
    const char* key;
    const char* name;
    /// Squeezed names, the best first. "*" stands for the role's side, before or after. Limbs go by limbRole().
    const char* spellings;
};

constexpr std::array<RoleWords, kBodyRoleCount> kRoleWords{{
    {"nose", QT_TRANSLATE_NOOP("Text", "Nose"), "nose snout nosetip snouttip muzzle rostrum beak"},
    {"left_ear", QT_TRANSLATE_NOOP("Text", "Left ear"), "*ear *earbase"},
    {"right_ear", QT_TRANSLATE_NOOP("Text", "Right ear"), "*ear *earbase"},
    {"head", QT_TRANSLATE_NOOP("Text", "Head"), "head headcentre headmidpoint midhead headtop forehead top"},
    {"neck", QT_TRANSLATE_NOOP("Text", "Neck"), "neck neckbase nape"},
    {"centre", QT_TRANSLATE_NOOP("Text", "Center"),
     "bodycentre mousecentre centrebody centroid midbody bodymid midback backmiddle spinemid midspine spinem body "
     "trunk "
     "torso thorax spine2 spine centre middle back"},
    {"back", QT_TRANSLATE_NOOP("Text", "Back"), "wither withers backbase hip iliaccrest pelvis"},
    {"left_hip", QT_TRANSLATE_NOOP("Text", "Left hip"), "*hip *haunch"},
    {"right_hip", QT_TRANSLATE_NOOP("Text", "Right hip"), "*hip *haunch"},
    {"tail_base", QT_TRANSLATE_NOOP("Text", "Tail base"),
     "tailbase basetail baseoftail tailroot rootoftail tailstart tailset tti tail0 tail tail1 rump ischium"},
    {"tail_tip", QT_TRANSLATE_NOOP("Text", "Tail tip"), "tailtip tiptail tipoftail tailend taile tail"},
    {"left_fore", QT_TRANSLATE_NOOP("Text", "Left fore limb"), ""},
    {"right_fore", QT_TRANSLATE_NOOP("Text", "Right fore limb"), ""},
    {"left_hind", QT_TRANSLATE_NOOP("Text", "Left hind limb"), ""},
    {"right_hind", QT_TRANSLATE_NOOP("Text", "Right hind limb"), ""},
}};

QString squeezedName(const QString& name) {
    QString letters = name.toLower();
    letters.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    return letters.replace("center", "centre");
}

int findSpelling(const QStringList& names, const RoleWords& role) {
    const QString side = QString(role.key).section('_', 0, 0);
    for (const QString& spelling : QString(role.spellings).split(' ', Qt::SkipEmptyParts)) {
        const QString part = spelling.mid(1);
        const QStringList forms = spelling.startsWith('*')
                                      ? QStringList{side + part, part + side, side[0] + part, part + side[0]}
                                      : QStringList{spelling};
        for (const QString& form : forms) {
            if (const auto index = names.indexOf(form); index >= 0) {
                return static_cast<int>(index);
            }
        }
    }
    return -1;
}

const QRegularExpression& footWord() {
    static const QRegularExpression word("paw|hoof|foot|toe|hand");
    return word;
}

bool isLimbName(const QString& name) {
    static const QRegularExpression initials("^([lr][fh]|[fh][lr])$");
    return name.contains(footWord()) || name.contains(initials);
}

/// None unless the name tells both the side and the end. A horse's near side is its left.
std::optional<BodyRole> limbRole(QString name) {
    const bool hand = name.contains("hand");
    name.remove(footWord()).replace("near", "l").replace("off", "r");
    name.replace("left", "l").replace("right", "r").replace("front", "f").replace("fore", "f");
    name.replace("hind", "h").replace("back", "h").replace("rear", "h");
    name = (hand ? "f" + name : name).left(2);
    const bool left = name.contains('l');
    const bool fore = name.contains('f');
    if (left == name.contains('r') || fore == name.contains('h')) {
        return std::nullopt;
    }
    if (fore) {
        return left ? BodyRole::LeftFore : BodyRole::RightFore;
    }
    return left ? BodyRole::LeftHind : BodyRole::RightHind;
}

int firstRole(const BodyRoles& roles, std::initializer_list<BodyRole> choices, int except = -1) {
    for (const BodyRole role : choices) {
        if (roles.has(role) && roles[role] != except) {
            return roles[role];
        }
    }
    return -1;
}

} // namespace

QString roleKey(BodyRole role) {
    return kRoleWords.at(static_cast<std::size_t>(role)).key;
}

QString roleName(BodyRole role) {
    return Text::tr(kRoleWords.at(static_cast<std::size_t>(role)).name);
}

BodyRoles findBodyRoles(const Skeleton& skeleton, const RoleOverrides& overrides) {
    using enum BodyRole;
    QStringList names;
    std::ranges::transform(skeleton.keypoints, std::back_inserter(names), squeezedName);
    BodyRoles roles;
    const auto slot = [&](BodyRole role) -> int& { return roles.points.at(static_cast<std::size_t>(role)); };
    std::ranges::transform(kRoleWords, roles.points.begin(),
                           [&](const RoleWords& role) { return findSpelling(names, role); });
    if (roles[TailTip] == roles[TailBase]) {
        slot(TailTip) = -1;
    }
    for (int index = 0; index < skeleton.size(); ++index) {
        if (!isLimbName(names.at(index))) {
            continue;
        }
        const std::optional<BodyRole> role = limbRole(names.at(index));
        if (role && !roles.has(*role)) {
            slot(*role) = index;
        } else if (!role) {
            roles.limbs.push_back(index);
        }
    }
    slot(Back) = firstRole(roles, {Back, Centre, LeftHip, RightHip, TailBase, Neck});
    for (std::size_t role = 0; role < kRoleWords.size(); ++role) {
        const auto chosen = overrides.find(kRoleWords.at(role).key);
        if (chosen != overrides.end() && (chosen->isEmpty() || skeleton.indexOf(*chosen) >= 0)) {
            roles.points.at(role) = skeleton.indexOf(*chosen);
        }
    }
    for (const BodyRole limb : {RightHind, LeftHind, RightFore, LeftFore}) {
        if (roles.has(limb)) {
            std::erase(roles.limbs, roles[limb]);
            roles.limbs.insert(roles.limbs.begin(), roles[limb]);
        }
    }

    roles.rear = firstRole(roles, {TailBase, Centre, Back, Neck});
    roles.front = firstRole(roles, {Nose, Head, Neck, Centre}, roles.rear);
    if (roles.rear < 0 || roles.front < 0) {
        roles.rear = roles.front = -1;
    }
    const int shoulders = firstRole(roles, {Neck, Head, Nose});
    if (roles.has(Centre)) {
        roles.position = {roles[Centre]};
    } else if (shoulders >= 0 && roles.has(TailBase)) {
        roles.position = {shoulders, roles[TailBase]};
    } else {
        roles.position.resize(skeleton.size());
        std::iota(roles.position.begin(), roles.position.end(), 0);
    }
    return roles;
}

double bodyLengthOf(const Tracks& tracks, int individual, const BodyRoles& roles) {
    const int head = firstRole(roles, {BodyRole::Nose, BodyRole::Head});
    const bool named = head >= 0 && roles.has(BodyRole::TailBase);
    std::vector<int> all(tracks.skeleton().size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<double> lengths;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        const std::span<const Keypoint> pose = tracks.pose(frame, individual);
        if (named) {
            const Keypoint& tail = pose[roles[BodyRole::TailBase]];
            lengths.push_back(std::hypot(pose[head].x - tail.x, pose[head].y - tail.y));
        } else if (const std::optional<Box> box = boundingBox(pose, all, 0)) {
            lengths.push_back(box->diagonal());
        }
    }
    return medianValue(lengths);
}

} // namespace pugmark
