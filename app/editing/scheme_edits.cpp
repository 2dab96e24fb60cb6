#include "app/editing/document_state.h"

#include <numeric>

namespace pugmark {
namespace {

/// The change to `scheme`, without the labels of the points and individuals that it lacks.
ProjectChange schemeChange(const ProjectContents& contents, const LabelScheme& scheme) {
    const std::set<int> points(scheme.pointIds.begin(), scheme.pointIds.end());
    const std::set<int> individuals(scheme.individualIds.begin(), scheme.individualIds.end());
    const auto keeps = [](const std::set<int>& kept, const std::vector<int>& ids) {
        return std::ranges::all_of(ids, [&](int id) { return kept.contains(id); });
    };
    ProjectChange change{.scheme = scheme};
    if (keeps(points, contents.scheme.pointIds) && keeps(individuals, contents.scheme.individualIds)) {
        return change;
    }
    for (const auto& [video, frames] : contents.frames) {
        for (const auto& [place, frame] : frames) {
            StoredFrame& changed = change.frames[{video, place}] = frame;
            for (auto& [individual, animal] : changed.animals) {
                std::erase_if(animal, [&](const auto& entry) { return !points.contains(entry.first); });
            }
            std::erase_if(changed.animals, [&](const auto& entry) {
                return entry.second.empty() || !individuals.contains(entry.first);
            });
        }
    }
    return change;
}

std::vector<int> presentOrder(const Skeleton& skeleton) {
    std::vector<int> order(skeleton.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

/// The points `order` of `skeleton`, with the links and pairs among them.
Skeleton rearranged(const Skeleton& skeleton, const std::vector<int>& order) {
    Skeleton result;
    std::vector<int> newIndex(skeleton.size(), -1);
    for (const int point : order) {
        newIndex[point] = result.size();
        result.keypoints << skeleton.keypoints[point];
    }
    for (const auto list : {&Skeleton::links, &Skeleton::mirrorPairs}) {
        for (const auto& [first, second] : skeleton.*list) {
            if (newIndex[first] >= 0 && newIndex[second] >= 0) {
                (result.*list).emplace_back(newIndex[first], newIndex[second]);
            }
        }
    }
    return result;
}

std::set<int> idsOfPlacedPoints(const ProjectContents& contents) {
    std::set<int> ids;
    for (const auto& [video, frames] : contents.frames) {
        for (const auto& [place, frame] : frames) {
            for (const auto& [individual, animal] : frame.animals) {
                for (const auto& [id, point] : animal) {
                    if (point.visibility != Visibility::Undefined) {
                        ids.insert(id);
                    }
                }
            }
        }
    }
    return ids;
}

} // namespace

QString freeIndividualName(const QStringList& taken) {
    const QStringList names = defaultIndividuals(static_cast<int>(taken.size()) + 1);
    return *std::ranges::find_if(names, [&](const QString& name) { return !taken.contains(name); });
}

const QStringList& ProjectDocument::individuals() const {
    return m_state->scheme().individuals;
}

bool ProjectDocument::addIndividual(const QString& name) {
    LabelScheme scheme = m_state->scheme();
    scheme.addIndividual(name.isEmpty() ? freeIndividualName(scheme.individuals) : name.trimmed());
    return m_state->edit(tr("Add individual"), [&] { return schemeChange(contents(), scheme); });
}

bool ProjectDocument::renameIndividual(int individual, const QString& name) {
    PUGMARK_CHECK(individual >= 0 && individual < individuals().size());
    LabelScheme scheme = m_state->scheme();
    scheme.individuals[individual] = name.trimmed();
    return m_state->edit(tr("Rename individual"), [&] { return schemeChange(contents(), scheme); });
}

bool ProjectDocument::removeIndividual(int individual) {
    PUGMARK_CHECK(individual >= 0 && individual < individuals().size());
    LabelScheme scheme = m_state->scheme();
    scheme.individuals.removeAt(individual);
    scheme.individualIds.erase(scheme.individualIds.begin() + individual);
    return m_state->edit(tr("Remove individual"), [&] { return schemeChange(contents(), scheme); });
}

const Skeleton& ProjectDocument::skeleton() const {
    return m_state->scheme().skeleton;
}

bool ProjectDocument::setSkeleton(const Skeleton& skeleton, const std::vector<int>& origins) {
    PUGMARK_CHECK(origins.empty() || std::ssize(origins) == skeleton.size());
    const LabelScheme& present = m_state->scheme();
    LabelScheme scheme = present;
    scheme.skeleton = skeleton;
    scheme.pointIds.clear();
    int lastId = present.pointIds.empty() ? 0 : std::ranges::max(present.pointIds);
    std::set<int> used;
    for (int point = 0; point < skeleton.size(); ++point) {
        const QString& given = skeleton.keypoints[point];
        const int origin = origins.empty() ? present.skeleton.indexOf(given) : origins[point];
        scheme.skeleton.keypoints[point] = given.trimmed();
        scheme.pointIds.push_back(origin >= 0 && used.insert(origin).second ? present.pointIds.at(origin) : ++lastId);
    }
    return m_state->edit(tr("Edit skeleton"), [&] { return schemeChange(contents(), scheme); });
}

bool ProjectDocument::addPoint(const QString& name) {
    Skeleton changed = skeleton();
    changed.keypoints << name;
    return setSkeleton(changed);
}

bool ProjectDocument::renamePoint(int point, const QString& name) {
    PUGMARK_CHECK(point >= 0 && point < skeleton().size());
    Skeleton changed = skeleton();
    changed.keypoints[point] = name;
    return setSkeleton(changed, presentOrder(changed));
}

bool ProjectDocument::removePoint(int point) {
    PUGMARK_CHECK(point >= 0 && point < skeleton().size());
    std::vector<int> order = presentOrder(skeleton());
    std::erase(order, point);
    return setSkeleton(rearranged(skeleton(), order), order);
}

bool ProjectDocument::movePoint(int from, int to) {
    PUGMARK_CHECK(std::min(from, to) >= 0 && std::max(from, to) < skeleton().size());
    std::vector<int> order = presentOrder(skeleton());
    std::erase(order, from);
    order.insert(order.begin() + to, from);
    return setSkeleton(rearranged(skeleton(), order), order);
}

bool ProjectDocument::useVocabulary(const Skeleton& vocabulary) {
    const LabelScheme& present = m_state->scheme();
    const std::set<int> placed = idsOfPlacedPoints(contents());
    Skeleton changed = vocabulary;
    for (int point = 0; point < present.skeleton.size(); ++point) {
        const QString& name = present.skeleton.keypoints[point];
        if (placed.contains(present.pointIds[point]) && vocabulary.indexOf(name) < 0) {
            changed.keypoints << name;
        }
    }
    for (const auto list : {&Skeleton::links, &Skeleton::mirrorPairs}) { // Those of the kept points stay too.
        for (const auto& [first, second] : present.skeleton.*list) {
            const int from = changed.indexOf(present.skeleton.keypoints[first]);
            const int to = changed.indexOf(present.skeleton.keypoints[second]);
            const int low = std::min(from, to);
            const int mustBeKept = list == &Skeleton::links ? std::max(from, to) : low;
            if (low >= 0 && mustBeKept >= vocabulary.size()) {
                (changed.*list).emplace_back(from, to);
            }
        }
    }
    return setSkeleton(changed);
}

} // namespace pugmark
