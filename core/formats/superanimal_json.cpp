#include "core/formats/superanimal_json.h"

#include "core/base/error.h"
#include "core/formats/json_file.h"
#include "core/formats/track_assembly.h"
#include "core/pose/vocabularies.h"

#include <QFileInfo>

#include <map>

namespace pugmark {
namespace {

/// By frame, each animal's list of points.
using JsonPoses = std::map<std::int64_t, std::vector<const Json*>>;

Error notSuperAnimal(const QString& path) {
    return {path, Text::tr("this JSON file holds no poses as SuperAnimal writes them. Choose one that lists frames "
                           "with \"bodyparts\", or detections with \"keypoints\".")};
}

void addDetections(const Json& detections, std::vector<const Json*>& animals, const QString& path) {
    if (!detections.is_array() || !animals.empty()) {
        throw notSuperAnimal(path);
    }
    for (const Json& detection : detections) {
        animals.push_back(&member(detection, "keypoints"));
    }
}

bool isOnePicture(const Json& root) {
    return member(element(root, 0), "keypoints").is_array();
}

JsonPoses posesByFrame(const Json& root, const QString& path) {
    JsonPoses poses;
    if (isOnePicture(root)) {
        addDetections(root, poses[0], path);
    } else if (root.is_object()) {
        for (auto entry = root.begin(); entry != root.end(); ++entry) {
            bool whole = false;
            const int frame = QString::fromStdString(entry.key()).toInt(&whole);
            if (!whole || frame < 0) {
                throw notSuperAnimal(path);
            }
            addDetections(entry.value(), poses[frame], path);
        }
    } else {
        for (const Json& frame : root) {
            const Json& bodyparts = member(frame, "bodyparts");
            if (!bodyparts.is_array()) {
                throw notSuperAnimal(path);
            }
            std::vector<const Json*>& animals = poses[std::ssize(poses)];
            for (const Json& animal : bodyparts) {
                animals.push_back(&animal);
            }
        }
    }
    return poses;
}

/// The files name no points, so their number has to tell.
Skeleton skeletonOfSize(std::size_t count, const QString& path, const JobControl& control) {
    for (const Skeleton* known : {&topViewMouseSkeleton(), &quadrupedSkeleton()}) {
        if (std::cmp_equal(known->size(), count)) {
            return *known;
        }
    }
    control.warn(Text::tr("%1: no SuperAnimal model has %2 points, so they are numbered instead of named.")
                     .arg(path, QString::number(count)));
    Skeleton skeleton;
    for (std::size_t index = 0; index < count; ++index) {
        skeleton.keypoints << "keypoint" + QString::number(index);
    }
    return skeleton;
}

bool readJsonPose(const Json& points, Pose& pose) {
    if (!points.is_array() || points.size() != pose.size()) {
        return false;
    }
    for (std::size_t index = 0; index < pose.size(); ++index) {
        const Json& point = points[index];
        const auto isNumber = [](const Json& value) { return value.is_number() || value.is_null(); };
        if (!point.is_array() || point.size() != 3 || !std::all_of(point.begin(), point.end(), isNumber)) {
            return false;
        }
        const auto value = [&](std::size_t at) { return point[at].is_null() ? kMissing : point[at].get<float>(); };
        if (value(0) != -1 || value(1) != -1) {
            pose[index] = finiteKeypoint(value(0), value(1), value(2));
        }
    }
    return true;
}

} // namespace

Tracks readSuperAnimalJson(const QString& path, const JobControl& control) {
    const Json root = readJsonFile(path, control);
    const JsonPoses byFrame = posesByFrame(root, path);
    std::vector<std::int64_t> frames;
    std::size_t mostAnimals = 0;
    std::size_t keypoints = 0;
    for (const auto& [frame, animals] : byFrame) {
        frames.push_back(frame);
        mostAnimals = std::max(mostAnimals, animals.size());
        keypoints = keypoints == 0 && !animals.empty() ? animals.front()->size() : keypoints;
    }
    if (keypoints == 0) {
        throw Error(path, Text::tr("it holds no animal in any frame. Choose another file."));
    }
    const auto fill = [&](std::size_t index, std::vector<Pose>& poses) {
        const std::vector<const Json*>& animals = byFrame.at(frames[index]);
        for (std::size_t animal = 0; animal < animals.size(); ++animal) {
            if (!readJsonPose(*animals[animal], poses[animal])) {
                throw Error(path, Text::tr("frame %1, animal %2: it should have %3 points, each a list of x, y and "
                                           "score without quotation marks. Correct it.")
                                      .arg(frames[index])
                                      .arg(animal)
                                      .arg(keypoints));
            }
        }
    };
    Tracks tracks = assembleTracks(path, skeletonOfSize(keypoints, path, control),
                                   defaultIndividuals(static_cast<int>(mostAnimals)), frames, fill);
    tracks.scorer = "superanimal";
    const QString prefix = "pred_result_";
    if (const QString name = QFileInfo(path).completeBaseName();
        isOnePicture(root) && name.startsWith(prefix) && name != prefix) {
        tracks.rowNames << name.mid(prefix.size());
    }
    return tracks;
}

} // namespace pugmark
