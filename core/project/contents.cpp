#include "core/project/contents.h"

#include "core/base/error.h"

#include <QDir>
#include <QSet>

namespace pugmark {
namespace {

int appendNamed(QStringList& names, std::vector<int>& ids, const QString& name) {
    names << name;
    ids.push_back(ids.empty() ? 1 : std::ranges::max(ids) + 1);
    return static_cast<int>(ids.size()) - 1;
}

void checkNames(const QStringList& names) {
    QSet<QString> seen;
    for (const QString& name : names) {
        if (name.isEmpty()) {
            throw Error(Text::tr("A name cannot be empty. Type one."));
        }
        if (seen.contains(name)) {
            throw Error(Text::tr("The name “%1” is used twice. Choose another.").arg(name));
        }
        seen.insert(name);
    }
}

/// For videos and runs, which are never erased: what undoes adding one is marking it as removed.
template <class Item>
void reduceItems(const std::map<int, Item>& now, std::map<int, Item>& change, auto& inverse) {
    std::erase_if(change, [&](const auto& entry) {
        const auto found = now.find(entry.first);
        return found != now.end() && found->second == entry.second;
    });
    for (const auto& [id, item] : change) {
        const auto found = now.find(id);
        Item& before = inverse[id] = found != now.end() ? found->second : item;
        before.removed = before.removed || found == now.end();
    }
}

} // namespace

bool ProjectVideo::isPoseFile() const {
    static const QStringList suffixes{"csv", "tsv", "txt", "h5", "hdf5", "hdf", "slp", "json", "gz"};
    return !isImageFolder && suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

bool StoredBout::operator<(const StoredBout& other) const {
    if (source != other.source) {
        return source < other.source;
    }
    for (const auto name : {&StoredBout::rater, &StoredBout::behavior, &StoredBout::animal, &StoredBout::partner}) {
        if (const int order = (this->*name).compare(other.*name); order != 0) {
            return order < 0;
        }
    }
    return std::pair(start, end) < std::pair(other.start, other.end);
}

int LabelScheme::addPoint(const QString& name) {
    return appendNamed(skeleton.keypoints, pointIds, name);
}

int LabelScheme::addIndividual(const QString& name) {
    return appendNamed(individuals, individualIds, name);
}

void LabelScheme::check() const {
    PUGMARK_CHECK(std::ssize(pointIds) == skeleton.size() && std::ssize(individualIds) == individuals.size());
    checkNames(skeleton.keypoints);
    checkNames(individuals);
    for (const auto* list : {&skeleton.links, &skeleton.mirrorPairs}) {
        for (const auto& [first, second] : *list) {
            if (first == second || std::min(first, second) < 0 || std::max(first, second) >= skeleton.size()) {
                throw Error(Text::tr("A link or a left/right pair needs two different points. Choose two."));
            }
        }
    }
    std::set<int> paired;
    for (const auto& [left, right] : skeleton.mirrorPairs) {
        for (const int point : {left, right}) {
            if (!paired.insert(point).second) {
                throw Error(Text::tr("“%1” is in a left/right pair already. Remove that pair first.")
                                .arg(skeleton.keypoints[point]));
            }
        }
    }
}

bool StoredFrame::isLabelled() const {
    return std::ranges::any_of(animals, [](const auto& entry) { return hasPlacedPoint(entry.second); });
}

void StoredFrame::set(int individualId, StoredAnimal animal) {
    if (animal.empty()) {
        animals.erase(individualId);
    } else {
        animals[individualId] = std::move(animal);
    }
}

const StoredFrame& ProjectContents::frame(VideoId video, const Place& place) const {
    static const StoredFrame none;
    const auto ofVideo = frames.find(video);
    if (ofVideo == frames.end()) {
        return none;
    }
    const auto found = ofVideo->second.find(place);
    return found == ofVideo->second.end() ? none : found->second;
}

const std::set<StoredBout>& ProjectContents::boutsOf(VideoId video) const {
    static const std::set<StoredBout> none;
    const auto found = bouts.find(video);
    return found == bouts.end() ? none : found->second;
}

QJsonObject ProjectContents::json(VideoId video, const QString& name) const {
    const auto found = documents.find({video, name});
    return found == documents.end() ? QJsonObject() : found->second;
}

bool ProjectContents::hasWork(VideoId video) const {
    return frames.contains(video) || bouts.contains(video) ||
           std::ranges::any_of(documents, [&](const auto& entry) { return entry.first.first == video; });
}

VideoId ProjectContents::findVideo(const QString& path) const {
    const QString wanted = absolutePathOf(path);
    for (const auto& [id, video] : videos) {
        if (!video.removed && video.path == wanted) {
            return id;
        }
    }
    return 0;
}

ProjectVideo ProjectContents::videoFor(const QString& path, VideoId unusedId) const {
    if (const VideoId id = findVideo(path)) {
        return videos.at(id);
    }
    const QString wanted = absolutePathOf(path);
    for (const auto& [id, video] : videos) {
        if (video.path == wanted) {
            return {id, wanted, video.isImageFolder};
        }
    }
    return {unusedId, wanted, QFileInfo(wanted).isDir()};
}

ProjectChange reduceChange(const ProjectContents& contents, ProjectChange& change) {
    ProjectChange inverse;
    if (change.scheme == contents.scheme) {
        change.scheme.reset();
    } else if (change.scheme) {
        inverse.scheme = contents.scheme;
    }
    reduceItems(contents.videos, change.videos, inverse.videos);
    reduceItems(contents.runs, change.runs, inverse.runs);
    std::erase_if(change.frames, [&](const auto& entry) {
        return contents.frame(entry.first.first, entry.first.second) == entry.second;
    });
    for (const auto& [key, frame] : change.frames) {
        inverse.frames[key] = contents.frame(key.first, key.second);
    }
    const auto queueOf = [&](VideoId video) {
        const auto found = contents.suggestions.find(video);
        return found == contents.suggestions.end() ? std::vector<StoredSuggestion>() : found->second;
    };
    std::erase_if(change.suggestions, [&](const auto& entry) { return queueOf(entry.first) == entry.second; });
    for (const auto& [video, queue] : change.suggestions) {
        inverse.suggestions[video] = queueOf(video);
    }
    std::erase_if(change.bouts, [&](const auto& entry) {
        return contents.boutsOf(entry.first.first).contains(entry.first.second) == entry.second;
    });
    for (const auto& [key, present] : change.bouts) {
        inverse.bouts.emplace_hint(inverse.bouts.end(), key, !present);
    }
    std::erase_if(change.documents, [&](const auto& entry) {
        return contents.json(entry.first.first, entry.first.second) == entry.second;
    });
    for (const auto& [key, json] : change.documents) {
        inverse.documents[key] = contents.json(key.first, key.second);
    }
    return inverse;
}

void applyChange(ProjectContents& contents, ProjectChange change) {
    if (change.scheme) {
        contents.scheme = std::move(*change.scheme);
    }
    for (auto& [id, video] : change.videos) {
        contents.videos[id] = std::move(video);
    }
    for (auto& [id, run] : change.runs) {
        contents.runs[id] = std::move(run);
    }
    for (auto& [key, frame] : change.frames) {
        if (frame.empty()) {
            contents.frames[key.first].erase(key.second);
        } else {
            contents.frames[key.first][key.second] = std::move(frame);
        }
    }
    for (auto& [video, queue] : change.suggestions) {
        contents.suggestions[video] = std::move(queue);
    }
    for (const auto& [key, present] : change.bouts) {
        if (present) {
            contents.bouts[key.first].insert(key.second);
        } else {
            contents.bouts[key.first].erase(key.second);
        }
    }
    for (auto& [key, json] : change.documents) {
        contents.documents[key] = std::move(json);
    }
    const auto isEmpty = [](const auto& entry) { return entry.second.empty(); };
    std::erase_if(contents.frames, isEmpty);
    std::erase_if(contents.suggestions, isEmpty);
    std::erase_if(contents.bouts, isEmpty);
    std::erase_if(contents.documents, isEmpty);
}

QString absolutePathOf(const QString& path) {
    return QDir::cleanPath(QDir::current().absoluteFilePath(path));
}

bool hasPlacedPoint(const StoredAnimal& animal) {
    return std::ranges::any_of(animal,
                               [](const auto& entry) { return entry.second.visibility >= Visibility::Occluded; });
}

std::vector<LabelPoint> pointsOf(const StoredAnimal& animal, const LabelScheme& scheme) {
    std::vector<LabelPoint> points(scheme.pointIds.size());
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (const auto found = animal.find(scheme.pointIds[index]); found != animal.end()) {
            LabelPoint& point = points[index];
            point.visibility = found->second.visibility;
            if (point.placed()) {
                point.x = found->second.x;
                point.y = found->second.y;
            }
        }
    }
    return points;
}

StoredAnimal storedAnimal(std::span<const LabelPoint> points, const LabelScheme& scheme) {
    PUGMARK_CHECK(points.size() == scheme.pointIds.size());
    StoredAnimal animal;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const LabelPoint& point = points[index];
        if (point.placed() && std::isfinite(point.x) && std::isfinite(point.y)) {
            animal[scheme.pointIds[index]] = {point.x, point.y, point.visibility};
        } else if (point.visibility == Visibility::Undefined) {
            animal[scheme.pointIds[index]] = {};
        }
    }
    return animal;
}

std::vector<LabelledAnimal> animalsOf(const StoredFrame& frame, const LabelScheme& scheme) {
    std::vector<LabelledAnimal> animals;
    for (int individual = 0; individual < scheme.individuals.size(); ++individual) {
        if (const auto found = frame.animals.find(scheme.individualIds[individual]); found != frame.animals.end()) {
            animals.push_back({individual, pointsOf(found->second, scheme)});
        }
    }
    return animals;
}

} // namespace pugmark
