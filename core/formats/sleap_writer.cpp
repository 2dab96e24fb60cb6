#include "core/formats/sleap_writer.h"

#include "core/base/atomic_file.h"
#include "core/formats/hdf5_writing.h"
#include "core/formats/names.h"
#include "core/formats/pictures.h"
#include "core/formats/sleap_file.h"
#include "core/formats/track_assembly.h"

#include <map>

namespace pugmark {
namespace {

/// SLEAP's attributes and tables of text hold ASCII.
QByteArray asciiJson(const Json& json) {
    return QByteArray::fromStdString(json.dump(-1, ' ', true, Json::error_handler_t::replace));
}

QByteArray sleapVideoJson(const SleapVideo& video) {
    Json entry;
    entry["filename"] = absoluteMediaPath(video.pictures.value(0, video.path)).toStdString();
    Json backend;
    backend["filename"] = entry["filename"];
    if (video.pictures.isEmpty()) {
        backend["dataset"] = video.packagedAs.toStdString();
        backend["input_format"] = "channels_last";
    }
    for (const QString& picture : video.pictures) {
        backend["filenames"].push_back(absoluteMediaPath(picture).toStdString());
    }
    if (!video.pictures.isEmpty() && video.width > 0) {
        backend["width_"] = video.width;
        backend["height_"] = video.height;
    }
    entry["backend"] = std::move(backend);
    return asciiJson(entry);
}

QByteArray sleapMetadata(const QString& scorer, const Skeleton& skeleton) {
    Json metadata;
    metadata["version"] = "2.0.0";
    for (const char* list : {"videos", "tracks", "suggestions"}) {
        metadata[list] = Json::array();
    }
    metadata["negative_anchors"] = Json::object();
    metadata["provenance"]["pugmark"]["version"] = 1;
    metadata["provenance"]["pugmark"]["scorer"] = scorer.toStdString();
    writeSleapSkeleton(skeleton, metadata);
    return asciiJson(metadata);
}

/// NumPy's bool.
hdf5::Handle truthType() {
    hdf5::Handle type(H5Tenum_create(H5T_NATIVE_INT8));
    const std::int8_t no = 0;
    const std::int8_t yes = 1;
    hdf5::checked(H5Tenum_insert(type, "FALSE", &no));
    hdf5::checked(H5Tenum_insert(type, "TRUE", &yes));
    return type;
}

/// Whether the individuals are only the order of the animals in each image, so that tracks would claim too much.
bool hasNoIdentities(const LabelSet& labels) {
    int most = 1;
    for (const LabelledImage& image : labels.images) {
        int place = 0;
        for (const LabelledAnimal& animal : image.animals) {
            if (animal.individual != place++) {
                return false;
            }
        }
        most = std::max(most, place);
    }
    return labels.individuals == defaultIndividuals(most);
}

/// Pictures of one folder and size count as a video.
struct SleapVideoList {
    explicit SleapVideoList(const LabelSet& labels) {
        for (const QString& video : labels.videos) {
            placeOf({.path = video}, false);
        }
        for (const LabelledImage& image : labels.images) {
            if (!image.video.isEmpty()) {
                frames.emplace_back(placeOf({.path = image.video, .packagedAs = image.packagedAs}, false), image.frame);
                continue;
            }
            const QString path = image.path.isEmpty() ? image.name : image.path;
            const PictureSize size = image.width > 0 ? PictureSize{image.width, image.height} : pictureSize(path);
            const std::size_t place =
                placeOf({.path = path.section(u'/', 0, -2), .width = size.width, .height = size.height}, true);
            frames.emplace_back(place, videos[place].pictures.size());
            videos[place].pictures << path;
        }
    }

    std::size_t placeOf(const SleapVideo& video, bool pictures) {
        const auto [entry, isNew] =
            places.try_emplace({pictures, video.path, video.packagedAs, video.width, video.height}, videos.size());
        if (isNew) {
            videos.push_back(video);
        }
        return entry->second;
    }

    std::vector<SleapVideo> videos;
    std::vector<std::pair<std::size_t, std::int64_t>> frames; ///< Each image's video and number.
    std::map<std::tuple<bool, QString, QString, int, int>, std::size_t> places;
};

} // namespace

/// The tables of a .slp file in format 1.2.
class SleapTables {
public:
    SleapTables(const QString& path, const QString& scorer, const Skeleton& skeleton, const QStringList& tracks,
                const std::vector<SleapVideo>& videos)
        : m_atomic(path) {
        const hdf5::Lock lock;
        hdf5::guardWriting(path, [&] {
            m_file = hdf5::createFile(m_atomic.temporaryPath());
            writeNames(sleapMetadata(scorer, skeleton), tracks, videos);
            createTables();
        });
    }

    /// Its instances are those that `addInstances` adds.
    void addFrame(std::size_t video, std::int64_t number, const std::function<void()>& addInstances) {
        hdf5::guardWriting(m_atomic.target(), [&] {
            const std::uint64_t first = m_instances.size();
            addInstances();
            m_frames.add(m_frames.size(), static_cast<std::uint32_t>(video), static_cast<std::uint64_t>(number), first,
                         m_instances.size());
        });
    }

    void addHuman(int track, std::span<const LabelPoint> points) {
        const std::uint64_t first = m_points.size();
        for (const LabelPoint& point : points) {
            m_points.add(double{point.placed() ? point.x : kMissing}, double{point.placed() ? point.y : kMissing},
                         point.visibility == Visibility::Visible, point.placed());
        }
        addInstance(0, track, kMissing, first, m_points.size());
    }

    /// Its score is the mean of its points'.
    void addPredicted(int track, const Pose& pose) {
        const std::uint64_t first = m_predictedPoints.size();
        float sum = 0;
        float count = 0;
        for (const Keypoint& given : pose) {
            const Keypoint point = finiteKeypoint(given.x, given.y, given.confidence);
            m_predictedPoints.add(double{point.x}, double{point.y}, point.present(), false,
                                  point.present() ? double{point.confidence} : 0.0);
            if (!std::isnan(point.confidence)) {
                sum += point.confidence;
                ++count;
            }
        }
        addInstance(1, track, count > 0 ? sum / count : kMissing, first, m_predictedPoints.size());
    }

    void finish() {
        hdf5::guardWriting(m_atomic.target(), [&] {
            const hdf5::Lock lock;
            for (hdf5::RecordTable* table : {&m_frames, &m_instances, &m_points, &m_predictedPoints}) {
                table->close();
            }
            m_file.close();
        });
        m_atomic.commit();
    }

private:
    void addInstance(std::uint8_t type, std::int32_t track, float score, std::uint64_t first, std::uint64_t end) {
        m_instances.add(m_instances.size(), type, m_frames.size(), std::uint32_t{0}, track, std::int64_t{-1}, score,
                        first, end, 0.0F);
    }

    void writeNames(const QByteArray& metadata, const QStringList& tracks, const std::vector<SleapVideo>& videos) {
        const double format = 1.2;
        hdf5::Handle group(H5Gcreate2(m_file, "metadata", H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT));
        hdf5::setAttribute(group, "format_id", H5T_NATIVE_DOUBLE, &format);
        hdf5::setAttribute(group, "json", hdf5::textType(metadata.size()), metadata.constData());
        group.close();
        QByteArrayList texts;
        for (const QString& track : tracks) {
            texts << "[0," + asciiJson(track.toStdString()) + ']';
        }
        hdf5::writeTexts(m_file, "tracks_json", texts);
        texts.clear();
        for (const SleapVideo& video : videos) {
            texts << sleapVideoJson(video);
        }
        hdf5::writeTexts(m_file, "videos_json", texts);
        hdf5::writeTexts(m_file, "suggestions_json", {});
    }

    void createTables() {
        const hdf5::Handle truth = truthType();
        const hid_t real = H5T_NATIVE_DOUBLE;
        const hid_t index = H5T_NATIVE_UINT64;
        m_frames = hdf5::RecordTable(m_file, "frames",
                                     {{"frame_id", index},
                                      {"video", H5T_NATIVE_UINT32},
                                      {"frame_idx", index},
                                      {"instance_id_start", index},
                                      {"instance_id_end", index}});
        m_instances = hdf5::RecordTable(m_file, "instances",
                                        {{"instance_id", H5T_NATIVE_INT64},
                                         {"instance_type", H5T_NATIVE_UINT8},
                                         {"frame_id", index},
                                         {"skeleton", H5T_NATIVE_UINT32},
                                         {"track", H5T_NATIVE_INT32},
                                         {"from_predicted", H5T_NATIVE_INT64},
                                         {"score", H5T_NATIVE_FLOAT},
                                         {"point_id_start", index},
                                         {"point_id_end", index},
                                         {"tracking_score", H5T_NATIVE_FLOAT}});
        m_points =
            hdf5::RecordTable(m_file, "points", {{"x", real}, {"y", real}, {"visible", truth}, {"complete", truth}});
        m_predictedPoints =
            hdf5::RecordTable(m_file, "pred_points",
                              {{"x", real}, {"y", real}, {"visible", truth}, {"complete", truth}, {"score", real}});
    }

    AtomicFile m_atomic;
    hdf5::Handle m_file;
    hdf5::RecordTable m_frames;
    hdf5::RecordTable m_instances;
    hdf5::RecordTable m_points;
    hdf5::RecordTable m_predictedPoints;
};

void writeSleapLabels(const LabelSet& labels, const QString& path, const JobControl& control) {
    const bool tracked = !hasNoIdentities(labels);
    const SleapVideoList list(labels);
    SleapTables tables(path, labels.scorer, labels.skeleton, tracked ? labels.individuals : QStringList(), list.videos);
    for (std::size_t index = 0; index < labels.images.size(); ++index) {
        stopIfAsked(control, path);
        tables.addFrame(list.frames[index].first, list.frames[index].second, [&] {
            for (const LabelledAnimal& animal : labels.images[index].animals) {
                tables.addHuman(tracked ? animal.individual : -1, animal.points);
            }
        });
    }
    tables.finish();
}

SleapTrackWriter::SleapTrackWriter(const QString& path, const TrackSource& tracks, const QString& video)
    : m_firstNumber(tracks.rowNames.isEmpty() ? 0 : tracks.firstFrame) {
    SleapVideo source{.path = video};
    const QDir folder(QFileInfo(video).isFile() ? QFileInfo(video).path() : video);
    for (const QString& name : tracks.rowNames) {
        source.pictures << folder.filePath(name);
    }
    m_tables =
        std::make_unique<SleapTables>(path, tracks.scorer, tracks.skeleton, tracks.individuals, std::vector{source});
}

SleapTrackWriter::~SleapTrackWriter() = default;

void SleapTrackWriter::append(std::int64_t frame, const QString& /*rowName*/, std::span<const Pose> poses) {
    m_tables->addFrame(0, frame - m_firstNumber, [&] {
        for (int individual = 0; individual < std::ssize(poses); ++individual) {
            if (std::ranges::any_of(poses[individual], &Keypoint::present)) {
                m_tables->addPredicted(individual, poses[individual]);
            }
        }
    });
}

void SleapTrackWriter::finish() {
    m_tables->finish();
}

} // namespace pugmark
