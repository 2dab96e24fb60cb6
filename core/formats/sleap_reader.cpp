#include "core/formats/sleap_reader.h"

#include "core/base/error.h"
#include "core/formats/hdf5_column.h"
#include "core/formats/names.h"
#include "core/formats/sleap_file.h"
#include "core/formats/track_assembly.h"

#include <map>
#include <set>

namespace pugmark {
namespace {

using SleapInstances = std::vector<const SleapFile::Instance*>;

/// Gives each instance its individual: its track, or else the next of some spare ones.
class SleapIdentities {
public:
    SleapIdentities(const SleapFile& file, const std::set<int>& tracks) {
        for (const int track : tracks) {
            m_placeOfTrack[track] = static_cast<int>(m_names.size());
            m_names << file.tracks[track];
        }
    }

    std::vector<int> placesInOneFrame(const SleapInstances& instances) {
        std::vector<int> places;
        std::set<int> taken;
        int spare = static_cast<int>(m_placeOfTrack.size());
        for (const SleapFile::Instance* instance : instances) {
            const bool tracked = instance->track >= 0 && taken.insert(instance->track).second;
            places.push_back(tracked ? m_placeOfTrack.at(instance->track) : spare++);
        }
        m_names.resize(std::max<qsizetype>(m_names.size(), spare));
        return places;
    }

    bool hasSpareBesideTracks() const { return !m_placeOfTrack.empty() && m_names.size() > std::ssize(m_placeOfTrack); }
    QStringList names() const { return m_names.isEmpty() ? defaultIndividuals(1) : distinctIndividuals(m_names); }

private:
    std::map<int, int> m_placeOfTrack;
    QStringList m_names;
};

std::set<int> allTracksOf(const SleapFile& file) {
    std::set<int> tracks;
    for (int track = 0; track < file.tracks.size(); ++track) {
        tracks.insert(track);
    }
    return tracks;
}

void addInstances(const SleapFile& file, const SleapFile::Frame& frame, bool human, SleapInstances& instances) {
    for (std::size_t index = frame.firstInstance; index < frame.endInstance; ++index) {
        if (file.instances[index].human == human) {
            instances.push_back(&file.instances[index]);
        }
    }
}

/// A human pose takes the place of the prediction with its track, and of all without a track.
void dropCorrected(SleapInstances& instances) {
    std::set<int> corrected;
    for (const SleapFile::Instance* instance : instances) {
        if (instance->human) {
            corrected.insert({instance->track, -1});
        }
    }
    std::erase_if(instances,
                  [&](const auto* instance) { return !instance->human && corrected.contains(instance->track); });
}

LabelledAnimal sleapAnimal(const SleapFile& file, const SleapFile::Instance& instance, int individual) {
    LabelledAnimal animal{individual, {}};
    animal.points.assign(file.skeletons.merged.size(), {.visibility = Visibility::Undefined});
    const std::vector<int>& places = file.skeletons.places[instance.skeleton];
    for (std::size_t index = 0; index < places.size(); ++index) {
        const SleapFile::Point& point = file.point(instance, index);
        // SLEAP leaves a hidden point wherever it happened to be, so only Pugmark's own are occluded.
        const bool placed = std::isfinite(point.x) && std::isfinite(point.y) && (point.visible || file.fromPugmark);
        animal.points[places[index]] =
            placed ? LabelPoint{point.x, point.y, point.visible ? Visibility::Visible : Visibility::Occluded}
                   : LabelPoint{};
    }
    return animal;
}

LabelledImage sleapImage(const SleapVideo& video, std::int64_t frame) {
    LabelledImage image{.width = video.width, .height = video.height};
    if (video.pictures.isEmpty()) {
        image.name = video.path.section(u'/', -1) + u'#' + QString::number(frame);
        image.video = video.path;
        image.frame = frame;
        image.packagedAs = video.packagedAs;
    } else {
        image.path = video.pictures[frame];
        image.name = image.path.section(u'/', -2);
    }
    return image;
}

Tracks sleapTracks(const SleapFile& file, const SleapVideo& video,
                   const std::map<std::int64_t, SleapInstances>& byFrame, const QString& path,
                   const JobControl& control) {
    std::set<int> used = file.videos.size() == 1 ? allTracksOf(file) : std::set<int>();
    std::vector<std::int64_t> frames;
    for (const auto& [frame, instances] : byFrame) {
        frames.push_back(frame);
        for (const SleapFile::Instance* instance : instances) {
            used.insert(instance->track);
        }
    }
    used.erase(-1);
    SleapIdentities identities(file, used);
    for (const auto& entry : byFrame) {
        identities.placesInOneFrame(entry.second);
    }
    if (identities.hasSpareBesideTracks()) {
        control.warn(
            Text::tr("%1: some poses have no track of their own. They are kept as further animals, such as \"%2\".")
                .arg(path, identities.names().constLast()));
    }
    const auto fill = [&](std::size_t index, std::vector<Pose>& poses) {
        const SleapInstances& instances = byFrame.at(frames[index]);
        const std::vector<int> individuals = identities.placesInOneFrame(instances);
        for (std::size_t animal = 0; animal < instances.size(); ++animal) {
            const std::vector<int>& places = file.skeletons.places[instances[animal]->skeleton];
            for (std::size_t at = 0; at < places.size(); ++at) {
                if (const SleapFile::Point& point = file.point(*instances[animal], at); point.visible) {
                    poses[individuals[animal]][places[at]] = finiteKeypoint(point.x, point.y, point.score);
                }
            }
        }
    };
    Tracks tracks = assembleTracks(path, file.skeletons.merged, identities.names(), frames, fill);
    tracks.scorer = file.scorer;
    for (const QString& picture : video.pictures.mid(tracks.firstFrame(), tracks.frameCount())) {
        tracks.rowNames << (picture.startsWith(video.path + u'/') ? picture.mid(video.path.size() + 1) : picture);
    }
    return tracks;
}

} // namespace

bool holdsOnlyPredictions(const QString& path) {
    bool only = false;
    guardSleapReading(path, [&] {
        const hdf5::Handle file = hdf5::openFile(path);
        const auto hasAny = [&](const char* table) {
            return hdf5::valueCount(hdf5::openDataset(file, table), plausibleValues(path)) > 0;
        };
        only = !hasAny("points") && hasAny("pred_points");
    });
    return only;
}

LabelSet readSleapLabels(const QString& path, const JobControl& control) {
    const SleapFile file(path, control);
    if (file.humanPoints.empty() && !file.predictedPoints.empty()) {
        throw Error(path, Text::tr("it holds only predictions. Choose a file with labels, or open this one as poses."));
    }
    LabelSet labels{.scorer = file.scorer, .skeleton = file.skeletons.merged};
    SleapIdentities identities(file, allTracksOf(file));
    for (const SleapFile::Frame& frame : file.frames) {
        SleapInstances instances;
        addInstances(file, frame, true, instances);
        if (instances.empty() && !file.predictedPoints.empty()) {
            continue;
        }
        LabelledImage& image = labels.images.emplace_back(sleapImage(file.videos[frame.video], frame.number));
        const std::vector<int> individuals = identities.placesInOneFrame(instances);
        for (std::size_t index = 0; index < instances.size(); ++index) {
            LabelledAnimal animal = sleapAnimal(file, *instances[index], individuals[index]);
            if (std::ranges::any_of(animal.points, &LabelPoint::placed)) {
                image.animals.push_back(std::move(animal));
            }
        }
    }
    labels.individuals = identities.names();
    for (const SleapVideo& video : file.videos) {
        if (video.pictures.isEmpty() && video.packagedAs.isEmpty()) {
            labels.videos << video.path;
        }
    }
    return labels;
}

std::vector<VideoTracks> readSleapTracks(const QString& path, HumanPoses human, const JobControl& control) {
    const SleapFile file(path, control);
    std::map<std::size_t, std::map<std::int64_t, SleapInstances>> byVideo;
    for (const SleapFile::Frame& frame : file.frames) {
        SleapInstances instances;
        if (human == HumanPoses::Included) {
            addInstances(file, frame, true, instances);
        }
        addInstances(file, frame, false, instances);
        dropCorrected(instances);
        if (!instances.empty() || frame.firstInstance == frame.endInstance) {
            SleapInstances& all = byVideo[frame.video][frame.number];
            all.insert(all.end(), instances.begin(), instances.end());
        }
    }
    std::vector<VideoTracks> all;
    for (const auto& [video, byFrame] : byVideo) {
        const auto hasAnimal = [](const auto& entry) { return !entry.second.empty(); };
        if (std::ranges::any_of(byFrame, hasAnimal) || (file.instances.empty() && human == HumanPoses::Included)) {
            all.push_back({file.videos[video].path, sleapTracks(file, file.videos[video], byFrame, path, control)});
        }
    }
    return all;
}

} // namespace pugmark
