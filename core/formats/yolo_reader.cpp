#include "core/formats/yolo_reader.h"

#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "core/formats/number_parser.h"
#include "core/formats/pictures.h"
#include "core/pose/tracks.h"
#include "core/pose/vocabularies.h"

#include <QDirIterator>
#include <QSize>

namespace pugmark {
namespace {

constexpr int kMaxYoloKeypoints = 10'000;
/// The class, and the box's centre and size.
constexpr int kLeadingNumbers = 5;

struct YoloShape {
    int keypoints = 0;
    int numbersEach = 0;
};

YoloShape yoloShape(const QString& path, const YAML::Node& config) {
    const QStringList texts = yamlTexts(config["kpt_shape"]);
    const YoloShape shape{texts.value(0).toInt(), texts.value(1).toInt()};
    if (shape.keypoints < 1 || shape.keypoints > kMaxYoloKeypoints || shape.numbersEach < 2 || shape.numbersEach > 3) {
        throw Error(path, Text::tr("kpt_shape should give the number of keypoints, up to %1, and then 2 or 3. Write it "
                                   "as [17, 3], for example.")
                              .arg(kMaxYoloKeypoints));
    }
    return shape;
}

QStringList yoloKeypointNames(const QString& path, const YAML::Node& listed, int count) {
    QStringList names = yamlTexts(listed);
    if (listed && listed.IsMap()) { // A list for each class.
        for (const auto& entry : listed) {
            if (!names.isEmpty() && names != yamlTexts(entry.second)) {
                throw Error(path, Text::tr("its classes have different keypoints. Make a data set for each class."));
            }
            names = yamlTexts(entry.second);
        }
    }
    if (names.isEmpty()) {
        for (int index = 0; index < count; ++index) {
            names << QStringLiteral("keypoint%1").arg(index);
        }
    }
    if (names.removeDuplicates() > 0 || names.size() != count) {
        throw Error(
            path,
            Text::tr("kpt_names should list %1 different names, as kpt_shape says. Correct one of them.").arg(count));
    }
    return names;
}

Skeleton yoloSkeleton(const QString& path, const YAML::Node& config, int count) {
    Skeleton skeleton = skeletonFor(yoloKeypointNames(path, config["kpt_names"], count));
    const QStringList flipped = yamlTexts(config["flip_idx"]);
    if (flipped.isEmpty() || !skeleton.mirrorPairs.empty()) {
        return skeleton;
    }
    for (int index = 0; index < count; ++index) {
        const int partner = flipped.value(index).toInt();
        if (flipped.size() != count || flipped.value(partner) != QString::number(index)) {
            throw Error(path, Text::tr("flip_idx should give each of the %1 keypoints its mirror image, counted from "
                                       "0. Correct or delete it.")
                                  .arg(count));
        }
        if (index < partner) {
            const bool rightFirst = skeleton.keypoints[index].contains(u"right", Qt::CaseInsensitive);
            skeleton.mirrorPairs.emplace_back(rightFirst ? partner : index, rightFirst ? index : partner);
        }
    }
    return skeleton;
}

/// `path` is often of the machine where the set was made, and exported sets say "../train" for "train".
QFileInfo locateSplit(const QString& configPath, const QString& root, QString split) {
    const QDir beside = QFileInfo(configPath).absoluteDir();
    split.replace(u'\\', u'/');
    for (const QString& path : {QDir(beside.filePath(root)).filePath(split), beside.filePath(split),
                                beside.filePath(split.startsWith(u"../") ? split.mid(3) : split)}) {
        if (QFileInfo::exists(path)) {
            return QFileInfo(QDir::cleanPath(path));
        }
    }
    return {};
}

/// A split is a folder of images or a text file that lists them.
QStringList imagesOfSplit(const QFileInfo& split, const JobControl& control) {
    QStringList paths;
    if (split.isDir()) {
        const QStringList patterns{"*.png", "*.jpg", "*.jpeg", "*.bmp", "*.tif", "*.tiff", "*.webp"};
        for (QDirIterator file(split.filePath(), patterns, QDir::Files, QDirIterator::Subdirectories);
             file.hasNext();) {
            paths << file.next();
        }
        paths.sort();
        return paths;
    }
    LineReader lines(split.filePath(), control);
    for (std::string line; lines.next(line);) {
        if (const QString name = QString::fromStdString(line).trimmed().replace(u'\\', u'/'); !name.isEmpty()) {
            paths << QDir::cleanPath(split.dir().filePath(name));
        }
    }
    return paths;
}

/// The last folder named "images" becomes "labels"; without one, the labels lie beside the image.
QString labelFileOf(QString image) {
    const QString folder = QStringLiteral("/images/");
    if (const qsizetype at = image.lastIndexOf(folder); at >= 0) {
        const QString moved = QString(image).replace(at, folder.size(), "/labels/");
        image = QFileInfo(moved).dir().exists() ? moved : image;
    }
    return image.left(image.lastIndexOf(u'.')) + ".txt";
}

QSize displayedSize(const QString& image) {
    const auto [width, height] = pictureSize(image);
    if (width == 0) {
        throw Error(image, Text::tr("the size of this picture cannot be read, and its labels are fractions of it. Copy "
                                    "it again, or save it as PNG or JPEG."));
    }
    return {width, height};
}

std::vector<LabelPoint> yoloPoints(const QStringList& words, YoloShape shape, QSize size, const LineReader& lines) {
    const auto fail = [&](const QString& problem) {
        return Error(lines.path(), Text::tr("line %1").arg(lines.lineNumber()) + ": " + problem);
    };
    const int expected = kLeadingNumbers + shape.keypoints * shape.numbersEach;
    if (words.size() != expected) {
        throw fail(Text::tr("it has %1 numbers where kpt_shape asks for %2. Correct the line, or kpt_shape.")
                       .arg(words.size())
                       .arg(expected));
    }
    NumberParser parser;
    const auto number = [&](int index, double lowest, double highest) {
        const auto value = parser.parse(words[index].toStdString());
        if (!value || *value < lowest || *value > highest) {
            throw fail(Text::tr("\"%1\" is neither a fraction of the picture's size nor a flag 0, 1 or 2. Correct it.")
                           .arg(words[index].left(40)));
        }
        return *value;
    };
    std::vector<LabelPoint> points(shape.keypoints);
    for (int keypoint = 0; keypoint < shape.keypoints; ++keypoint) {
        const int first = kLeadingNumbers + keypoint * shape.numbersEach;
        const double x = number(first, -1, 2); // A point may lie somewhat outside its picture.
        const double y = number(first + 1, -1, 2);
        const double flag = shape.numbersEach == 3 ? number(first + 2, 0, 2) : x < 0 || y < 0 || x + y == 0 ? 0 : 2;
        if (flag > 0 && !std::isnan(x + y)) {
            points[keypoint] = {static_cast<float>(x * size.width()), static_cast<float>(y * size.height()),
                                flag == 1 ? Visibility::Occluded : Visibility::Visible};
        }
    }
    return points;
}

std::vector<LabelledAnimal> yoloAnimals(const QString& image, YoloShape shape, const JobControl& control) {
    std::vector<LabelledAnimal> animals;
    LineReader lines(labelFileOf(image), control);
    const QSize size = displayedSize(image);
    for (std::string line; lines.next(line);) {
        const QStringList words = QString::fromStdString(line).simplified().split(u' ', Qt::SkipEmptyParts);
        if (words.isEmpty()) {
            continue;
        }
        LabelledAnimal animal{static_cast<int>(animals.size()), yoloPoints(words, shape, size, lines)};
        if (std::ranges::any_of(animal.points, &LabelPoint::placed)) {
            animals.push_back(std::move(animal));
        }
    }
    return animals;
}

} // namespace

bool isYoloConfig(const YAML::Node& config) {
    return config["kpt_shape"].IsDefined();
}

LabelSet readYolo(const QString& configPath, const YAML::Node& config, const JobControl& control) {
    const YoloShape shape = yoloShape(configPath, config);
    LabelSet labels{.skeleton = yoloSkeleton(configPath, config, shape.keypoints)};
    QStringList images;
    for (const QString& split : yamlTexts(config["train"]) + yamlTexts(config["val"]) + yamlTexts(config["test"])) {
        if (const QFileInfo found = locateSplit(configPath, yamlText(config["path"]), split); found.exists()) {
            images << imagesOfSplit(found, control);
        } else {
            control.warn(Text::tr("%1: \"%2\" is not there, so its images are left out.").arg(configPath, split));
        }
    }
    images.removeDuplicates();
    const QDir folder = QFileInfo(configPath).absoluteDir();
    std::size_t mostAnimals = 0;
    for (const QString& path : images) {
        LabelledImage& image = labels.images.emplace_back(LabelledImage{folder.relativeFilePath(path), path, {}});
        if (QFileInfo::exists(labelFileOf(path))) {
            image.animals = yoloAnimals(path, shape, control);
        }
        mostAnimals = std::max(mostAnimals, image.animals.size());
    }
    if (mostAnimals == 0) {
        throw Error(configPath, Text::tr("no labelled image was found. Check that train and val name the folders of "
                                         "images, and that a folder \"labels\" lies beside the folder \"images\"."));
    }
    labels.individuals = defaultIndividuals(static_cast<int>(mostAnimals));
    return labels;
}

} // namespace pugmark
