#include "app/jobs/inputs.h"

#include "app/jobs/result_writer.h"
#include "core/base/error.h"
#include "core/video/video_reader.h"

#include <QDir>
#include <QSet>

namespace pugmark {
namespace {

QFileInfo absoluteInfo(const QString& path) {
    return QFileInfo(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
}

std::vector<AnalyzeInput> inputsOf(const QString& path) {
    const auto unusable = [&](const QString& problem) {
        return std::vector<AnalyzeInput>{{.path = path, .problem = Error(path, problem).message()}};
    };
    const QFileInfo info(path);
    if (!info.exists()) {
        return unusable(Text::tr("there is no such file or folder. Check its name."));
    }
    if (!info.isDir()) {
        return {{.path = path}};
    }
    const QDir folder(path);
    if (!folder.isReadable()) {
        return unusable(Text::tr("this folder cannot be read. Check its permissions."));
    }
    std::vector<AnalyzeInput> videos;
    // System brings in broken links, so that a video on a disk that is not mounted is reported, not left out.
    for (const QString& name : folder.entryList(QDir::Files | QDir::System, QDir::Name | QDir::IgnoreCase)) {
        if (hasVideoSuffix(name) && !isLabeledVideoName(name)) {
            videos.push_back({.path = folder.filePath(name)});
        }
    }
    if (!videos.empty()) {
        return videos;
    }
    if (imageNamesIn(path).isEmpty()) {
        return unusable(Text::tr("there are no videos or images directly in this folder. Name the folder that holds "
                                 "them."));
    }
    return {{.path = path}};
}

/// As a file system that ignores case and the encoding of accents sees it.
QString comparable(const QString& stem) {
    return stem.normalized(QString::NormalizationForm_C).toCaseFolded();
}

QSet<QString> comparableStems(const std::vector<AnalyzeInput*>& inputs) {
    QSet<QString> stems;
    for (const AnalyzeInput* input : inputs) {
        stems.insert(comparable(input->stem));
    }
    return stems;
}

/// Gives namesakes the first kind of longer stem that makes them all differ, if there is one.
void tellApart(const std::vector<AnalyzeInput*>& namesakes) {
    for (const auto& [withFolder, withEnding] : {std::pair{false, false}, {true, false}, {false, true}, {true, true}}) {
        for (AnalyzeInput* input : namesakes) {
            const QFileInfo file = absoluteInfo(input->path);
            QStringList parts{stemOf(input->path)};
            if (withFolder) {
                parts.prepend(file.dir().dirName());
            }
            if (withEnding && !file.isDir()) {
                parts.append(file.suffix());
            }
            parts.removeAll(QString());
            input->stem = parts.join('_');
        }
        if (comparableStems(namesakes).size() == std::ssize(namesakes)) {
            return;
        }
    }
}

void assignStems(std::vector<AnalyzeInput>& inputs) {
    QMap<QString, std::vector<AnalyzeInput*>> byStem;
    for (AnalyzeInput& input : inputs) {
        byStem[comparable(stemOf(input.path))].push_back(&input);
    }
    // An input whose name is its own keeps it, whatever the others come to be called.
    QSet<QString> taken;
    for (const auto& namesakes : byStem) {
        tellApart(namesakes);
        if (namesakes.size() == 1) {
            taken += comparableStems(namesakes);
        }
    }
    for (const auto& namesakes : byStem) {
        if (namesakes.size() == 1) {
            continue;
        }
        for (AnalyzeInput* input : namesakes) {
            const QString wanted = input->stem;
            for (int number = 2; taken.contains(comparable(input->stem)); ++number) {
                input->stem = wanted + '_' + QString::number(number);
            }
            taken.insert(comparable(input->stem));
        }
    }
}

} // namespace

QString stemOf(const QString& path) {
    const QFileInfo file = absoluteInfo(path);
    const QString stem = file.isDir() ? file.fileName() : file.completeBaseName();
    return stem.isEmpty() ? QString("input") : stem;
}

std::vector<AnalyzeInput> expandInputs(const QStringList& paths) {
    std::vector<AnalyzeInput> inputs;
    QSet<QString> seen;
    for (const QString& path : paths) {
        for (const AnalyzeInput& input : inputsOf(path)) {
            // A link with a name of its own is an input of its own: its results are expected under that name.
            const QFileInfo file = absoluteInfo(input.path);
            const QString identity = file.exists() ? file.canonicalFilePath() + '/' + file.fileName() : file.filePath();
            if (!seen.contains(identity)) {
                seen.insert(identity);
                inputs.push_back(input);
            }
        }
    }
    assignStems(inputs);
    return inputs;
}

} // namespace pugmark
