#pragma once

#include "core/base/atomic_file.h"
#include "core/multiview/views.h"
#include "tests/body/synthetic_scene.h"

#include <QTextStream>

namespace pugmark::test {

/// Keeps the warnings.
struct HeardWarnings {
    QString text;
    JobControl control{.onWarning = [this](const QString& message) { text += message + '\n'; }};
};

/// The files that a body model must have.
inline void writeBodyFolder(const QString& folder, const BodyModel& model) {
    const auto writeRows = [&](const char* name, const auto& rows) {
        QString text;
        QTextStream stream(&text);
        for (const auto& row : rows) {
            stream << row[0] << ' ' << row[1] << ' ' << row[2] << '\n';
        }
        writeFile(folder + '/' + name, text.toUtf8());
    };
    std::vector<cv::Vec3d> weights;
    for (int vertex = 0; vertex < std::ssize(model.mesh.weights); ++vertex) {
        for (const SkinWeight& share : model.mesh.weights[vertex]) {
            weights.emplace_back(share.joint, vertex, share.weight);
        }
    }
    writeRows("vertices.txt", model.mesh.vertices);
    writeRows("faces_vert.txt", model.mesh.faces);
    writeRows("t_pose_joints.txt", model.joints);
    writeRows("skinning_weights.txt", weights);
    QByteArray parents;
    QByteArray stiffness;
    for (int joint = 0; joint < model.jointCount(); ++joint) {
        parents += QByteArray::number(model.parents[joint]) + '\n';
        stiffness += QByteArray::number(model.stiffness[joint]) + '\n';
    }
    writeFile(folder + "/parents.txt", parents);
    writeFile(folder + "/joint_stiffness.txt", stiffness);
    QString map = "name,kind,index\n";
    for (int point = 0; point < model.skeleton.size(); ++point) {
        map += QString("%1,joint,%2\n").arg(model.skeleton.keypoints[point]).arg(model.sites[point].index);
    }
    writeFile(folder + "/keypoint_map.csv", map.toUtf8());
}

/// The detections of the rig's first cameras, as pose files with so many individuals would hold them.
inline ViewSet viewsOfScene(const Rig& rig, int cameras, const Skeleton& skeleton, int individuals,
                            std::span<const SceneFrame> frames) {
    ViewSet set{{{rig.cameras.begin(), rig.cameras.begin() + cameras}}, {}, skeleton};
    for (int camera = 0; camera < cameras; ++camera) {
        Tracks tracks(skeleton, defaultIndividuals(individuals));
        tracks.scorer = "synthetic";
        for (const SceneFrame& frame : frames) {
            std::vector<Pose> poses = frame.detections[camera];
            poses.resize(individuals, Pose(skeleton.size()));
            tracks.append(poses);
        }
        set.views.push_back({std::move(tracks)});
    }
    set.findCommonFrames();
    return set;
}

inline std::vector<SceneFrame> framesOfScene(SyntheticScene& scene, int count) {
    std::vector<SceneFrame> frames(count);
    std::ranges::generate(frames, [&] { return scene.next(); });
    return frames;
}

} // namespace pugmark::test
