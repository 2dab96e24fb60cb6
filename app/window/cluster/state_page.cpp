#include "app/window/cluster/state_page.h"

#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace pugmark {

StudyStatePage::StudyStatePage()
    : m_headline(makeParagraph({}, TextStyle::Strong)), m_table(new QTableWidget(0, 4)),
      m_refresh(makeButton(tr("Refresh"), "refreshState")), m_resubmit(makeButton(tr("Resubmit failed"), "resubmit")),
      m_cancel(makeButton(tr("Cancel the jobs"), "cancelJobs")),
      m_gather(makeButton(tr("Gather the summary"), "gather")) {
    m_table->setObjectName("studyState");
    m_table->setAccessibleName(tr("The state of each video"));
    m_table->setHorizontalHeaderLabels({tr("Video"), tr("Task"), tr("State"), tr("Details")});
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setSectionsClickable(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setTabKeyNavigation(false);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    const int digit = fontMetrics().horizontalAdvance('0');
    m_table->setColumnWidth(0, 20 * digit);
    m_table->setColumnWidth(1, 13 * digit);
    m_table->setColumnWidth(2, 10 * digit);
    m_resubmit->setToolTip(tr("With the time, memory and so on that are set here now."));
    m_cancel->setToolTip(tr("What is done so far is kept, and resubmitting goes on from there."));
    m_gather->setToolTip(tr("Write the study's tables and report."));

    auto* buttons = new QHBoxLayout;
    for (const auto& [button, signal] : {std::pair{m_refresh, &StudyStatePage::refreshRequested},
                                         {m_resubmit, &StudyStatePage::resubmitRequested},
                                         {m_cancel, &StudyStatePage::cancelRequested},
                                         {m_gather, &StudyStatePage::gatherRequested}}) {
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, signal);
    }
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(m_headline);
    layout->addWidget(m_table, 1);
    layout->addLayout(buttons);
    setState({});
}

void StudyStatePage::setState(const std::optional<StudyState>& state) {
    m_headline->setText(state ? state->headline() : tr("Nothing has been submitted into this folder."));
    m_table->setRowCount(state ? static_cast<int>(state->videos.size()) : 0);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        fillRow(row, state->study.videos[row], state->videos[row]);
    }
    enableIf(m_resubmit, state && state->count(VideoState::Kind::Failed) > 0, tr("No video has failed."));
    enableIf(m_cancel, state && !state->activeJobs.isEmpty(), tr("Nothing is waiting or running."));
    enableIf(m_gather, state && state->count(VideoState::Kind::Finished) > 0, tr("No video is finished yet."));
}

void StudyStatePage::fillRow(int row, const ClusterVideo& video, const VideoState& state) {
    const QString path = video.input + ": "; // It would fill the cell.
    const QString detail = state.detail.mid(state.detail.startsWith(path) ? path.size() : 0);
    const QStringList cells{video.stem, video.taskName(), VideoState::title(state.kind), detail};
    const QStringList toolTips{video.input, state.log, state.detail, state.detail};
    for (int column = 0; column < cells.size(); ++column) {
        auto* item = new QTableWidgetItem(cells[column].simplified());
        item->setToolTip(plainToolTip(toolTips[column]));
        m_table->setItem(row, column, item);
    }
    if (state.kind == VideoState::Kind::Failed) {
        m_table->item(row, 2)->setForeground(themeColors().danger);
    }
}

} // namespace pugmark
