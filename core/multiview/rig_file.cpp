#include "core/base/atomic_file.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/toml_file.h"

#include <Eigen/LU>

#include <algorithm>
#include <sstream>

namespace pugmark {
namespace {

using RowMajor3d = Eigen::Matrix<double, 3, 3, Eigen::RowMajor>;

/// False if anything in it is not a finite number.
bool gatherNumbers(const toml::node& node, std::vector<double>& numbers) {
    if (const toml::array* list = node.as_array()) {
        return std::all_of(list->begin(), list->end(),
                           [&](const toml::node& item) { return gatherNumbers(item, numbers); });
    }
    numbers.push_back(node.is_number() ? node.value_or(kMissing3d) : kMissing3d);
    return std::abs(numbers.back()) < 1e15;
}

/// One [cam_N] of a calibration file.
class CameraTable {
public:
    CameraTable(const QString& path, const QString& key, const toml::table& table)
        : m_path(path), m_key(key), m_table(table) {}

    RigCamera camera() const {
        RigCamera camera{.name = name()};
        if (m_table.contains("size")) {
            const std::vector<double> size = numbers("size", {2});
            if (std::ranges::any_of(size, [](double side) { return side < 0 || side > 1e6; })) {
                fail("size", Text::tr("must be a width and a height in pixels"));
            }
            camera.width = static_cast<int>(size[0]);
            camera.height = static_cast<int>(size[1]);
        }
        if (m_table.contains("fisheye") && !m_table["fisheye"].is_boolean()) {
            fail("fisheye", Text::tr("must be true or false"));
        }
        camera.fisheye = m_table["fisheye"].value_or(false);
        camera.matrix = matrix();
        camera.distortion = distortion(camera.fisheye);
        camera.rotation = rotation();
        camera.translation = Eigen::Vector3d(numbers("translation", {3}).data());
        return camera;
    }

private:
    [[noreturn]] void fail(const char* field, const QString& problem) const {
        const toml::node* node = m_table.contains(field) ? m_table.get(field) : &m_table;
        throw Error(m_path, Text::tr("line %1: \"%2\" of [%3] %4. Correct it, or calibrate again.")
                                .arg(QString::number(node->source().begin.line), field, m_key, problem));
    }

    std::vector<double> numbers(const char* field, std::initializer_list<int> counts) const {
        std::vector<double> values;
        if (!m_table.contains(field)) {
            fail(field, Text::tr("is missing"));
        }
        if (!gatherNumbers(*m_table.get(field), values)) {
            fail(field, Text::tr("must hold only finite numbers"));
        }
        if (std::ranges::count(counts, std::ssize(values)) == 0) {
            fail(field, Text::tr("has %1 numbers instead of %2").arg(values.size()).arg(*counts.begin()));
        }
        return values;
    }

    QString name() const {
        const auto node = m_table["name"];
        QString text = node.is_integer() ? QString::number(node.value_or(std::int64_t{0}))
                                         : QString::fromStdString(node.value_or(std::string())).trimmed();
        if (text.isEmpty()) {
            fail("name", Text::tr("is missing"));
        }
        return text;
    }

    Eigen::Matrix3d matrix() const {
        Eigen::Matrix3d values = RowMajor3d(numbers("matrix", {9}).data());
        if (values(1, 0) != 0 || values.row(2) != Eigen::RowVector3d(0, 0, 1) || values(0, 0) <= 0 ||
            values(1, 1) <= 0) {
            fail("matrix", Text::tr("must be [[fx, skew, cx], [0, fy, cy], [0, 0, 1]] with fx and fy above 0; MATLAB's "
                                    "needs transposing"));
        }
        return values;
    }

    std::array<double, 8> distortion(bool fisheye) const {
        std::vector<double> values = numbers("distortions", {fisheye ? 4 : 5, 4, 5, 8, 12, 14});
        const int known = fisheye ? 4 : 8;
        values.resize(14);
        if (std::any_of(values.begin() + known, values.end(), [](double value) { return value != 0; })) {
            fail("distortions", Text::tr("has more than the %1 terms that Pugmark can apply").arg(known));
        }
        std::array<double, 8> terms{};
        std::copy_n(values.begin(), known, terms.begin());
        return terms;
    }

    Eigen::Matrix3d rotation() const {
        const std::vector<double> values = numbers("rotation", {3, 9});
        if (values.size() == 3) {
            return rotationFromVector(Eigen::Vector3d(values.data()));
        }
        const Eigen::Matrix3d given = RowMajor3d(values.data());
        if (!(given * given.transpose()).isIdentity(1e-3) || given.determinant() < 0) {
            fail("rotation", Text::tr("is no rotation"));
        }
        return rotationFromVector(vectorFromRotation(given));
    }

    const QString& m_path;
    const QString& m_key;
    const toml::table& m_table;
};

toml::array tomlList(const Eigen::Vector3d& values) {
    return toml::array{values.x(), values.y(), values.z()};
}

toml::table tomlOfCamera(const RigCamera& camera) {
    const bool rational = camera.distortion[5] != 0 || camera.distortion[6] != 0 || camera.distortion[7] != 0;
    toml::array distortion;
    distortion.insert(distortion.end(), camera.distortion.begin(),
                      camera.distortion.begin() + (camera.fisheye ? 4 : (rational ? 8 : 5)));
    toml::table table{{"name", camera.name.toStdString()},
                      {"size", toml::array{camera.width, camera.height}},
                      {"matrix", toml::array{tomlList(camera.matrix.row(0)), tomlList(camera.matrix.row(1)),
                                             tomlList(camera.matrix.row(2))}},
                      {"distortions", distortion},
                      {"rotation", tomlList(vectorFromRotation(camera.rotation))},
                      {"translation", tomlList(camera.translation)}};
    if (camera.fisheye) {
        table.insert("fisheye", true);
    }
    return table;
}

} // namespace

Rig readRig(const QString& path, const JobControl& control) {
    const QString wanted = Text::tr("the calibration.toml that Pugmark or Anipose wrote");
    const toml::table file = readTomlFile(path, wanted, control);
    std::vector<std::pair<QString, const toml::table*>> tables;
    for (const auto& [key, node] : file) {
        const toml::table* table = node.as_table();
        if (table != nullptr && (key.str().starts_with("cam_") || table->contains("matrix"))) {
            tables.emplace_back(QString::fromStdString(std::string(key.str())), table);
        }
    }
    if (tables.empty()) {
        throw Error(path, Text::tr("describes no camera. Choose %1.").arg(wanted));
    }
    if (std::ssize(tables) > kMaxRigCameras) {
        throw Error(path, Text::tr("has more than %1 cameras. Remove some.").arg(kMaxRigCameras));
    }
    std::ranges::stable_sort(tables, {}, [](const auto& entry) { return entry.first.size(); }); // cam_2, then cam_10.

    Rig rig;
    for (const auto& [key, table] : tables) {
        RigCamera camera = CameraTable(path, key, *table).camera();
        if (rig.indexOf(camera.name) >= 0) {
            throw Error(path, Text::tr("has two cameras named \"%1\". Rename one.").arg(camera.name));
        }
        rig.cameras.push_back(std::move(camera));
    }
    return rig;
}

void writeRig(const QString& path, const Rig& rig, double error) {
    toml::table file;
    for (int index = 0; index < rig.size(); ++index) {
        // Anipose sorts these keys as text.
        const QString key = "cam_" + QString::number(index).rightJustified(rig.size() > 10 ? 2 : 1, '0');
        file.insert(key.toStdString(), tomlOfCamera(rig.cameras[index]));
    }
    toml::table metadata{{"adjusted", false}};
    if (std::isfinite(error)) {
        metadata.insert("error", error);
    }
    file.insert("metadata", metadata);
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << toml::toml_formatter(file, toml::format_flags::allow_unicode_strings | toml::format_flags::indentation)
         << '\n';
    writeFile(path, QByteArray::fromStdString(text.str()));
}

} // namespace pugmark
