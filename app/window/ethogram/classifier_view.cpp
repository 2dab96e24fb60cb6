#include "app/window/ethogram/classifier_view.h"

#include "app/window/behavior/measure_view.h"
#include "app/window/ethogram/ethogram_figures.h"
#include "app/window/ethogram/parts.h"
#include "app/window/ethogram/raster.h"
#include "app/window/ethogram/score_files.h"
#include "app/window/session/file_chooser.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"
#include "widgets/figures/save_button.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

namespace pugmark {
namespace {

/// A bar for each behaviour's mean, as the paper reports it.
Figure heldOutFigure(const ClassifierEvaluation& evaluation) {
    if (evaluation.heldOut.empty()) {
        return {};
    }
    Figure figure{.title = Text::tr("F1 when left out"),
                  .x = {Text::tr("F1, mean ± SD of %1").arg(evaluation.heldOut.size()), {}, 0, 1},
                  .y = {.categories = evaluation.behaviors},
                  .bars = {{.name = Text::tr("F1"), .color = 1}}};
    for (const QString& behavior : evaluation.behaviors) {
        std::vector<double> scores;
        for (const HeldOutScore& score : evaluation.heldOut) {
            for (const BehaviorAgreement& each : score.agreement.behaviors) {
                scores.push_back(each.behavior == behavior ? each.f1() : kNoValue);
            }
        }
        figure.bars[0].values.push_back(evaluation.meanF1(behavior));
        figure.bars[0].errors.push_back(standardDeviation(scores, 1));
    }
    return figure;
}

} // namespace

ClassifierView::ClassifierView(BehaviorModel& model)
    : BehaviorView(model), m_book(model), m_task(m_book), m_embedding(session().background()),
      m_pages(new TabbedPages(12)), m_raster(new EthogramRaster(session().playhead())), m_scores(new FigureView),
      m_confusion(new FigureView), m_map(new FigureView(&session().playhead())),
      m_animal(makeComboBox("embeddedAnimal")), m_advice(makeParagraph({}, TextStyle::Muted)),
      m_result(makeParagraph()), m_rater(makeComboBox("teacher")),
      m_behaviors(makeCheckList("learnt", tr("Behaviors to learn"))),
      m_train(makePrimaryButton(tr("Train and predict"), "trainClassifier")),
      m_predict(makeButton(tr("Predict for all videos"), "predictBehavior")),
      m_save(makeButton(tr("Save…"), "saveClassifier")), m_features(makeComboBox("features")),
      m_embed(makeCheckBox(tr("Learn a CEBRA embedding first"), "embed",
                           tr("The classifier then reads 32 learnt dimensions, which you can plot. It takes longer."))),
      m_check(makeCheckBox(tr("Check on left-out videos"), "check",
                           tr("Trains once more for each scored video, without it, and compares."))) {
    buildPanel();
    buildInspector();
    connect(&m_book, &ScoreBook::changed, this, &ClassifierView::invalidate);
    connect(&session(), &Session::listed, this, &ClassifierView::invalidate, Qt::QueuedConnection);
    connect(&session(), &Session::closed, this, &ClassifierView::invalidate, Qt::QueuedConnection);
    connect(&m_task, &VideoTask::runningChanged, this, &ClassifierView::showButtons);
    connect(&m_embedding, &LatestWork::failed, m_map, [this](const QString& message) {
        m_map->setFigure({});
        m_map->setPlaceholder(message);
    });
}

void ClassifierView::buildPanel() {
    m_pages->addPage("predictions", tr("Predictions"), tr("The classifier's bouts above those of the raters"),
                     m_raster);
    m_pages->addPage("check", tr("Check"), tr("How it does on videos that it has not learnt from"),
                     makeScrollArea(sideBySide(m_scores, m_confusion)));
    m_pages->addPage("embedding", tr("Embedding"), tr("This video's frames in the CEBRA embedding"), m_map);
    auto* save = new SaveFigureButton([this] {
        return rasterFigure(m_raster->unfolded(), m_raster->range(), m_book.colorOrder(m_raster->unfolded()));
    });
    m_pages->addTool(save);
    m_animal->setAccessibleName(tr("Animal"));
    m_animal->setMinimumContentsLength(10);
    m_pages->addTool(m_animal);
    connect(m_animal, &QComboBox::activated, &model(), &BehaviorModel::setAnimal);
    connect(m_pages, &TabbedPages::currentChanged, this, [this, save] {
        save->setVisible(m_pages->current() == PredictionPage);
        invalidate();
    });
    m_raster->setPlaceholder(tr("A classifier learns your behaviors from the bouts that you score under Ethogram, and "
                                "finds them in every video."));
    m_scores->setPlaceholder(tr("Training also leaves out each scored video in turn. The results appear here."));
    makeColumn(this)->addWidget(m_pages);
}

QWidget* ClassifierView::makeExpertSettings() {
    m_features->setAccessibleName(tr("Features"));
    m_features->addItems({tr("Features for any skeleton"), tr("Sturman's 22 features")});
    m_check->setChecked(true);
    QPushButton* open = makeButton(tr("Load…"), "loadClassifier");
    open->setToolTip(tr("Use a classifier from another project, or from the command line."));
    connect(open, &QPushButton::clicked, this, [this] {
        chooseFile(this, {.title = tr("Load a classifier"), .start = folderOnShow(session())},
                   [this](const QString& path) { load(path); });
    });
    connect(m_save, &QPushButton::clicked, this, [this] {
        askToExport(this, session(), tr("Save the classifier"), "classifier.json",
                    [classifier = m_classifier](const QString& path, const JobControl&) {
                        writeClassifier(path, *classifier);
                    });
    });
    QHBoxLayout* files = makeRow({open, m_save});
    files->setStretch(1, 1);
    auto* settings = new QWidget;
    QVBoxLayout* column = makeColumn(settings);
    column->addWidget(m_features);
    column->addWidget(m_embed);
    column->addWidget(m_check);
    column->addLayout(files);
    return new FoldSection(tr("Expert settings"), settings);
}

void ClassifierView::buildInspector() {
    m_rater->setAccessibleName(tr("Learn from"));
    connect(m_rater, &QComboBox::activated, this, [this] {
        m_raterChosen = true;
        invalidate();
    });
    connect(m_behaviors, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        m_leftOut.removeAll(item->text());
        if (item->checkState() != Qt::Checked) {
            m_leftOut << item->text();
        }
        showButtons();
    });
    m_predict->setToolTip(tr("Only the classifier's own earlier bouts are replaced."));
    connect(m_train, &QPushButton::clicked, this, &ClassifierView::train);
    connect(m_predict, &QPushButton::clicked, this, &ClassifierView::predict);
    QVBoxLayout* column = makeColumn(inspector());
    for (QWidget* part : std::initializer_list<QWidget*>{m_advice, m_rater, m_behaviors, m_train, m_result, m_predict,
                                                         makeExpertSettings()}) {
        column->addWidget(part);
    }
}

ClassifierRequest ClassifierView::request() const {
    const QStringList raters = m_book.raters();
    const QString rater = raters.value(m_rater->currentIndex() - 1);
    ClassifierRequest request{.check = m_check->isChecked()};
    request.options.features = m_features->currentIndex() == 0 ? FeatureSet::General : FeatureSet::Sturman;
    if (m_embed->isChecked()) {
        request.options.embedding.emplace();
    }
    for (const VideoPointer& video : m_book.videosWithPoses()) {
        for (Ethogram& ethogram : m_book.ethograms(video)) {
            if (ethogram.source == EthogramSource::Human && (m_rater->currentIndex() <= 0 || ethogram.rater == rater)) {
                for (const BehaviorRow& row : ethogram.rows) {
                    if (!row.bouts.empty() && !request.options.behaviors.contains(row.behavior)) {
                        request.options.behaviors << row.behavior;
                    }
                }
                request.scored[video].push_back(std::move(ethogram));
            }
        }
    }
    return request;
}

void ClassifierView::train() {
    ClassifierRequest wanted = request();
    wanted.options.behaviors.removeIf([this](const QString& name) { return m_leftOut.contains(name); });
    m_task.start(
        tr("Classifier"), m_book.videosWithPoses(),
        [wanted](const std::vector<TaskVideo>& videos, const JobControl& control) {
            return trainAndPredict(videos, wanted, control);
        },
        [this](const ClassifierResult& result) { keep(tr("Train the classifier"), result); });
}

void ClassifierView::predict() {
    m_task.start(
        tr("Classifier"), m_book.videosWithPoses(),
        [classifier = m_classifier](const std::vector<TaskVideo>& videos, const JobControl& control) {
            return ClassifierResult{.predicted = predictAll(videos, *classifier, control)};
        },
        [this](const ClassifierResult& result) { keep(tr("Predict behaviors"), result); });
}

void ClassifierView::load(const QString& path) {
    m_task.start(
        tr("Classifier"), m_book.videosWithPoses(),
        [path](const std::vector<TaskVideo>& videos, const JobControl& control) {
            Classifier classifier = readClassifier(path);
            classifier.name = Classifier().name;
            return ClassifierResult{classifierToJson(classifier), {}, predictAll(videos, classifier, control)};
        },
        [this](const ClassifierResult& result) { keep(tr("Load a classifier"), result); });
}

void ClassifierView::keep(const QString& text, const ClassifierResult& result) {
    m_book.edit(text, [&](const ProjectContents&, ProjectChange& change) {
        if (result.classifier) {
            change.documents[{kWholeProject, kClassifierDocument}] = *result.classifier;
            change.documents[{kWholeProject, kClassifierCheckDocument}] = result.check;
        }
        m_book.store(result.predicted, change);
    });
}

void ClassifierView::readClassifierIfChanged() {
    if (const QJsonObject json = m_book.contents().json(kWholeProject, kClassifierDocument); json != m_classifierJson) {
        m_classifierJson = json;
        m_classifier.reset();
        m_problem = json.isEmpty() ? QString() : failureOf([&] {
            Classifier classifier = classifierFromJson(json, session().document().path());
            classifier.name = Classifier().name;
            m_classifier = std::make_shared<const Classifier>(std::move(classifier));
        });
    }
}

void ClassifierView::refresh() {
    readClassifierIfChanged();
    std::vector<Ethogram> ethograms = m_book.ethograms(session().current());
    std::erase_if(ethograms, [](const Ethogram& each) { return each.source == EthogramSource::Postures; });
    // The predictions come first, and under them only what they can be compared with.
    std::vector<Ethogram> shown = ethograms;
    if (std::ranges::count(ethograms, EthogramSource::Classifier, &Ethogram::source) > 0) {
        std::ranges::rotate(shown, shown.end() - 1);
        const QStringList predicted = shown.front().behaviors();
        for (Ethogram& each : shown) {
            std::erase_if(each.rows, [&](const BehaviorRow& row) { return !predicted.contains(row.behavior); });
        }
        std::erase_if(shown, [](const Ethogram& each) { return each.rows.empty(); });
    }
    m_raster->setEthograms(shown, {}, m_book.colorOrder(ethograms));
    showChoices();
    showButtons();
    showCheck();
    showEmbedding(shown);
}

/// Raters who shared out the videos count together. Where they overlap, the one who scored most is proposed.
void ClassifierView::showChoices() {
    const QStringList raters = m_book.raters();
    std::vector<int> videosOf(raters.size());
    bool overlap = false;
    for (const VideoPointer& video : m_book.videosWithPoses()) {
        int people = 0;
        for (const Ethogram& ethogram : m_book.ethograms(video)) {
            if (ethogram.source == EthogramSource::Human && raters.contains(ethogram.rater)) {
                ++videosOf[raters.indexOf(ethogram.rater)];
                overlap = overlap || ++people > 1;
            }
        }
    }
    QStringList entries{tr("Learn from every rater")};
    for (const QString& rater : raters) {
        entries << tr("Learn from %1").arg(rater);
    }
    setEntries(*m_rater, entries, m_raterChosen ? m_rater->currentText() : QString(),
               overlap ? 1 + static_cast<int>(std::ranges::max_element(videosOf) - videosOf.begin()) : 0);
    m_rater->setVisible(raters.size() > 1);

    const ClassifierRequest wanted = request();
    const QSignalBlocker blocker(m_behaviors);
    m_behaviors->clear();
    for (const QString& name : wanted.options.behaviors) {
        (new QListWidgetItem(name, m_behaviors))->setCheckState(m_leftOut.contains(name) ? Qt::Unchecked : Qt::Checked);
    }
    m_behaviors->setFixedHeight(std::min(m_behaviors->count(), 6) * m_behaviors->sizeHintForRow(0) + 4);
    m_behaviors->setVisible(m_behaviors->count() > 0);
    m_advice->setText(m_behaviors->count() == 0
                          ? tr("Score some bouts under Ethogram first, or import them, in a video that has poses.")
                          : tr("Scored videos: %1 of %2. It learns the behaviors that are ticked.")
                                .arg(wanted.scored.size())
                                .arg(m_book.videosWithPoses().size()));
}

void ClassifierView::showButtons() {
    bool ticked = false;
    for (int row = 0; row < m_behaviors->count(); ++row) {
        ticked = ticked || m_behaviors->item(row)->checkState() == Qt::Checked;
    }
    const QString obstacle = m_task.running() ? tr("The job is in the queue.")
                             : session().document().readOnly()
                                 ? tr("The project is read-only. Save it under another name.")
                                 : QString();
    enableIf(m_train, ticked && obstacle.isEmpty(),
             obstacle.isEmpty() ? tr("There is no scored behavior to learn.") : obstacle);
    m_train->setToolTip(tr("What people have scored is never changed."));
    m_predict->setVisible(m_classifier != nullptr);
    setObstacle(m_predict, obstacle);
    enableIf(m_save, m_classifier != nullptr, tr("Train a classifier first."));
    m_save->setToolTip(tr("For other projects, and for the command line."));
}

void ClassifierView::showCheck() {
    const ClassifierEvaluation check =
        evaluationFromJson(m_book.contents().json(kWholeProject, kClassifierCheckDocument));
    QString result = m_problem;
    if (m_classifier && check.heldOut.empty()) {
        result = tr("The classifier knows %1. It has not been checked here.").arg(m_classifier->behaviors.join(", "));
    } else if (m_classifier) {
        const bool oneVideo = QSet<QString>(m_classifier->trainedOn.begin(), m_classifier->trainedOn.end()).size() < 2;
        result = (oneVideo ? tr("Mean F1 %L1 on left-out parts of one video. Score a second video for a fair check.")
                           : tr("Mean F1 %L1 on videos that were left out."))
                     .arg(check.meanF1(), 0, 'f', 2);
    }
    m_result->setText(result);
    m_result->setVisible(!result.isEmpty());
    const QDir folder(folderOnShow(session()));
    showWholeFigure(
        *m_scores, [&] { return heldOutFigure(check); }, folder.filePath("classifier_f1"));
    showWholeFigure(
        *m_confusion, [&] { return confusionFigure(check.pooled(), tr("Scored"), tr("Predicted")); },
        folder.filePath("classifier_confusion"));
    m_confusion->setVisible(!check.heldOut.empty());
}

void ClassifierView::showEmbedding(const std::vector<Ethogram>& ethograms) {
    const std::optional<TrackedRecording> recording = m_book.recording();
    const bool embedded = m_classifier && m_classifier->embedded;
    const QStringList animals = recording ? recording->tracks->individuals() : QStringList();
    setEntries(*m_animal, animals, {}, model().animal());
    m_animal->setVisible(embedded && !m_classifier->wholeGroup && animals.size() > 1 &&
                         m_pages->current() == EmbeddingPage);
    m_embedding.cancel();
    m_map->setFigure({});
    m_map->setSavePath(pathBesideVideo(session(), "embedding"));
    m_map->setPlaceholder(embedded ? (recording ? tr("Embedding this video…") : model().absence())
                                   : tr("Tick “Learn a CEBRA embedding first” in the expert settings, and train."));
    if (!embedded || !recording || m_pages->current() != EmbeddingPage) {
        return;
    }
    const auto person = std::ranges::find(ethograms, EthogramSource::Human, &Ethogram::source);
    m_embedding.run(
        [classifier = m_classifier, recording = *recording, animal = model().animal(),
         colors = person != ethograms.end() ? *person
                  : ethograms.empty()       ? Ethogram()
                                            : ethograms.front(),
         order = m_book.colorOrder(ethograms)](const JobControl&) {
            const std::array tables{embedRecording(*classifier, recording, animal)};
            const auto flat = flattenFeatures(tables);
            const QString subject = classifier->wholeGroup ? QString() : recording.subjectName(animal);
            return bilingual([&] { return embeddingFigure(flat.front(), colors, subject, order); });
        },
        [this](Bilingual<Figure>& figure) { m_map->setFigure(std::move(figure)); });
}

} // namespace pugmark
