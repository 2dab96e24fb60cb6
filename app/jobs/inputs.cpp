#include "app/jobs/inputs.h"

#include "app/jobs/result_claim.h"
#include "app/jobs/result_state.h"
#include "app/jobs/result_writer.h"
#include "core/base/error.h"
#include "core/video/video_reader.h"

#include <QDir>
#include <QRegularExpression>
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

QSet<QString> comparableStems(const std::vector<AnalyzeInput*>& inputs) {
    QSet<QString> stems;
    for (const AnalyzeInput* input : inputs) {
        stems.insert(comparableStem(input->stem));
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
        byStem[comparableStem(stemOf(input.path))].push_back(&input);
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
            for (int number = 2; taken.contains(comparableStem(input->stem)); ++number) {
                input->stem = wanted + '_' + QString::number(number);
            }
            taken.insert(comparableStem(input->stem));
        }
    }
}

/// Whether `stem` is one of those that expandInputs() makes of this input's name.
bool isStemFor(const QString& stem, const QString& path) {
    const QString name = stemOf(path);
    if (!stem.contains(name)) {
        return false;
    }
    const QFileInfo file = absoluteInfo(path);
    const QString pattern = QString(R"(\A(%1_)?%2(_%3)?(_[0-9]+)*\z)")
                                .arg(QRegularExpression::escape(file.dir().dirName()), QRegularExpression::escape(name),
                                     QRegularExpression::escape(file.suffix()));
    return QRegularExpression(pattern).match(stem).hasMatch();
}

/// The stems of a folder of results, as they are handed to the inputs of one run.
class StemLedger {
public:
    explicit StemLedger(const QString& folder) : m_folder(folder), m_owners(stemOwners(folder)) {
        for (const QString& stem : m_owners.uniqueKeys()) {
            m_used.insert(comparableStem(stem));
        }
    }

    /// Each of these returns whether the input now has its stem.
    bool keepOwn(AnalyzeInput& input) { return owns(input, input.stem) && give(input, input.stem); }
    bool findOwn(AnalyzeInput& input) {
        return std::any_of(m_owners.keyBegin(), m_owners.keyEnd(), [&](const QString& stem) {
            return isStemFor(stem, input.path) && owns(input, stem) && give(input, stem);
        });
    }
    bool keepFree(AnalyzeInput& input) { return giveIfFree(input, input.stem); }
    bool findFree(AnalyzeInput& input) {
        const QString folder = absoluteInfo(input.path).dir().dirName();
        const QString wanted = folder.isEmpty() ? stemOf(input.path) : folder + '_' + stemOf(input.path);
        QString stem = wanted;
        for (int number = 2; !giveIfFree(input, stem); ++number) {
            stem = wanted + '_' + QString::number(number);
        }
        return true;
    }

private:
    bool owns(const AnalyzeInput& input, const QString& stem) const {
        const QList<QJsonObject> owners = m_owners.values(stem);
        return !owners.isEmpty() && std::ranges::all_of(owners, [&](const QJsonObject& owner) {
            return identifies(owner, input.path, m_folder);
        });
    }
    bool giveIfFree(AnalyzeInput& input, const QString& stem) {
        return !m_used.contains(comparableStem(stem)) && give(input, stem);
    }
    bool give(AnalyzeInput& input, const QString& stem) {
        if (m_given.contains(comparableStem(stem))) {
            return false;
        }
        m_given.insert(comparableStem(stem));
        input.stem = stem;
        return true;
    }

    QString m_folder;
    QMultiMap<QString, QJsonObject> m_owners;
    QSet<QString> m_used;
    QSet<QString> m_given;
};

} // namespace

QString comparableStem(const QString& stem) {
    return stem.normalized(QString::NormalizationForm_C).toCaseFolded();
}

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

std::vector<AnalyzeInput> expandInputs(const QStringList& paths, const QString& outputFolder) {
    std::vector<AnalyzeInput> inputs = expandInputs(paths);
    std::vector<bool> served(inputs.size());
    StemLedger ledger(outputFolder);
    for (const auto way : {&StemLedger::keepOwn, &StemLedger::findOwn, &StemLedger::keepFree, &StemLedger::findFree}) {
        for (std::size_t index = 0; index < inputs.size(); ++index) {
            served[index] = served[index] || (ledger.*way)(inputs[index]);
        }
    }
    return inputs;
}

} // namespace pugmark
