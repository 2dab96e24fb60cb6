#include "core/formats/coco_writer.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/formats/csv_writer.h"
#include "core/formats/json_file.h"
#include "core/formats/pictures.h"

#include <QDir>

#include <numeric>

namespace pugmark {
namespace {

Json jsonNames(const QStringList& names) {
    Json list = Json::array();
    for (const QString& name : names) {
        list.push_back(name.toStdString());
    }
    return list;
}

Json cocoCategory(const Skeleton& skeleton) {
    Json category;
    category["id"] = 1;
    category["name"] = "animal";
    category["supercategory"] = "animal";
    category["keypoints"] = jsonNames(skeleton.keypoints);
    category["skeleton"] = Json::array();
    for (const auto& [from, to] : skeleton.links) {
        category["skeleton"].push_back(Json::array({from + 1, to + 1}));
    }
    return category;
}

/// What COCO has no place for.
Json cocoNotes(const LabelSet& labels) {
    Json notes;
    notes["version"] = 1;
    notes["scorer"] = labels.scorer.toStdString();
    notes["individuals"] = jsonNames(labels.individuals);
    notes["mirror_pairs"] = Json::array();
    for (const auto& [left, right] : labels.skeleton.mirrorPairs) {
        notes["mirror_pairs"].push_back(jsonNames({labels.skeleton.keypoints[left], labels.skeleton.keypoints[right]}));
    }
    return notes;
}

Json cocoAnnotation(const LabelledAnimal& animal) {
    Json annotation;
    Pose placed;
    for (const LabelPoint& point : animal.points) {
        Json& numbers = annotation["keypoints"];
        numbers.push_back(point.placed() ? asSpelt(point.x) : 0.0);
        numbers.push_back(point.placed() ? asSpelt(point.y) : 0.0);
        numbers.push_back(static_cast<int>(point.visibility));
        if (point.placed()) {
            placed.push_back({point.x, point.y, 1});
        }
    }
    std::vector<int> all(placed.size());
    std::iota(all.begin(), all.end(), 0);
    const Box box = boundingBox(placed, all, 0).value_or(Box{});
    for (const float value : {box.x, box.y, box.width, box.height}) {
        annotation["bbox"].push_back(asSpelt(value));
    }
    annotation["area"] = asSpelt(box.area());
    annotation["num_keypoints"] = placed.size();
    annotation["category_id"] = 1;
    annotation["iscrowd"] = 0;
    annotation["track_id"] = animal.individual;
    return annotation;
}

QString freePictureFolder(const QFileInfo& file) {
    const QString stem = file.dir().filePath(file.completeBaseName() + "_images");
    QString folder = stem;
    for (int number = 2; !AtomicFolder::isFree(folder); ++number) {
        folder = stem + QString::number(number);
    }
    return folder;
}

} // namespace

void writeCoco(const LabelSet& labels, const QString& path, const PictureSaver& savePicture,
               const JobControl& control) {
    AtomicFile file(path);
    AtomicFolder folder(freePictureFolder(QFileInfo(path)));
    const std::vector<StoredPicture> pictures = storePictures(labels, folder, {}, savePicture, control);
    Json root;
    root["info"]["description"] = "Keypoints exported by Pugmark";
    root["info"]["pugmark"] = cocoNotes(labels);
    root["licenses"] = Json::array();
    root["categories"].push_back(cocoCategory(labels.skeleton));
    root["annotations"] = Json::array();
    for (std::size_t index = 0; index < pictures.size(); ++index) {
        const LabelledImage& image = labels.images[index];
        const StoredPicture& picture = pictures[index];
        const QString stored = QFileInfo(folder.target()).fileName() + u'/' + picture.folder + u'/' + picture.file;
        Json& entry = root["images"].emplace_back();
        entry["id"] = index + 1;
        entry["file_name"] =
            (picture.saved || !image.video.isEmpty() || image.name.isEmpty() ? stored : image.name).toStdString();
        entry["width"] = picture.size.width;
        entry["height"] = picture.size.height;
        for (const LabelledAnimal& animal : image.animals) {
            Json& annotation = root["annotations"].emplace_back(cocoAnnotation(animal));
            annotation["id"] = root["annotations"].size();
            annotation["image_id"] = index + 1;
        }
    }
    writeFile(file.temporaryPath(),
              QByteArray::fromStdString(root.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n'));
    const bool hasPictures = std::ranges::any_of(pictures, &StoredPicture::saved);
    if (hasPictures) {
        folder.commit();
    }
    try {
        file.commit();
    } catch (const Error&) {
        if (hasPictures) {
            QDir(folder.target()).removeRecursively();
        }
        throw;
    }
}

} // namespace pugmark
