#include "core/evaluation/track_predictions.h"

#include "core/base/error.h"
#include "core/evaluation/frame_ranking.h"

#include <QFileInfo>
#include <QHash>
#include <QMap>
#include <QRegularExpression>

namespace pugmark {
namespace {

QString lastPartOf(const QString& path) {
    return path.mid(std::max(path.lastIndexOf(u'/'), path.lastIndexOf(u'\\')) + 1);
}

/// -1 if it has none.
std::int64_t frameNumberOf(const LabelledImage& image) {
    static const QRegularExpression extracted(R"(^(?:img|frame)_?(\d{1,12})\.\w+$)");
    if (!image.video.isEmpty()) {
        return image.frame;
    }
    const QRegularExpressionMatch match = extracted.match(lastPartOf(image.path));
    return match.hasMatch() ? match.captured(1).toLongLong() : -1;
}

} // namespace

QString recordingOfPoses(const LabelSet& labels, const Tracks& tracks, const QString& posesPath, const QString& video) {
    QMap<QString, QString> stems;
    bool onVideos = true;
    for (const LabelledImage& image : labels.images) {
        const QFileInfo file(recordingOf(image));
        stems[file.filePath()] = image.video.isEmpty() ? file.fileName() : file.completeBaseName();
        onVideos = onVideos && !image.video.isEmpty();
    }
    const QFileInfo asked(video);
    const QString poses = QFileInfo(posesPath).fileName();
    QMap<qsizetype, QStringList> byFit;
    for (const auto& [recording, stem] : stems.asKeyValueRange()) {
        if (video.isEmpty()) {
            // "mouse1" does not start "mouse12DLC.csv".
            if (poses.startsWith(stem) && !(poses + u' ').at(stem.size()).isDigit()) {
                byFit[stem.size()] << recording;
            }
        } else if (QFileInfo(recording).absoluteFilePath() == asked.absoluteFilePath()) {
            return recording;
        } else if (stem == asked.fileName() || stem == asked.completeBaseName()) {
            byFit[0] << recording;
        }
    }
    if (!byFit.isEmpty() && byFit.last().size() == 1) {
        return byFit.last().front();
    }
    if (video.isEmpty() && stems.size() == 1 && (onVideos || !tracks.rowNames.isEmpty())) {
        return stems.firstKey();
    }
    throw Error(posesPath,
                Text::tr("it is not clear which labels these poses belong to. Name their video or folder with "
                         "--video. The labels are on: %1")
                    .arg(stems.keys().mid(0, 20).join(", ")));
}

std::vector<std::optional<std::vector<Pose>>> posesOnLabels(const LabelSet& labels, const Tracks& tracks,
                                                            const QString& recording) {
    QHash<QString, std::int64_t> rows;
    for (qsizetype row = 0; row < tracks.rowNames.size(); ++row) {
        // Rows of several folders may share a file name, which then tells nothing.
        const QString file = lastPartOf(tracks.rowNames[row]);
        rows.insert(file, rows.contains(file) ? -1 : tracks.firstFrame() + row);
        rows.insert(tracks.rowNames[row], tracks.firstFrame() + row);
    }
    std::vector<std::optional<std::vector<Pose>>> images;
    for (const LabelledImage& image : labels.images) {
        const std::int64_t frame =
            rows.isEmpty() ? frameNumberOf(image) : rows.value(image.name, rows.value(lastPartOf(image.name), -1));
        const bool covered = recordingOf(image) == recording && tracks.contains(frame);
        images.push_back(covered ? std::optional(animalsIn(tracks, frame)) : std::nullopt);
    }
    return images;
}

} // namespace pugmark
