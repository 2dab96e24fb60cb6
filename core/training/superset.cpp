#include "core/training/superset.h"

#include "core/base/error.h"

#include <QRegularExpression>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kMostKeypoints = 500;

/// What the right partner of a left point would be called, as a plain name; empty if nothing says that it is left.
QString rightName(QString name) {
    static const QRegularExpression letter("(?<![A-Za-z])[Ll](?![A-Za-z])|(?<=[a-z])L(?![a-z])|^L(?=[A-Z][a-z])");
    if (name.contains("left", Qt::CaseInsensitive)) {
        return plainName(name.replace("left", "right", Qt::CaseInsensitive));
    }
    return name.contains(letter) ? plainName(name.replace(letter, "r")) : QString();
}

} // namespace

int Superset::targetOf(const QString& label, const NameTable& table, const QString& path) {
    QString name = table.value(label, label);
    if (name.isEmpty()) {
        return -1;
    }
    const bool asked = table.contains(label);
    const bool fresh = asked && name.size() > 1 && name.startsWith(kNewKeypointMark) && m_skeleton.indexOf(name) < 0;
    name.remove(0, fresh ? 1 : 0);
    int target = m_skeleton.indexOf(name);
    if (fresh && target >= 0 && target < m_base) {
        throw Error(path, Text::tr("\"%1\" is to be a new keypoint \"%2\", but the model has one of that name. Choose "
                                   "another name, or pair the two.")
                              .arg(label, name));
    }
    if (target < 0 && !asked) {
        target = findByName(name, m_skeleton);
    }
    if (target >= 0) {
        return target;
    }
    if (asked && !fresh && m_base > 0) {
        throw Error(path, Text::tr("\"%1\" is mapped to \"%2\", which the model does not have. Write \"+%2\" for a new "
                                   "keypoint, or choose among %3.")
                              .arg(label, name, m_skeleton.keypoints.join(", ")));
    }
    if (m_skeleton.size() == kMostKeypoints) {
        throw Error(path, Text::tr("a model can have %1 keypoints at most. Leave some out.").arg(kMostKeypoints));
    }
    m_skeleton.keypoints << name;
    return m_skeleton.size() - 1;
}

void Superset::pair(int left, int right) {
    if (std::min(left, right) < m_base || left == right) {
        return;
    }
    if (const std::vector<int> order = m_skeleton.mirrorOrder(); order[left] == left && order[right] == right) {
        m_skeleton.mirrorPairs.emplace_back(left, right);
    }
}

std::vector<int> Superset::add(const Skeleton& labels, const NameTable& table, const QString& path) {
    const int known = m_skeleton.size();
    std::vector<int> targets;
    for (const QString& label : labels.keypoints) {
        int target = targetOf(label, table, path);
        const auto twin = std::ranges::find(targets, target);
        if (target >= 0 && twin != targets.end()) {
            if (target < known || table.contains(label)) {
                throw Error(path,
                            Text::tr("\"%1\" and \"%2\" both stand for %3. Leave one out with --map \"%2=\".")
                                .arg(labels.keypoints[twin - targets.begin()], label, m_skeleton.keypoints[target]));
            }
            target = targetOf(label, {{label, kNewKeypointMark + label}}, path); // Within a set, like names differ.
        }
        targets.push_back(target);
    }
    std::ranges::copy_if(targets, std::back_inserter(m_labelled), [](int target) { return target >= 0; });

    for (const auto& [first, second] : labels.links) {
        const std::pair<int, int> link = std::minmax(targets[first], targets[second]);
        if (link.first >= 0 && link.second >= m_base && std::ranges::count(m_skeleton.links, link) == 0) {
            m_skeleton.links.push_back(link);
        }
    }
    for (const auto& [left, right] : labels.mirrorPairs) {
        pair(targets[left], targets[right]);
    }
    for (int index = m_base; index < m_skeleton.size(); ++index) {
        const QString partner = rightName(m_skeleton.keypoints[index]);
        const auto found = std::ranges::find(m_skeleton.keypoints, partner, plainName);
        if (!partner.isEmpty() && found != m_skeleton.keypoints.end()) {
            pair(index, static_cast<int>(found - m_skeleton.keypoints.begin()));
        }
    }
    return targets;
}

bool Superset::knowsSides() const {
    const std::vector<int> order = m_skeleton.mirrorOrder();
    return !m_skeleton.mirrorPairs.empty() && std::ranges::all_of(m_labelled, [&](int index) {
        if (order[index] != index) {
            return std::ranges::count(m_labelled, order[index]) > 0;
        }
        const QString& name = m_skeleton.keypoints[index];
        return index < m_base || (m_base == 0 && rightName(name).isEmpty() && !plainName(name).contains("right"));
    });
}

} // namespace pugmark
