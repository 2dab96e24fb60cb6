#include "app/window/ethogram/ethogram_view.h"

#include "app/window/behavior/measure_view.h"
#include "app/window/ethogram/ethogram_figures.h"
#include "app/window/ethogram/parts.h"
#include "app/window/ethogram/rule_panel.h"
#include "app/window/ethogram/score_files.h"
#include "app/window/ethogram/score_panel.h"
#include "core/ethogram/budget.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"
#include "widgets/figures/save_button.h"
#include "widgets/icons.h"

#include <QComboBox>
#include <QScrollArea>
#include <QToolButton>

namespace pugmark {
namespace {

constexpr int kMostWarnings = 3; // Under the raster. The rest are in their tool tip.

QToolButton* makeTextTool(const QString& text, const QString& objectName, const QString& toolTip) {
    auto* button = new QToolButton;
    button->setObjectName(objectName);
    button->setText(text);
    button->setToolTip(toolTip);
    button->setFocusPolicy(Qt::TabFocus);
    button->setStyleSheet("QToolButton { padding: 0 2px; }");
    return button;
}

} // namespace

EthogramView::EthogramView(BehaviorModel& model)
    : BehaviorView(model), m_book(model), m_keys(m_book, *this), m_work(session().background()),
      m_raster(new EthogramRaster(session().playhead())), m_pages(new TabbedPages(12)),
      m_table(new MeasureTable(session(), "budgets")), m_warnings(makeParagraph({}, TextStyle::Muted)),
      m_source(makeComboBox("source")), m_other(makeComboBox("other")), m_animal(makeComboBox("subject")),
      m_scorePanel(new ScorePanel(m_book, m_keys)), m_rulePanel(new RulePanel(m_book, model)) {
    buildPanel();
    buildInspector();
    connect(&m_book, &ScoreBook::changed, this, &EthogramView::invalidate);
    connect(&model.bench().navigator, &Navigator::spaceEthogramsChanged, this, &EthogramView::invalidate);
    connect(&m_keys, &ScoreKeys::openChanged, this, &EthogramView::showRaster);
    connect(m_raster, &EthogramRaster::boutEdited, this, [this](const BehaviorRow& row, Bout before, Bout after) {
        m_book.editBout(VideoPointer(session().current()), row, before, after);
    });
    connect(m_raster, &EthogramRaster::editRefused, this, [this] {
        session().report(
            Message::Kind::Note,
            tr("Only the bouts of the rater who is scoring, %1, can be changed. Choose the rater under Score.")
                .arg(m_book.rater()));
    });
    connect(&m_work, &LatestWork::failed, this, [this](const QString& message) {
        m_ruled.reset();
        showWarnings({message});
        invalidate();
    });
}

void EthogramView::buildPanel() {
    for (FigureView*& figure : m_figures) {
        figure = new FigureView(&session().playhead());
        figure->setPlaceholder(tr("There are no bouts to sum up."));
    }
    m_figures[2]->setPlaceholder(tr("Transitions need bouts of at least two behaviors."));
    m_figures[3]->setPlaceholder(
        tr("Choose two raters, or a rater and a model, that have a behavior of the same name."));
    m_figures[4]->setPlaceholder({});
    m_pages->addPage("raster", tr("Raster"), tr("Every bout over time"), m_raster);
    m_pages->addPage("table", tr("Table"), tr("Each behavior's bouts, time and latency in numbers"), m_table);
    m_pages->addPage("budget", tr("Time"), tr("The share of the time that each behavior takes"),
                     makeScrollArea(m_figures[0]));
    m_pages->addPage("lengths", tr("Bouts"), tr("How long the bouts are"), m_figures[1]);
    m_pages->addPage("transitions", tr("Transitions"), tr("Which behavior follows which"),
                     makeScrollArea(m_figures[2]));
    m_pages->addPage("agreement", tr("Agreement"), tr("How well two raters, or a rater and a model, agree"),
                     makeScrollArea(sideBySide(m_figures[3], m_figures[4])));
    m_source->setAccessibleName(tr("Whose bouts"));
    m_other->setAccessibleName(tr("Compared with"));
    for (QComboBox* box : {m_source, m_other}) {
        box->setToolTip(box->accessibleName());
        box->setMinimumContentsLength(8);
        m_pages->addTool(box);
        box->hide();
        connect(box, &QComboBox::activated, this, &EthogramView::showSummary);
    }
    m_pages->addTool(makeFileTools());
    connect(m_pages, &TabbedPages::currentChanged, this, &EthogramView::showSummary);

    auto* sign = new IconLabel(fontMetrics().height());
    sign->setIcon(themedIcon("warning"));
    auto* notes = new QWidget;
    auto* line = new QHBoxLayout(notes);
    line->setContentsMargins(12, 3, 12, 4);
    line->addWidget(sign, 0, Qt::AlignTop);
    line->addWidget(m_warnings, 1);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(0);
    column->addWidget(m_pages, 1);
    column->addWidget(notes);
    notes->hide();
}

QWidget* EthogramView::makeFileTools() {
    QToolButton* import = makeTextTool(tr("Import…"), "importScores", tr("Read bouts that were scored elsewhere."));
    attachMenu(import, [this](QMenu& menu) { fillImportMenu(menu, m_book, this); });
    QToolButton* write = makeTextTool(tr("Export…"), "exportScores", tr("Write the bouts as a table, or for BORIS."));
    attachMenu(write, [this](QMenu& menu) {
        m_keys.endAll();
        fillExportMenu(menu, m_book, this, m_ethograms);
    });
    m_save = new SaveFigureButton(
        [this] { return rasterFigure(m_raster->unfolded(), m_raster->range(), m_book.colorOrder(m_ethograms)); });
    auto* tools = new QWidget;
    makeColumn(tools)->addLayout(makeRow({import, write, m_save}));
    return tools;
}

void EthogramView::buildInspector() {
    m_animal->setAccessibleName(tr("Animal"));
    m_animal->setToolTip(tr("Whose rows are shown, and whom the keys score."));
    connect(m_animal, &QComboBox::activated, this, &EthogramView::invalidate);
    auto* pages = new TabbedPages(0);
    pages->addPage("score", tr("Score"), tr("Score behaviors by hand"), m_scorePanel);
    pages->addPage("rules", tr("Rules"), tr("Change the rules that find behaviors without training"), m_rulePanel);
    QVBoxLayout* column = makeColumn(inspector());
    column->addWidget(m_animal);
    column->addWidget(pages);
}

QString EthogramView::animal() const {
    return m_animal->currentIndex() > 0 ? m_animal->currentText() : QString();
}

Ethogram EthogramView::ofAnimal(Ethogram ethogram) const {
    if (const QString chosen = animal(); !chosen.isEmpty()) {
        std::erase_if(ethogram.rows,
                      [&](const BehaviorRow& row) { return !row.subject.isEmpty() && row.subject != chosen; });
    }
    return ethogram;
}

void EthogramView::applyRulesIfChanged() {
    const BehaviorDataPointer& data = model().data();
    const QJsonObject json = m_book.contents().json(kWholeProject, kRulesDocument);
    if (!data || data->raw != m_ruledTracks.lock()) { // Else the old rows stay until the new ones are there.
        m_work.cancel();
        m_ruled.reset();
        m_ruledData.reset();
        showWarnings({});
    }
    if (!data || (data == m_ruledData.lock() && json == m_ruledJson)) {
        return;
    }
    m_ruledData = data;
    m_ruledTracks = data->raw;
    m_ruledJson = json;
    m_work.run(
        [recording = *m_book.recording(), json, source = session().document().path()](const JobControl& control) {
            std::pair<Ethogram, QStringList> result;
            JobControl noting = control;
            noting.onWarning = [&](const QString& warning) {
                result.second << QString(warning).replace(recording.name + ':', tr("Rules:"));
            };
            result.first = applyRules(recording, rulesFromJson(json, source), noting);
            return result;
        },
        [this](std::pair<Ethogram, QStringList>& result) {
            m_ruled = std::move(result.first);
            showWarnings(result.second);
            invalidate();
        });
}

void EthogramView::showWarnings(const QStringList& warnings) {
    m_warnings->setText(warnings.mid(0, kMostWarnings).join('\n'));
    m_warnings->setToolTip(plainToolTip(warnings.join('\n')));
    m_warnings->parentWidget()->setVisible(!warnings.isEmpty());
}

void EthogramView::refresh() {
    applyRulesIfChanged();
    m_ethograms = m_book.ethograms(session().current());
    m_scorePanel->refresh(m_ethograms);
    m_rulePanel->refresh();
    std::ranges::move(model().bench().navigator.spaceEthograms(session().current()), std::back_inserter(m_ethograms));
    if (m_ruled && !m_ruled->rows.empty()) {
        m_ethograms.push_back(*m_ruled);
    }
    showAnimals();
    showRaster();
    showSummary();
}

void EthogramView::showAnimals() {
    QStringList names;
    if (const Tracks* tracks = session().view().tracks(); tracks != nullptr && tracks->individualCount() > 1) {
        names = tracks->individuals();
    }
    for (const Ethogram& ethogram : m_ethograms) {
        names << subjectsOf(ethogram);
    }
    names.removeDuplicates();
    names.removeAll(QString());
    setEntries(*m_animal, QStringList{tr("All animals")} + names, animal());
    m_animal->setVisible(!names.isEmpty());
    m_keys.setSubject(animal());
}

void EthogramView::showRaster() {
    // The rater who is scoring comes first, with a lane for each behaviour that has a key or an open bout.
    Ethogram own{.rater = m_book.rater(), .fps = m_book.fps(), .span = Bout{}};
    std::vector<Ethogram> shown;
    for (const Ethogram& ethogram : m_ethograms) {
        const bool isOwn = ethogram.source == EthogramSource::Human && ethogram.rater == own.rater;
        (isOwn ? own : shown.emplace_back()) = ofAnimal(ethogram);
    }
    const QStringList order = m_book.colorOrder(m_ethograms);
    for (const ScoredBehavior& behavior : m_book.behaviors()) {
        if (!behavior.key.isEmpty() && (!animal().isEmpty() || !own.behaviors().contains(behavior.name))) {
            own.row(behavior.name, animal());
        }
    }
    for (const EthogramRaster::OpenBout& open : m_keys.open()) {
        own.row(open.behavior, open.subject);
    }
    const QString rater = own.rater;
    if (!own.rows.empty()) {
        shown.insert(shown.begin(), std::move(own));
    }
    enableIf(m_save, !shown.empty(), tr("There are no bouts yet."));
    m_save->setSavePath(pathBesideVideo(session(), "ethogram"));
    m_raster->setPlaceholder(!model().data() ? model().absence()
                             : m_ruled || !m_warnings->text().isEmpty()
                                 ? tr("No rule applies here. Turn one on, or add a behavior and score it by hand.")
                                 : tr("Applying the rules…"));
    m_raster->setEthograms(std::move(shown), rater, order);
    m_raster->setOpenBouts(m_keys.open());
}

void EthogramView::showSummary() {
    const int page = m_pages->current();
    m_save->parentWidget()->setVisible(page == RasterPage);
    m_source->setVisible(page != RasterPage && !m_ethograms.empty());
    m_other->setVisible(page == AgreementPage && m_ethograms.size() > 1);
    if (page == RasterPage) {
        return;
    }
    QStringList raters;
    for (const Ethogram& ethogram : m_ethograms) {
        raters << ethogram.rater + (raters.contains(ethogram.rater) ? tr(" (automatic)") : QString());
    }
    setEntries(*m_source, raters, m_source->currentText());
    const int index = m_source->currentIndex();
    const bool differs = m_other->currentText() != m_source->currentText();
    setEntries(*m_other, raters, differs ? m_other->currentText() : QString(), index == 0 ? 1 : 0);
    const Ethogram chosen = index >= 0 ? ofAnimal(m_ethograms[index]) : Ethogram();
    const auto present = [this](int place, const std::function<Figure()>& make, const char* ending) {
        showWholeFigure(*m_figures.at(place), make, pathBesideVideo(session(), ending));
    };
    if (page == TablePage) {
        m_table->setSavePath(pathBesideVideo(session(), "time_budget"));
        m_table->setRows(bilingual([&] { return timeBudgetTable(chosen); }));
    } else if (page == BudgetPage) {
        present(
            0, [&] { return timeBudgetFigure(chosen); }, "time_budget");
    } else if (page == LengthsPage) {
        present(
            1, [&] { return boutLengthFigure(chosen, m_book.colorOrder(m_ethograms)); }, "bout_lengths");
    } else if (page == TransitionsPage) {
        present(
            2, [&] { return transitionFigure(chosen); }, "transition_matrix");
    } else {
        const Ethogram other =
            m_other->currentIndex() >= 0 ? ofAnimal(m_ethograms[m_other->currentIndex()]) : Ethogram();
        const Agreement agreement = agreementOf(chosen, other);
        const auto scores = [&] {
            Figure figure = agreementFigure(agreement);
            if (!figure.empty() &&
                (chosen.source == EthogramSource::Classifier || other.source == EthogramSource::Classifier)) {
                figure.x.title = tr("Too high if it learnt from this video");
            }
            return figure;
        };
        present(3, scores, "agreement");
        present(
            4, [&] { return confusionFigure(agreement, chosen.rater, other.rater); }, "confusion");
        m_figures[4]->setVisible(!agreement.behaviors.empty());
    }
}

} // namespace pugmark
