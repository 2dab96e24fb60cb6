#include "core/body/model_defaults.h"

#include "core/body/kinematics.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace pugmark {
namespace {

constexpr std::size_t kCoarseVertices = 700;
constexpr int kPigJoints = 62;

int mainJoint(std::span<const SkinWeight> weights) {
    return std::ranges::max(weights, {}, &SkinWeight::weight).joint;
}

/// Each vertex's cell in a grid. A cell holds one joint's vertices only, so that legs side by side stay apart.
std::vector<int> gridCells(const BodyMesh& mesh, double side, std::size_t& count) {
    std::map<std::array<int, 4>, int> numbers;
    std::vector<int> cells;
    for (std::size_t index = 0; index < mesh.vertices.size(); ++index) {
        const cv::Vec3d place = cv::Vec3d(mesh.vertices[index] - mesh.vertices.front()) / side;
        const std::array key{cvFloor(place[0]), cvFloor(place[1]), cvFloor(place[2]), mainJoint(mesh.weights[index])};
        cells.push_back(numbers.try_emplace(key, static_cast<int>(numbers.size())).first->second);
    }
    count = numbers.size();
    return cells;
}

} // namespace

BodyMesh meshOfVertices(const BodyMesh& mesh, const std::vector<int>& kept, std::vector<cv::Vec3i> faces) {
    BodyMesh part;
    part.faces = std::move(faces);
    for (const int index : kept) {
        part.vertices.push_back(mesh.vertices[index]);
        part.weights.push_back(mesh.weights[index]);
        part.parts.push_back(mesh.parts[index]);
    }
    return part;
}

BodyMesh coarsened(const BodyMesh& mesh) {
    double reach = 0;
    for (const cv::Vec3f& vertex : mesh.vertices) {
        reach = std::max(reach, cv::norm(cv::Vec3d(vertex - mesh.vertices.front())));
    }
    if (mesh.vertices.size() <= kCoarseVertices || !(reach > 0)) {
        return mesh;
    }
    std::vector<int> cells;
    std::size_t count = mesh.vertices.size();
    for (int step = 0; step < 12 && count > kCoarseVertices; ++step) {
        cells = gridCells(mesh, reach / 40 * std::pow(1.15, step), count);
    }
    std::vector<cv::Vec3d> sums(count);
    std::vector<double> sizes(count);
    for (std::size_t index = 0; index < cells.size(); ++index) {
        sums[cells[index]] += mesh.vertices[index];
        ++sizes[cells[index]];
    }
    std::vector<int> kept(count, -1);
    for (int index = 0; index < std::ssize(cells); ++index) {
        const int cell = cells[index];
        const auto offCentre = [&](int vertex) {
            return cv::norm(cv::Vec3d(mesh.vertices[vertex]) - sums[cell] / sizes[cell]);
        };
        kept[cell] = kept[cell] < 0 || offCentre(index) < offCentre(kept[cell]) ? index : kept[cell];
    }
    std::set<std::array<int, 3>> known;
    std::vector<cv::Vec3i> faces;
    for (const cv::Vec3i& face : mesh.faces) {
        std::array corners{cells[face[0]], cells[face[1]], cells[face[2]]};
        std::ranges::rotate(corners, std::ranges::min_element(corners));
        const auto [a, b, c] = corners;
        if (a != b && b != c && a != c && known.insert(corners).second) {
            faces.emplace_back(a, b, c);
        }
    }
    return meshOfVertices(mesh, kept, std::move(faces));
}

std::vector<double> defaultStiffness(const BodyModel& model) {
    const double length = model.length();
    std::vector<double> stiffness(model.joints.size());
    for (const SkinPoint& point : keypointSkin(model)) {
        std::vector<double> shares(model.joints.size());
        for (const SkinWeight& share : point.weights) {
            for (int joint = share.joint; joint >= 0; joint = model.parents[joint]) {
                shares[joint] += share.weight;
            }
        }
        for (int joint = 1; joint < model.jointCount(); ++joint) {
            const double lever = shares[joint] * (point.rest - asEigen(model.joints[joint])).norm();
            const double bone = cv::norm(model.joints[joint] - model.joints[model.parents[joint]]);
            if (lever > 0.02 * length && bone > 0.01 * length) {
                stiffness[joint] = 1;
            }
        }
    }
    stiffness[0] = 1;
    return stiffness;
}

std::vector<std::pair<int, int>> defaultLinks(const BodyModel& model) {
    const std::vector<SkinPoint> points = keypointSkin(model);
    std::vector<int> keypointOn(model.joints.size(), -1);
    for (int point = 0; point < std::ssize(points); ++point) {
        if (model.sites[point].onJoint) {
            keypointOn[model.sites[point].index] = point;
        }
    }
    const auto fromRoot = [&](int point) { return (points[point].rest - asEigen(model.joints[0])).norm(); };
    std::vector<std::pair<int, int>> links;
    for (int point = 0; point < std::ssize(points); ++point) {
        int other = -1;
        if (model.sites[point].onJoint) {
            for (int joint = model.parents[model.sites[point].index]; joint >= 0 && other < 0;
                 joint = model.parents[joint]) {
                other = keypointOn[joint];
            }
        }
        double least = other < 0 ? std::numeric_limits<double>::infinity() : 0;
        for (int inner = 0; inner < std::ssize(points); ++inner) {
            const double distance = (points[inner].rest - points[point].rest).norm();
            if (fromRoot(inner) < 0.95 * fromRoot(point) && distance < least) {
                least = distance;
                other = inner;
            }
        }
        if (other >= 0) {
            links.emplace_back(other, point);
        }
    }
    return links;
}

std::vector<int> defaultTailJoints(const BodyModel& model) {
    std::vector<double> balance(model.joints.size());
    for (std::size_t vertex = 0; vertex < model.mesh.vertices.size(); ++vertex) {
        for (const SkinWeight& share : model.mesh.weights[vertex]) {
            balance[share.joint] += model.mesh.parts[vertex] == BodyPart::Tail ? share.weight : -share.weight;
        }
    }
    std::vector<int> longest;
    for (int tip = 1; tip < model.jointCount(); ++tip) {
        // The tip's own joint may carry nothing, and the tail's first is shared with the rump.
        std::vector<int> chain{tip};
        for (int joint = model.parents[tip]; joint > 0; joint = model.parents[joint]) {
            if (balance[joint] > 0 || (chain.size() > 1 && model.parents[joint] == 0)) {
                chain.insert(chain.begin(), joint);
            } else {
                break;
            }
        }
        if (chain.size() > std::max<std::size_t>(longest.size(), 1)) {
            longest = std::move(chain);
        }
    }
    return longest;
}

std::vector<AnchorPose> defaultAnchors(int joints) {
    const std::array<std::pair<const char*, cv::Vec3d>, 5> tilts{{{"standing", {0, 0, 0}},
                                                                  {"on the left side", {-1.5, 0, 0}},
                                                                  {"on the right side", {1.5, 0, 0}},
                                                                  {"sitting", {0, -0.6, 0}},
                                                                  {"rearing", {0, -1.2, 0}}}};
    std::vector<AnchorPose> anchors;
    for (const auto& [name, tilt] : tilts) {
        anchors.push_back({name, std::vector<cv::Vec3d>(joints)});
        anchors.back().rotations[0] = tilt;
    }
    return anchors;
}

bool isPigModel(const BodyModel& model) {
    return model.jointCount() == kPigJoints && model.mesh.vertices.size() == 11239 && model.mesh.faces.size() == 22446;
}

void setPigKeypoints(BodyModel& model) {
    const std::array<std::pair<const char*, KeypointSite>, 19> points{{{"nose", {false, 10895}},
                                                                       {"left_eye", {false, 938}},
                                                                       {"right_eye", {false, 6053}},
                                                                       {"left_ear", {false, 1368}},
                                                                       {"right_ear", {false, 6600}},
                                                                       {"left_shoulder", {true, 15}},
                                                                       {"right_shoulder", {true, 7}},
                                                                       {"left_elbow", {true, 16}},
                                                                       {"right_elbow", {true, 8}},
                                                                       {"left_paw", {true, 17}},
                                                                       {"right_paw", {true, 9}},
                                                                       {"left_hip", {true, 56}},
                                                                       {"right_hip", {true, 40}},
                                                                       {"left_knee", {true, 57}},
                                                                       {"right_knee", {true, 41}},
                                                                       {"left_foot", {true, 58}},
                                                                       {"right_foot", {true, 42}},
                                                                       {"tail", {false, 7903}},
                                                                       {"center", {true, 2}}}};
    for (const auto& [name, site] : points) {
        model.skeleton.keypoints << name;
        model.sites.push_back(site);
    }
}

std::vector<AnchorPose> pigAnchors() {
    const auto pitched = [](const char* name, std::initializer_list<std::pair<int, double>> pitches) {
        AnchorPose anchor{name, std::vector<cv::Vec3d>(kPigJoints)};
        for (const auto& [joint, pitch] : pitches) {
            anchor.rotations[joint][1] = pitch;
        }
        return anchor;
    };
    return {pitched("on the belly", {{7, -0.7}, {15, -0.7}, {8, -0.7}, {16, -0.7}, {40, -1.3}, {56, -1.3}}),
            pitched("head down", {{4, 0.15}, {21, 0.35}, {22, 0.3}})};
}

} // namespace pugmark
