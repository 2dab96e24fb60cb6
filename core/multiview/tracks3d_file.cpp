#include "core/formats/csv_writer.h"
#include "core/formats/track_assembly.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/number_table.h"
#include "core/pose/tracks.h"

#include <Eigen/LU>
#include <QFileInfo>
#include <QSet>

namespace pugmark {
namespace {

constexpr std::array<const char*, 6> kPointColumns{"_x", "_y", "_z", "_error", "_ncams", "_score"};
constexpr int kMostPointsInRow = 4096;

/// The names before each "_z", in order.
QStringList pointsInHeader(const QStringList& header) {
    QStringList names;
    for (const QString& cell : header) {
        if (cell.size() > 2 && cell.endsWith("_z", Qt::CaseInsensitive)) {
            names << cell.chopped(2);
        }
    }
    return names;
}

NumberTable openTable3d(const QString& path, const JobControl& control) {
    const auto isHeader = [](const QStringList& cells) {
        const QStringList points = pointsInHeader(cells);
        return !points.isEmpty() && cells.contains(points.front() + "_x", Qt::CaseInsensitive);
    };
    return {path, isHeader, Text::tr("columns such as nose_x, nose_y and nose_z"), control};
}

struct PointColumns {
    int individual = 0;
    int keypoint = 0;
    std::array<int, kPointColumns.size()> columns{};
};

struct Layout3d {
    Skeleton skeleton;
    QStringList individuals;
    std::vector<PointColumns> points;
};

int placeOrAdd(QStringList& names, const QString& name) {
    if (!names.contains(name)) {
        names << name;
    }
    return static_cast<int>(names.indexOf(name));
}

Layout3d layoutOfTable(const NumberTable& table) {
    const QStringList names = pointsInHeader(table.header());
    if (table.header().size() > 8 * kMostPointsInRow || names.size() > kMostPointsInRow) {
        table.fail(Text::tr("there are more than %1 points. Split the table.").arg(kMostPointsInRow));
    }
    QSet<QString> owners;
    for (const QString& name : names) {
        owners << (name.contains(':') ? name.section(':', 0, 0) : QString());
    }
    const bool several = owners.size() > 1 && !owners.contains(QString());

    Layout3d layout;
    for (const QString& name : names) {
        PointColumns point{placeOrAdd(layout.individuals, several ? name.section(':', 0, 0) : defaultIndividuals(1)[0]),
                           placeOrAdd(layout.skeleton.keypoints, several ? name.section(':', 1) : name)};
        for (std::size_t field = 0; field < kPointColumns.size(); ++field) {
            point.columns[field] = table.column(name + kPointColumns[field]);
            if (field < 3 && point.columns[field] < 0) {
                table.fail(Text::tr("the column %1 is missing. Add it.").arg(name + kPointColumns[field]));
            }
        }
        layout.points.push_back(point);
    }
    return layout;
}

QStringList axesColumns() {
    return {"M_00", "M_01", "M_02", "M_10", "M_11", "M_12", "M_20", "M_21", "M_22", "center_0", "center_1", "center_2"};
}

/// Anipose can turn and shift its points to axes of the user's choice, and then notes how in every row.
struct AniposeAxes {
    Eigen::Matrix3d back = Eigen::Matrix3d::Identity();
    Eigen::Vector3d center = Eigen::Vector3d::Zero();
};

AniposeAxes axesOfRow(NumberTable& table) {
    Eigen::Matrix<double, 12, 1> values;
    for (int index = 0; index < values.size(); ++index) {
        values[index] = table.number(table.column(axesColumns()[index]));
    }
    if (values.hasNaN()) {
        return {};
    }
    const Eigen::Matrix3d turn = Eigen::Map<Eigen::Matrix3d>(values.data()).transpose();
    if (!(std::abs(turn.determinant()) > 1e-12)) {
        table.fail(Text::tr("the columns M_00 to M_22 describe no axes. Remove them."));
    }
    return {turn.inverse(), values.tail<3>()};
}

Keypoint3d pointOfRow(NumberTable& table, const PointColumns& point, const AniposeAxes& axes) {
    const auto& [x, y, z, error, cameras, score] = point.columns;
    const Eigen::Vector3d position{table.number(x), table.number(y), table.number(z)};
    if (position.hasNaN()) {
        return {};
    }
    const double count = table.number(cameras);
    return {axes.back * (position + axes.center), static_cast<float>(table.number(error)),
            static_cast<float>(table.number(score)), count > 0 && count < 1e6 ? static_cast<int>(count) : 0};
}

std::int64_t frameOfRow(NumberTable& table, int column, std::int64_t earliest) {
    const double frame = table.number(column);
    if (!(frame >= static_cast<double>(earliest) && frame < 1e12 && frame == std::floor(frame))) {
        table.fail(Text::tr("fnum is \"%1\", but frames are whole numbers that rise from 0 on. Correct it, or sort the "
                            "rows by it.")
                       .arg(table.text(column).left(40)));
    }
    return static_cast<std::int64_t>(frame);
}

} // namespace

bool isTracks3dFile(const QString& path) {
    try {
        if (!QFileInfo(path).isFile() || !peekText(path).contains("_z", Qt::CaseInsensitive)) {
            return false;
        }
        // A 2D table may have points named "tail_x" and "tail_z", but repeats each name.
        openTable3d(path, {});
        return true;
    } catch (const Error&) {
        return false;
    }
}

Tracks3d readTracks3d(const QString& path, const JobControl& control) {
    NumberTable table = openTable3d(path, control);
    const Layout3d layout = layoutOfTable(table);
    const int frameColumn = table.column("fnum");
    const std::int64_t pointsInFrame = layout.individuals.size() * layout.skeleton.size();
    if (!table.next()) {
        throw Error(path, Text::tr("has no rows of points. Triangulate again."));
    }
    const AniposeAxes axes = axesOfRow(table);
    if (!axes.back.isIdentity() || !axes.center.isZero()) {
        control.warn(
            Text::tr("%1: Anipose turned these points to other axes; they are read in the calibration's.").arg(path));
    }

    Tracks3d tracks(layout.skeleton, layout.individuals, frameColumn < 0 ? 0 : frameOfRow(table, frameColumn, 0));
    std::int64_t pointsRead = 0;
    do {
        const std::int64_t frame =
            frameColumn < 0 ? tracks.endFrame() : frameOfRow(table, frameColumn, tracks.endFrame());
        const std::int64_t frames = frame + 1 - tracks.firstFrame();
        pointsRead += std::ssize(layout.points);
        if (frames > std::min(kMaxPoints3d, pointsRead + kMaxSkippedPoints / 5) / pointsInFrame) {
            table.fail(Text::tr("frame %1 makes the table too long. Correct fnum, or split the table.").arg(frame));
        }
        tracks.resize(frames);
        for (const PointColumns& point : layout.points) {
            tracks.pose(frame, point.individual)[point.keypoint] = pointOfRow(table, point, axes);
        }
    } while (table.next());
    return tracks;
}

void writeTracks3d(const QString& path, const Tracks3d& tracks) {
    CsvWriter csv(path);
    for (QString individual : tracks.individuals()) {
        const QString prefix = tracks.individualCount() > 1 ? individual.replace(':', '_') + ':' : QString();
        for (const QString& keypoint : tracks.skeleton().keypoints) {
            for (const char* field : kPointColumns) {
                csv.addText(prefix + keypoint + field);
            }
        }
    }
    for (const QString& name : axesColumns() + QStringList{"fnum"}) {
        csv.addText(name);
    }
    csv.endRow();

    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            for (const Keypoint3d& point : tracks.pose(frame, individual)) {
                for (const double coordinate : point.position) {
                    csv.addFixed(coordinate, 8);
                }
                csv.addNumber(point.error);
                csv.addNumber(point.present() ? static_cast<float>(point.cameras) : kMissing);
                csv.addNumber(point.score);
            }
        }
        for (const int value : {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}) {
            csv.addInteger(value);
        }
        csv.addInteger(frame);
        csv.endRow();
    }
    csv.finish();
}

} // namespace pugmark
