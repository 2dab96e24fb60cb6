#include "core/formats/sleap_skeleton.h"

#include "core/base/error.h"
#include "core/formats/names.h"
#include "core/pose/vocabularies.h"

#include <map>
#include <set>

namespace pugmark {
namespace {

constexpr int kBodyEdge = 1;
constexpr int kSymmetryEdge = 2;

/// The first use of a type spells it out, and later ones give its place among those, from 1.
int edgeTypeOf(const Json& type, std::vector<int>& spelt) {
    if (const Json& full = member(type, "py/reduce"); !full.is_null()) {
        return spelt.emplace_back(wholeNumber(element(member(element(full, 1), "py/tuple"), 0)));
    }
    const int place = wholeNumber(member(type, "py/id"));
    return place >= 1 && place <= std::ssize(spelt) ? spelt[place - 1] : place;
}

void addSleapLinks(Skeleton& skeleton, const Json& links, const std::map<int, int>& placeOfNode) {
    std::vector<int> spelt;
    std::set<std::pair<int, int>> known(skeleton.links.begin(), skeleton.links.end());
    for (const Json& link : links) {
        const int type = edgeTypeOf(member(link, "type"), spelt);
        const auto source = placeOfNode.find(wholeNumber(member(link, "source")));
        const auto target = placeOfNode.find(wholeNumber(member(link, "target")));
        if (source == placeOfNode.end() || target == placeOfNode.end()) {
            continue;
        }
        const int from = source->second;
        const int to = target->second;
        if (type == kSymmetryEdge) {
            const bool rightFirst = skeleton.keypoints[from].contains(u"right", Qt::CaseInsensitive) &&
                                    skeleton.keypoints[to].contains(u"left", Qt::CaseInsensitive);
            addMirrorPair(skeleton, rightFirst ? to : from, rightFirst ? from : to);
        } else if (known.emplace(from, to).second) {
            skeleton.links.emplace_back(from, to);
        }
    }
}

Json sleapLink(int from, int to, int type) {
    Json reduced = Json::array();
    reduced.emplace_back()["py/type"] = "sleap.skeleton.EdgeType";
    reduced.emplace_back()["py/tuple"].push_back(type);
    Json link;
    link["key"] = 0;
    link["source"] = from;
    link["target"] = to;
    link["type"]["py/reduce"] = std::move(reduced);
    return link;
}

} // namespace

SleapSkeletons readSleapSkeletons(const Json& metadata, const QString& path) {
    SleapSkeletons skeletons;
    Skeleton& merged = skeletons.merged;
    for (const Json& entry : member(metadata, "skeletons")) {
        const Json& graph = entry.contains("nx_graph") ? entry["nx_graph"] : entry;
        std::vector<int>& places = skeletons.places.emplace_back();
        std::map<int, int> placeOfNode;
        for (const Json& node : member(graph, "nodes")) {
            const int id = wholeNumber(member(node, "id"));
            const QString name = scalarText(member(element(member(metadata, "nodes"), id), "name")).trimmed();
            if (merged.indexOf(name) < 0) {
                merged.keypoints << name;
            }
            const int place = merged.indexOf(name);
            if (name.isEmpty() || std::ranges::count(places, place) > 0 || merged.size() > kMaxSleapKeypoints) {
                throw Error(path,
                            Text::tr("node %1 of a skeleton (\"%2\") needs a name of its own, among at most %3. "
                                     "Correct the skeleton in SLEAP.")
                                .arg(QString::number(places.size() + 1), name, QString::number(kMaxSleapKeypoints)));
            }
            placeOfNode[id] = place;
            places.push_back(place);
        }
        addSleapLinks(merged, member(graph, "links"), placeOfNode);
    }
    if (merged.size() == 0) {
        throw Error(path, Text::tr("it has no skeleton, and so no poses. Give it one in SLEAP."));
    }
    if (merged.links.empty() && merged.mirrorPairs.empty()) {
        merged = skeletonFor(merged.keypoints);
    }
    return skeletons;
}

void writeSleapSkeleton(const Skeleton& skeleton, Json& metadata) {
    Json graph;
    graph["directed"] = true;
    graph["multigraph"] = true;
    graph["graph"]["name"] = "Skeleton-0";
    graph["graph"]["num_edges_inserted"] = skeleton.links.size();
    for (int index = 0; index < skeleton.size(); ++index) {
        Json& node = metadata["nodes"].emplace_back();
        node["name"] = skeleton.keypoints[index].toStdString();
        node["weight"] = 1.0;
        graph["nodes"].emplace_back()["id"] = index;
    }
    Json links = Json::array();
    for (const auto& [from, to] : skeleton.links) {
        const std::size_t index = links.size();
        links.emplace_back(sleapLink(from, to, kBodyEdge))["edge_insert_idx"] = index;
    }
    for (const auto& [left, right] : skeleton.mirrorPairs) {
        for (const auto& ends : {std::pair(left, right), std::pair(right, left)}) {
            // Two edges between the same nodes differ in their keys.
            links.emplace_back(sleapLink(ends.first, ends.second, kSymmetryEdge))["key"] =
                std::ranges::count(skeleton.links, ends);
        }
    }
    graph["links"] = std::move(links);
    metadata["skeletons"].push_back(std::move(graph));
}

} // namespace pugmark
