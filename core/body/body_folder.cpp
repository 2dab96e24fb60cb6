#include "core/body/body_folder.h"

#include "core/body/body_names.h"
#include "core/body/model_defaults.h"
#include "core/body/number_rows.h"
#include "core/formats/csv_reader.h"
#include "core/formats/number_parser.h"

#include <QDir>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kMostSkinWeights = 16 * kMaxBodyVertices;
constexpr int kMostAnchors = 256;
constexpr int kMostCoarseVertices = 5000;

/// A CSV file whose columns are found by their headings.
class HeadedTable {
public:
    HeadedTable(const QString& path, const QStringList& headings, const JobControl& control)
        : m_path(path), m_reader(path, control) {
        QStringList found;
        if (m_reader.next()) {
            for (const std::string& cell : m_reader.cells()) {
                found << QString::fromStdString(cell).toLower();
            }
        }
        for (const QString& heading : headings) {
            if (found.count(heading) != 1) {
                throw Error(path,
                            Text::tr("its first row must name these columns, once each: %1.").arg(headings.join(", ")));
            }
            m_columns.push_back(found.indexOf(heading));
        }
    }

    bool next() { return m_reader.next(); }
    QString text(int column) const {
        const std::size_t at = m_columns[column];
        if (at >= m_reader.cells().size() || m_reader.cells()[at].empty()) {
            throw error(Text::tr("a cell is empty. Fill it in."));
        }
        return QString::fromStdString(m_reader.cells()[at]);
    }
    double number(int column, double least, double most) {
        const std::optional<double> value = m_parser.parse(text(column).toStdString());
        if (!value || !(*value >= least && *value <= most)) {
            throw error(Text::tr("\"%1\" is not a number from %2 to %3.")
                            .arg(text(column).left(40), QString::number(least), QString::number(most)));
        }
        return *value;
    }
    int index(int column, std::size_t count) {
        const double value = number(column, 0, static_cast<double>(count) - 1);
        if (value != std::floor(value)) {
            throw error(Text::tr("\"%1\" is not a whole number.").arg(text(column)));
        }
        return static_cast<int>(value);
    }
    Error error(const QString& problem) const {
        return {m_path, Text::tr("line %1: %2").arg(QString::number(m_reader.line()), problem)};
    }

private:
    QString m_path;
    CsvReader m_reader;
    NumberParser m_parser;
    std::vector<std::size_t> m_columns;
};

class BodyFolderReader {
public:
    BodyFolderReader(const QDir& folder, const JobControl& control) : m_folder(folder), m_control(control) {}

    BodyModel read() {
        const NumberRows vertices = rows("vertices.txt", 3, kMaxBodyVertices);
        for (int row = 0; row < vertices.size(); ++row) {
            m_model.mesh.vertices.push_back(point(vertices, row));
        }
        m_model.mesh.faces = faces("faces_vert.txt", vertices.size());
        readJoints();
        readWeights();
        readParts();
        readCoarseMesh();
        readKeypoints();
        readStiffness();
        readAnchors();
        m_model.name = isPigModel(m_model) ? QStringLiteral("PIG") : m_folder.dirName();
        m_model.skeleton.links = defaultLinks(m_model);
        m_model.tailJoints = defaultTailJoints(m_model);
        return std::move(m_model);
    }

private:
    NumberRows rows(const char* name, int width, int most) const {
        if (!m_folder.exists(name)) {
            throw Error(m_folder.path(), Text::tr("has no %1, which a body model needs. Choose the folder with the "
                                                  "model's text files.")
                                             .arg(name));
        }
        return {m_folder.filePath(name), width, most, m_control};
    }
    static cv::Vec3d point(const NumberRows& table, int row) {
        return {table.number(row, 0), table.number(row, 1), table.number(row, 2)};
    }
    int vertexCount() const { return static_cast<int>(m_model.mesh.vertices.size()); }

    std::vector<cv::Vec3i> faces(const char* name, int vertices) const {
        const NumberRows table = rows(name, 3, kMaxBodyFaces);
        std::vector<cv::Vec3i> read(table.size());
        for (int row = 0; row < table.size(); ++row) {
            for (int corner = 0; corner < 3; ++corner) {
                read[row][corner] = table.index(row, corner, vertices, m_vertices);
            }
        }
        return read;
    }

    void readJoints() {
        const NumberRows joints = rows("t_pose_joints.txt", 3, kMaxBodyJoints);
        const NumberRows parents = rows("parents.txt", 1, kMaxBodyJoints);
        parents.requireRows(joints.size(), m_joints);
        if (parents.number(0) != -1) {
            throw parents.errorAt(0, Text::tr("the first joint is the root, and its parent must be -1."));
        }
        for (int joint = 0; joint < joints.size(); ++joint) {
            m_model.joints.push_back(point(joints, joint));
            m_model.parents.push_back(joint == 0 ? -1 : parents.index(joint, 0, joint, Text::tr("earlier joints")));
        }
    }

    void readWeights() {
        const NumberRows table = rows("skinning_weights.txt", 3, kMostSkinWeights);
        m_model.mesh.weights.resize(vertexCount());
        std::vector<double> sums(vertexCount());
        for (int row = 0; row < table.size(); ++row) {
            const int joint = table.index(row, 0, m_model.jointCount(), m_joints);
            const int vertex = table.index(row, 1, vertexCount(), m_vertices);
            const double weight = table.number(row, 2);
            if (weight < 0) {
                throw table.errorAt(row, Text::tr("a weight cannot be negative."));
            }
            if (weight > 0) {
                m_model.mesh.weights[vertex].push_back({joint, static_cast<float>(weight)});
            }
            sums[vertex] += weight;
        }
        const auto wrong = std::ranges::find_if(sums, [](double sum) { return std::abs(sum - 1) > 0.02; });
        if (wrong != sums.end()) {
            throw Error(m_folder.filePath("skinning_weights.txt"),
                        Text::tr("the weights of vertex %1 add up to %2, not 1. Normalise them and export again.")
                            .arg(wrong - sums.begin())
                            .arg(*wrong));
        }
    }

    void readParts() {
        m_model.mesh.parts.assign(vertexCount(), BodyPart::Trunk);
        if (!m_folder.exists("body_parts.txt")) {
            return;
        }
        const QStringList names =
            QString::fromStdString(readUtf8(m_folder.filePath("body_part_defs.txt"), 1 << 16, m_control))
                .trimmed()
                .split('\n', Qt::SkipEmptyParts);
        std::vector<BodyPart> named;
        for (const QString& name : names) {
            named.push_back(bodyPartNamed(name));
        }
        const NumberRows table = rows("body_parts.txt", 1, kMaxBodyVertices);
        table.requireRows(vertexCount(), m_vertices);
        const QString things = Text::tr("names in body_part_defs.txt");
        for (int vertex = 0; vertex < vertexCount(); ++vertex) {
            m_model.mesh.parts[vertex] = named[table.index(vertex, 0, static_cast<int>(named.size()), things)];
        }
    }

    void readCoarseMesh() {
        if (!m_folder.exists("reduced_ids.txt")) {
            m_model.coarse = coarsened(m_model.mesh);
            return;
        }
        const NumberRows table = rows("reduced_ids.txt", 1, kMostCoarseVertices);
        std::vector<int> kept(table.size());
        for (int row = 0; row < table.size(); ++row) {
            kept[row] = table.index(row, 0, vertexCount(), m_vertices);
        }
        m_model.coarse = meshOfVertices(m_model.mesh, kept, faces("reduced_faces.txt", table.size()));
    }

    void readKeypoints() {
        const QString path = m_folder.filePath("keypoint_map.csv");
        if (!QFile::exists(path)) {
            if (!isPigModel(m_model)) {
                throw Error(path, Text::tr("is missing. It says where on the body each keypoint is: make it with the "
                                           "columns name, kind (vertex or joint) and index."));
            }
            setPigKeypoints(m_model);
            return;
        }
        for (HeadedTable table(path, {"name", "kind", "index"}, m_control); table.next();) {
            const QString kind = table.text(1).toLower();
            if (kind != "vertex" && kind != "joint") {
                throw table.error(Text::tr("the kind must be vertex or joint, not \"%1\".").arg(kind.left(40)));
            }
            if (m_model.skeleton.keypoints.contains(table.text(0))) {
                throw table.error(Text::tr("%1 is listed twice. Remove one.").arg(table.text(0)));
            }
            if (m_model.skeleton.size() == kMaxBodyKeypoints) {
                throw table.error(Text::tr("a body can have at most %1 keypoints.").arg(kMaxBodyKeypoints));
            }
            const bool onJoint = kind == "joint";
            m_model.sites.push_back({onJoint, table.index(2, onJoint ? m_model.jointCount() : vertexCount())});
            m_model.skeleton.keypoints << table.text(0);
        }
        if (m_model.sites.size() < 3 || !(m_model.length() > 0)) {
            throw Error(path, Text::tr("a body needs three keypoints or more, at different places. Add some."));
        }
    }

    void readStiffness() {
        if (!m_folder.exists("joint_stiffness.txt")) {
            m_model.stiffness = defaultStiffness(m_model);
            return;
        }
        const NumberRows table = rows("joint_stiffness.txt", 1, kMaxBodyJoints);
        table.requireRows(m_model.jointCount(), m_joints);
        for (int joint = 0; joint < table.size(); ++joint) {
            if (table.number(joint) < 0) {
                throw table.errorAt(joint,
                                    Text::tr("a stiffness cannot be negative. Use 0 for a joint that never turns."));
            }
            m_model.stiffness.push_back(table.number(joint));
        }
    }

    void readAnchors() {
        std::vector<AnchorPose>& anchors = m_model.anchors;
        anchors = defaultAnchors(m_model.jointCount());
        if (isPigModel(m_model)) {
            std::ranges::move(pigAnchors(), std::back_inserter(anchors));
        }
        if (!m_folder.exists("anchors.csv")) {
            return;
        }
        for (HeadedTable table(m_folder.filePath("anchors.csv"), {"pose", "joint", "x", "y", "z"}, m_control);
             table.next();) {
            auto anchor = std::ranges::find(anchors, table.text(0), &AnchorPose::name);
            if (anchor == anchors.end()) {
                if (std::ssize(anchors) == kMostAnchors) {
                    throw table.error(Text::tr("a body can have at most %1 anchor poses.").arg(kMostAnchors));
                }
                anchor = anchors.insert(anchor, {table.text(0), m_model.restPose().rotations});
            }
            cv::Vec3d& rotation = anchor->rotations[table.index(1, m_model.joints.size())];
            for (int axis = 0; axis < 3; ++axis) {
                rotation[axis] = table.number(2 + axis, -3.15, 3.15);
            }
        }
    }

    QDir m_folder;
    const JobControl& m_control;
    BodyModel m_model;
    QString m_vertices = Text::tr("vertices");
    QString m_joints = Text::tr("joints");
};

} // namespace

BodyModel readBodyModel(const QString& folder, const JobControl& control) {
    if (!QFileInfo(folder).isDir()) {
        throw Error(folder, Text::tr("is not a folder. Choose the folder with the body model's text files."));
    }
    QDir files(QFileInfo(folder).absoluteFilePath());
    if (!files.exists("vertices.txt")) {
        files.cd("full_txt_files");
    }
    return BodyFolderReader(files, control).read();
}

} // namespace pugmark
