#include "tests/fuzz/targets.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/checkpoint/pickle.h"
#include "core/checkpoint/safetensors.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/checkpoint/zip_archive.h"
#include "core/formats/read.h"
#include "core/formats/sleap_package.h"
#include "tests/formats/random_sets.h"

#include <zlib.h>

namespace pugmark::fuzz {
namespace {

QByteArray contentOf(const QString& path) {
    return readFile(path, 1 << 24);
}

void checkSkeleton(const Skeleton& skeleton) {
    PUGMARK_CHECK(skeleton.size() > 0);
    for (const auto* pairs : {&skeleton.links, &skeleton.mirrorPairs}) {
        for (const auto& [first, second] : *pairs) {
            PUGMARK_CHECK(std::min(first, second) >= 0 && std::max(first, second) < skeleton.size());
        }
    }
}

/// Reads a file as the product does, and checks what callers rely on.
void parsePoseFile(const QString& path) {
    if (fileKind(path) == FileKind::Labels) {
        const LabelSet labels = readLabels(path);
        checkSkeleton(labels.skeleton);
        for (const LabelledImage& image : labels.images) {
            for (const LabelledAnimal& animal : image.animals) {
                PUGMARK_CHECK(animal.individual >= 0 && animal.individual < labels.individuals.size());
                PUGMARK_CHECK(std::ssize(animal.points) == labels.skeleton.size());
                for (const LabelPoint& point : animal.points) {
                    PUGMARK_CHECK(!point.placed() || (std::isfinite(point.x) && std::isfinite(point.y)));
                }
            }
            if (!image.packagedAs.isEmpty()) {
                unpackPicture(image);
            }
        }
    }
    for (const auto& [video, tracks] : readPredictions(path, {}, HumanPoses::Included)) {
        checkSkeleton(tracks.skeleton());
        PUGMARK_CHECK(tracks.individualCount() > 0 && tracks.firstFrame() >= 0);
        PUGMARK_CHECK(tracks.rowNames.isEmpty() || tracks.rowNames.size() == tracks.frameCount());
    }
}

void checkWeights(const Weights& weights) {
    for (const auto& [name, array] : weights) {
        std::size_t count = 1;
        for (const std::int64_t length : array.shape) {
            PUGMARK_CHECK(length >= 0);
            count *= length;
        }
        PUGMARK_CHECK(count == array.values.size());
    }
}

void addCheckpointTargets(std::vector<Target>& targets, const QString& file) {
    const Weights weights{{"conv.weight", {{2, 1, 2}, {1, 2, 3, 4}}}, {"bn.num_batches_tracked", {{}, {7}}}};
    QByteArrayList tensors;
    for (const StoredType type : {StoredType::Float32, StoredType::Float16}) {
        writeSafetensors(file, weights, type);
        tensors << contentOf(file);
    }
    targets.push_back({"safetensors", file, tensors, [](const QString& path) { checkWeights(readSafetensors(path)); }});

    writeTorchCheckpoint(file, weights);
    targets.push_back({"checkpoint-zip", file, {contentOf(file)}, [](const QString& path) {
                           checkWeights(readTorchCheckpoint(path));
                       }});
    const ZipReader archive(file);
    std::vector<std::pair<QByteArray, QByteArray>> members;
    for (const QByteArray& name : archive.names()) {
        members.emplace(name.endsWith("data.pkl") ? members.begin() : members.end(), name, archive.read(name, 1 << 20));
    }
    const QByteArray pickle = members.front().second;
    // A changed archive fails its CRC check, so this one packs the changed pickle anew.
    targets.push_back({"checkpoint", file, {pickle}, [members](const QString& path) mutable {
                           members.front().second = contentOf(path);
                           writeZip(path + ".pt", members);
                           checkWeights(readTorchCheckpoint(path + ".pt"));
                       }});
    targets.push_back({"pickle",
                       file,
                       {pickle, "(dp0\nVa\np1\n(lp2\nI1\naF1.5\naL7L\naS'b\\x41'\nag1\nas.",
                        "\x80\x04\x8c\x01m\x8c\x01\x66\x93)\x81}b\x94\x8f(K\x01\x8a\x01\x02\x90\x86."},
                       [](const QString& path) { const Pickle parsed(contentOf(path), path); }});
}

void addFolderTargets(std::vector<Target>& targets, const QDir& folder) {
    const QString config = folder.filePath("dlc/config.yaml");
    writeLabels(test::RandomSets(2).labels(folder.path()), LabelFormat::DlcProject, config);
    targets.push_back({"dlc-config", config, {contentOf(config)}, parsePoseFile});

    const QByteArray settings =
        "path: .\ntrain: images\nval: [images]\nkpt_shape: [2, 3]\nflip_idx: [1, 0]\nkpt_names:\n  0: [left, right]\n";
    const QByteArray labels = "0 0.5 0.5 0.2 0.2 0.1 0.2 2 0.3 0.4 1\n0 0.5 0.5 0.2 0.2 0 0 0 0.3 0.4 2\n";
    for (const QString name : {"yolo-config", "yolo-labels"}) {
        const QString data = folder.filePath(name + "/data.yaml");
        const QString text = folder.filePath(name + "/labels/a.txt");
        writeFile(data, settings);
        writeFile(text, labels);
        writeFile(folder.filePath(name + "/images/a.png"), "P5 2 2 255 abcd");
        const bool ofLabels = name == u"yolo-labels";
        targets.push_back({name, ofLabels ? text : data, {ofLabels ? labels : settings}, [data](const QString&) {
                               parsePoseFile(data);
                           }});
    }
}

} // namespace

std::vector<Target> makeTargets(const QDir& folder) {
    const QString file = folder.filePath("input");
    const auto tracks = [&](TrackFormat format) {
        QByteArrayList seeds;
        for (quint32 seed = 0; seed < 4; ++seed) {
            writeTracks(TrackSource::of(test::RandomSets(seed).tracks()), format, file);
            seeds << contentOf(file);
        }
        return seeds;
    };
    const auto labels = [&](LabelFormat format) {
        writeLabels(test::RandomSets(2).labels(folder.path()), format, file);
        return QByteArrayList{contentOf(file)};
    };
    const auto fixtures = [](const QStringList& names) {
        QByteArrayList seeds;
        for (const QString& name : names) {
            seeds << contentOf(PUGMARK_FIXTURES "/" + name);
        }
        return seeds;
    };
    const QByteArray table =
        "A title\r\nscorer;;;me;me\r\nbodyparts;;;a;a\r\ncoords;;;x;y\r\nlabeled-data;v;1.png;1,5;2\r\n";
    gzFile packed = gzopen(QFile::encodeName(file).constData(), "wb");
    gzputs(packed, table.constData());
    gzclose(packed);
    const QByteArray gzipped = contentOf(file);
    const QByteArrayList predictions{
        R"([{"bodyparts": [[[1, 2, 0.5]], [[-1, -1, -1]]]}, {"bodyparts": [[[NaN, 1, 0]]]}])",
        R"({"1": [{"keypoints": [[3, 4, 1], [5, 6, 1]]}], "0": []})", R"([{"keypoints": [[3, 4, 1]]}])"};
    std::vector<Target> targets{
        {"dlc-csv", file + ".csv", tracks(TrackFormat::DlcCsv) << table, parsePoseFile},
        {"gzip", file + ".gz", {gzipped}, parsePoseFile},
        {"tidy-csv", file, tracks(TrackFormat::TidyCsv), parsePoseFile},
        {"coco", file + ".json", labels(LabelFormat::Coco), parsePoseFile},
        {"superanimal", file + ".json", predictions, parsePoseFile},
        {"dlc-hdf5", file, tracks(TrackFormat::DlcHdf5).first(1) + fixtures({"fixed.h5", "labels.h5", "table.h5"}),
         parsePoseFile, true},
        {"slp", file, tracks(TrackFormat::Sleap).first(1) + labels(LabelFormat::Sleap) + fixtures({"mixed.slp"}),
         parsePoseFile, true},
        {"slp-package", file, fixtures({"pictures.pkg.slp"}), parsePoseFile, true},
        {"sleap-analysis", file, fixtures({"matlab.analysis.h5", "standard.analysis.h5"}), parsePoseFile, true}};
    addFolderTargets(targets, folder);
    addCheckpointTargets(targets, file);
    return targets;
}

} // namespace pugmark::fuzz
