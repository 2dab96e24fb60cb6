#pragma once

// The pictures that go with exported labels.

#include "core/formats/write.h"

namespace pugmark {

/// As displayed, from the file's header; 0 x 0 if that cannot be read.
PictureSize pictureSize(const QString& path);

/// Throws the Error that says that `target` was not written, if the job is to stop.
void stopIfAsked(const JobControl& control, const QString& target);

/// A folder that is filled under a temporary name beside its target, and takes the target's name only when whole.
class AtomicFolder {
public:
    /// Throws Error if `target` is anything but absent or an empty folder, or if nothing can be written beside it.
    explicit AtomicFolder(const QString& target);

    static bool isFree(const QString& target);
    const QString& target() const { return m_target; }
    QString filePath(const QString& name) const { return m_temporary + u'/' + name; }
    /// Throws Error.
    void commit();

    ~AtomicFolder();
    AtomicFolder(const AtomicFolder&) = delete;
    AtomicFolder& operator=(const AtomicFolder&) = delete;

private:
    QString m_target;
    QString m_temporary;
};

struct StoredPicture {
    QString folder; ///< One for each video, and for each folder that pictures came from.
    QString file;
    PictureSize size; ///< 0 x 0 if unknown.
    bool saved = false;
};

/// Gives each image a safe name of its own, and saves its picture as `prefix`, folder, "/", file in `target`. Frames
/// are asked for video by video, in rising order. Throws Error, also if stopped.
std::vector<StoredPicture> storePictures(const LabelSet& labels, const AtomicFolder& target, const QString& prefix,
                                         const PictureSaver& savePicture, const JobControl& control);

} // namespace pugmark
