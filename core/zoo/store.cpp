#include "core/zoo/store.h"

#include "core/base/atomic_file.h"
#include "core/base/english.h"
#include "core/base/error.h"
#include "core/zoo/dlc_models.h"
#include "core/zoo/resolve.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace pugmark {
namespace {

bool isStorableName(const QString& name) {
    static const QRegularExpression pattern(R"(\A[\p{L}\p{N}]([\p{L}\p{M}\p{N} ._+-]{0,98}[\p{L}\p{M}\p{N}])?\z)");
    return pattern.match(name).hasMatch();
}

QString bundledModelPath() {
    // An installed program is in bin/, and a test program one level deeper.
    for (const char* share : {"/../share", "/../../share"}) {
        QString path =
            QDir::cleanPath(QCoreApplication::applicationDirPath() + share + "/pugmark/models/" + kStarterModel);
        if (isModelFolder(path)) {
            return path;
        }
    }
    return {};
}

/// The files that make up a model; a training run's other output in the same folder is not part of it.
QFileInfoList filesOfModel(const QString& path) {
    if (!QFileInfo(path).isDir()) {
        return {QFileInfo(path)};
    }
    return QDir(path).entryInfoList({"model.json", "pose.safetensors", "detector.safetensors", "pose.pt", "detector.pt",
                                     "pytorch_config.yaml", "README.md", "training.json"},
                                    QDir::Files);
}

void describeOwnFolder(ListedModel& model) {
    try {
        const QJsonDocument description = QJsonDocument::fromJson(readFile(model.path + "/model.json", 1 << 20));
        model.architecture = description["architecture"].toString();
        model.keypoints = static_cast<int>(description["keypoints"].toArray().size());
        model.wholeFrame = description["whole_frame"].toBool();
        model.detectorArchitecture = QFileInfo::exists(model.path + "/detector.safetensors")
                                         ? "compact"
                                         : description["detector_architecture"].toString();
    } catch (const Error&) {
        // It is listed all the same, so that it can be removed. Loading it says what is wrong.
    }
    model.unfinished = QFileInfo(model.path + "/resume").isDir();
}

ListedModel describeListed(const QString& name, const CatalogueEntry* entry) {
    ListedModel model{name, entry, installedPath(name)};
    if (model.installed()) {
        for (const QFileInfo& file : filesOfModel(model.path)) {
            model.bytes += file.size();
        }
    }
    if (entry == nullptr && isModelFolder(model.path)) {
        describeOwnFolder(model);
    }
    return model;
}

void openToRead(QFile& file) {
    if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) {
        throw Error(file.fileName(), Text::tr("cannot be read. Check its name and its permissions."));
    }
}

void copyFileWhole(const QString& source, const QString& target) {
    QFile from(source);
    openToRead(from);
    AtomicFile atomic(target);
    QFile to(atomic.temporaryPath());
    bool good = to.open(QIODevice::WriteOnly);
    while (good && !from.atEnd()) {
        const QByteArray block = from.read(1 << 20);
        good = !block.isEmpty() && to.write(block) == block.size();
    }
    if (!good || !to.flush()) {
        const QString cause = (from.error() != QFile::NoError ? from : to).errorString();
        throw Error(
            source,
            Text::tr("cannot be copied to %1 (%2). Check that both disks work and have space.").arg(target, cause));
    }
    to.close();
    atomic.commit();
}

/// A folder that is at `target` goes only once its successor is whole. `card` is its README.md, unless empty.
void copyAsFolder(const QString& source, const QString& target, const QString& card = {}) {
    const QString parent = QFileInfo(target).absolutePath();
    QDir().mkpath(parent);
    const QTemporaryDir work(parent + "/.copy-XXXXXX");
    if (!work.isValid()) {
        throw Error(parent, Text::tr("this folder cannot be written. Choose a place where you may write."));
    }
    for (const QFileInfo& file : filesOfModel(source)) {
        copyFileWhole(file.filePath(), work.filePath("new/" + file.fileName()));
    }
    if (!card.isEmpty()) {
        writeFile(work.filePath("new/README.md"), card.toUtf8());
    }
    const bool displaced = isModelFolder(target) && QDir().rename(target, work.filePath("old"));
    if (!QDir().rename(work.filePath("new"), target)) {
        if (displaced) {
            QDir().rename(work.filePath("old"), target);
        }
        throw Error(target, Text::tr("cannot be written, as something else has that name. Choose another."));
    }
}

void copyModel(const QString& source, const QString& target) {
    if (isModelFolder(source)) {
        copyAsFolder(source, target);
    } else {
        copyFileWhole(source, target);
    }
}

/// `target`, or `name` in it if it is a folder. Throws Error if something is there.
QString freePlace(const QString& target, const QString& name) {
    const bool intoFolder = QFileInfo(target).isDir() || target.endsWith('/');
    QString place = intoFolder ? QDir(target).filePath(name) : target;
    if (QFileInfo::exists(place)) {
        throw Error(place, Text::tr("this exists already. Delete it first, or choose another name."));
    }
    return place;
}

QString plainCard(const ModelLocation& model) {
    const InEnglish english;
    const CatalogueEntry* entry = findInCatalogue(model.name);
    QStringList lines{"# " + model.name,
                      {},
                      entry != nullptr ? entry->title + '.' : "A model for Pugmark.",
                      "To use it, drop this folder on Pugmark's window, or give it to `pugmark models add`.",
                      {},
                      "| File | Bytes | SHA-256 |",
                      "|---|---|---|"};
    for (const QFileInfo& file : filesOfModel(model.path)) {
        lines << QString("| `%1` | %2 | `%3` |")
                     .arg(file.fileName(), QString::number(file.size()), sha256OfFile(file.filePath()));
    }
    lines << QString() << "## Terms" << QString()
          << (entry != nullptr ? termsOf(*entry)
                               : QString("Pugmark does not know how this model was trained. Its terms are those of its "
                                         "maker, and of any model that it was trained from."));
    return lines.join('\n') + '\n';
}

void deleteStored(const QString& path) {
    const QFileInfo info(path);
    // Someone may link a shared model into the store; only the link is ours to delete.
    if (!(info.isDir() && !info.isSymLink() ? QDir(path).removeRecursively() : QFile::remove(path))) {
        throw Error(path, Text::tr("cannot be deleted. Check its permissions."));
    }
}

} // namespace

QString storeFolder() {
    const QString chosen = qEnvironmentVariable("PUGMARK_MODELS");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/pugmark/models"
                            : QDir(chosen).absolutePath();
}

bool isModelFolder(const QString& path) {
    return QFileInfo(path + "/model.json").isFile();
}

QString installedPath(const QString& name) {
    if (name == kStarterModel) {
        return bundledModelPath();
    }
    if (!isStorableName(name)) {
        return {};
    }
    const QString base = QDir(storeFolder()).filePath(name);
    for (const char* ending : {".pt", ".safetensors"}) {
        if (QFileInfo(base + ending).isFile()) {
            return base + ending;
        }
    }
    return isModelFolder(base) ? base : QString();
}

std::vector<ListedModel> listModels() {
    std::vector<ListedModel> models;
    for (const CatalogueEntry& entry : catalogue()) {
        models.push_back(describeListed(entry.name, &entry));
    }
    for (const QFileInfo& item : QDir(storeFolder()).entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QString name = item.isDir() ? item.fileName() : item.completeBaseName();
        if (findInCatalogue(name) == nullptr && installedPath(name) == item.filePath()) {
            models.push_back(describeListed(name, nullptr));
        }
    }
    return models;
}

void checkModelName(const QString& name) {
    if (!isStorableName(name)) {
        throw Error(Text::tr("\"%1\" cannot name a model. Use up to 100 letters and digits, with spaces and . _ + - "
                             "only between them.")
                        .arg(name));
    }
    const CatalogueEntry* entry = findInCatalogue(name);
    if (entry != nullptr && (entry->bundled() || entry->name != name)) {
        throw Error(Text::tr("The name \"%1\" is kept for %2. Choose another.").arg(name, entry->title));
    }
}

QString storableName(const QString& wish) {
    static const QRegularExpression others(R"([^\p{L}\p{M}\p{N} ._+-]+)");
    static const QRegularExpression ends(R"(\A[^\p{L}\p{N}]+|[^\p{L}\p{M}\p{N}]+\z)");
    constexpr int kLongest = 90; // Leaves room for a number.
    QString name = wish.left(kLongest);
    name.removeIf([](QChar letter) { return letter.isSurrogate(); }).replace(others, "-").remove(ends);
    return name.isEmpty() ? QString("model") : name;
}

QString freeModelName(const QString& wish) {
    const QString base = storableName(wish);
    QString name = base;
    for (int number = 2;
         findInCatalogue(name) != nullptr || !installedPath(name).isEmpty() || QDir(storeFolder()).exists(name);
         ++number) {
        name = base + '-' + QString::number(number);
    }
    return name;
}

QString storeModel(const QString& source, const QString& name, bool replace) {
    checkModelName(name);
    const QString earlier = installedPath(name);
    if (!earlier.isEmpty() && !replace) {
        throw Error(
            Text::tr("A model named \"%1\" is installed already. Remove it first, or choose another name.").arg(name));
    }
    QString target = QDir(storeFolder()).filePath(name);
    if (!isModelFolder(source)) {
        target += source.endsWith(".safetensors", Qt::CaseInsensitive) ? ".safetensors" : ".pt";
    }
    copyModel(source, target);
    if (!earlier.isEmpty() && earlier != target) {
        deleteStored(earlier);
    }
    return target;
}

QString removeModel(const QString& name) {
    const CatalogueEntry* entry = findInCatalogue(name);
    if (entry != nullptr && entry->bundled()) {
        throw Error(Text::tr("%1 is part of Pugmark and cannot be removed.").arg(entry->name));
    }
    if (entry != nullptr && QFile::remove(partialDownloadPath(*entry)) && installedPath(entry->name).isEmpty()) {
        return entry->name;
    }
    const ModelLocation model = resolveName(name);
    deleteStored(model.path);
    return model.name;
}

QString exportModel(const QString& name, const QString& target) {
    const ModelLocation model = resolveName(name);
    QString copy = freePlace(target, QFileInfo(model.path).fileName());
    copyModel(model.path, copy);
    return copy;
}

QString shareModel(const QString& nameOrPath, const QString& target) {
    const ModelLocation model =
        findInCatalogue(nameOrPath) != nullptr ? resolveName(nameOrPath) : resolveModel(nameOrPath);
    if (QFileInfo(model.path).isDir() && !isModelFolder(model.path)) {
        throw Error(model.path, Text::tr("this folder is no model, as it has no model.json. Choose another."));
    }
    if (!dlcConfigFor(model.path).isEmpty()) {
        throw Error(model.path, Text::tr("this snapshot is only a part of a model. Add it with `pugmark models add`, "
                                         "then export it by its name."));
    }
    QString folder = freePlace(target, model.name);
    copyAsFolder(model.path, folder, QFileInfo::exists(model.path + "/README.md") ? QString() : plainCard(model));
    return folder;
}

QString sharedCheckpoint(const QString& folder) {
    const QFileInfoList files = QDir(folder).entryInfoList(QDir::Files);
    const QFileInfoList checkpoints = QDir(folder).entryInfoList({"*.pt", "*.pth", "*.safetensors"}, QDir::Files);
    const bool shared = files.size() == 2 && checkpoints.size() == 1 && QFileInfo::exists(folder + "/README.md");
    return shared ? checkpoints.front().filePath() : QString();
}

QString partialDownloadPath(const CatalogueEntry& entry) {
    // The revision keeps the halves of two different releases from being joined.
    return QDir(storeFolder()).filePath(entry.name + '.' + entry.revision.left(12) + ".download");
}

QString sha256OfFile(const QString& path) {
    QFile file(path);
    openToRead(file);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (!hash.addData(&file)) {
        throw Error(path, Text::tr("cannot be read (%1). Check the disk.").arg(file.errorString()));
    }
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace pugmark
