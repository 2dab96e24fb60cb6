#include "app/jobs/run_journal.h"

#include "app/jobs/fingerprint.h"
#include "core/base/atomic_file.h"
#include "core/base/disk_flush.h"
#include "core/base/error.h"
#include "core/base/version.h"

#include <QDataStream>
#include <QDir>
#include <QElapsedTimer>

#include <cstring>

namespace pugmark {
namespace {

constexpr qint64 kLeastIntervalMs = 500;
constexpr qint64 kMostIntervalMs = 30'000;
constexpr qsizetype kSealBytes = 16;

/// Rows and states are the program's own memory, which only the same release on the same kind of processor can read.
QString journalMaker() {
    return QString("%1 %2 %3").arg(version(), QSysInfo::buildAbi(), QString::number(kTrackStateVersion));
}

} // namespace

RunJournal::RunJournal(const QString& path, const AnalyzeStart& start, bool resume, const JobControl& control)
    : m_checkpointPath(path + ".checkpoint"), m_rows(path + ".rows"), m_firstFrame(start.firstFrame),
      m_animals(static_cast<int>(start.individuals.size())), m_keypoints(start.skeleton.size()) {
    if (!m_rows.open(QIODevice::ReadWrite)) {
        fail();
    }
    if (resume && QFile::exists(m_checkpointPath) && !load()) {
        control.warn(Text::tr("%1 is damaged or from another release of Pugmark, so this analysis starts again from "
                              "its first frame.")
                         .arg(m_checkpointPath));
    }
    if (m_savedRows == 0) {
        QFile::remove(m_checkpointPath);
        m_digest.reset();
        m_savedState.clear();
    }
    m_rowCount = m_savedRows;
    if (!m_rows.resize(m_rowCount * rowBytes()) || !m_rows.seek(m_rowCount * rowBytes())) {
        fail();
    }
    m_due.setRemainingTime(kLeastIntervalMs);
}

qint64 RunJournal::rowBytes() const {
    return 1 + qint64{sizeof(Keypoint)} * m_animals * m_keypoints;
}

bool RunJournal::load() {
    QByteArray content;
    try {
        content = readFile(m_checkpointPath, 1 << 26);
    } catch (const Error&) {
        return false;
    }
    if (content.left(kSealBytes) != shortDigest(content.mid(kSealBytes)).toLatin1()) {
        return false;
    }
    QDataStream stream(content.mid(kSealBytes));
    QString maker;
    qint64 rows = 0;
    QByteArray digest;
    stream >> maker >> rows >> digest >> m_savedState;
    if (maker != journalMaker() || rows < 0 || rows > m_rows.size() / rowBytes()) {
        return false;
    }
    for (qint64 row = 0; row < rows; ++row) {
        m_digest.addData(m_rows.read(rowBytes()));
    }
    if (m_digest.result() != digest) {
        return false;
    }
    m_savedRows = rows;
    return true;
}

bool RunJournal::replay(const FrameSink& sink, const JobControl& control) const {
    QFile file(m_rows.fileName());
    const bool open = file.open(QIODevice::ReadOnly);
    const QString stage = Text::tr("Resuming");
    const std::size_t poseBytes = sizeof(Keypoint) * m_keypoints;
    FrameResult result{.poses = std::vector<Pose>(m_animals, Pose(m_keypoints))};
    for (std::int64_t row = 0; row < m_savedRows; ++row) {
        if (control.stopRequested()) {
            return false;
        }
        const QByteArray bytes = open ? file.read(rowBytes()) : QByteArray();
        if (bytes.size() != rowBytes()) {
            throw Error(file.fileName(), Text::tr("cannot be read (%1). Check the disk.").arg(file.errorString()));
        }
        result.frame = m_firstFrame + row;
        result.damaged = bytes[0] != 0;
        for (int animal = 0; animal < m_animals; ++animal) {
            std::memcpy(result.poses[animal].data(), bytes.constData() + 1 + animal * poseBytes, poseBytes);
        }
        sink(result);
        control.progress(stage, row + 1, m_savedRows);
    }
    return true;
}

void RunJournal::append(const FrameResult& result) {
    QByteArray row(1, static_cast<char>(result.damaged));
    for (const Pose& pose : result.poses) {
        row.append(reinterpret_cast<const char*>(pose.data()), std::ssize(pose) * qsizetype{sizeof(Keypoint)});
    }
    PUGMARK_CHECK(row.size() == rowBytes() && result.frame == m_firstFrame + m_rowCount);
    if (m_rows.write(row) != row.size()) {
        fail();
    }
    m_digest.addData(row);
    ++m_rowCount;
}

void RunJournal::checkpoint(const QByteArray& state) {
    if (m_rowCount == 0) {
        return;
    }
    QElapsedTimer cost;
    cost.start();
    if (!flushToDisk(m_rows)) {
        fail();
    }
    QByteArray content;
    QDataStream stream(&content, QIODevice::WriteOnly);
    stream << journalMaker() << qint64{m_rowCount} << m_digest.result() << state;
    writeFile(m_checkpointPath, shortDigest(content).toLatin1() + content);
    m_savedRows = m_rowCount;
    m_savedState = state;
    m_due.setRemainingTime(std::clamp(100 * cost.elapsed(), kLeastIntervalMs, kMostIntervalMs));
}

void RunJournal::remove(const QString& path) {
    QFile::remove(path + ".checkpoint");
    QFile::remove(path + ".rows");
}

bool RunJournal::anyIn(const QString& folder) {
    return !QDir(folder).entryList({"*.checkpoint"}, QDir::Files).isEmpty();
}

void RunJournal::fail() const {
    throw Error(
        m_rows.fileName(),
        Text::tr("cannot be written (%1). Free some space or choose another folder.").arg(m_rows.errorString()));
}

} // namespace pugmark
