#pragma once

#include "core/base/error.h"
#include "core/base/job_control.h"
#include "core/pose/tracks.h"
#include "core/project/contents.h"

#include <memory>

class QLockFile;

namespace pugmark {

class Database;

inline constexpr QLatin1StringView kProjectSuffix{".pugmark"};

/// The project is open in another window or on another computer, which the message names.
class ProjectInUse : public Error {
public:
    using Error::Error;
};

enum class OpenMode {
    Edit,     ///< Throws ProjectInUse if it is open elsewhere. Falls back to ReadOnly if it cannot be written.
    ReadOnly, ///< Takes no lock.
    TakeOver, ///< As Edit, but breaks the lock of another computer, which may have crashed.
};

/// Whether the file starts as a project does, whatever its name.
bool isProjectFile(const QString& path);

/// A `.pugmark` file and its contents. Use it on one thread. Whatever touches the disk throws Error, and has then
/// changed neither the file nor the contents.
class Project {
public:
    /// An empty project that has no file until saveAs().
    Project();
    /// Reads everything but the runs' poses. Videos are not opened, so a broken one does not matter. A file of an
    /// older format is left as it is until the first write, which migrates it in the same transaction.
    explicit Project(const QString& path, OpenMode mode = OpenMode::Edit);
    /// Drops removed videos and runs from the file.
    ~Project();
    Project(const Project&) = delete;
    Project& operator=(const Project&) = delete;

    /// Absolute; empty while there is no file.
    const QString& path() const { return m_path; }
    bool readOnly() const { return m_readOnly; }
    const ProjectContents& contents() const { return m_contents; }

    /// One transaction, on disk when this returns. Gives the change that undoes it, empty if nothing was different.
    ProjectChange apply(ProjectChange change);

    /// Writes a whole copy with its video paths rebased. Replaces a file at `path`, unless that is open.
    void saveCopy(const QString& path) const;
    /// As saveCopy(), and carries on in the copy, for editing.
    void saveAs(const QString& path);

    /// Stores the poses of a run from `frame` on, about `maxBytes` of them, and returns the frame to go on from. Add
    /// the run as removed, store from its first frame to its end, and then clear `removed`. Needs a file.
    std::int64_t storePoses(RunId run, const Tracks& tracks, std::int64_t frame, std::int64_t maxBytes);

private:
    void requireWritable() const;
    void writeCopy(const QString& path, bool withRemovedRuns) const;
    /// Throws Error if someone else has written to the file since this object did.
    void write(const std::function<void()>& statements);
    void close() noexcept;

    QString m_path;
    bool m_readOnly = false;
    ProjectContents m_contents;
    std::unique_ptr<QLockFile> m_lock;
    std::unique_ptr<Database> m_database;
    std::int64_t m_revision = 0;
};

} // namespace pugmark
