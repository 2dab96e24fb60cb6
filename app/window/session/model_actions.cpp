#include "app/window/session/model_actions.h"

#include "app/window/session/file_chooser.h"
#include "core/zoo/download.h"
#include "widgets/quantities.h"
#include "widgets/question_panel.h"

namespace pugmark {

void askToDownload(Session& session, ModelLibrary& library, QuestionPanel& question, const CatalogueEntry& entry) {
    QString host;
    if (const QString failure = failureOf([&] { host = downloadUrl(entry).host(); }); !failure.isEmpty()) {
        session.report(Message::Kind::Error, failure);
        return;
    }
    const std::vector<const CatalogueEntry*> needed = missingFor(entry);
    qint64 bytes = 0;
    for (const CatalogueEntry* file : needed) {
        bytes += file->approximateBytes;
    }
    const QString title = needed.size() > 1 ? Text::tr("Download %1 and its detector (about %2) from %3?")
                                            : Text::tr("Download %1 (about %2) from %3?");
    question.ask(title.arg(entry.title, formatBytes(bytes), host), termsOf(entry),
                 Text::tr("Accept the terms and download"), [&library, &entry] { library.download(entry); });
}

void askToExport(QWidget* parent, ModelLibrary& library, const QString& name) {
    chooseFile(parent, {FileRequest::Kind::Folder, Text::tr("Where should the folder %1 go?").arg(name)},
               [&library, name](const QString& folder) { library.share(name, folder); });
}

} // namespace pugmark
