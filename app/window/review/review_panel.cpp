#include "app/window/review/review_panel.h"

#include "app/window/review/contender_box.h"
#include "app/window/review/reviewer.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/workbench.h"
#include "core/evaluation/review_text.h"
#include "core/inference/track_video.h"
#include "core/training/run_record.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace pugmark {
namespace {

constexpr int kUsualFramesCompared = 1000;

/// `zero` is what 0 reads as.
QSpinBox* makeCountBox(const char* name, int most, const QString& zero, const QString& toolTip) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(0, most);
    box->setSpecialValueText(zero);
    box->setToolTip(toolTip);
    box->setFocusPolicy(Qt::StrongFocus);
    return box;
}

QCheckBox* makeNamesBox(TrackView& view) {
    QCheckBox* box = makeCheckBox(ReviewPanel::tr("Names"), "reviewNames", ReviewPanel::tr("Name the points (N)."));
    const auto follow = [box, &view] { box->setChecked(view.options().names); };
    QObject::connect(&view, &TrackView::changed, box, follow);
    QObject::connect(box, &QCheckBox::clicked, &view, [&view](bool on) {
        DisplayOptions options = view.options();
        options.names = on;
        view.setOptions(options);
    });
    follow();
    return box;
}

QFormLayout* makeReviewForm(QWidget* parent = nullptr) {
    auto* form = new QFormLayout(parent);
    form->setContentsMargins({});
    form->setVerticalSpacing(8);
    return form;
}

} // namespace

ReviewPanel::ReviewPanel(Workbench& bench, Reviewer& reviewer)
    : m_bench(bench), m_reviewer(reviewer), m_model(new ContenderBox(bench, "reviewModel", false)),
      m_baseline(new ContenderBox(bench, "reviewBaseline", true)), m_start(makePrimaryButton({}, "compare")),
      m_frames(makeCountBox("reviewFrames", kMaxVideoFrames, tr("All"),
                            tr("How many frames of this video a model runs on, from the playhead on."))),
      m_animals(
          makeCountBox("reviewAnimals", kMaxAnimals, tr("As labelled"), tr("The most that are in view at once."))),
      m_headline(makeParagraph({}, TextStyle::Title)), m_verdict(makeParagraph()),
      m_outdated(makeParagraph(tr("The labels have changed since. Retrain, or measure again."), TextStyle::Strong)),
      m_fix(makeButton(tr("Fix this frame"), "fixFrame")), m_retrain(makeButton(tr("Retrain"), "retrain")),
      m_use(makeButton(tr("Analyze with this model"), "analyzeWithModel")),
      m_sideBySide(makeButton(tr("Side by side"), "sideBySide")), m_overlaid(makeButton(tr("Overlaid"), "overlaid")),
      m_skeletons(makeCheckBox(tr("All points"), "allPoints", tr("Also draw the keypoints that have no label."))),
      m_labels(makeCheckBox(tr("Labels"), "showLabels", tr("White crosses, with an arrow to each prediction."))),
      m_closeUp(makeCheckBox(tr("Close-up"), "closeUp", tr("Zoom in on the animals, and keep them in view."))),
      m_heatmap(makeComboBox("heatmap")) {
    m_start->setMinimumHeight(38);
    m_baseline->setToolTip(tr("What to compare it with: usually the model that it was trained from."));
    QFormLayout* sides = makeReviewForm();
    sides->addRow(tr("Model"), m_model);
    sides->addRow(tr("Baseline"), m_baseline);
    auto* next = new QHBoxLayout;
    next->addWidget(m_fix, 1);
    next->addWidget(m_retrain, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 14, 14, 4);
    layout->setSpacing(10);
    layout->addLayout(sides);
    layout->addWidget(m_start);
    layout->addWidget(new FoldSection(tr("Expert settings"), makeExpertSettings()));
    layout->addWidget(makeRule());
    layout->addWidget(makeLabel(tr("Result"), TextStyle::Heading));
    layout->addWidget(m_headline);
    layout->addWidget(m_verdict);
    layout->addWidget(m_outdated);
    layout->addLayout(next);
    layout->addWidget(m_use);
    layout->addWidget(makeRule());
    layout->addWidget(makeLabel(tr("Display"), TextStyle::Heading));
    layout->addLayout(makeDisplayControls());
    layout->addStretch();

    connect(m_start, &QPushButton::clicked, this, &ReviewPanel::start);
    connect(m_fix, &QPushButton::clicked, this,
            [this] { m_reviewer.fix(m_reviewer.placeAt(m_bench.session.playhead().frame())); });
    connect(m_retrain, &QPushButton::clicked, &reviewer, &Reviewer::retrain);
    connect(m_use, &QPushButton::clicked, this, [this] {
        if (const QString model = measuredModel(); !model.isEmpty()) {
            m_bench.library.choose(model);
            m_bench.navigator.show(Workspace::Analyze);
            m_bench.session.report(Message::Kind::Note,
                                   tr("%1 is now your model. Choose a video and press Analyze.").arg(model));
        }
    });
    connect(m_model, &ContenderBox::changed, this, &ReviewPanel::offerStartModel);
    connect(m_model, &ContenderBox::changed, this, &ReviewPanel::showState);
    connect(m_baseline, &ContenderBox::changed, this, &ReviewPanel::showState);
    connect(&reviewer, &Reviewer::changed, this, &ReviewPanel::showComparison);
    connect(&reviewer, &Reviewer::stateChanged, this, &ReviewPanel::showState);
    connect(&bench.session, &Session::changed, this, &ReviewPanel::showState);
    m_model->chooseModel(bench.library.chosen());
    showComparison();
    showState();
}

QWidget* ReviewPanel::makeExpertSettings() {
    m_frames->setValue(kUsualFramesCompared);
    m_frames->setSingleStep(500);
    const QString choose = tr("Choose…");
    QPushButton* table = makeButton(choose, "reviewTable");
    table->setToolTip(tr("A conversion table that says which keypoint each label stands for. Without one, the model's "
                         "own is used, or else the names."));
    connect(table, &QPushButton::clicked, this, [this, table, choose] {
        table->setText(choose);
        if (std::exchange(m_tableFile, {}).isEmpty()) {
            chooseFile(this, {FileRequest::Kind::File, tr("Choose a conversion table"), {}, {}},
                       [this, table](const QString& path) {
                           m_tableFile = path;
                           table->setText(tr("Stop using it"));
                       });
        }
    });
    auto* settings = new QWidget;
    QFormLayout* form = makeReviewForm(settings);
    form->addRow(tr("Video frames"), m_frames);
    form->addRow(tr("Animals"), m_animals);
    form->addRow(tr("Name table"), table);
    return settings;
}

QLayout* ReviewPanel::makeDisplayControls() {
    auto* arrangements = new QButtonGroup(this);
    auto* arrangement = new QHBoxLayout;
    arrangement->setSpacing(6);
    for (QPushButton* button : {m_sideBySide, m_overlaid}) {
        setRole(button, "choice");
        button->setCheckable(true);
        arrangements->addButton(button);
        arrangement->addWidget(button, 1);
    }
    for (QAbstractButton* button :
         std::initializer_list<QAbstractButton*>{m_sideBySide, m_labels, m_skeletons, m_closeUp}) {
        button->setChecked(true);
        connect(button, &QAbstractButton::toggled, this, &ReviewPanel::displayChanged);
    }
    auto* boxes = new QGridLayout;
    boxes->setSpacing(6);
    for (int place = 0; QCheckBox * box : {m_labels, m_skeletons, makeNamesBox(m_bench.session.view()), m_closeUp}) {
        boxes->addWidget(box, place / 2, place % 2);
        ++place;
    }
    connect(m_heatmap, &QComboBox::currentIndexChanged, this, &ReviewPanel::displayChanged);
    QFormLayout* form = makeReviewForm();
    form->addRow(arrangement);
    form->addRow(boxes);
    form->addRow(tr("Heatmap"), m_heatmap);
    return form;
}

ReviewDisplay ReviewPanel::display() const {
    return {m_sideBySide->isChecked(), m_skeletons->isChecked(), m_labels->isChecked(), m_closeUp->isChecked(),
            m_heatmap->currentData().toString()};
}

void ReviewPanel::dropHeatmap() {
    m_heatmap->setCurrentIndex(0);
}

void ReviewPanel::compare(const QString& before, const QString& after) {
    m_model->chooseModel(after);
    m_baseline->chooseModel(before);
    start();
}

void ReviewPanel::start() {
    ComparisonOptions options;
    for (const ContenderBox* box : {m_model, m_baseline}) {
        if (const std::optional<Contender> contender = box->contender()) {
            options.contenders.push_back(*contender);
        }
    }
    options.frames = m_frames->value();
    options.animals = m_animals->value();
    options.tableFile = m_tableFile;
    if (m_model->contender()) {
        Q_EMIT started();
        m_reviewer.start(std::move(options));
    }
}

void ReviewPanel::offerStartModel() {
    const QString model = m_model->contender().value_or(Contender()).model;
    const QString path = installedPath(model).isEmpty() ? model : installedPath(model);
    std::optional<RunRecord> record;
    failureOf([&] { record = model.isEmpty() ? std::nullopt : RunRecord::read(path); }); // The job tells of a bad one.
    if (record && (!installedPath(record->startModel).isEmpty() || QFileInfo::exists(record->startModel))) {
        m_baseline->chooseModel(record->startModel);
    }
}

QString ReviewPanel::measuredModel() const {
    const std::vector<Contender>& contenders = m_reviewer.comparison().options.contenders;
    const QString model = contenders.empty() ? QString() : contenders.front().model;
    return std::ranges::count(m_bench.library.installed(ModelRole::Pose), model, &ListedModel::name) > 0 ? model
                                                                                                         : QString();
}

void ReviewPanel::showComparison() {
    const Comparison& comparison = m_reviewer.comparison();
    const std::vector<Contender>& contenders = comparison.options.contenders;
    const Review* review = comparison.review.get();
    if (contenders.empty()) {
        m_verdict->setText(tr("See how far a model is from your labels, and whether training helped."));
    } else if (review == nullptr) {
        m_verdict->setText(comparison.unmeasured);
    } else {
        const bool forgets = !review->forgetting.keypoints.empty();
        QString verdict = describeVerdict(*review) + (forgets ? "\n\n" + describeForgetting(review->forgetting) : "");
        m_verdict->setText(verdict.replace(" px", "\u00A0px"));
        m_headline->setText(summarizeVerdict(*review));
    }
    m_headline->setVisible(review != nullptr);
    m_use->setVisible(!measuredModel().isEmpty());
    for (QPushButton* button : {m_sideBySide, m_overlaid}) {
        enableIf(button, contenders.size() > 1, tr("Compare with a baseline first."));
    }

    QStringList keypoints;
    if (std::ranges::any_of(contenders, [](const Contender& one) { return !one.model.isEmpty(); })) {
        keypoints = review != nullptr
                        ? review->model.predictions.skeleton.keypoints
                        : (comparison.tracks[0] ? comparison.tracks[0]->skeleton().keypoints : QStringList());
    }
    const QVariant shown = m_heatmap->currentData();
    const QSignalBlocker blocker(m_heatmap);
    m_heatmap->clear();
    m_heatmap->addItem(tr("None"), QString());
    for (const QString& keypoint : std::as_const(keypoints)) {
        m_heatmap->addItem(keypoint, keypoint);
    }
    m_heatmap->setCurrentIndex(std::max(0, m_heatmap->findData(shown)));
    enableIf(m_heatmap, !keypoints.isEmpty(), tr("Measure a model first. Saved poses have no heatmaps."));
    m_heatmap->setToolTip(tr("Where the network looks for a keypoint. It shows while the video is paused."));
}

void ReviewPanel::showState() {
    const Session::Videos& videos = m_bench.session.videos();
    const bool labelled = std::ranges::any_of(videos, [](const VideoPointer& video) { return video->labelled > 0; });
    const bool open = m_bench.session.playhead().frames() > 0;
    enableIf(m_start, !m_reviewer.busy() && m_model->contender(),
             m_reviewer.busy() ? tr("The job panel can stop it.") : tr("Choose a model first."));
    m_start->setText(m_reviewer.busy() ? tr("Working…") : (m_baseline->contender() ? tr("Compare") : tr("Measure")));
    m_start->setToolTip(tr("On all labelled frames of the project, and then on this video."));
    m_outdated->setVisible(m_reviewer.outdated());
    enableIf(m_fix, open, tr("No frame is on show."));
    m_fix->setToolTip(tr("Open this frame in Label."));
    enableIf(m_retrain, labelled, tr("Label a few frames first."));
    m_retrain->setToolTip(tr("Make a better model, from the labels as they are now."));
}

} // namespace pugmark
