#include "core/zoo/discovery.h"

#include <QDir>
#include <QSet>

namespace pugmark {
namespace {

/// The folders that `pattern`, whose parts may hold `*`, matches under any of `roots`.
QStringList matchFolders(QStringList roots, const QString& pattern) {
    for (const QString& part : pattern.split('/')) {
        QStringList next;
        for (const QString& root : roots) {
            const QDir folder(root);
            const QStringList names = part.contains('*')
                                          ? folder.entryList({part}, QDir::Dirs | QDir::Hidden | QDir::NoDotAndDotDot)
                                          : QStringList{part};
            for (const QString& name : names) {
                if (folder.exists(name)) {
                    next.append(folder.filePath(name));
                }
            }
        }
        roots = next;
    }
    return roots;
}

QStringList foldersInVariables(std::initializer_list<const char*> names) {
    QStringList folders;
    for (const char* name : names) {
        folders += qEnvironmentVariable(name).split(QDir::listSeparator(), Qt::SkipEmptyParts);
    }
    return folders;
}

/// Conda lists every environment that it makes, wherever that is.
QStringList registeredCondaEnvironments() {
    QFile list(QDir::home().filePath(".conda/environments.txt"));
    if (!QFileInfo(list).isFile() || !list.open(QIODevice::ReadOnly | QIODevice::Text)) {
        return {};
    }
    return QString::fromUtf8(list.read(1 << 20)).split('\n', Qt::SkipEmptyParts);
}

QStringList pythonEnvironments(const QStringList& named) {
    const QStringList home{QDir::homePath()};
    QStringList environments = named + matchFolders(named, "*") + registeredCondaEnvironments() +
                               foldersInVariables({"CONDA_PREFIX", "VIRTUAL_ENV", "PYTHONUSERBASE"}) +
                               matchFolders(foldersInVariables({"CONDA_ENVS_PATH", "WORKON_HOME"}), "*");
    for (const char* pattern : {"*conda*", "*forge*", "*mamba*", "*env*", "*deeplabcut*", "*dlc*", ".local"}) {
        environments += matchFolders(home + QStringList{"/opt", QDir::currentPath()}, pattern);
    }
    for (const char* pattern : {"*envs/*", ".pyenv/versions/*", ".local/share/virtualenvs/*", "Library/Python/*"}) {
        environments += matchFolders(home, pattern);
    }
    environments += matchFolders(environments, "envs/*") + QStringList{"/usr/local", "/usr"};
    environments.removeDuplicates();
    return environments;
}

QStringList deepLabCutFolders(const QStringList& named) {
    const QStringList environments = pythonEnvironments(named);
    const QStringList packageRoots = environments + foldersInVariables({"PYTHONPATH"}) +
                                     matchFolders(environments, "lib/python*/*-packages") +
                                     matchFolders(environments, "Lib/site-packages");
    return matchFolders(packageRoots, "deeplabcut/modelzoo/checkpoints");
}

QStringList hubCaches() {
    return foldersInVariables({"HF_HUB_CACHE", "HUGGINGFACE_HUB_CACHE"}) +
           matchFolders(foldersInVariables({"HF_HOME"}), "hub") +
           matchFolders(foldersInVariables({"XDG_CACHE_HOME"}) << QDir::home().filePath(".cache"), "huggingface/hub");
}

} // namespace

std::vector<FoundModel> findExistingModels(const QStringList& folders) {
    const QStringList plain = folders + deepLabCutFolders(folders);
    const QStringList caches = plain + hubCaches();
    std::vector<FoundModel> found;
    QSet<QString> seen;
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.bundled()) {
            continue;
        }
        const QString snapshots = "models--" + QString(entry.repository).replace("/", "--") + "/snapshots/*";
        for (const QString& folder : plain + matchFolders(caches, snapshots)) {
            const QFileInfo file(
                QDir(folder).filePath(plain.contains(folder) ? entry.fileName() : entry.hubFileName()));
            if (file.isFile() && !seen.contains(file.canonicalFilePath())) {
                seen.insert(file.canonicalFilePath());
                found.push_back({&entry, file.absoluteFilePath()});
            }
        }
    }
    return found;
}

} // namespace pugmark
