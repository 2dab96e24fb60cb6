#include "core/zoo/download.h"

#include "core/base/error.h"
#include "core/zoo/store.h"
#include "core/zoo/transfer.h"

#include <QDir>
#include <QLockFile>

#include <algorithm>
#include <filesystem>

namespace pugmark {
namespace {

constexpr int kMaxRedirects = 10;
constexpr int kMaxAttempts = 20;

bool isWebAddress(const QUrl& url) {
    return (url.scheme() == "https" || url.scheme() == "http") && !url.host().isEmpty();
}

QString shownAddress(const CatalogueEntry& entry) {
    return downloadUrl(entry).toString(QUrl::RemoveUserInfo);
}

[[noreturn]] void failDownload(const CatalogueEntry& entry, const QString& problem) {
    throw Error(Text::tr("%1 could not be downloaded from %2: %3. Check the connection, the proxy variables and "
                         "HF_ENDPOINT, and try again; or fetch the file another way and use `pugmark models add FILE`.")
                    .arg(entry.name, shownAddress(entry), problem));
}

TransferResult followRedirects(const DownloadOptions& options, QFile& file, const JobControl& control) {
    const QString stage = Text::tr("Downloading %1").arg(options.entry.name);
    QUrl url = downloadUrl(options.entry);
    QString linkedSha256;
    for (int hop = 0; hop <= kMaxRedirects; ++hop) {
        TransferResult result = transferRest(url, file, options.stallTimeout, stage, control);
        linkedSha256 = linkedSha256.isEmpty() ? result.linkedSha256 : linkedSha256;
        if (result.end != TransferResult::End::Redirected) {
            result.linkedSha256 = linkedSha256;
            return result;
        }
        if (!isWebAddress(result.location) || (url.scheme() == "https" && result.location.scheme() != "https")) {
            return {.end = TransferResult::End::Refused, .problem = Text::tr("it redirects to an unsafe address")};
        }
        url = result.location;
    }
    return {.end = TransferResult::End::Refused, .problem = Text::tr("it redirects without end")};
}

/// Asks again after an interruption for as long as that gets further.
TransferResult transferWithRetries(const DownloadOptions& options, QFile& file, const JobControl& control) {
    for (int attempt = 1;; ++attempt) {
        const qint64 before = file.size();
        TransferResult result = followRedirects(options, file, control);
        if (result.end == TransferResult::End::Complete || result.end == TransferResult::End::Stopped) {
            return result;
        }
        bool again = result.end == TransferResult::End::Interrupted && file.size() > before;
        if (result.end == TransferResult::End::Restart) {
            result.problem = Text::tr("the server sent the wrong part of the file");
            again = before > 0 && file.resize(0);
        }
        if (!again || attempt == kMaxAttempts) {
            if (file.size() == 0) {
                file.remove();
            }
            failDownload(options.entry, result.problem);
        }
        control.warn(Text::tr("The download was interrupted (%1); trying again.").arg(result.problem));
    }
}

bool isWholeZip(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(4) == "PK\x03\x04" &&
           file.seek(std::max<qint64>(0, file.size() - 1024)) && file.readAll().contains("PK\x05\x06");
}

/// Deletes a file that is wrong, as resuming it could never put it right.
ChecksumSource verifyDownload(const CatalogueEntry& entry, const QString& path, const QString& actual,
                              const QString& linkedSha256) {
    const QString expected = entry.sha256.isEmpty() ? linkedSha256 : entry.sha256;
    if (expected.isEmpty() ? isWholeZip(path) : actual == expected) {
        if (expected.isEmpty()) {
            return ChecksumSource::None;
        }
        return entry.sha256.isEmpty() ? ChecksumSource::Hub : ChecksumSource::Catalogue;
    }
    QFile::remove(path);
    if (expected.isEmpty()) {
        failDownload(entry, Text::tr("what arrived is not a whole checkpoint"));
    }
    if (actual == linkedSha256) {
        throw Error(Text::tr("%1 arrived whole, but its checksum is %2 where Pugmark's catalogue lists %3, so it was "
                             "not kept. If you trust %4, fetch it with a browser and use `pugmark models add FILE`.")
                        .arg(entry.name, actual, expected, shownAddress(entry)));
    }
    failDownload(entry, Text::tr("its checksum is %1 instead of %2, so it was deleted").arg(actual, expected));
}

} // namespace

QUrl downloadUrl(const CatalogueEntry& entry) {
    QString endpoint = qEnvironmentVariable("HF_ENDPOINT").trimmed();
    if (endpoint.isEmpty()) {
        endpoint = "https://huggingface.co";
    }
    while (endpoint.endsWith('/')) {
        endpoint.chop(1);
    }
    if (!isWebAddress(QUrl(endpoint))) {
        throw Error(
            Text::tr("HF_ENDPOINT is not a web address. Set it to one that starts with https://, or unset it."));
    }
    return {QStringList{endpoint, entry.repository, "resolve", entry.revision, entry.hubFileName()}.join('/')};
}

std::vector<const CatalogueEntry*> missingFor(const CatalogueEntry& entry) {
    const auto absent = [](const CatalogueEntry* model) { return installedPath(model->name).isEmpty(); };
    std::vector<const CatalogueEntry*> missing;
    if (entry.bundled()) {
        return missing;
    }
    if (absent(&entry)) {
        missing.push_back(&entry);
    }
    const auto detectors = detectorsFor(entry.keypoints);
    if (entry.role == ModelRole::Pose && !detectors.empty() && std::ranges::all_of(detectors, absent)) {
        // Whoever picks the light pose model wants a light detector.
        missing.push_back(entry.architecture.startsWith("rtmpose") ? detectors.back() : detectors.front());
    }
    return missing;
}

DownloadSummary downloadModel(const DownloadOptions& options, const JobControl& control) {
    const CatalogueEntry& entry = options.entry;
    if (entry.bundled()) {
        throw Error(Text::tr("%1 comes with Pugmark, so there is nothing to download.").arg(entry.name));
    }
    if (!options.termsAccepted) {
        throw Error(Text::tr("%1 is downloaded only once you have accepted its terms.").arg(entry.name));
    }
    downloadUrl(entry); // Refuses a bad HF_ENDPOINT before anything is written.
    QDir().mkpath(storeFolder());
    QFile file(partialDownloadPath(entry));
    QLockFile lock(file.fileName() + ".lock");
    lock.setStaleLockTime(0);
    if (!lock.tryLock(0) && lock.error() == QLockFile::LockFailedError) {
        throw Error(Text::tr("%1 is being downloaded already. Wait for that to finish.").arg(entry.name));
    }
    if (!file.open(QIODevice::WriteOnly | QIODevice::Append)) {
        throw Error(storeFolder(), Text::tr("this folder cannot be written. Set PUGMARK_MODELS to one that can."));
    }

    DownloadSummary summary{.resumedFrom = file.size()};
    const TransferResult result = transferWithRetries(options, file, control);
    summary.bytes = file.size();
    summary.stopped = result.end == TransferResult::End::Stopped;
    file.close();
    if (summary.stopped) {
        return summary;
    }
    control.progress(Text::tr("Checking %1").arg(entry.name), 0, 0);
    summary.sha256 = sha256OfFile(file.fileName());
    summary.checkedAgainst = verifyDownload(entry, file.fileName(), summary.sha256, result.linkedSha256);
    if (summary.checkedAgainst == ChecksumSource::None) {
        control.warn(Text::tr("No checksum is known for %1, so only its form was checked.").arg(entry.name));
    }
    summary.path = QDir(storeFolder()).filePath(entry.fileName());
    std::error_code failure;
    std::filesystem::rename(file.filesystemFileName(), QFile(summary.path).filesystemFileName(), failure);
    if (failure) {
        throw Error(summary.path, Text::tr("cannot be written (%1). Remove what has that name.")
                                      .arg(QString::fromStdString(failure.message())));
    }
    return summary;
}

} // namespace pugmark
