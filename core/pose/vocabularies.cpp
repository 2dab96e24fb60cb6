#include "core/pose/vocabularies.h"

#include "core/base/error.h"

namespace pugmark {
namespace {

/// `names` and each of the `chains` of linked points are separated by spaces. Pairs follow from the names.
Skeleton buildVocabulary(const QString& names, const QStringList& chains) {
    Skeleton skeleton{.keypoints = names.split(' ')};
    for (const QString& chain : chains) {
        int previous = -1;
        for (const QString& name : chain.split(' ')) {
            const int index = skeleton.indexOf(name);
            PUGMARK_CHECK(index >= 0);
            if (previous >= 0) {
                skeleton.links.emplace_back(previous, index);
            }
            previous = index;
        }
    }
    skeleton.mirrorPairs = mirrorPairsByName(skeleton.keypoints);
    return skeleton;
}

} // namespace

const Skeleton& topViewMouseSkeleton() {
    static const Skeleton skeleton = buildVocabulary(
        "nose left_ear right_ear left_ear_tip right_ear_tip left_eye right_eye neck mid_back mouse_center mid_backend "
        "mid_backend2 mid_backend3 tail_base tail1 tail2 tail3 tail4 tail5 left_shoulder left_midside left_hip "
        "right_shoulder right_midside right_hip tail_end head_midpoint",
        {"nose head_midpoint neck mid_back mouse_center mid_backend mid_backend2 mid_backend3 tail_base",
         "tail_base tail1 tail2 tail3 tail4 tail5 tail_end", "nose left_eye left_ear left_ear_tip",
         "nose right_eye right_ear right_ear_tip", "neck left_shoulder left_midside left_hip tail_base",
         "neck right_shoulder right_midside right_hip tail_base"});
    return skeleton;
}

const Skeleton& quadrupedSkeleton() {
    static const Skeleton skeleton = buildVocabulary(
        "nose upper_jaw lower_jaw mouth_end_right mouth_end_left right_eye right_earbase right_earend "
        "right_antler_base right_antler_end left_eye left_earbase left_earend left_antler_base left_antler_end "
        "neck_base neck_end throat_base throat_end back_base back_end back_middle tail_base tail_end front_left_thai "
        "front_left_knee front_left_paw front_right_thai front_right_knee front_right_paw back_left_paw "
        "back_left_thai back_right_thai back_left_knee back_right_knee back_right_paw belly_bottom body_middle_right "
        "body_middle_left",
        {"nose upper_jaw mouth_end_left lower_jaw mouth_end_right upper_jaw", "nose left_eye left_earbase left_earend",
         "nose right_eye right_earbase right_earend", "left_antler_base left_antler_end",
         "right_antler_base right_antler_end", "left_earbase neck_base right_earbase",
         "neck_base neck_end back_base back_middle back_end tail_base tail_end", "lower_jaw throat_base throat_end",
         "back_base front_left_thai front_left_knee front_left_paw",
         "back_base front_right_thai front_right_knee front_right_paw",
         "back_end back_left_thai back_left_knee back_left_paw",
         "back_end back_right_thai back_right_knee back_right_paw", "body_middle_left belly_bottom body_middle_right"});
    return skeleton;
}

const Skeleton& birdSkeleton() {
    static const Skeleton skeleton = buildVocabulary(
        "back bill belly breast crown forehead left_eye left_leg left_wing_tip left_wrist nape right_eye right_leg "
        "right_wing_tip right_wrist tail_tip throat neck tail_left tail_right upper_spine upper_half_spine "
        "lower_half_spine right_foot left_foot left_half_chest right_half_chest chin left_tibia right_tibia "
        "lower_spine upper_half_neck lower_half_neck left_chest right_chest upper_neck left_wing_shoulder "
        "left_wing_elbow right_wing_shoulder right_wing_elbow upper_cere lower_cere",
        {"bill lower_cere upper_cere forehead crown nape upper_neck upper_half_neck neck lower_half_neck upper_spine",
         "upper_spine upper_half_spine back lower_half_spine lower_spine tail_tip", "tail_left tail_tip tail_right",
         "left_eye forehead right_eye", "bill chin throat breast belly", "breast left_chest left_half_chest",
         "breast right_chest right_half_chest", "belly left_tibia left_leg left_foot",
         "belly right_tibia right_leg right_foot",
         "upper_spine left_wing_shoulder left_wing_elbow left_wrist left_wing_tip",
         "upper_spine right_wing_shoulder right_wing_elbow right_wrist right_wing_tip"});
    return skeleton;
}

const Skeleton* vocabularyOfSize(int keypoints) {
    for (const Skeleton* known : {&topViewMouseSkeleton(), &quadrupedSkeleton(), &birdSkeleton()}) {
        if (known->size() == keypoints) {
            return known;
        }
    }
    return nullptr;
}

std::vector<std::pair<int, int>> mirrorPairsByName(const QStringList& keypoints) {
    QStringList names;
    for (const QString& name : keypoints) {
        names << name.toLower();
    }
    std::vector<std::pair<int, int>> pairs;
    for (int left = 0; left < names.size(); ++left) {
        const QString& name = names.at(left);
        const auto right = static_cast<int>(names.indexOf(QString(name).replace("left", "right")));
        if (right >= 0 && right != left && !name.contains("right") && names.count(name) == 1) {
            pairs.emplace_back(left, right);
        }
    }
    return pairs;
}

Skeleton skeletonFor(const QStringList& keypoints) {
    const Skeleton* known = vocabularyOfSize(static_cast<int>(keypoints.size()));
    return known != nullptr && known->keypoints == keypoints ? *known : Skeleton{.keypoints = keypoints};
}

} // namespace pugmark
