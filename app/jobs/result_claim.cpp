#include "app/jobs/result_claim.h"

#include "app/jobs/fingerprint.h"
#include "app/jobs/inputs.h"
#include "app/jobs/result_state.h"
#include "app/jobs/result_writer.h"
#include "app/jobs/run_journal.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"

#include <QDir>
#include <QJsonDocument>

namespace pugmark {
namespace {

constexpr auto kClaimPrefix = ".pugmark-resume-";
constexpr auto kOwnerFile = "/owner.json";

QString stemDigest(const AnalyzeOptions& options) {
    return shortDigest(comparableStem(options.stem.isEmpty() ? stemOf(options.input) : options.stem).toUtf8());
}

QString claimFolder(const AnalyzeOptions& options) {
    return QDir(options.outputFolder).filePath(kClaimPrefix + stemDigest(options));
}

bool isAnothers(const AnalyzeOptions& options) {
    const QStringList records{claimFolder(options) + kOwnerFile, resultFiles(options, true).record,
                              resultFiles(options, false).record};
    return std::ranges::any_of(records, [&](const QString& path) {
        const QJsonObject owner = readRecord(path).value("input").toObject();
        return !owner.isEmpty() && !identifies(owner, options.input, options.outputFolder);
    });
}

} // namespace

ResultClaim::ResultClaim(const AnalyzeOptions& options, const QString& fingerprint) {
    AnalyzeOptions candidate = options;
    for (int number = 2; !take(candidate); ++number) {
        candidate.stem = options.stem + '_' + QString::number(number);
    }
    const QDir output(options.outputFolder);
    for (const QString& name :
         output.entryList({workingFolderPrefix(candidate) + '*'}, QDir::Dirs | QDir::NoSymLinks)) {
        QDir(output.filePath(name)).removeRecursively();
    }
    const QJsonObject owner{{"stem", m_stem}, {"input", identifyInput(options.input, fingerprint, output.path())}};
    try {
        writeFile(m_folder + kOwnerFile, QJsonDocument(owner).toJson());
    } catch (const Error&) {
        QDir().rmdir(m_folder);
        throw;
    }
}

bool ResultClaim::take(const AnalyzeOptions& options) {
    const auto mustYield = [&] { return options.keepNamesakes && isAnothers(options); };
    if (mustYield()) {
        return false;
    }
    checkResultNames(options);
    QDir().mkpath(options.outputFolder);
    m_stem = options.stem;
    m_folder = claimFolder(options);
    m_lock.emplace(m_folder + ".lock");
    // The system's lock on the file protects a live run at any age; one that died on another computer gives way soon.
    m_lock->setStaleLockTime(1000);
    const bool locked = m_lock->tryLock(2000);
    if (!locked && m_lock->error() != QLockFile::LockFailedError) {
        throw unwritableFolder(options.outputFolder);
    }
    if (mustYield()) {
        m_lock.reset();
        return false;
    }
    if (!locked) {
        throw Error(options.input, Text::tr("another run of Pugmark is writing %1. Wait for it to end, or choose "
                                            "another folder for the results.")
                                       .arg(resultFiles(options, true).csv));
    }
    return true;
}

ResultClaim::~ResultClaim() {
    if (!RunJournal::anyIn(m_folder)) {
        dropJournals();
    }
}

QString ResultClaim::journalPath(const QString& recipe) const {
    return m_folder + '/' + recipe;
}

void ResultClaim::dropJournals() const {
    QDir(m_folder).removeRecursively();
}

bool ResultClaim::exists(const AnalyzeOptions& options) {
    return QFileInfo::exists(claimFolder(options)) || QFileInfo::exists(claimFolder(options) + ".lock");
}

QString workingFolderPrefix(const AnalyzeOptions& options) {
    return "pugmark-unfinished-" + stemDigest(options) + '-';
}

QMultiMap<QString, QJsonObject> stemOwners(const QString& outputFolder) {
    QMultiMap<QString, QJsonObject> owners;
    const auto add = [&](const QString& stem, const QJsonObject& record) {
        if (record["input"].isObject()) {
            owners.insert(stem, record["input"].toObject());
        }
    };
    const QDir folder(outputFolder);
    for (const QString& name : folder.entryList(QDir::AllEntries | QDir::Hidden)) {
        if (name.endsWith("_pugmark.json") || name.endsWith("_pugmark_partial.json")) {
            add(name.left(name.lastIndexOf("_pugmark")), readRecord(folder.filePath(name)));
        } else if (name.startsWith(kClaimPrefix)) {
            const QJsonObject record = readRecord(folder.filePath(name) + kOwnerFile);
            add(record["stem"].toString(), record);
        }
    }
    return owners;
}

} // namespace pugmark
