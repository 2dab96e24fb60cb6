#include "core/formats/dlc_project.h"

#include "core/formats/dlc_poses.h"
#include "core/formats/names.h"
#include "core/pose/vocabularies.h"

#include <QDir>

#include <map>

namespace pugmark {
namespace {

using PlacedPoints = std::map<std::tuple<QString, QString, QString>, LabelPoint>;

PlacedPoints placedPoints(const LabelSet& labels) {
    PlacedPoints points;
    for (const LabelledImage& image : labels.images) {
        for (const LabelledAnimal& animal : image.animals) {
            for (int keypoint = 0; keypoint < labels.skeleton.size(); ++keypoint) {
                if (animal.points[keypoint].placed()) {
                    points[{image.name, labels.individuals[animal.individual], labels.skeleton.keypoints[keypoint]}] =
                        animal.points[keypoint];
                }
            }
        }
    }
    return points;
}

/// DeepLabCut trains on the HDF5 file, so its user should hear if the CSV file says something else.
void compareWithTwin(const QString& csvPath, const LabelSet& labels, const JobControl& control) {
    const QString twin = csvPath.chopped(3) + "h5";
    if (!control.onWarning || !csvPath.endsWith(u".csv") || !QFileInfo::exists(twin)) {
        return;
    }
    const auto alike = [](const auto& a, const auto& b) {
        constexpr float kRounding = 0.01F;
        return a.first == b.first && std::hypot(a.second.x - b.second.x, a.second.y - b.second.y) < kRounding;
    };
    try {
        if (!std::ranges::equal(placedPoints(labels), placedPoints(labelsFrom(*openDlcTable(twin, {}), {})), alike)) {
            control.warn(Text::tr("%1: its labels differ from those of the .h5 file beside it. The CSV file is used.")
                             .arg(csvPath));
        }
    } catch (const Error& error) {
        control.warn(Text::tr("%1 The CSV file beside it is used.").arg(error.message()));
    }
}

/// Adds the images of `part`, whose names are all among those of `whole`.
void mergeLabels(LabelSet& whole, LabelSet part) {
    std::vector<int> places;
    for (const QString& keypoint : part.skeleton.keypoints) {
        places.push_back(whole.skeleton.indexOf(keypoint));
    }
    for (LabelledImage& image : part.images) {
        for (LabelledAnimal& animal : image.animals) {
            std::vector<LabelPoint> points(whole.skeleton.size(), {.visibility = Visibility::Undefined});
            for (std::size_t keypoint = 0; keypoint < places.size(); ++keypoint) {
                points[places[keypoint]] = animal.points[keypoint];
            }
            animal = {static_cast<int>(whole.individuals.indexOf(part.individuals[animal.individual])), points};
        }
        whole.images.push_back(std::move(image));
    }
}

/// New projects list links between placeholder names, which are passed over.
void addLinks(Skeleton& skeleton, const YAML::Node& list) {
    if (!list || !list.IsSequence()) {
        return;
    }
    std::vector<std::pair<int, int>> links;
    for (const YAML::Node& link : list) {
        const QStringList ends = yamlTexts(link);
        if (ends.size() == 2 && skeleton.indexOf(ends[0]) >= 0 && skeleton.indexOf(ends[1]) >= 0) {
            links.emplace_back(skeleton.indexOf(ends[0]), skeleton.indexOf(ends[1]));
        }
    }
    if (!links.empty()) {
        skeleton.links = links;
    }
}

/// Example projects list a note in place of a video.
QStringList listedVideos(const YAML::Node& sets, const QDir& project) {
    QStringList videos;
    if (sets && sets.IsMap()) {
        for (const auto& entry : sets) {
            if (const QString name = yamlText(entry.first); name.contains(u'.')) {
                videos << locateMoved(project, name);
            }
        }
    }
    return videos;
}

} // namespace

bool isDlcConfig(const YAML::Node& config) {
    return config["bodyparts"] || config["multianimalbodyparts"];
}

QString labelTableIn(const QString& folder, const QString& scorer) {
    const QDir directory(folder);
    for (const char* suffix : {".csv", ".h5"}) {
        if (QString own = directory.filePath("CollectedData_" + scorer + suffix); QFileInfo::exists(own)) {
            return own;
        }
    }
    const QStringList others =
        directory.entryList({"CollectedData*.csv", "CollectedData*.h5"}, QDir::Files, QDir::Name);
    for (const QString& other : others) {
        if (QFileInfo(other).completeBaseName() != QFileInfo(others.first()).completeBaseName()) {
            throw Error(folder, Text::tr("it has several tables of labels, %1 and %2. Choose one of them, or move the "
                                         "other away.")
                                    .arg(others.first(), other));
        }
    }
    return others.isEmpty() ? QString() : directory.filePath(others.first());
}

LabelSet readDlcProject(const QString& configPath, const YAML::Node& config, const JobControl& control) {
    LabelSet labels{.scorer = yamlText(config["scorer"])};
    QStringList keypoints = yamlTexts(config["bodyparts"]);
    if (keypoints.isEmpty() || keypoints.first() == u"MULTI!") {
        keypoints = yamlTexts(config["multianimalbodyparts"]) + yamlTexts(config["uniquebodyparts"]);
        labels.individuals = yamlTexts(config["individuals"]);
    }
    const QDir data(QFileInfo(configPath).dir().filePath("labeled-data"));
    std::vector<LabelSet> parts;
    for (const QString& folder : data.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
        const QString table = labelTableIn(data.filePath(folder), labels.scorer);
        if (table.isEmpty()) {
            continue;
        }
        const LabelSet& part = parts.emplace_back(labelsFrom(*openDlcTable(table, control), control));
        compareWithTwin(table, part, control);
        labels.individuals << part.individuals;
        for (const QString& keypoint : part.skeleton.keypoints) {
            if (!keypoints.contains(keypoint)) {
                keypoints << keypoint;
                control.warn(
                    Text::tr("%1: the body part \"%2\" is not in config.yaml. It is kept as a point of its own.")
                        .arg(table, keypoint));
            }
        }
    }
    if (parts.empty()) {
        throw Error(configPath, Text::tr("this project has no labels: no folder under labeled-data beside it holds a "
                                         "CollectedData file. Label some frames, or copy that folder here."));
    }
    keypoints.removeDuplicates();
    labels.individuals.removeDuplicates();
    labels.skeleton = skeletonFor(keypoints);
    addLinks(labels.skeleton, config["skeleton"]);
    labels.videos = listedVideos(config["video_sets"], QFileInfo(configPath).absoluteDir());
    for (LabelSet& part : parts) {
        mergeLabels(labels, std::move(part));
    }
    return labels;
}

} // namespace pugmark
