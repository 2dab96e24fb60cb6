#include "core/project/chunks.h"

#include "core/project/database.h"
#include "core/project/rows.h"

#include <QtEndian>

namespace pugmark {
namespace {

/// Small enough that an edit never waits long for a reader.
constexpr std::int64_t kChunkBytes = 256 << 10;
constexpr int kValuesPerPoint = 3;
constexpr auto kInsertChunk = "INSERT INTO run_chunk VALUES (?, ?, ?, ?, ?, ?)";
static_assert(sizeof(Keypoint) == kValuesPerPoint * sizeof(quint32));

std::int64_t sumOfWords(const QByteArray& bytes) {
    std::int64_t sum = 0;
    for (qsizetype at = 0; at + 4 <= bytes.size(); at += 4) {
        sum += qFromLittleEndian<quint32>(bytes.constData() + at);
    }
    return sum;
}

std::int64_t bytesPerPose(const Tracks& tracks) {
    return tracks.skeleton().size() * std::int64_t{sizeof(Keypoint)};
}

} // namespace

std::int64_t bytesPerFrame(const Tracks& tracks) {
    return std::max<std::int64_t>(1, bytesPerPose(tracks) * tracks.individualCount());
}

std::int64_t writeChunk(Database& database, RunId run, const Tracks& tracks, std::int64_t frame) {
    const auto count = std::clamp<std::int64_t>(kChunkBytes / bytesPerFrame(tracks), 1, tracks.endFrame() - frame);
    QByteArray bytes(count * tracks.individualCount() * bytesPerPose(tracks), Qt::Uninitialized);
    char* next = bytes.data();
    for (std::int64_t at = frame; at < frame + count; ++at) {
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            const auto pose = tracks.pose(at, individual);
            qToLittleEndian<quint32>(pose.data(), std::ssize(pose) * kValuesPerPoint, next);
            next += pose.size_bytes();
        }
    }
    database.run(kInsertChunk, {run, sqlInteger(frame), sqlInteger(count),
                                namesToJson(tracks.rowNames.mid(frame - tracks.firstFrame(), count)),
                                sqlInteger(sumOfWords(bytes)), bytes});
    return frame + count;
}

void readChunk(Database& database, const PredictionRun& run, Tracks& tracks) {
    const QVariantList row =
        database.row("SELECT frame_count, images, checksum, poses FROM run_chunk WHERE run = ? AND first_frame = ?",
                     {run.id, sqlInteger(tracks.endFrame())});
    const std::int64_t count = row.value(0).toLongLong();
    const QByteArray bytes = row.value(3).toByteArray();
    const std::int64_t frameBytes = tracks.individualCount() * bytesPerPose(tracks);
    if (count < 1 || count > run.frameCount - tracks.frameCount() || bytes.size() % count != 0 ||
        bytes.size() / count != frameBytes || sumOfWords(bytes) != row.value(2).toLongLong()) {
        throw Error(database.shownPath(),
                    Text::tr("the predictions from frame %1 on are damaged. The labels are not affected. Analyze the "
                             "video again.")
                        .arg(tracks.endFrame()));
    }
    tracks.rowNames << namesFromJson(row.value(1).toString());
    std::vector<Pose> poses(tracks.individualCount(), Pose(tracks.skeleton().size()));
    const char* next = bytes.constData();
    for (std::int64_t frame = 0; frame < count; ++frame) {
        for (Pose& pose : poses) {
            qFromLittleEndian<quint32>(next, std::ssize(pose) * kValuesPerPoint, pose.data());
            next += bytesPerPose(tracks);
        }
        tracks.append(poses);
    }
}

void copyChunks(Database& from, Database& to, RunId run) {
    from.forEachRow(
        "SELECT first_frame, frame_count, images, checksum, poses FROM run_chunk WHERE run = ?", {run},
        [&](const QSqlQuery& row) {
            to.run(kInsertChunk, {run, row.value(0), row.value(1), row.value(2), row.value(3), row.value(4)});
        });
}

} // namespace pugmark
