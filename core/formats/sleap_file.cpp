#include "core/formats/sleap_file.h"

#include "core/base/error.h"
#include "core/formats/hdf5_column.h"
#include "core/formats/names.h"
#include "core/formats/track_assembly.h"

#include <map>

namespace pugmark {
namespace {

/// Calls `take` with the values of these fields for each record of a table.
void forEachRecord(hid_t file, const char* table, std::initializer_list<const char*> fields, std::size_t mostRows,
                   const std::function<void(const std::vector<double>&)>& take) {
    constexpr hsize_t kBatchRows = 1 << 16;
    const hsize_t rows = hdf5::valueCount(hdf5::openDataset(file, table), mostRows);
    if (rows == 0) {
        return;
    }
    std::vector<hdf5::Column> columns;
    for (const char* field : fields) {
        hdf5::require(columns.emplace_back(file, table, field).width() == 1);
    }
    std::vector<double> record(columns.size());
    for (hsize_t first = 0; first < rows; first += kBatchRows) {
        std::vector<std::vector<double>> batch;
        for (const hdf5::Column& column : columns) {
            batch.push_back(column.numbers(first, std::min(kBatchRows, rows - first)));
        }
        for (std::size_t row = 0; row < batch.front().size(); ++row) {
            for (std::size_t field = 0; field < record.size(); ++field) {
                record[field] = batch[field][row];
            }
            take(record);
        }
    }
}

/// Fails unless 0 <= value < end.
std::size_t indexBelow(double value, std::size_t end) {
    hdf5::require(value >= 0 && value < static_cast<double>(end));
    return static_cast<std::size_t>(value);
}

SleapVideo sleapVideoFrom(const QString& text, const QString& path) {
    const Json entry = parseJsonText(text.toUtf8());
    const Json& backend = member(entry, "backend");
    const QDir folder = QFileInfo(path).absoluteDir();
    const auto side = [&](std::size_t axis, const char* key) {
        return std::max({0, wholeNumber(element(member(backend, "shape"), axis)), wholeNumber(member(backend, key))});
    };
    SleapVideo video{.width = side(2, "width_"), .height = side(1, "height_")};
    const Json& named = backend.contains("filename") ? backend["filename"] : member(entry, "filename");
    const Json& listed = member(backend, "filenames");
    const QString name = scalarText(named);
    const QStringList pictureEndings{"png", "jpg", "jpeg", "bmp"};
    if (!listed.empty() || named.is_array() || pictureEndings.contains(QFileInfo(name).suffix().toLower())) {
        for (const Json& picture : listed.empty() ? named : listed) {
            hdf5::require(!scalarText(picture).isEmpty());
            video.pictures << locateMoved(folder, scalarText(picture));
        }
        video.path = video.pictures.value(0).section(u'/', 0, -2);
    } else if (!name.isEmpty()) {
        video.path = name == u"." ? QFileInfo(path).absoluteFilePath() : locateMoved(folder, name);
        if (name == u"." || name.endsWith(u".slp")) {
            video.packagedAs = scalarText(member(backend, "dataset"));
        }
    }
    hdf5::require(!video.path.isEmpty() || !video.pictures.isEmpty());
    return video;
}

void readSleapPoints(SleapFile& sleap, hid_t file, double format, std::size_t mostRows) {
    constexpr double kFirstCentredFormat = 1.05; // Before 1.1, SLEAP counted from the first pixel's corner.
    const double shift = format < kFirstCentredFormat ? 0.5 : 0;
    const auto pointOf = [&](const std::vector<double>& record) -> SleapFile::Point {
        return {static_cast<float>(record[0] - shift), static_cast<float>(record[1] - shift),
                record.size() > 3 ? static_cast<float>(record[3]) : kMissing, record[2] != 0};
    };
    forEachRecord(file, "points", {"x", "y", "visible"}, mostRows,
                  [&](const std::vector<double>& record) { sleap.humanPoints.push_back(pointOf(record)); });
    forEachRecord(file, "pred_points", {"x", "y", "visible", "score"}, mostRows,
                  [&](const std::vector<double>& record) { sleap.predictedPoints.push_back(pointOf(record)); });
}

void readSleapInstances(SleapFile& sleap, hid_t file, std::size_t mostRows) {
    std::size_t pointsLeft = sleap.humanPoints.size() + sleap.predictedPoints.size();
    const auto take = [&](const std::vector<double>& record) {
        SleapFile::Instance instance{.human = record[0] == 0};
        instance.skeleton = static_cast<int>(indexBelow(record[1], sleap.skeletons.places.size()));
        instance.track = record[2] < 0 ? -1 : static_cast<int>(indexBelow(record[2], sleap.tracks.size()));
        const std::size_t stored = (instance.human ? sleap.humanPoints : sleap.predictedPoints).size();
        const std::size_t count = sleap.skeletons.places[instance.skeleton].size();
        instance.firstPoint = indexBelow(record[3], stored + 1);
        hdf5::require(indexBelow(record[4], stored + 1) == instance.firstPoint + count && count <= pointsLeft);
        pointsLeft -= count;
        sleap.instances.push_back(instance);
    };
    forEachRecord(file, "instances", {"instance_type", "skeleton", "track", "point_id_start", "point_id_end"},
                  std::min<std::size_t>(mostRows, kMaxTrackPoints / sleap.skeletons.merged.size()), take);
}

void readSleapFrames(SleapFile& sleap, hid_t file, std::size_t mostRows) {
    constexpr std::size_t kNumbers = std::numeric_limits<std::int32_t>::max();
    std::size_t instancesLeft = sleap.instances.size();
    bool byPlace = true;
    const auto take = [&](const std::vector<double>& record) {
        const SleapFile::Frame frame{
            indexBelow(record[0], kNumbers), static_cast<std::int64_t>(indexBelow(record[1], kNumbers)),
            indexBelow(record[2], sleap.instances.size() + 1), indexBelow(record[3], sleap.instances.size() + 1)};
        hdf5::require(frame.firstInstance <= frame.endInstance &&
                      frame.endInstance - frame.firstInstance <= instancesLeft);
        instancesLeft -= frame.endInstance - frame.firstInstance;
        byPlace = byPlace && frame.video < sleap.videos.size();
        sleap.frames.push_back(frame);
    };
    forEachRecord(file, "frames", {"video", "frame_idx", "instance_id_start", "instance_id_end"}, mostRows, take);

    // A package that was cut from a larger project may keep its numbers, which also name its groups: "video15/video".
    std::map<std::size_t, std::size_t> placeOfVideo;
    for (std::size_t place = 0; place < sleap.videos.size(); ++place) {
        bool numbered = false;
        const uint number = sleap.videos[place].packagedAs.section(u'/', 0, 0).mid(5).toUInt(&numbered);
        placeOfVideo[numbered && !byPlace ? number : place] = place;
    }
    for (SleapFile::Frame& frame : sleap.frames) {
        hdf5::require(placeOfVideo.contains(frame.video));
        frame.video = placeOfVideo[frame.video];
        const QStringList& pictures = sleap.videos[frame.video].pictures;
        hdf5::require(pictures.isEmpty() || frame.number < pictures.size());
    }
}

} // namespace

void guardSleapReading(const QString& path, const std::function<void()>& action) {
    const hdf5::Lock lock;
    try {
        action();
    } catch (const hdf5::Failure&) {
        throw Error(path, Text::tr("this SLEAP file is damaged, cut short, over the size limit, or in a layout "
                                   "that Pugmark does not know. Copy it again from its source, or save it again in "
                                   "SLEAP."));
    }
}

std::size_t plausibleValues(const QString& path) {
    constexpr qint64 kMostValuesInAByte = 260; // zlib packs at most 1,032 bytes into one.
    return std::min<qint64>(2 * kMaxTrackPoints, kMostValuesInAByte * QFileInfo(path).size());
}

SleapFile::SleapFile(const QString& path, const JobControl& control) {
    constexpr double kFirstUnknownFormat = 3;
    constexpr std::size_t kValuesInARecord = 4;
    bool cropped = false;
    guardSleapReading(path, [&] {
        const hdf5::Handle file = hdf5::openFile(path);
        const hdf5::Handle group = hdf5::openGroup(file, "metadata");
        const double format = hdf5::numberAttribute(group, "format_id").value_or(1);
        const Json metadata = parseJsonText(hdf5::textAttribute(group, "json"));
        hdf5::require(format < kFirstUnknownFormat && metadata.is_object());
        skeletons = readSleapSkeletons(metadata, path);
        const Json& notes = member(member(metadata, "provenance"), "pugmark");
        fromPugmark = notes.is_object();
        scorer = fromPugmark ? scalarText(member(notes, "scorer")) : QStringLiteral("sleap");
        for (const QString& track : hdf5::allTexts(file, "tracks_json")) {
            tracks << scalarText(element(parseJsonText(track.toUtf8()), 1));
        }
        for (const QString& video : hdf5::allTexts(file, "videos_json")) {
            videos.push_back(sleapVideoFrom(video, path));
        }
        const std::size_t mostRows = plausibleValues(path) / kValuesInARecord;
        readSleapPoints(*this, file, format, mostRows);
        readSleapInstances(*this, file, mostRows);
        readSleapFrames(*this, file, mostRows);
        cropped = hdf5::hasChild(file, "video_crops");
    });
    if (cropped) {
        control.warn(
            Text::tr("%1: it crops its videos, so its points may not line up with the whole frames.").arg(path));
    }
}

} // namespace pugmark
