#include "app/window/live/live_workspace.h"

#include "app/window/live/live_panel.h"
#include "app/window/session/inspector.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/display_panel.h"
#include "widgets/quantities.h"
#include "widgets/video_canvas.h"

#include <QFormLayout>
#include <QPushButton>

namespace pugmark {
namespace {

constexpr int kFramesForTrails = 100;
constexpr int kMostRecentFrames = 1000;

std::shared_ptr<Tracks> lastFramesOf(const Tracks& tracks, int frames) {
    auto last = std::make_shared<Tracks>(tracks.skeleton(), tracks.individuals(), tracks.endFrame() - frames);
    while (last->endFrame() < tracks.endFrame()) {
        std::vector<Pose> poses;
        for (int animal = 0; animal < tracks.individualCount(); ++animal) {
            const std::span<const Keypoint> pose = tracks.pose(last->endFrame(), animal);
            poses.emplace_back(pose.begin(), pose.end());
        }
        last->append(poses);
    }
    return last;
}

} // namespace

LiveWorkspace::LiveWorkspace(Workbench& bench)
    : m_run(bench.session), m_canvas(new VideoCanvas(m_view)), m_panel(new LivePanel(bench)),
      m_toggle(makePrimaryButton({}, "liveToggle")), m_facts(new ElidedLabel(TextStyle::Muted)), m_figures(new QWidget),
      m_time(makeLabel()), m_frames(makeLabel()), m_median(makeLabel()), m_tail(makeLabel()),
      m_advice(makeParagraph(tr("Many frames are dropped. Close other programs, or choose a smaller model, fewer "
                                "animals or a lower rate."),
                             TextStyle::Muted)) {
    layOutWorkspace(*this, m_canvas, makeInspector());
    setFocusProxy(m_canvas);
    connect(m_toggle, &QPushButton::clicked, this, &LiveWorkspace::toggle);
    connect(&m_run, &LiveRun::preparing, this,
            [this](const QString& step) { m_canvas->setNotice(tr("%1…").arg(step)); });
    connect(&m_run, &LiveRun::began, this, &LiveWorkspace::begin);
    connect(&m_run, &LiveRun::found, this, &LiveWorkspace::showFrame);
    connect(&m_run, &LiveRun::counted, this, [this](const LiveCounts& counts) {
        // Figures that changed with every frame could not be read.
        if (!m_run.active() || !m_sinceCounts.isValid() || m_sinceCounts.hasExpired(500)) {
            m_sinceCounts.start();
            showCounts(counts);
        }
    });
    connect(&m_run, &LiveRun::ended, this, &LiveWorkspace::showActive);
    showActive();
}

LiveWorkspace::~LiveWorkspace() {
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly)); // They refer to members that would go first.
}

QWidget* LiveWorkspace::makeInspector() {
    m_toggle->setMinimumHeight(38);
    m_figures->setToolTip(tr("Latency is the time from a frame's arrival until its poses are ready, and written if "
                             "they are saved. A frame is dropped when a newer one is there before its turn."));
    auto* form = new QFormLayout(m_figures);
    form->setContentsMargins({});
    form->setVerticalSpacing(5);
    for (const auto& [name, value] : {std::pair{tr("Time"), m_time},
                                      {tr("Dropped frames"), m_frames},
                                      {tr("Median latency"), m_median},
                                      {tr("99th percentile"), m_tail}}) {
        value->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
        form->addRow(makeLabel(name), value);
    }
    auto* display = new DisplayPanel(m_view);
    display->findChild<QWidget*>("bridged")->hide(); // Nothing is, here.

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(14, 14, 14, 14);
    layout->setSpacing(10);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{makeLabel(tr("Source"), TextStyle::Heading), m_panel, m_toggle, makeRule(),
                                         makeLabel(tr("Session"), TextStyle::Heading), m_facts, m_figures, m_advice,
                                         makeRule(), makeLabel(tr("Display"), TextStyle::Heading), display}) {
        layout->addWidget(widget);
    }
    layout->addStretch();
    forgetSession();
    return content;
}

void LiveWorkspace::forgetSession() {
    m_facts->hide();
    m_sinceCounts.invalidate();
    showCounts({});
}

void LiveWorkspace::toggle() {
    if (m_run.active()) {
        m_run.stop();
        return;
    }
    forgetSession();
    m_run.start(m_panel->options());
    showActive();
}

void LiveWorkspace::showActive() {
    m_toggle->setText(m_run.active() ? tr("Stop") : tr("Start"));
    enableIf(m_panel, !m_run.active(), tr("Press Stop to change this."));
    if (!m_run.active() && m_canvas->shownFrame() < 0) {
        m_canvas->setNotice(tr("Choose a camera and press Start to see the poses as they happen.\nTo rehearse without "
                               "one, open a video: it is played at its own rate."));
    }
}

void LiveWorkspace::begin(const LiveStart& start) {
    m_recent = std::make_shared<Tracks>(start.skeleton, start.individuals);
    m_view.setTracks(m_recent);
    QStringList facts{tr("%1 × %2").arg(start.size.width).arg(start.size.height)};
    if (start.fps > 0) {
        facts << formatFps(start.fps);
    }
    m_facts->setFullText(facts.join(" · "));
    m_facts->show();
}

void LiveWorkspace::showFrame(const LivePoses& found) {
    if (m_recent->frameCount() >= kMostRecentFrames) {
        m_recent = lastFramesOf(*m_recent, kFramesForTrails);
        m_view.setTracks(m_recent);
    }
    m_recent->append(found.poses);
    const cv::Mat& rgb = found.frame.picture;
    const QImage borrowed(std::as_const(rgb.data), rgb.cols, rgb.rows, static_cast<qsizetype>(rgb.step),
                          QImage::Format_RGB888);
    m_canvas->setPicture(m_recent->endFrame() - 1, borrowed.convertToFormat(QImage::Format_RGB32));
}

void LiveWorkspace::showCounts(const LiveCounts& counts) {
    const QString none = tr("–");
    const auto milliseconds = [&](double value) {
        return std::isnan(value) ? none : tr("%L1 ms").arg(value, 0, 'f', 1);
    };
    m_time->setText(counts.frames > 0 ? formatClock(counts.seconds) : none);
    m_frames->setText(counts.frames > 0 ? tr("%1 of %2").arg(formatCount(counts.dropped()), formatCount(counts.frames))
                                        : none);
    m_median->setText(milliseconds(counts.medianLatency));
    m_tail->setText(milliseconds(counts.p99Latency));
    m_advice->setVisible(counts.frames > 60 && 10 * counts.dropped() > counts.frames);
}

} // namespace pugmark
