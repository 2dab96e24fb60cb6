#pragma once

#include "core/training/sample_video.h"
#include "tests/support/test.h"
#include "tests/zoo/scratch_store.h"

namespace pugmark::test {

/// A scratch folder, and a PATH on which the scripts of stand_in/ hide any real Slurm.
class StandInSlurm : public ScratchStore {
public:
    StandInSlurm() {
        QDir().mkpath(path("slurm"));
        qputenv("STAND_IN_SLURM", path("slurm").toLocal8Bit());
        qputenv("PATH", sourcePath("tests/cluster/stand_in").toLocal8Bit() + ':' + m_path);
    }
    ~StandInSlurm() { qputenv("PATH", m_path); }
    StandInSlurm(const StandInSlurm&) = delete;
    StandInSlurm& operator=(const StandInSlurm&) = delete;

    /// As on a laptop.
    void uninstall() const { qputenv("PATH", path("nowhere").toLocal8Bit()); }
    /// "hold", "refuse" or "down"; see the scripts.
    void set(const QString& mode, const QByteArray& text = "on") const { put("slurm/" + mode, text); }
    void unset(const QString& mode) const { QFile::remove(path("slurm/" + mode)); }
    /// As Slurm does some minutes after a job's end.
    void forgetJobs() const { unset("queue"); }
    void editQueue(const QByteArray& before, const QByteArray& after) const {
        PUGMARK_CHECK(content("slurm/queue").contains(before));
        put("slurm/queue", content("slurm/queue").replace(before, after));
    }

    /// A few frames of a synthetic mouse. Returns the path.
    QString putVideo(const QString& name) const {
        static const QByteArray bytes = [this] {
            writeSampleVideo(path("sample.mp4"), {.frames = 3}, {});
            return content("sample.mp4");
        }();
        return put(name, bytes);
    }
    /// An executable Bash script. Returns the path.
    QString putProgram(const QString& name, const QByteArray& body) const {
        QFile::setPermissions(put(name, "#!/bin/bash\n" + body), QFile::ReadOwner | QFile::ExeOwner);
        return path(name);
    }

private:
    QByteArray m_path = qgetenv("PATH");
};

} // namespace pugmark::test
