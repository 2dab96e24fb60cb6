#include "core/formats/dlc_poses.h"

#include "core/pose/vocabularies.h"

#include <QDir>
#include <QHash>

#include <algorithm>

namespace pugmark {
namespace {

/// Which columns hold which point of which individual.
class PointColumns {
public:
    PointColumns(const DlcTable& table, const JobControl& control) {
        nameThePoints(table, control);
        m_slots.resize(individuals.size() * keypoints.size());
        for (int index = 0; index < std::ssize(table.columns()); ++index) {
            const DlcColumn& column = table.columns()[index];
            if (!column.isPose()) {
                continue;
            }
            Slot& slot = slotOf(column);
            int& place = column.coordinate == u"x" ? slot.x : column.coordinate == u"y" ? slot.y : slot.likelihood;
            if (place != kNone) {
                throw Error(table.path(), Text::tr("the header has two columns for \"%1\". Rename or delete one.")
                                              .arg(describe(column) + u' ' + column.coordinate));
            }
            place = index;
        }
        for (const DlcColumn& column : table.columns()) {
            if (column.isPose() && (slotOf(column).x == kNone || slotOf(column).y == kNone)) {
                throw Error(table.path(), Text::tr("the header lacks the x or the y column of \"%1\". Put it back, and "
                                                   "spell the name alike above each column.")
                                              .arg(describe(column)));
            }
        }
        if (individuals == QStringList{QString()}) {
            individuals = defaultIndividuals(1);
        }
    }

    bool has(int individual, int keypoint) const {
        return m_slots[individual * keypoints.size() + keypoint].x != kNone;
    }

    Keypoint point(const DlcRow& row, int individual, int keypoint) const {
        const Slot& slot = m_slots[individual * keypoints.size() + keypoint];
        const auto value = [&](int column) { return column == kNone ? kMissing : row.values[column]; };
        const Keypoint point{value(slot.x), value(slot.y), value(slot.likelihood)};
        // DeepLabCut fills the slots of absent animals with -1, and some of its trackers with 0.
        const bool filler = point.x == point.y && (point.x == -1 || (point.x == 0 && point.confidence == 0));
        return filler || !std::isfinite(point.x) || !std::isfinite(point.y) ? Keypoint{} : point;
    }

    QString scorer;
    QStringList individuals;
    QStringList keypoints;

private:
    static constexpr int kNone = -1;
    struct Slot {
        int x = kNone;
        int y = kNone;
        int likelihood = kNone;
    };

    static QString describe(const DlcColumn& column) { return (column.individual + u' ' + column.keypoint).trimmed(); }
    Slot& slotOf(const DlcColumn& column) {
        return m_slots[m_individualIndex[column.individual] * keypoints.size() + m_keypointIndex[column.keypoint]];
    }

    void nameThePoints(const DlcTable& table, const JobControl& control) {
        const auto add = [](const QString& name, QStringList& names, QHash<QString, qsizetype>& index) {
            if (!index.contains(name)) {
                index.insert(name, names.size());
                names << name;
            }
        };
        QString ignored;
        for (const DlcColumn& column : table.columns()) {
            if (column.coordinate == u"z") {
                throw Error(table.path(), Text::tr("this table holds 3D points. Choose the 2D table of one camera."));
            }
            if (!column.isPose()) {
                ignored = ignored.isEmpty() ? (describe(column) + u' ' + column.coordinate).trimmed() : ignored;
                continue;
            }
            if (column.keypoint.isEmpty()) {
                throw Error(table.path(), Text::tr("the header's first body part has no name. Give it one."));
            }
            scorer = keypoints.isEmpty() ? column.scorer : scorer;
            add(column.individual, individuals, m_individualIndex);
            add(column.keypoint, keypoints, m_keypointIndex);
        }
        if (keypoints.isEmpty()) {
            throw Error(table.path(), Text::tr("this table has no x and y columns. Choose a table of poses."));
        }
        if (individuals.size() * keypoints.size() > kMaxTableColumns) {
            throw Error(table.path(),
                        Text::tr("it is over the limit of %1 points a frame. Split the table.").arg(kMaxTableColumns));
        }
        if (!ignored.isEmpty()) {
            control.warn(Text::tr("%1: columns other than x, y and likelihood are left out, such as \"%2\".")
                             .arg(table.path(), ignored));
        }
    }

    QHash<QString, qsizetype> m_individualIndex;
    QHash<QString, qsizetype> m_keypointIndex;
    std::vector<Slot> m_slots;
};

/// Appends missing poses up to `frame`, and returns how many.
std::int64_t skipTo(std::int64_t frame, std::int64_t mostSkipped, Tracks& tracks, const DlcTable& table) {
    if (frame < tracks.endFrame()) {
        throw table.rowError(
            Text::tr("frame %1 comes after frame %2. Sort the rows by frame, and delete repeated ones.")
                .arg(frame)
                .arg(tracks.endFrame() - 1));
    }
    const std::int64_t skipped = frame - tracks.endFrame();
    if (skipped > mostSkipped) {
        throw table.rowError(Text::tr("the jump to frame %1 is over the limit of %2 skipped points. Correct the frame "
                                      "number, or split the table.")
                                 .arg(frame)
                                 .arg(kMaxSkippedPoints));
    }
    if (skipped > 0) {
        const std::vector<Pose> absent(tracks.individualCount(), Pose(tracks.skeleton().size()));
        while (tracks.endFrame() < frame) {
            tracks.append(absent);
        }
    }
    return skipped;
}

void checkRowIndex(const DlcTable& table, const DlcRow& row, bool named) {
    constexpr std::int64_t kLastFrame = std::numeric_limits<std::int32_t>::max();
    if (named && row.frame) {
        throw table.rowError(Text::tr("it starts with the number %1 where the first row has a name. Give every row a "
                                      "frame number, or every row an image's name.")
                                 .arg(*row.frame));
    }
    if (!named && (!row.frame || *row.frame < 0 || *row.frame > kLastFrame)) {
        throw table.rowError(Text::tr("\"%1\" is not a frame number. Correct it, or delete the row.")
                                 .arg(row.frame ? QString::number(*row.frame) : row.name.left(40)));
    }
}

/// DeepLabCut names images from the project's folder, two above the table, and Lightning Pose from the table's.
QString locateImage(const QDir& folder, const QString& name) {
    const bool inProject = QFileInfo(folder.absolutePath()).dir().dirName() == u"labeled-data";
    QString expected = QDir::cleanPath(QDir(folder.absoluteFilePath(inProject ? "../.." : ".")).filePath(name));
    for (const QString& path :
         {expected, folder.absoluteFilePath(name), folder.absoluteFilePath(name.section(u'/', -1))}) {
        if (QFileInfo::exists(path)) {
            return path;
        }
    }
    return expected;
}

} // namespace

bool holdsLabels(DlcTable& table) {
    const auto isLikelihood = [](const DlcColumn& column) { return column.coordinate == u"likelihood"; };
    DlcRow row;
    return std::ranges::none_of(table.columns(), isLikelihood) && (!table.next(row) || !row.frame);
}

Tracks tracksFrom(DlcTable& table, const JobControl& control) {
    const PointColumns columns(table, control);
    DlcRow row;
    bool more = table.next(row);
    const bool named = more && !row.frame;
    if (more) {
        checkRowIndex(table, row, named);
    }
    Tracks tracks(skeletonFor(columns.keypoints), columns.individuals, row.frame.value_or(0));
    tracks.scorer = columns.scorer;
    std::vector<Pose> poses(tracks.individualCount(), Pose(tracks.skeleton().size()));
    const std::int64_t pointsPerFrame = columns.individuals.size() * columns.keypoints.size();
    std::int64_t skippable = kMaxSkippedPoints / pointsPerFrame;
    for (; more; more = table.next(row)) {
        checkRowIndex(table, row, named);
        if (named) {
            tracks.rowNames << row.name;
        } else {
            skippable -= skipTo(*row.frame, skippable, tracks, table);
        }
        if (tracks.frameCount() >= kMaxTrackPoints / pointsPerFrame) {
            throw table.rowError(Text::tr("the table is over the limit of %1 points. Split it.").arg(kMaxTrackPoints));
        }
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            for (int keypoint = 0; keypoint < tracks.skeleton().size(); ++keypoint) {
                poses[individual][keypoint] = columns.point(row, individual, keypoint);
            }
        }
        tracks.append(poses);
    }
    return tracks;
}

LabelSet labelsFrom(DlcTable& table, const JobControl& control) {
    const PointColumns columns(table, control);
    LabelSet labels{columns.scorer, skeletonFor(columns.keypoints), columns.individuals, {}};
    const QDir folder = QFileInfo(table.path()).dir();
    for (DlcRow row; table.next(row);) {
        if (row.frame) {
            throw table.rowError(Text::tr("it starts with the number %1, not with an image's name. Choose a table of "
                                          "labels, such as CollectedData_NAME.csv.")
                                     .arg(*row.frame));
        }
        LabelledImage& image = labels.images.emplace_back();
        image.name = row.name.replace(u'\\', u'/');
        image.path = locateImage(folder, image.name);
        for (int individual = 0; individual < labels.individuals.size(); ++individual) {
            LabelledAnimal animal{individual, {}};
            for (int keypoint = 0; keypoint < labels.skeleton.size(); ++keypoint) {
                const Keypoint point = columns.point(row, individual, keypoint);
                const Visibility unplaced =
                    columns.has(individual, keypoint) ? Visibility::Unlabelled : Visibility::Undefined;
                animal.points.push_back({point.x, point.y, point.present() ? Visibility::Visible : unplaced});
            }
            if (std::ranges::any_of(animal.points, &LabelPoint::placed)) {
                image.animals.push_back(std::move(animal));
            }
        }
    }
    return labels;
}

} // namespace pugmark
