#include "core/project/label_exchange.h"

#include "core/base/error.h"
#include "core/video/video_reader.h"

#include <QDir>
#include <QSet>

namespace pugmark {
namespace {

/// Adds the points that `scheme` lacks, and those links and pairs that fit. Returns each point's index in `scheme`.
std::vector<int> mergeSkeleton(LabelScheme& scheme, const Skeleton& other) {
    std::vector<int> indices;
    Skeleton& skeleton = scheme.skeleton;
    for (const QString& name : other.keypoints) {
        const int index = skeleton.indexOf(name);
        indices.push_back(index >= 0 ? index : scheme.addPoint(name));
    }
    const auto linked = [&](int from, int to) { return std::ranges::count(skeleton.links, std::pair(from, to)) > 0; };
    for (const auto& [first, second] : other.links) {
        const int from = indices.at(first);
        const int to = indices.at(second);
        if (from != to && !linked(from, to) && !linked(to, from)) {
            skeleton.links.emplace_back(from, to);
        }
    }
    for (const auto& [first, second] : other.mirrorPairs) {
        const int left = indices.at(first);
        const int right = indices.at(second);
        const std::vector<int> partners = skeleton.mirrorOrder();
        if (left != right && partners[left] == left && partners[right] == right) {
            skeleton.mirrorPairs.emplace_back(left, right);
        }
    }
    return indices;
}

class Importer {
public:
    Importer(const ProjectContents& contents, const LabelSet& labels)
        : m_contents(contents), m_scheme(contents.scheme), m_unusedId(contents.unusedVideoId()) {
        LabelScheme own; // Two points or individuals of one name would be merged unnoticed.
        for (const QString& name : labels.skeleton.keypoints) {
            own.addPoint(name);
        }
        for (const QString& name : labels.individuals) {
            own.addIndividual(name);
            const auto index = m_scheme.individuals.indexOf(name);
            m_individuals.push_back(index >= 0 ? static_cast<int>(index) : m_scheme.addIndividual(name));
        }
        own.check();
        m_points = mergeSkeleton(m_scheme, labels.skeleton);
        if (m_scheme.scorer.isEmpty()) {
            m_scheme.scorer = labels.scorer;
        }
        leaveNewPointsUndefined();
        for (const LabelledImage& image : labels.images) {
            add(image);
        }
        for (const QString& video : labels.videos) {
            if (QFileInfo::exists(video)) {
                videoAt(video, QFileInfo(video).isDir());
            }
        }
        m_change.scheme = m_scheme;
    }

    ProjectChange takeChange() { return std::move(m_change); }

private:
    void leaveNewPointsUndefined() {
        const auto added = std::span(m_scheme.pointIds).subspan(m_contents.scheme.pointIds.size());
        if (added.empty()) {
            return;
        }
        for (const auto& [video, frames] : m_contents.frames) {
            for (const auto& [place, frame] : frames) {
                StoredFrame& changed = m_change.frames[{video, place}] = frame;
                for (auto& [individual, animal] : changed.animals) {
                    for (const int id : added) {
                        animal[id] = {};
                    }
                }
            }
        }
    }

    const ProjectVideo& videoAt(const QString& path, bool isImageFolder) {
        VideoId& id = m_videos[absolutePathOf(path)];
        if (id == 0) {
            ProjectVideo video = m_contents.videoFor(path, m_unusedId);
            id = video.id;
            if (id == m_unusedId) {
                video.isImageFolder = isImageFolder;
                ++m_unusedId;
            } else if (m_contents.videos.at(id).removed && m_contents.frames.contains(id)) {
                for (const auto& [place, frame] : m_contents.frames.at(id)) { // They went with the video.
                    m_change.frames[{id, place}] = {};
                }
            }
            m_change.videos[id] = video;
        }
        return m_change.videos.at(id);
    }

    std::pair<VideoId, Place> locate(const LabelledImage& image) {
        if (!image.packagedAs.isEmpty()) {
            throw Error(image.video, Text::tr("its pictures are packed inside it. Convert it to a DeepLabCut project "
                                              "and import that."));
        }
        const bool isPicture = image.video.isEmpty();
        const QFileInfo picture(image.path.isEmpty() ? image.name : image.path);
        const ProjectVideo& video =
            isPicture ? videoAt(picture.absolutePath(), true) : videoAt(image.video, QFileInfo(image.video).isDir());
        Place place{image.frame, {}};
        if (isPicture) {
            place = {0, picture.fileName()};
        } else if (video.isImageFolder) {
            place = {0, imageNamesIn(video.path).value(image.frame)};
        }
        if (place.frame < 0 || video.isImageFolder == place.image.isEmpty()) {
            throw Error(video.path, Text::tr("it has no picture “%1”. Check the label file.").arg(image.name));
        }
        return {video.id, place};
    }

    void add(const LabelledImage& image) {
        const auto key = locate(image);
        StoredFrame& frame = m_change.frames.try_emplace(key, m_contents.frame(key.first, key.second)).first->second;
        frame.listed = frame.listed || image.animals.empty();
        for (const LabelledAnimal& animal : image.animals) {
            const int id = m_scheme.individualIds[m_individuals.at(animal.individual)];
            std::vector<LabelPoint> points(m_scheme.pointIds.size(), {.visibility = Visibility::Undefined});
            if (frame.animals.contains(id)) {
                points = pointsOf(frame.animals.at(id), m_scheme);
            }
            for (std::size_t index = 0; index < m_points.size(); ++index) {
                if (LabelPoint& point = points[m_points[index]]; !point.placed()) {
                    point = animal.points.at(index);
                }
            }
            frame.set(id, storedAnimal(points, m_scheme));
        }
    }

    const ProjectContents& m_contents;
    LabelScheme m_scheme;
    VideoId m_unusedId;
    std::vector<int> m_points;      ///< For each of the label set's, its index in the scheme.
    std::vector<int> m_individuals; ///< Likewise.
    std::map<QString, VideoId> m_videos;
    ProjectChange m_change;
};

LabelledImage pictureAt(const ProjectVideo& video, const Place& place, const QString& folder) {
    if (video.isImageFolder) {
        return {.name = folder + place.image, .path = video.path + u'/' + place.image};
    }
    if (hasImageSuffix(video.path)) {
        return {.name = folder + QFileInfo(video.path).fileName(), .path = video.path};
    }
    return {.name = folder + QStringLiteral("img%1.png").arg(place.frame, 4, 10, QChar(u'0')),
            .video = video.path,
            .frame = place.frame};
}

} // namespace

ProjectChange importChange(const ProjectContents& contents, const LabelSet& labels) {
    return Importer(contents, labels).takeChange();
}

LabelSet labelSetOf(const ProjectContents& contents) {
    const LabelScheme& scheme = contents.scheme;
    LabelSet labels{scheme.scorer, scheme.skeleton, scheme.individuals, {}};
    QSet<QString> folders;
    for (const auto& [id, video] : contents.videos) {
        if (!video.removed && !video.isImageFolder && !hasImageSuffix(video.path) && !video.isPoseFile()) {
            labels.videos << video.path;
        }
        if (video.removed || !contents.frames.contains(id)) {
            continue;
        }
        const QFileInfo file(video.path);
        const QString stem = video.isImageFolder ? file.fileName() : file.completeBaseName();
        QString folder = stem;
        for (int number = 2; folders.contains(folder.toCaseFolded()); ++number) {
            folder = stem + u'-' + QString::number(number);
        }
        folders.insert(folder.toCaseFolded());
        for (const auto& [place, frame] : contents.frames.at(id)) {
            if (frame.listed || frame.isLabelled()) {
                LabelledImage image = pictureAt(video, place, "labeled-data/" + folder + u'/');
                image.animals = animalsOf(frame, scheme);
                std::erase_if(image.animals, [](const LabelledAnimal& animal) {
                    return std::ranges::none_of(animal.points, &LabelPoint::placed);
                });
                labels.images.push_back(std::move(image));
            }
        }
    }
    return labels;
}

} // namespace pugmark
