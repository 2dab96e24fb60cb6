#pragma once

#include "core/base/job_control.h"
#include "core/zoo/catalogue.h"

#include <QUrl>

#include <chrono>

namespace pugmark {

struct DownloadOptions {
    CatalogueEntry entry;
    bool termsAccepted = false; ///< The user has been shown termsOf(entry) and agreed. Nothing is fetched otherwise.
    /// An attempt is given up after this long without a byte.
    std::chrono::milliseconds stallTimeout = std::chrono::seconds(30);
};

/// What a finished download was checked against.
enum class ChecksumSource { None, Catalogue, Hub };

struct DownloadSummary {
    QString path;         ///< In the store; empty if stopped.
    bool stopped = false; ///< What has arrived is kept, and the next call goes on from there.
    qint64 resumedFrom = 0;
    qint64 bytes = 0;
    QString sha256;
    ChecksumSource checkedAgainst = ChecksumSource::None;
};

/// On the Hugging Face hub, or on the mirror that HF_ENDPOINT names. Throws Error if that is no HTTP address.
QUrl downloadUrl(const CatalogueEntry& entry);

/// What to download so that `entry` can run: itself, and for a pose model with no detector yet, the best one, or
/// for RTMPose the lightest. What is
/// installed is left out.
std::vector<const CatalogueEntry*> missingFor(const CatalogueEntry& entry);

/// Fetches one published model into the store, with progress in bytes. Blocks, on any thread, in an event loop of its
/// own. Follows redirects, resumes, and obeys the proxy variables. Only a file that is whole, and has the expected
/// checksum if one is known, is installed. Throws Error.
DownloadSummary downloadModel(const DownloadOptions& options, const JobControl& control);

} // namespace pugmark
