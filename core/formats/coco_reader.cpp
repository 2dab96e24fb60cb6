#include "core/formats/coco_reader.h"

#include "core/base/error.h"
#include "core/formats/json_file.h"
#include "core/formats/names.h"
#include "core/pose/tracks.h"
#include "core/pose/vocabularies.h"

#include <QDir>

#include <map>

namespace pugmark {
namespace {

constexpr int kMaxCocoKeypoints = 1000;

class CocoReader {
public:
    CocoReader(const QString& path, JobControl control)
        : m_path(path), m_control(std::move(control)), m_folder(QFileInfo(path).absoluteDir()) {}

    LabelSet read(const Json& root) {
        for (const char* key : {"images", "annotations", "categories"}) {
            if (!member(root, key).is_array()) {
                throw Error(m_path,
                            Text::tr("this is not a COCO keypoints file: it has no list \"%1\". Choose one that "
                                     "has images, annotations and categories.")
                                .arg(key));
            }
        }
        readCategories(root["categories"]);
        readOwnNotes(member(member(root, "info"), "pugmark"));
        for (const Json& image : root["images"]) {
            readImageEntry(image);
        }
        std::size_t number = 0;
        for (const Json& annotation : root["annotations"]) {
            readAnnotation(annotation, ++number);
        }
        if (m_labels.individuals.isEmpty()) {
            m_labels.individuals = defaultIndividuals(m_mostAnimals);
        }
        return std::move(m_labels);
    }

private:
    void readCategories(const Json& categories) {
        QStringList names;
        for (const Json& category : categories) {
            std::vector<int>& places = m_categories[scalarText(member(category, "id"))] = {};
            for (const Json& keypoint : member(category, "keypoints")) {
                const QString name = scalarText(keypoint).trimmed();
                if (!names.contains(name)) {
                    names << name;
                }
                const int place = static_cast<int>(names.indexOf(name));
                if (name.isEmpty() || std::ranges::count(places, place) > 0 || names.size() > kMaxCocoKeypoints) {
                    throw Error(m_path,
                                Text::tr("keypoint %1 of a category (\"%2\") needs a name of its own, among at "
                                         "most %3. Correct the list.")
                                    .arg(QString::number(places.size() + 1), name, QString::number(kMaxCocoKeypoints)));
                }
                places.push_back(place);
            }
            readLinks(member(category, "skeleton"), places);
        }
        if (names.isEmpty()) {
            throw Error(m_path,
                        Text::tr("none of its categories names keypoints. Export the labels as COCO keypoints."));
        }
        m_labels.skeleton = skeletonFor(names);
        if (!m_links.empty()) {
            m_labels.skeleton.links = m_links;
        }
    }

    /// COCO counts the points from 1; a list that has a 0 shows that its writer did not.
    void readLinks(const Json& links, const std::vector<int>& places) {
        const auto number = [](const Json& link, std::size_t end) {
            bool whole = false;
            const int value = link.is_array() && link.size() == 2 ? scalarText(link[end]).toInt(&whole) : 0;
            return whole ? std::max(value, -1) : -1;
        };
        const auto hasZero = [&](const Json& link) { return number(link, 0) == 0 || number(link, 1) == 0; };
        const int base = std::any_of(links.begin(), links.end(), hasZero) ? 0 : 1;
        int leftOut = 0;
        for (const Json& link : links) {
            const int from = number(link, 0) - base;
            const int to = number(link, 1) - base;
            if (std::min(from, to) < 0 || std::max(from, to) >= std::ssize(places)) {
                ++leftOut;
            } else if (const std::pair ends(places[from], places[to]); std::ranges::count(m_links, ends) == 0) {
                m_links.push_back(ends);
            }
        }
        if (leftOut > 0) {
            m_control.warn(
                Text::tr("%1: links of a skeleton that are not two keypoint numbers are left out (%2 of them).")
                    .arg(m_path, QString::number(leftOut)));
        }
    }

    /// What COCO has no place for, in a file that Pugmark wrote.
    void readOwnNotes(const Json& notes) {
        m_labels.scorer = scalarText(member(notes, "scorer"));
        for (const Json& name : member(notes, "individuals")) {
            m_labels.individuals << scalarText(name);
        }
        if (m_labels.individuals.removeDuplicates() > 0 || m_labels.individuals.contains(QString())) {
            throw Error(m_path, Text::tr("each of its individuals needs a name of its own. Correct the list."));
        }
        if (notes.is_object()) {
            m_labels.skeleton.links = m_links;
            m_labels.skeleton.mirrorPairs.clear();
        }
        for (const Json& pair : member(notes, "mirror_pairs")) {
            addMirrorPair(m_labels.skeleton, m_labels.skeleton.indexOf(scalarText(element(pair, 0))),
                          m_labels.skeleton.indexOf(scalarText(element(pair, 1))));
        }
    }

    void readImageEntry(const Json& image) {
        const QString name = scalarText(member(image, "file_name")).replace(u'\\', u'/');
        const QString id = scalarText(member(image, "id"));
        if (name.isEmpty() || id.isEmpty() || !m_images.emplace(id, m_labels.images.size()).second) {
            throw Error(m_path, Text::tr("image %1 of the list needs a file_name and an id of its own. Give it both.")
                                    .arg(m_labels.images.size() + 1));
        }
        m_labels.images.push_back({.name = name,
                                   .path = locate(name),
                                   .width = std::max(0, wholeNumber(member(image, "width"))),
                                   .height = std::max(0, wholeNumber(member(image, "height")))});
    }

    /// The file does not say where the images are, so the usual places are tried.
    QString locate(const QString& name) const {
        const QString split = QFileInfo(m_path).completeBaseName().section(u'_', -1);
        for (const QString& folder :
             QStringList{".", "images", "../images", "..", "../data", "../" + split, "../images/" + split}) {
            if (const QString path = QDir(m_folder.filePath(folder)).filePath(name); QFileInfo::exists(path)) {
                return QDir::cleanPath(path);
            }
        }
        const QString beside = m_folder.filePath(name.section(u'/', -1));
        return QFileInfo::exists(beside) ? beside : m_folder.filePath(name);
    }

    void readAnnotation(const Json& annotation, std::size_t number) {
        const auto fail = [&](const QString& problem) {
            return Error(m_path, Text::tr("annotation %1 of the list").arg(number) + ": " + problem);
        };
        const Json& numbers = member(annotation, "keypoints");
        if (numbers.empty()) {
            return;
        }
        const auto image = m_images.find(scalarText(member(annotation, "image_id")));
        const auto category = m_categories.size() == 1
                                  ? m_categories.begin()
                                  : m_categories.find(scalarText(member(annotation, "category_id")));
        if (image == m_images.end() || category == m_categories.end()) {
            throw fail(
                Text::tr("its image_id or category_id is not in the file. Correct it, or delete the annotation."));
        }
        const std::vector<int>& places = category->second;
        const auto isNumber = [](const Json& value) { return value.is_number() || value.is_null(); };
        if (!numbers.is_array() || numbers.size() != 3 * places.size() ||
            !std::all_of(numbers.begin(), numbers.end(), isNumber)) {
            throw fail(Text::tr("its keypoints should be %1 numbers without quotation marks: x, y and a flag for each "
                                "point. Correct them.")
                           .arg(3 * places.size()));
        }
        std::vector<LabelledAnimal>& animals = m_labels.images[image->second].animals;
        LabelledAnimal animal{static_cast<int>(animals.size()), {}};
        if (!m_labels.individuals.isEmpty()) {
            animal.individual = wholeNumber(member(annotation, "track_id"));
            if (animal.individual < 0 || animal.individual >= m_labels.individuals.size() ||
                std::ranges::count(animals, animal.individual, &LabelledAnimal::individual) > 0) {
                throw fail(Text::tr("its track_id should number one of the file's individuals, from 0, once in an "
                                    "image. Correct it, or delete \"pugmark\" from \"info\"."));
            }
        }
        animal.points.assign(m_labels.skeleton.size(), {.visibility = Visibility::Undefined});
        const auto value = [&](std::size_t at) { return numbers[at].is_null() ? kMissing : numbers[at].get<float>(); };
        for (std::size_t point = 0; point < places.size(); ++point) {
            animal.points[places[point]] = labelPoint(value(3 * point), value(3 * point + 1), value(3 * point + 2));
        }
        if (std::ranges::any_of(animal.points, &LabelPoint::placed)) {
            animals.push_back(std::move(animal));
            m_mostAnimals = std::max(m_mostAnimals, static_cast<int>(animals.size()));
        }
    }

    static LabelPoint labelPoint(float x, float y, float flag) {
        if (flag > 0 && std::isfinite(x) && std::isfinite(y)) {
            return {x, y, flag == 1 ? Visibility::Occluded : Visibility::Visible};
        }
        return {.visibility = flag < 0 ? Visibility::Undefined : Visibility::Unlabelled};
    }

    QString m_path;
    JobControl m_control;
    QDir m_folder;
    LabelSet m_labels;
    std::map<QString, std::vector<int>> m_categories; ///< By id, the places of its points in the skeleton.
    std::map<QString, std::size_t> m_images;          ///< By id.
    std::vector<std::pair<int, int>> m_links;
    int m_mostAnimals = 1;
};

} // namespace

LabelSet readCoco(const QString& path, const JobControl& control) {
    return CocoReader(path, control).read(readJsonFile(path, control));
}

} // namespace pugmark
