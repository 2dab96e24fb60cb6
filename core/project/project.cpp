#include "core/project/project.h"

#include "core/base/atomic_file.h"
#include "core/project/chunks.h"
#include "core/project/database.h"
#include "core/project/rows.h"
#include "core/project/schema.h"
#include "core/video/video_reader.h"

#include <QDir>
#include <QLockFile>
#include <QtEndian>

namespace pugmark {
namespace {

/// Null if the folder takes no new file. Throws ProjectInUse.
std::unique_ptr<QLockFile> lockProject(const QString& path, bool takeOver) {
    const QFileInfo file(path);
    const QString lockPath = (file.exists() ? file.canonicalFilePath() : path) + ".lock";
    // Qt holds this second lock while it clears a stale one. Left half written by a crash, it would block that.
    QLockFile(lockPath + ".rmlock").removeStaleLockFile();
    auto lock = std::make_unique<QLockFile>(lockPath);
    lock->setStaleLockTime(0); // Age means nothing. Qt still clears the lock of a process that died on this computer.
    if (lock->tryLock()) {
        return lock;
    }
    if (lock->error() != QLockFile::LockFailedError) {
        return nullptr;
    }
    qint64 process = 0;
    QString host;
    QString program;
    // A lock that names nobody is from a crash while it was being written. Qt never removes one that is really held.
    const bool named = lock->getLockInfo(&process, &host, &program);
    if ((takeOver || !named) && lock->removeStaleLockFile() && lock->tryLock()) {
        return lock;
    }
    throw ProjectInUse(path, Text::tr("this project is already open on %1. Close it there, or open it read-only.")
                                 .arg(host.isEmpty() ? Text::tr("another computer") : host));
}

std::unique_ptr<QLockFile> lockForSaving(const QString& path, const QString& original) {
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(original)) {
        throw Error(path, Text::tr("this is the open project itself. Choose another name for the copy."));
    }
    QDir().mkpath(QFileInfo(path).absolutePath());
    auto lock = lockProject(path, false);
    if (!lock) {
        throw Error(path, Text::tr("the folder is read-only or its disk is full. Choose another folder."));
    }
    return lock;
}

void requireProjectFile(const QString& path) {
    const QFileInfo file(path);
    if (!file.exists()) {
        throw Error(path, Text::tr("there is no such file. Check the name and the folder."));
    }
    if (!file.isReadable()) {
        throw Error(path, Text::tr("this file cannot be read. Check its permissions."));
    }
    if (!isProjectFile(path)) {
        throw Error(path, Text::tr("this is not a Pugmark project. Choose a .pugmark file that Pugmark saved."));
    }
}

ProjectChange everythingIn(const ProjectContents& contents) {
    ProjectChange change{contents.scheme, contents.videos, {}, contents.suggestions, contents.runs};
    for (const auto& [video, frames] : contents.frames) {
        for (const auto& [place, frame] : frames) {
            change.frames[{video, place}] = frame;
        }
    }
    for (const auto& [video, bouts] : contents.bouts) {
        for (const StoredBout& bout : bouts) {
            change.bouts.emplace_hint(change.bouts.end(), std::pair(video, bout), true);
        }
    }
    change.documents = contents.documents;
    return change;
}

/// Refuses what would make the file unreadable.
void checkBehaviorWork(const ProjectContents& contents, const ProjectChange& change) {
    const auto known = [&](VideoId video) { return contents.videos.contains(video) || change.videos.contains(video); };
    for (const auto& [key, present] : change.bouts) {
        const auto& [video, bout] = key;
        PUGMARK_CHECK(known(video));
        if (bout.behavior.isEmpty() || bout.start < 0 || bout.end <= bout.start || bout.end > kMaxVideoFrames) {
            throw Error(Text::tr("A bout needs a behavior, and at least one frame between 0 and %1. Check “%2” at "
                                 "frame %3.")
                            .arg(QString::number(kMaxVideoFrames), bout.behavior, QString::number(bout.start)));
        }
    }
    for (const auto& [key, json] : change.documents) {
        PUGMARK_CHECK(key.first == kWholeProject || known(key.first));
    }
}

} // namespace

bool isProjectFile(const QString& path) {
    constexpr int kIdOffset = 68;
    QFile file(path);
    const QByteArray header =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(kIdOffset + 4) : QByteArray();
    return header.size() == kIdOffset + 4 && header.startsWith("SQLite format 3") &&
           qFromBigEndian<quint32>(header.constData() + kIdOffset) == kProjectApplicationId;
}

Project::Project() = default;

Project::Project(const QString& path, OpenMode mode) : m_path(absolutePathOf(path)) {
    requireProjectFile(m_path);
    if (mode != OpenMode::ReadOnly && QFileInfo(m_path).isWritable()) {
        m_lock = lockProject(m_path, mode == OpenMode::TakeOver);
    }
    m_readOnly = !m_lock;
    m_database = std::make_unique<Database>(m_path, m_path);
    m_database->transaction(Database::Access::Read, [this] {
        hasPresentSchema(*m_database); // An older file is read as it is, and migrated with its first edit.
        m_revision = m_database->number("SELECT revision FROM project");
        m_contents = readRows(*m_database, QFileInfo(m_path).dir());
    });
}

Project::~Project() {
    close();
}

void Project::close() noexcept {
    const auto removed = [](const auto& entry) { return entry.second.removed; };
    if (m_database && !m_readOnly &&
        (std::ranges::any_of(m_contents.videos, removed) || std::ranges::any_of(m_contents.runs, removed))) {
        try {
            write([this] {
                m_database->run("DELETE FROM run WHERE removed");
                m_database->run("DELETE FROM video WHERE removed");
            });
        } catch (const Error&) {
            // They stay marked as removed, and go the next time.
        }
    }
    m_database.reset();
    m_lock.reset();
}

void Project::requireWritable() const {
    if (m_readOnly) {
        throw Error(m_path, Text::tr("this project is open read-only. Save it under another name or in another folder "
                                     "to edit it."));
    }
}

void Project::write(const std::function<void()>& statements) {
    requireWritable();
    m_database->transaction(Database::Access::Write, [&] {
        if (m_database->number("SELECT revision FROM project") != m_revision) {
            throw Error(m_path, Text::tr("this project was changed elsewhere. Open it again, or save yours under "
                                         "another name."));
        }
        if (!hasPresentSchema(*m_database)) {
            migrateSchema(*m_database);
        }
        m_database->run("UPDATE project SET revision = revision + 1");
        statements();
    });
    ++m_revision;
}

ProjectChange Project::apply(ProjectChange change) {
    ProjectChange inverse = reduceChange(m_contents, change);
    if (change.scheme) {
        change.scheme->check();
    }
    checkBehaviorWork(m_contents, change);
    if (m_database && !change.empty()) {
        write([&] { writeRows(*m_database, QFileInfo(m_path).dir(), change); });
    }
    applyChange(m_contents, std::move(change));
    return inverse;
}

std::int64_t Project::storePoses(RunId run, const Tracks& tracks, std::int64_t frame, std::int64_t maxBytes) {
    PUGMARK_CHECK(m_database && m_contents.runs.at(run).removed);
    std::int64_t next = frame;
    write([&] {
        while (next < tracks.endFrame() && (next - frame) * bytesPerFrame(tracks) < maxBytes) {
            next = writeChunk(*m_database, run, tracks, next);
        }
    });
    return next;
}

void Project::writeCopy(const QString& path, bool withRemovedRuns) const {
    AtomicFile file(path);
    {
        Database copy(file.temporaryPath(), path);
        copy.run("PRAGMA journal_mode = MEMORY"); // Nobody sees this file before it is whole.
        copy.transaction(Database::Access::Write, [&] {
            migrateSchema(copy);
            writeRows(copy, QFileInfo(path).dir(), everythingIn(m_contents));
            for (const auto& [id, run] : m_contents.runs) {
                if (m_database && (withRemovedRuns || !(run.removed || m_contents.videos.at(run.video).removed))) {
                    copyChunks(*m_database, copy, id);
                }
            }
        });
    }
    QFile::remove(path + "-journal"); // One that a crash left for an earlier file would be played into this one.
    file.commit();
}

void Project::saveCopy(const QString& path) const {
    const QString target = absolutePathOf(path);
    const auto lock = lockForSaving(target, m_path);
    writeCopy(target, false);
}

void Project::saveAs(const QString& path) {
    const QString target = absolutePathOf(path);
    if (target == m_path && !m_readOnly && QFileInfo::exists(target)) {
        return;
    }
    if (target == m_path && m_lock) {
        throw Error(target, Text::tr("the open project is no longer there. Save it under another name."));
    }
    auto lock = lockForSaving(target, m_path);
    writeCopy(target, true);
    auto database = std::make_unique<Database>(target, target);
    close();
    m_path = target;
    m_readOnly = false;
    m_lock = std::move(lock);
    m_database = std::move(database);
    m_revision = 0;
}

} // namespace pugmark
