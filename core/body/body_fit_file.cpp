#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/body/body_fit.h"
#include "core/body/model_defaults.h"
#include "core/formats/hdf5_column.h"
#include "core/formats/hdf5_writing.h"

#include <QFileInfo>

#include <algorithm>
#include <cmath>

namespace pugmark {
namespace {

constexpr int kBodyFitVersion = 1;
constexpr const char* kBodyFitVersionName = "pugmark_body_fit";
constexpr hsize_t kFitChunkValues = 1 << 16;

/// A table of numbers with a checksum.
template <typename Number>
void writeFitTable(hid_t group, const char* name, const std::vector<Number>& values, hsize_t width) {
    const hid_t type = std::is_same_v<Number, int>     ? H5T_NATIVE_INT
                       : std::is_same_v<Number, float> ? H5T_NATIVE_FLOAT
                                                       : H5T_NATIVE_DOUBLE;
    const std::array<hsize_t, 2> extent{values.size() / width, width};
    const hdf5::Handle creation(H5Pcreate(H5P_DATASET_CREATE));
    if (!values.empty()) {
        const std::array<hsize_t, 2> chunk{std::min(extent[0], kFitChunkValues / width + 1), width};
        hdf5::checked(H5Pset_chunk(creation, 2, chunk.data()));
        hdf5::checked(H5Pset_fletcher32(creation));
    }
    const hdf5::Handle space(H5Screate_simple(2, extent.data(), nullptr));
    hdf5::Handle dataset(H5Dcreate2(group, name, type, space, H5P_DEFAULT, creation, H5P_DEFAULT));
    if (!values.empty()) {
        hdf5::checked(H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
    }
    dataset.close();
}

template <typename Number>
void writeFitTriples(hid_t group, const char* name, const std::vector<cv::Vec<Number, 3>>& triples) {
    std::vector<Number> values;
    for (const cv::Vec<Number, 3>& triple : triples) {
        values.insert(values.end(), triple.val, triple.val + 3);
    }
    writeFitTable(group, name, values, 3);
}

void writeFitNames(hid_t group, const char* name, const QStringList& names) {
    QByteArrayList texts;
    for (const QString& text : names) {
        texts << text.toUtf8();
    }
    hdf5::writeTexts(group, name, texts);
}

hdf5::Handle newFitGroup(hid_t parent, const char* name) {
    return hdf5::Handle(H5Gcreate2(parent, name, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT));
}

void writeFitMesh(hid_t group, const BodyMesh& mesh) {
    std::vector<cv::Vec3f> weights;
    std::vector<int> parts;
    for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
        for (const SkinWeight& share : mesh.weights[vertex]) {
            weights.emplace_back(static_cast<float>(share.joint), static_cast<float>(vertex), share.weight);
        }
        parts.push_back(static_cast<int>(mesh.parts[vertex]));
    }
    writeFitTriples(group, "vertices", mesh.vertices);
    writeFitTriples(group, "faces", mesh.faces);
    writeFitTriples(group, "weights", weights);
    writeFitTable(group, "parts", parts, 1);
}

void writeFitModel(hid_t group, const BodyModel& model) {
    writeFitNames(group, "name", {model.name});
    writeFitMesh(newFitGroup(group, "mesh"), model.mesh);
    writeFitMesh(newFitGroup(group, "coarse"), model.coarse);
    writeFitTriples(group, "joints", model.joints);
    writeFitTable(group, "parents", model.parents, 1);
    writeFitTable(group, "stiffness", model.stiffness, 1);
    writeFitTable(group, "tail_joints", model.tailJoints, 1);
    writeFitNames(group, "keypoints", model.skeleton.keypoints);
    std::vector<int> sites;
    for (const KeypointSite& site : model.sites) {
        sites.insert(sites.end(), {int{site.onJoint}, site.index});
    }
    writeFitTable(group, "sites", sites, 2);
    std::vector<int> links;
    for (const auto& [first, second] : model.skeleton.links) {
        links.insert(links.end(), {first, second});
    }
    writeFitTable(group, "links", links, 2);
}

/// Finite numbers, in `least` to `most` rows.
std::vector<std::vector<double>> fitRows(hid_t group, const char* name, hsize_t width, hsize_t least, hsize_t most) {
    const hdf5::Column column(group, name);
    hdf5::require(column.width() == width && column.rows() >= least && column.rows() <= most);
    std::vector<std::vector<double>> rows;
    for (hsize_t first = 0; first < column.rows(); first += kFitChunkValues) {
        const std::vector<double> values = column.numbers(first, std::min(kFitChunkValues, column.rows() - first));
        hdf5::require(std::ranges::all_of(values, [](double value) { return std::abs(value) < 1e30; }));
        for (std::size_t at = 0; at < values.size(); at += width) {
            rows.emplace_back(&values[at], &values[at] + width);
        }
    }
    return rows;
}

int fitIndex(double value, std::size_t count) {
    hdf5::require(value >= 0 && value < static_cast<double>(count));
    return static_cast<int>(value);
}

BodyMesh readFitMesh(hid_t group, std::size_t joints) {
    BodyMesh mesh;
    for (const std::vector<double>& row : fitRows(group, "vertices", 3, 1, kMaxBodyVertices)) {
        mesh.vertices.push_back(cv::Vec3d(row.data()));
    }
    const std::size_t count = mesh.vertices.size();
    for (const std::vector<double>& row : fitRows(group, "faces", 3, 0, kMaxBodyFaces)) {
        mesh.faces.emplace_back(fitIndex(row[0], count), fitIndex(row[1], count), fitIndex(row[2], count));
    }
    mesh.weights.resize(count);
    for (const std::vector<double>& row : fitRows(group, "weights", 3, count, hsize_t{16} * kMaxBodyVertices)) {
        mesh.weights[fitIndex(row[1], count)].push_back({fitIndex(row[0], joints), static_cast<float>(row[2])});
    }
    for (const std::vector<double>& row : fitRows(group, "parts", 1, count, count)) {
        mesh.parts.push_back(static_cast<BodyPart>(fitIndex(row[0], static_cast<std::size_t>(BodyPart::Tail) + 1)));
    }
    return mesh;
}

BodyModel readFitModel(hid_t group) {
    BodyModel model;
    model.name = hdf5::allTexts(group, "name").value(0);
    for (const std::vector<double>& row : fitRows(group, "joints", 3, 1, kMaxBodyJoints)) {
        model.joints.emplace_back(row.data());
    }
    const std::size_t joints = model.joints.size();
    for (const std::vector<double>& row : fitRows(group, "parents", 1, joints, joints)) {
        model.parents.push_back(model.parents.empty() ? -1 : fitIndex(row[0], model.parents.size()));
    }
    for (const std::vector<double>& row : fitRows(group, "stiffness", 1, joints, joints)) {
        model.stiffness.push_back(row[0]);
    }
    for (const std::vector<double>& row : fitRows(group, "tail_joints", 1, 0, joints)) {
        model.tailJoints.push_back(fitIndex(row[0], joints));
    }
    model.mesh = readFitMesh(hdf5::openGroup(group, "mesh"), joints);
    model.coarse = readFitMesh(hdf5::openGroup(group, "coarse"), joints);
    model.skeleton.keypoints = hdf5::allTexts(group, "keypoints");
    const std::size_t points = model.skeleton.size();
    hdf5::require(points > 0 && points <= kMaxBodyKeypoints);
    for (const std::vector<double>& row : fitRows(group, "sites", 2, points, points)) {
        model.sites.push_back({row[0] != 0, fitIndex(row[1], row[0] != 0 ? joints : model.mesh.vertices.size())});
    }
    for (const std::vector<double>& row : fitRows(group, "links", 2, 0, points * points)) {
        model.skeleton.links.emplace_back(fitIndex(row[0], points), fitIndex(row[1], points));
    }
    model.anchors = defaultAnchors(model.jointCount());
    return model;
}

} // namespace

void writeBodyFit(const QString& path, const BodyFit& fit) {
    AtomicFile target(path);
    hdf5::guardWriting(path, [&] {
        const hdf5::Lock lock;
        hdf5::Handle file = hdf5::createFile(target.temporaryPath());
        hdf5::setAttribute(file, kBodyFitVersionName, H5T_NATIVE_INT, &kBodyFitVersion);
        hdf5::setAttribute(file, "first_frame", H5T_NATIVE_INT64, &fit.m_firstFrame);
        writeFitModel(newFitGroup(file, "model"), fit.model());
        writeFitNames(file, "individuals", fit.individuals());
        writeFitTable(file, "poses", fit.m_values, fit.poseWidth());
        file.close();
    });
    target.commit();
}

bool isBodyFitFile(const QString& path) {
    try {
        const hdf5::Lock lock;
        return QFileInfo(path).isFile() && hdf5::numberAttribute(hdf5::openFile(path), kBodyFitVersionName).has_value();
    } catch (const hdf5::Failure&) {
        return false;
    }
}

BodyFit readBodyFit(const QString& path) {
    const QFileInfo info(path);
    if (!info.isFile()) {
        throw Error(path, Text::tr("is missing. Fit the bodies again."));
    }
    try {
        const hdf5::Lock lock;
        const hdf5::Handle file = hdf5::openFile(path);
        const double version = hdf5::numberAttribute(file, kBodyFitVersionName).value_or(0);
        if (version > kBodyFitVersion) {
            throw Error(path, Text::tr("was written by a newer Pugmark. Update this one."));
        }
        const double firstFrame = hdf5::numberAttribute(file, "first_frame").value_or(0);
        hdf5::require(version == kBodyFitVersion && std::abs(firstFrame) < 1e12);
        BodyFit fit(readFitModel(hdf5::openGroup(file, "model")), hdf5::allTexts(file, "individuals"),
                    static_cast<std::int64_t>(firstFrame));
        const hdf5::Column poses(file, "poses");
        const hsize_t width = fit.poseWidth();
        // The poses are not compressed, so the file's size bounds what it may claim.
        hdf5::require(fit.individualCount() > 0 && poses.width() == width &&
                      poses.rows() % fit.individualCount() == 0 && poses.rows() <= info.size() / sizeof(float) / width);
        fit.m_frameCount = static_cast<std::int64_t>(poses.rows() / fit.individualCount());
        fit.m_values.resize(poses.rows() * width);
        if (!fit.m_values.empty()) {
            hdf5::checked(
                H5Dread(poses.dataset(), H5T_NATIVE_FLOAT, H5S_ALL, H5S_ALL, H5P_DEFAULT, fit.m_values.data()));
        }
        return fit;
    } catch (const hdf5::Failure&) {
        throw Error(path, Text::tr("is damaged, or is not a file of fitted bodies. Fit the bodies again."));
    }
}

} // namespace pugmark
