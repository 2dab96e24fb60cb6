#include "app/window/behavior/behavior_workspace.h"

#include "app/window/behavior/filters_view.h"
#include "app/window/behavior/gait_view.h"
#include "app/window/behavior/jitter_view.h"
#include "app/window/behavior/movement_view.h"
#include "app/window/behavior/reporting.h"
#include "app/window/behavior/video_setup.h"
#include "app/window/behavior/zone_canvas.h"
#include "app/window/behavior/zones_view.h"
#include "app/window/ethogram/classifier_view.h"
#include "app/window/ethogram/ethogram_view.h"
#include "app/window/ethogram/posture_view.h"
#include "app/window/session/inspector.h"
#include "app/window/session/player_feed.h"
#include "app/window/session/tab_strip.h"
#include "core/base/error.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/player.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

namespace pugmark {
namespace {

template <typename View>
BehaviorView* makeView(BehaviorModel& model, [[maybe_unused]] ZoneCanvas& canvas) {
    if constexpr (std::is_constructible_v<View, BehaviorModel&, ZoneCanvas&>) {
        return new View(model, canvas);
    } else {
        return new View(model);
    }
}

struct ViewTab {
    const char* name;
    QString title;
    QString purpose;
    BehaviorView* (*make)(BehaviorModel&, ZoneCanvas&);
};

/// The first is the one that a new user sees, and that Navigator::showEthogram() asks for.
std::vector<ViewTab> viewTabs() {
    return {
        {"ethogram", Text::tr("Ethogram"), Text::tr("What the animal does and when"), makeView<EthogramView>},
        {"classifier", Text::tr("Classifier"), Text::tr("Learn scored behaviors and find them in every video"),
         makeView<ClassifierView>},
        {"postures", Text::tr("Postures"), Text::tr("Find recurring postures without scoring"), makeView<PostureView>},
        {"movement", Text::tr("Movement"), Text::tr("Speed, distance, heading, angles and maps"),
         makeView<MovementView>},
        {"zones", Text::tr("Zones"), Text::tr("Time in zone, entries and latency"), makeView<ZonesView>},
        {"gait", Text::tr("Gait"), Text::tr("Footfalls and strides"), makeView<GaitView>},
        {"jitter", Text::tr("Jitter"), Text::tr("How steady the poses are"), makeView<JitterView>},
        {"filters", Text::tr("Filters"), Text::tr("Clean the poses before they are measured"), makeView<FiltersView>},
    };
}

/// The wheel scrolls the inspector, also over controls that are made later, unless they have the focus.
class InspectorWheel : public QObject {
public:
    explicit InspectorWheel(QWidget* section) : QObject(section) {
        for (QWidget* control : section->findChildren<QWidget*>()) {
            if (control->inherits("QComboBox") || control->inherits("QAbstractSpinBox")) {
                control->installEventFilter(this);
            }
        }
    }

    bool eventFilter(QObject* control, QEvent* event) override {
        const bool passed = event->type() == QEvent::Wheel && !static_cast<QWidget*>(control)->hasFocus();
        if (passed) {
            event->ignore();
        }
        return passed;
    }
};

} // namespace

BehaviorWorkspace::BehaviorWorkspace(Workbench& bench)
    : m_model(bench), m_canvas(new ZoneCanvas(m_model)),
      m_player(new Player(bench.session.playhead(), bench.session.view(), m_canvas)), m_tabs(new TabStrip(10)),
      m_panels(new QStackedWidget), m_absence(makeParagraph({}, TextStyle::Muted)),
      m_name(new ElidedLabel(TextStyle::Strong)), m_units(makeParagraph({}, TextStyle::Muted)),
      m_report(makePrimaryButton(tr("Write report…"), "report")), m_animalRow(new QWidget),
      m_animal(makeComboBox("animal")) {
    layOutWorkspace(*this, makeMiddle(), makeInspector());
    setFocusProxy(m_player);
    feedPlayer(bench.session, *m_player);
    connect(m_tabs, &TabStrip::chosen, this, &BehaviorWorkspace::showView);
    connect(&m_model, &BehaviorModel::dataChanged, this, &BehaviorWorkspace::showView);
    connect(&m_model, &BehaviorModel::settingsChanged, this, &BehaviorWorkspace::describeVideo);
    connect(&bench.session, &Session::changed, this, &BehaviorWorkspace::describeVideo);
    connect(&bench.navigator, &Navigator::ethogramRequested, this, [this] {
        m_tabs->setCurrent(0);
        showView();
    });
    connect(m_animal, &QComboBox::activated, &m_model, &BehaviorModel::setAnimal);
    connect(m_report, &QPushButton::clicked, this, [this] { askForReport(this, m_model.session()); });
    describeVideo();
    showView();
}

BehaviorWorkspace::~BehaviorWorkspace() {
    // The children use the model, which would otherwise go first.
    m_model.disconnect(this);
    m_model.session().disconnect(this);
    hide();
    for (const auto& [tab, view] : m_views) {
        delete view;
    }
    qDeleteAll(findChildren<QSplitter*>(Qt::FindDirectChildrenOnly));
}

QWidget* BehaviorWorkspace::makeMiddle() {
    for (const ViewTab& tab : viewTabs()) {
        m_tabs->addTab(tab.name, tab.title, tab.purpose);
    }
    m_absence->setAlignment(Qt::AlignCenter);
    m_absence->setMargin(12);
    m_panels->addWidget(m_absence);
    m_panels->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored); // No view may push the window off the screen.
    auto* lower = new QWidget;
    auto* layout = new QVBoxLayout(lower);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_tabs, 0, Qt::AlignLeading);
    layout->addWidget(makeRule());
    layout->addWidget(m_panels, 1);
    lower->setMinimumHeight(fontMetrics().height() * 12);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->addWidget(m_player);
    splitter->addWidget(lower);
    splitter->setSizes({5000, 5000});
    auto* middle = new QWidget;
    setRole(middle, "panel");
    auto* frame = new QVBoxLayout(middle);
    frame->setContentsMargins({});
    frame->addWidget(splitter);
    return middle;
}

QWidget* BehaviorWorkspace::makeInspector() {
    m_units->setObjectName("units");
    m_report->setToolTip(tr("One page with the figures of all open videos, and a table for R or Prism."));
    makeSettingsForm(m_animalRow)->addRow(tr("Animal"), m_animal);
    auto* heading = new QVBoxLayout;
    heading->setSpacing(3);
    heading->addWidget(m_name);
    heading->addWidget(m_units);
    auto* setup = new FoldSection(tr("Scale, frame rate and group"), new VideoSetup(m_model, *m_canvas));
    setup->setObjectName("setup");
    m_sections = new QVBoxLayout;

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(14, 14, 14, 8);
    layout->setSpacing(8);
    layout->addLayout(heading);
    layout->addWidget(m_report);
    layout->addWidget(setup);
    layout->addWidget(makeRule());
    layout->addWidget(m_animalRow);
    layout->addLayout(m_sections);
    layout->addStretch(1);
    return content;
}

void BehaviorWorkspace::showView() {
    const int tab = m_tabs->current();
    if (!m_views.contains(tab)) {
        BehaviorView* view = m_views[tab] = viewTabs().at(tab).make(m_model, *m_canvas);
        view->setAccessibleName(viewTabs().at(tab).title);
        m_panels->addWidget(view);
        m_sections->addWidget(view->inspector());
        new InspectorWheel(view->inspector());
    }
    BehaviorView* view = m_views.at(tab);
    const BehaviorDataPointer& data = m_model.data();
    const bool usable = data || view->worksWithoutPoses();
    const Tracks* tracks = m_model.session().view().tracks();
    for (const auto& [index, other] : m_views) {
        // With poses but no data, a setting is at fault, and must stay in reach.
        other->inspector()->setVisible(index == tab && (usable || tracks != nullptr));
    }
    m_absence->setText(m_model.absence());
    m_panels->setCurrentWidget(usable ? static_cast<QWidget*>(view) : m_absence);
    m_animalRow->setVisible(data && data->raw->individualCount() > 1 && view->showsOneAnimal());
    if (data) {
        listEntries(m_animal, data->raw->individuals());
        m_animal->setCurrentIndex(m_model.animal());
    }
}

void BehaviorWorkspace::describeVideo() {
    const Session& session = m_model.session();
    const Units units = m_model.settings().units(m_model.videoFps());
    QStringList facts{units.hasScale() ? tr("%1 px/%2").arg(formatMeasured(units.pixelsPerUnit), units.lengthUnit)
                                       : tr("No scale yet"),
                      units.hasRate() ? tr("%L1 frames/s").arg(units.fps, 0, 'g', 4) : tr("no frame rate yet"),
                      m_model.settings().group};
    facts.removeAll(QString());
    m_name->setFullText(session.current() ? session.current()->name() : QString());
    m_units->setText(facts.join(" · "));
    enableIf(m_report, canReport(session), tr("There are no poses to report on yet."));
}

void BehaviorWorkspace::showEvent(QShowEvent* /*event*/) {
    m_model.setActive(true);
}

void BehaviorWorkspace::hideEvent(QHideEvent* /*event*/) {
    m_model.setActive(false);
}

} // namespace pugmark
