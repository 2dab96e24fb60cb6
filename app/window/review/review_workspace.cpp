#include "app/window/review/review_workspace.h"

#include "app/window/review/gallery.h"
#include "app/window/review/measure_pages.h"
#include "app/window/review/review_panel.h"
#include "app/window/review/reviewer.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/inspector.h"
#include "app/window/session/player_feed.h"
#include "app/window/session/tab_strip.h"
#include "app/window/session/workbench.h"
#include "core/evaluation/review_files.h"
#include "widgets/controls.h"
#include "widgets/player.h"
#include "widgets/timeline.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QStackedWidget>

namespace pugmark {
namespace {

/// The first three are galleries under the picture.
enum ReviewTab { WorstTab, DisagreementTab, SuspectTab, MeasuresTab, ForgettingTab };

const std::vector<GalleryItem>& galleryOf(const Comparison& comparison, int tab) {
    return tab == SuspectTab ? comparison.suspect
                             : (tab == DisagreementTab ? comparison.disagreeing : comparison.worst);
}

/// What a tab says in place of results.
QString whyEmpty(const Reviewer& reviewer, int tab) {
    const Comparison& comparison = reviewer.comparison();
    const std::size_t contenders = comparison.options.contenders.size();
    if (reviewer.busy() && (contenders == 0 || tab == DisagreementTab)) {
        return ReviewWorkspace::tr("Working…");
    }
    if (contenders < 2 && (tab == DisagreementTab || tab == ForgettingTab)) {
        return ReviewWorkspace::tr("Choose a baseline on the right, and press Compare.");
    }
    if (contenders == 0) {
        return ReviewWorkspace::tr("Choose a model on the right, and press the button under it.");
    }
    if (tab == DisagreementTab) {
        return ReviewWorkspace::tr("No frame was found where the two differ.");
    }
    return comparison.review ? ReviewWorkspace::tr("No label looks swapped or out of place.") : comparison.unmeasured;
}

/// What to do about a frame that a model has not seen.
QString hintForScene(const Reviewer& reviewer, const ReviewScene& scene) {
    const std::vector<Contender>& contenders = reviewer.comparison().options.contenders;
    for (std::size_t side = 0; side < scene.layers.size() && !reviewer.busy(); ++side) {
        if (!scene.layers[side].poses && !contenders[side].model.isEmpty()) {
            return contenders.size() > 1 ? ReviewWorkspace::tr("Press Compare to run both from here")
                                         : ReviewWorkspace::tr("Press Measure to run it from here");
        }
    }
    return {};
}

} // namespace

ReviewWorkspace::ReviewWorkspace(Workbench& bench)
    : m_bench(bench), m_reviewer(new Reviewer(bench)), m_heatmaps(new HeatmapSource),
      m_canvas(new ReviewCanvas(bench.session.view())),
      m_player(new Player(bench.session.playhead(), bench.session.view(), m_canvas)), m_tabs(new TabStrip(10)),
      m_pages(new QStackedWidget), m_gallery(new Gallery), m_measures(new MeasurePage),
      m_panel(new ReviewPanel(bench, *m_reviewer)) {
    layOutWorkspace(*this, makeMiddle(), m_panel);
    // Adopted last, so that they outlive the widgets that use them.
    m_reviewer->setParent(this);
    m_heatmaps->setParent(this);
    setFocusProxy(m_player);
    feedPlayer(bench.session, *m_player);
    connectPicture();
    connectPages();
    connect(&bench.navigator, &Navigator::comparisonRequested, m_panel, &ReviewPanel::compare);
    showTab();
}

QWidget* ReviewWorkspace::makeMiddle() {
    m_tabs->addTab("worst", tr("Worst frames"), tr("The labelled frames with the largest errors"));
    m_tabs->addTab("disagreement", tr("Disagreement"), tr("The frames where model and baseline differ most"));
    m_tabs->addTab("suspect", tr("Suspect labels"), tr("Labels that look swapped or out of place"));
    m_tabs->addTab("measures", tr("Measures"), tr("Errors in numbers, and a suggested cut-off"));
    m_tabs->addTab("forgetting", tr("Forgetting"), tr("What training did to the keypoints without labels"));

    auto* pair = new QWidget;
    delete m_player->layout()->replaceWidget(m_canvas, pair);
    auto* sides = new QHBoxLayout(pair);
    sides->setContentsMargins({});
    sides->setSpacing(2);
    sides->addWidget(m_canvas->twin(), 1);
    sides->addWidget(m_canvas, 1);

    auto* frames = new QWidget;
    auto* column = new QVBoxLayout(frames);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_player, 1);
    column->addWidget(m_gallery);
    m_pages->addWidget(frames);
    m_pages->addWidget(m_measures);

    auto* middle = new QWidget;
    setRole(middle, "panel");
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_tabs, 0, Qt::AlignLeft);
    layout->addWidget(makeRule());
    layout->addWidget(m_pages, 1);
    return middle;
}

void ReviewWorkspace::connectPicture() {
    Session& session = m_bench.session;
    connect(&session.frames(), &FrameSource::frameReady, this, &ReviewWorkspace::showScene);
    connect(&session, &Session::currentChanged, this, [this] {
        m_zoomOnNextPicture = true;
        showScene();
    });
    connect(&session, &Session::changed, this, &ReviewWorkspace::showMarks);
    connect(&session.document(), &ProjectDocument::labelsChanged, this, &ReviewWorkspace::showScene);
    connect(&session.document(), &ProjectDocument::schemeChanged, this, &ReviewWorkspace::showScene);
    connect(&session.playhead(), &Playhead::playingChanged, this, &ReviewWorkspace::requestHeatmaps);
    connect(m_reviewer, &Reviewer::arrived, this, [this] {
        m_zoomOnNextPicture = true;
        showScene();
    });
    // Else the focus would pass from the disabled button to the next, which Space would then press.
    connect(m_panel, &ReviewPanel::started, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_panel, &ReviewPanel::displayChanged, this, [this] {
        m_canvas->setDisplay(m_panel->display());
        showScene();
    });
    connect(m_heatmaps, &HeatmapSource::ready, this, [this](qint64 frame, const HeatmapSource::Maps& maps) {
        if (frame == m_canvas->shownFrame()) {
            m_canvas->setHeatmaps(maps);
        }
    });
    connect(m_heatmaps, &HeatmapSource::failed, this, [this](const QString& message) {
        m_panel->dropHeatmap();
        m_bench.session.report(Message::Kind::Error, message);
    });
}

void ReviewWorkspace::connectPages() {
    connect(m_tabs, &TabStrip::chosen, this, &ReviewWorkspace::showTab);
    connect(m_reviewer, &Reviewer::changed, this, [this] {
        const Comparison& comparison = m_reviewer->comparison();
        if (m_tabs->current() == WorstTab && !comparison.review && comparison.options.contenders.size() > 1) {
            m_tabs->setCurrent(DisagreementTab);
        }
        m_heatmaps->reset();
        m_canvas->setDisplay(m_panel->display());
        showScene();
        showTab();
    });
    connect(m_reviewer, &Reviewer::stateChanged, this, [this] {
        if (isVisible()) { // It follows every edit in Label too.
            showState();
        }
    });
    connect(m_gallery, &Gallery::chosen, m_reviewer, &Reviewer::show);
    connect(m_gallery, &Gallery::fixRequested, m_reviewer, &Reviewer::fix);
    connect(m_measures, &MeasurePage::imageChosen, this, [this](qint64 image) {
        m_tabs->setCurrent(WorstTab);
        showTab();
        m_reviewer->show(FramePlace::of(m_reviewer->comparison().review->labels.images[image]));
    });
    connect(m_measures, &MeasurePage::cutoffChosen, this, [this](double cutoff) {
        DisplayOptions options = m_bench.session.view().options();
        options.cutoff = static_cast<float>(cutoff);
        m_bench.session.view().setOptions(options);
        m_bench.session.report(Message::Kind::Note, tr("The confidence cut-off is now %L1.").arg(cutoff, 0, 'f', 2));
    });
    connect(m_measures, &MeasurePage::saveRequested, this, &ReviewWorkspace::saveErrors);
}

void ReviewWorkspace::showEvent(QShowEvent* /*event*/) {
    if (m_canvas->shownFrame() < 0 && m_bench.session.playhead().frames() > 0) {
        m_bench.session.frames().request(m_bench.session.playhead().frame());
    }
    showState();
    showMarks();
}

void ReviewWorkspace::showState() {
    showScene();
    if (m_tabs->current() < MeasuresTab && galleryOf(m_reviewer->comparison(), m_tabs->current()).empty()) {
        showTab();
    }
}

void ReviewWorkspace::showTab() {
    const int tab = m_tabs->current();
    const Comparison& comparison = m_reviewer->comparison();
    m_pages->setCurrentIndex(tab < MeasuresTab ? 0 : 1);
    if (tab < MeasuresTab) {
        m_gallery->setItems(galleryOf(comparison, tab), whyEmpty(*m_reviewer, tab));
        showMarks();
    } else if (!comparison.review || (tab == ForgettingTab && !comparison.review->baseline)) {
        m_measures->showNotice(whyEmpty(*m_reviewer, tab));
    } else if (tab == MeasuresTab) {
        m_measures->showMeasures(*comparison.review);
    } else {
        m_measures->showForgetting(comparison.review->forgetting);
    }
}

void ReviewWorkspace::showScene() {
    m_heatmaps->cancel();
    if (!isVisible()) {
        return;
    }
    const std::int64_t frame = m_canvas->shownFrame();
    m_canvas->setScene(m_reviewer->sceneAt(frame));
    m_canvas->setHint(hintForScene(*m_reviewer, m_canvas->scene()));
    if (frame == m_bench.session.playhead().frame() && std::exchange(m_zoomOnNextPicture, false)) {
        m_canvas->frameAnimals();
    }
    m_gallery->setCurrent(m_reviewer->placeAt(frame));
    requestHeatmaps();
}

void ReviewWorkspace::showMarks() {
    const VideoPointer& video = m_bench.session.current();
    TimelineMarks marks;
    if (isVisible() && video && video->info) {
        if (video->id != 0) {
            marks.labelled = m_bench.session.document().labelledFrames(video->id);
        }
        for (const GalleryItem& item : galleryOf(m_reviewer->comparison(), m_tabs->current())) {
            const Place& place = item.frame.place;
            const std::int64_t frame =
                place.image.isEmpty() ? place.frame : video->info->imageNames.indexOf(place.image);
            if (m_reviewer->placeAt(frame) == item.frame) {
                marks.suggested.push_back(frame);
            }
        }
        std::ranges::sort(marks.suggested);
    }
    m_player->timeline().setMarks(std::move(marks));
}

void ReviewWorkspace::requestHeatmaps() {
    const QString keypoint = m_panel->display().heatmap;
    if (keypoint.isEmpty() || !isVisible() || m_canvas->picture().isNull() || m_bench.session.playhead().playing()) {
        return;
    }
    const Comparison& comparison = m_reviewer->comparison();
    const ReviewScene& scene = m_canvas->scene();
    HeatmapRequest request{m_canvas->shownFrame(), m_canvas->picture(), {}};
    for (std::size_t side = 0; side < scene.layers.size(); ++side) {
        const auto animals =
            std::max(scene.layers[side].poses.value_or(std::vector<Pose>()).size(), scene.labels.size());
        request.sides.push_back(
            {comparison.options.contenders[side].model, keypoint, std::max(static_cast<int>(animals), 1)});
    }
    if (const Review* review = comparison.review.get(); review != nullptr && review->baseline) {
        const Predictions& model = review->model.predictions;
        const Predictions& baseline = review->baseline->predictions;
        request.sides.back().keypoint =
            baseline.skeleton.keypoints.value(sharedKeypoints(model, baseline).at(model.skeleton.indexOf(keypoint)));
    }
    m_heatmaps->request(std::move(request));
}

void ReviewWorkspace::saveErrors() {
    const QString folder = QFileInfo(m_bench.session.document().path()).path();
    chooseFile(this, {FileRequest::Kind::NewFile, tr("Save every label's error"), folder + "/errors.csv", "csv"},
               [this, review = m_reviewer->comparison().review](const QString& path) {
                   const QString failure = failureOf([&] { writePointErrors(*review, path); });
                   m_bench.session.report(failure.isEmpty() ? Message::Kind::Note : Message::Kind::Error,
                                          failure.isEmpty() ? tr("Saved %1.").arg(path) : failure);
               });
}

} // namespace pugmark
