#include "app/window/analyze/result_panel.h"

#include "app/window/session/preferences.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QPushButton>
#include <QToolButton>
#include <QUrl>

namespace pugmark {
namespace {

/// The panel has room for some thirty letters, which the home folder would use up.
QString shortFolderName(const QString& folder) {
    const QString home = QDir::homePath() + '/';
    return QDir::toNativeSeparators(folder.startsWith(home) ? "~/" + folder.mid(home.size()) : folder);
}

} // namespace

ResultPanel::ResultPanel(Session& session)
    : m_session(session), m_summary(makeParagraph()), m_model(new ElidedLabel(TextStyle::Muted)),
      m_device(new ElidedLabel(TextStyle::Muted)), m_place(new ElidedLabel(TextStyle::Muted)),
      m_showFolder(makeIconButton("folder", tr("Show the folder"))),
      m_showEthogram(makeButton(tr("Show the ethogram"), "showEthogram")) {
    m_summary->setObjectName("resultSummary");
    m_model->setObjectName("resultModel");
    m_device->setObjectName("resultDevice");
    m_place->setObjectName("resultPlace");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    m_showFolder->setObjectName("showFolder");
    auto* origin = new QVBoxLayout;
    origin->setSpacing(4);
    for (QLabel* label : {m_model, m_device, m_place}) {
        origin->addWidget(label);
    }
    auto* facts = new QHBoxLayout;
    facts->addLayout(origin, 1);
    facts->addWidget(m_showFolder, 0, Qt::AlignBottom);
    layout->addWidget(m_summary);
    layout->addLayout(facts);
    layout->addSpacing(2);
    layout->addWidget(m_showEthogram);
    m_showEthogram->setToolTip(tr("What the animal does and when, from these poses"));
    connect(m_showEthogram, &QPushButton::clicked, this, &ResultPanel::ethogramRequested);
    connect(m_showFolder, &QToolButton::clicked, this, &ResultPanel::showFolder);
    connect(&session, &Session::changed, this, &ResultPanel::refresh);
}

void ResultPanel::refresh() {
    if (!m_session.current()) {
        return;
    }
    const VideoDocument& video = *m_session.current();
    const bool running = video.activity == VideoDocument::Activity::Analyzing;
    m_model->setFullText(running ? tr("Model: %1").arg(video.runningModel) : QString());
    m_device->setFullText(running ? video.runningDevice : QString());
    m_place->setFullText({});
    if (running) {
        m_summary->setText(tr("Analyzing. If you stop, the frames done so far are kept."));
    } else if (video.result) {
        describe(*video.result, video);
    } else if (video.run != 0) {
        m_summary->setText(tr("The poses are kept in the project. File > Export writes them out."));
        m_model->setFullText(video.tracks ? tr("Scorer: %1").arg(video.tracks->scorer) : tr("Reading…"));
    } else {
        const QString chosen = Preferences().text(Preferences::kResultFolder);
        m_summary->setText(tr("None yet. They will be saved in"));
        m_place->setFullText(shortFolderName(chosen.isEmpty() ? defaultResultFolder(video.path) : chosen));
    }
    for (ElidedLabel* label : {m_model, m_device, m_place}) {
        label->setVisible(!label->text().isEmpty());
    }
    m_showEthogram->setVisible(video.idle() && video.hasPoses());
    m_showFolder->setVisible(!running && video.result);
}

void ResultPanel::describe(const ResultInfo& result, const VideoDocument& video) {
    const QFileInfo table(result.table);
    m_place->setFullText(shortFolderName(table.path()));
    if (result.model.isEmpty()) {
        m_summary->setText(tr("Poses from a file"));
        m_model->setFullText(table.fileName());
        m_device->setFullText(video.tracks ? tr("Scorer: %1").arg(video.tracks->scorer) : tr("Reading…"));
        return;
    }
    const QString frames = formatCount(result.frames);
    if (!result.complete) {
        m_summary->setText(tr("Stopped: %1 of %2 frames are saved.").arg(frames, formatCount(result.videoFrames)));
    } else if (result.frames < result.videoFrames) {
        m_summary->setText(tr("%1 of %2 frames are saved.").arg(frames, formatCount(result.videoFrames)));
    } else {
        m_summary->setText(tr("All %1 frames are saved.").arg(frames));
    }
    m_model->setFullText(tr("Model: %1").arg(result.model));
    QStringList run{result.device.toUpper(), result.precision};
    if (result.fps > 0) {
        run << formatFps(result.fps);
    }
    m_device->setFullText(run.join(", "));
}

void ResultPanel::showFolder() {
    const QString folder = QFileInfo(m_session.current()->result->table).path();
    if (!QDesktopServices::openUrl(QUrl::fromLocalFile(folder))) {
        m_session.report(
            Message::Kind::Note,
            tr("No file manager could be started. The results are in %1").arg(QDir::toNativeSeparators(folder)));
    }
}

} // namespace pugmark
