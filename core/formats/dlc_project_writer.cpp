#include "core/formats/dlc_project_writer.h"

#include "core/formats/dlc_csv_writer.h"
#include "core/formats/dlc_hdf5_writer.h"
#include "core/formats/names.h"
#include "core/formats/pictures.h"
#include "core/formats/yaml_file.h"

#include <QDate>
#include <QLocale>
#include <QSet>

#include <map>

namespace pugmark {
namespace {

/// DeepLabCut's settings for a new project.
constexpr const char* kDlcSettings = R"(start: 0
stop: 1
numframes2pick: 20
skeleton_color: black
pcutoff: 0.6
dotsize: 12
alphavalue: 0.7
colormap: rainbow
TrainingFraction: [0.95]
iteration: 0
default_net_type: resnet_50
snapshotindex: -1
detector_snapshotindex: -1
batch_size: 8
detector_batch_size: 1
cropping: false
x1: 0
x2: 640
y1: 0
y2: 480
corner2move2: [50, 50]
move2corner: true
)";

int uniqueKeypointsOf(const LabelSet& labels) {
    UniqueKeypoints unique(labels.skeleton, labels.individuals);
    for (const LabelledImage& image : labels.images) {
        for (const LabelledAnimal& animal : image.animals) {
            for (int keypoint = 0; keypoint < labels.skeleton.size(); ++keypoint) {
                if (animal.points[keypoint].visibility != Visibility::Undefined) {
                    unique.note(animal.individual, keypoint, animal.points[keypoint].placed());
                }
            }
        }
    }
    return unique.count();
}

class DlcProjectWriter {
public:
    DlcProjectWriter(const LabelSet& labels, const QString& path)
        : m_labels(labels), m_folder(path),
          m_scorer(safeFileName(labels.scorer, "pugmark")), m_options{labels.individuals.size() == 1,
                                                                      uniqueKeypointsOf(labels), false} {}

    void write(const PictureSaver& savePicture, const JobControl& control) {
        m_pictures = storePictures(m_labels, m_folder, "labeled-data/", savePicture, control);
        for (std::size_t index = 0; index < m_pictures.size(); ++index) {
            m_imagesIn[m_pictures[index].folder].push_back(index);
        }
        for (const auto& [folder, images] : m_imagesIn) {
            stopIfAsked(control, m_folder.target());
            const QString stem = m_folder.filePath("labeled-data/" + folder + "/CollectedData_" + m_scorer);
            writeTable<DlcCsvWriter>(stem + ".csv", images);
            writeTable<DlcHdf5Writer>(stem + ".h5", images);
        }
        for (const char* name : {"videos", "training-datasets", "dlc-models"}) {
            QDir().mkdir(m_folder.filePath(name));
        }
        writeFile(m_folder.filePath("config.yaml"), config().toUtf8() + kDlcSettings);
        m_folder.commit();
    }

private:
    template <typename Writer>
    void writeTable(const QString& path, const std::vector<std::size_t>& images) const {
        Writer writer(path, m_scorer, m_labels.skeleton, m_labels.individuals, m_options);
        std::int64_t row = 0;
        for (const std::size_t index : images) {
            std::vector<Pose> poses(m_labels.individuals.size(), Pose(m_labels.skeleton.size()));
            for (const LabelledAnimal& animal : m_labels.images[index].animals) {
                std::ranges::transform(animal.points, poses[animal.individual].begin(), [](const LabelPoint& point) {
                    return point.placed() ? Keypoint{point.x, point.y} : Keypoint{};
                });
            }
            writer.append(row++, "labeled-data/" + m_pictures[index].folder + u'/' + m_pictures[index].file, poses);
        }
        writer.finish();
    }

    /// DeepLabCut finds each folder of labels by a video of that name, which need not exist.
    QString videoSets() const {
        const auto stemOfVideo = [](const QString& video) { return QFileInfo(video).completeBaseName(); };
        const auto entry = [](const QString& video, const QString& settings) {
            return "  ? " + yamlQuoted(absoluteMediaPath(video)) + "\n  : {" + settings + "}\n";
        };
        QString text;
        QSet<QString> listed;
        for (const auto& [folder, images] : m_imagesIn) {
            const LabelledImage& image = m_labels.images[images.front()];
            const QStringList videos = image.video.isEmpty() ? m_labels.videos : QStringList{image.video};
            const auto own = std::ranges::find(videos, folder, stemOfVideo);
            const bool real = own != videos.end() && image.packagedAs.isEmpty();
            const auto [width, height] = m_pictures[images.front()].size;
            text += entry(real ? *own : m_folder.target() + "/videos/" + folder + ".mp4",
                          width > 0 ? QStringLiteral("crop: \"0, %1, 0, %2\"").arg(width).arg(height) : QString());
            listed << folder;
        }
        for (const QString& video : m_labels.videos) {
            if (!listed.contains(stemOfVideo(video))) {
                text += entry(video, {});
                listed << stemOfVideo(video);
            }
        }
        return text;
    }

    QString config() const {
        const QStringList& keypoints = m_labels.skeleton.keypoints;
        QStringList lines{"Task: " + yamlQuoted(QFileInfo(m_folder.target()).fileName()),
                          "scorer: " + yamlQuoted(m_scorer),
                          "date: " + QLocale::c().toString(QDate::currentDate(), u"MMMd"),
                          "project_path: " + yamlQuoted(m_folder.target()),
                          "engine: pytorch",
                          "video_sets:\n" + videoSets().chopped(1)};
        if (m_options.singleAnimalLayout) {
            lines << "multianimalproject: false"
                  << "identity:"
                  << "default_augmenter: default"
                  << "bodyparts: " + yamlList(keypoints);
        } else {
            const qsizetype shared = keypoints.size() - m_options.uniqueKeypoints;
            const qsizetype animals = m_labels.individuals.size() - (m_options.uniqueKeypoints > 0 ? 1 : 0);
            lines << "multianimalproject: true"
                  << "identity: false"
                  << "default_augmenter: albumentations"
                  << "default_track_method: ellipse"
                  << "bodyparts: MULTI!"
                  << "individuals: " + yamlList(m_labels.individuals.first(animals))
                  << "multianimalbodyparts: " + yamlList(keypoints.first(shared))
                  << "uniquebodyparts: " + yamlList(keypoints.mid(shared));
        }
        lines << (m_labels.skeleton.links.empty() ? "skeleton: []" : "skeleton:");
        for (const auto& [from, to] : m_labels.skeleton.links) {
            lines << "- " + yamlList({keypoints[from], keypoints[to]});
        }
        return lines.join(u'\n') + u'\n';
    }

    const LabelSet& m_labels;
    AtomicFolder m_folder;
    QString m_scorer;
    DlcWriterOptions m_options;
    std::vector<StoredPicture> m_pictures;
    std::map<QString, std::vector<std::size_t>> m_imagesIn;
};

} // namespace

void writeDlcProject(const LabelSet& labels, const QString& path, const PictureSaver& savePicture,
                     const JobControl& control) {
    const QFileInfo named(path);
    DlcProjectWriter(labels, named.fileName() == u"config.yaml" ? named.path() : path).write(savePicture, control);
}

} // namespace pugmark
