#include "app/window/review/measure_pages.h"

#include "app/window/review/review_figures.h"
#include "app/window/session/tab_strip.h"
#include "core/evaluation/review_text.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTableWidget>

namespace pugmark {
namespace {

/// As tall as its rows. `hints` are the tool tips of the rows' names.
QTableWidget* makeTextTable(const TextTable& rows, const char* name, const QString& description,
                            const QStringList& hints = {}) {
    const auto columns = static_cast<int>(rows.front().size());
    auto* table = new QTableWidget(static_cast<int>(rows.size()) - 1, columns);
    table->setObjectName(name);
    table->setAccessibleName(description);
    table->setHorizontalHeaderLabels(QStringList(rows.front()).replaceInStrings(": ", "\n"));
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setWordWrap(false);
    table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (int column = 0; column < columns; ++column) {
        const Qt::Alignment alignment = Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight);
        table->horizontalHeaderItem(column)->setTextAlignment(Qt::AlignBottom | (alignment & Qt::AlignHorizontal_Mask));
        for (int row = 0; row < table->rowCount(); ++row) {
            auto* item = new QTableWidgetItem(rows[row + 1][column]);
            item->setTextAlignment(alignment);
            item->setToolTip(plainToolTip(hints.value(row)));
            table->setItem(row, column, item);
        }
    }
    const int rowHeight = table->fontMetrics().height() + 6;
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(rowHeight);
    table->verticalHeader()->setDefaultSectionSize(rowHeight);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    table->ensurePolished();
    table->setFixedHeight(table->horizontalHeader()->sizeHint().height() + table->rowCount() * rowHeight + 4);
    return table;
}

FigureView* makeFigureView(const std::function<Figure()>& make, const char* name) {
    Bilingual<Figure> figure = bilingual(make);
    auto* view = new FigureView;
    view->setObjectName(name);
    const auto bars = static_cast<int>(figure.shown.y.categories.size() * figure.shown.bars.size());
    view->setFixedHeight(bars > 0 ? 130 + bars * (view->fontMetrics().height() + 2) : 280);
    view->setPlaceholder(MeasurePage::tr("These poses have no confidences."));
    view->setFigure(std::move(figure));
    return view;
}

void addPageHeading(QVBoxLayout* page, const QString& text) {
    page->addSpacing(10);
    page->addWidget(makeLabel(text, TextStyle::Heading));
}

/// With a tab for each split, of which the fairest is chosen.
void addKeypointMeasures(QVBoxLayout* page, const Review& review) {
    auto* tabs = new TabStrip(10);
    auto* sheets = new QStackedWidget;
    const auto addSheet = [&](std::optional<Split> split) {
        auto* sheet = new QWidget;
        auto* layout = new QVBoxLayout(sheet);
        layout->setContentsMargins({});
        layout->addWidget(
            makeTextTable(keypointTable(review, split), "keypointTable", MeasurePage::tr("Measures by keypoint")));
        layout->addWidget(makeFigureView([&] { return keypointErrorFigure(review, split); }, "keypointFigure"));
        tabs->addTab(QString("split%1").arg(sheets->addWidget(sheet)),
                     split ? splitName(*split) : MeasurePage::tr("All"), {});
    };
    for (const auto& [split, measures] : review.model.splits) {
        addSheet(split);
    }
    const int fairest = std::max(sheets->count() - 1, 0);
    if (sheets->count() != 1) {
        addSheet({});
    }
    tabs->setCurrent(fairest);
    sheets->setCurrentIndex(fairest);
    QObject::connect(tabs, &TabStrip::chosen, sheets, &QStackedWidget::setCurrentIndex);
    page->addWidget(tabs, 0, Qt::AlignLeading);
    page->addWidget(sheets);
    tabs->setVisible(!review.model.splits.empty());
}

} // namespace

MeasurePage::MeasurePage() {
    (new QVBoxLayout(this))->setContentsMargins({});
}

QVBoxLayout* MeasurePage::startContent() {
    auto* content = new QWidget;
    setRole(content, "panel");
    auto* page = new QVBoxLayout(content);
    page->setContentsMargins(18, 12, 18, 12);
    page->setSpacing(8);
    if (m_scroller != nullptr) {
        m_scroller->hide();
        m_scroller->deleteLater();
    }
    m_scroller = makeScrollArea(content);
    layout()->addWidget(m_scroller);
    return page;
}

void MeasurePage::showNotice(const QString& text) {
    QLabel* notice = makeParagraph(text, TextStyle::Muted);
    notice->setAlignment(Qt::AlignCenter);
    notice->setMargin(50);
    startContent()->addWidget(notice);
}

void MeasurePage::showMeasures(const Review& review) {
    QVBoxLayout* page = startContent();
    page->addWidget(makeTextTable(measureTable(review), "measureTable", tr("Measures"), measureHints()));

    addPageHeading(page, tr("By keypoint"));
    addKeypointMeasures(page, review);

    addPageHeading(page, tr("Confidence"));
    const CutoffCurve& curve = review.model.cutoffs;
    auto* advice = new QHBoxLayout;
    advice->addWidget(makeParagraph(describeCutoff(curve)), 1);
    if (curve.suggested) {
        QPushButton* use = makeButton(tr("Use this cut-off"), "useCutoff");
        use->setToolTip(tr("For what the window draws, in every workspace."));
        connect(use, &QPushButton::clicked, this,
                [this, cutoff = curve.suggested->cutoff] { Q_EMIT cutoffChosen(cutoff); });
        advice->addWidget(use);
    }
    page->addLayout(advice);
    FigureView* scatter = makeFigureView([&] { return errorByConfidenceFigure(review); }, "confidenceFigure");
    connect(scatter, &FigureView::frameClicked, this, &MeasurePage::imageChosen);
    auto* figures = new QHBoxLayout;
    figures->addWidget(scatter, 1);
    figures->addWidget(makeFigureView([&] { return cutoffFigure(curve); }, "cutoffFigure"), 1);
    page->addLayout(figures);

    QPushButton* save = makeButton(tr("Save every label's error…"), "saveErrors");
    connect(save, &QPushButton::clicked, this, &MeasurePage::saveRequested);
    page->addWidget(save, 0, Qt::AlignLeft);
    page->addStretch();
}

void MeasurePage::showForgetting(const Forgetting& forgetting) {
    if (forgetting.keypoints.empty()) {
        showNotice(describeForgetting(forgetting));
        return;
    }
    QVBoxLayout* page = startContent();
    page->addWidget(makeParagraph(describeForgetting(forgetting)));
    page->addWidget(
        makeParagraph(tr("Fine-tuning can spoil the keypoints that you did not label. If they moved far or were "
                         "dropped, train with the method \"Improve the model\" (memory replay)."),
                      TextStyle::Muted));
    page->addWidget(makeFigureView([&] { return driftFigure(forgetting); }, "driftFigure"));
    page->addWidget(makeTextTable(forgettingTable(forgetting), "forgettingTable", tr("Drift and dropped points")));
    page->addStretch();
}

} // namespace pugmark
