#include "widgets/skeleton_edits.h"

#include <QCoreApplication>

#include <algorithm>
#include <numeric>

namespace pugmark {
namespace {

struct SkeletonText {
    Q_DECLARE_TR_FUNCTIONS(SkeletonText)
};

using PointPairs = std::vector<std::pair<int, int>>;

SkeletonEdit unmoved(const Skeleton& skeleton, const QString& description) {
    SkeletonEdit edit{skeleton, std::vector<int>(skeleton.size()), description};
    std::iota(edit.oldIndex.begin(), edit.oldIndex.end(), 0);
    return edit;
}

/// `pairs` in the new numbering, without those that lost a point.
PointPairs renumbered(const PointPairs& pairs, const std::vector<int>& oldIndex) {
    PointPairs kept;
    for (const auto& [first, second] : pairs) {
        const auto from = std::ranges::find(oldIndex, first);
        const auto to = std::ranges::find(oldIndex, second);
        if (from != oldIndex.end() && to != oldIndex.end()) {
            kept.emplace_back(from - oldIndex.begin(), to - oldIndex.begin());
        }
    }
    return kept;
}

/// Brings the skeleton of `edit` into the order of its `oldIndex`.
SkeletonEdit rearranged(SkeletonEdit edit) {
    QStringList names;
    for (const int index : edit.oldIndex) {
        names << edit.skeleton.keypoints.at(index);
    }
    edit.skeleton = {names, renumbered(edit.skeleton.links, edit.oldIndex),
                     renumbered(edit.skeleton.mirrorPairs, edit.oldIndex)};
    return edit;
}

auto joining(int first, int second) {
    return [=](const std::pair<int, int>& link) {
        return link == std::pair{first, second} || link == std::pair{second, first};
    };
}

auto holdingEither(int first, int second) {
    return [=](const std::pair<int, int>& pair) {
        return pair.first == first || pair.second == first || pair.first == second || pair.second == second;
    };
}

} // namespace

QString pointNameProblem(const Skeleton& skeleton, const QString& name, int index) {
    if (name.isEmpty()) {
        return SkeletonText::tr("A point needs a name, such as “nose”.");
    }
    if (const int other = skeleton.indexOf(name); other >= 0 && other != index) {
        return SkeletonText::tr("There is a point called “%1” already. Choose another name.").arg(name);
    }
    return {};
}

SkeletonEdit withPointsAdded(const Skeleton& skeleton, const QStringList& names) {
    SkeletonEdit edit = unmoved(skeleton, names.size() == 1 ? SkeletonText::tr("Add the point %1").arg(names.first())
                                                            : SkeletonText::tr("Add %1 points").arg(names.size()));
    edit.skeleton.keypoints << names;
    edit.oldIndex.resize(edit.skeleton.size(), -1);
    return edit;
}

SkeletonEdit withPointRenamed(const Skeleton& skeleton, int index, const QString& name) {
    SkeletonEdit edit = unmoved(skeleton, SkeletonText::tr("Rename %1 to %2").arg(skeleton.keypoints.at(index), name));
    edit.skeleton.keypoints[index] = name;
    return edit;
}

SkeletonEdit withPointRemoved(const Skeleton& skeleton, int index) {
    SkeletonEdit edit = unmoved(skeleton, SkeletonText::tr("Remove the point %1").arg(skeleton.keypoints.at(index)));
    std::erase(edit.oldIndex, index);
    return rearranged(std::move(edit));
}

SkeletonEdit withPointMoved(const Skeleton& skeleton, int from, int to) {
    SkeletonEdit edit = unmoved(skeleton, SkeletonText::tr("Reorder %1").arg(skeleton.keypoints.at(from)));
    std::erase(edit.oldIndex, from);
    edit.oldIndex.insert(edit.oldIndex.begin() + to, from);
    return rearranged(std::move(edit));
}

SkeletonEdit withLinkToggled(const Skeleton& skeleton, int first, int second) {
    SkeletonEdit edit = unmoved(skeleton, SkeletonText::tr("Unlink %1 and %2"));
    if (std::erase_if(edit.skeleton.links, joining(first, second)) == 0) {
        edit.skeleton.links.emplace_back(first, second);
        edit.description = SkeletonText::tr("Link %1 and %2");
    }
    edit.description = edit.description.arg(skeleton.keypoints.at(first), skeleton.keypoints.at(second));
    return edit;
}

SkeletonEdit withMirrorPair(const Skeleton& skeleton, int left, int right) {
    SkeletonEdit edit = unmoved(skeleton, SkeletonText::tr("Change a left/right pair"));
    std::erase_if(edit.skeleton.mirrorPairs, holdingEither(left, right));
    if (left >= 0 && right >= 0) {
        edit.skeleton.mirrorPairs.emplace_back(left, right);
    }
    return edit;
}

SkeletonEdit withVocabulary(const Skeleton& skeleton, const Skeleton& vocabulary) {
    SkeletonEdit edit{vocabulary, {}, SkeletonText::tr("Start from a vocabulary")};
    Skeleton& merged = edit.skeleton;
    for (const QString& name : skeleton.keypoints) {
        if (vocabulary.indexOf(name) < 0) {
            merged.keypoints << name;
        }
    }
    for (const QString& name : std::as_const(merged.keypoints)) {
        edit.oldIndex.push_back(skeleton.indexOf(name));
    }
    for (const auto& [from, to] : renumbered(skeleton.links, edit.oldIndex)) {
        if (std::ranges::none_of(merged.links, joining(from, to))) {
            merged.links.emplace_back(from, to);
        }
    }
    for (const auto& [left, right] : renumbered(skeleton.mirrorPairs, edit.oldIndex)) {
        if (std::ranges::none_of(merged.mirrorPairs, holdingEither(left, right))) {
            merged.mirrorPairs.emplace_back(left, right);
        }
    }
    return edit;
}

} // namespace pugmark
