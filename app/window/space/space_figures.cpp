#include "app/window/space/space_figures.h"

#include "app/window/ethogram/ethogram_figures.h"
#include "app/window/ethogram/raster.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"

#include <QCheckBox>
#include <QLineEdit>

namespace pugmark {
namespace {

Figure tailAngleFigure(const FoundBehavior& found) {
    const double fps = found.recording.fps;
    Figure figure{.title = SpaceFigures::tr("Tail angle"),
                  .x = {SpaceFigures::tr("Time"), SpaceFigures::tr("s")},
                  .y = {SpaceFigures::tr("To the left"), SpaceFigures::tr("rad")},
                  .framesPerUnit = fps};
    for (const TailMotion& tail : found.behavior.tails) {
        figure.series.push_back({.name = tail.subject,
                                 .y = tail.angle.values,
                                 .xStart = static_cast<double>(tail.angle.firstFrame) / fps,
                                 .xStep = 1 / fps});
    }
    return figure;
}

Figure tailSpectrumFigure(const FoundBehavior& found) {
    Figure figure{.title = SpaceFigures::tr("Spectrum"),
                  .x = {SpaceFigures::tr("Frequency"), SpaceFigures::tr("Hz")},
                  .y = {SpaceFigures::tr("Density"), SpaceFigures::tr("rad²/Hz")}};
    for (const TailMotion& tail : found.behavior.tails) {
        figure.series.push_back({.name = tail.subject, .y = tail.spectrum.density, .xStep = tail.spectrum.step});
    }
    return figure;
}

} // namespace

SpaceFigures::SpaceFigures(SpaceModel& model)
    : TabbedPages(12), m_model(model), m_raster(new EthogramRaster(model.playhead())),
      m_angle(new FigureView(&model.playhead())), m_spectrum(new FigureView), m_map(new FigureView),
      m_discover(makeCheckBox(tr("Discover postures"), "discoverPostures",
                              tr("Gathers similar postures into the regions of a map, with no scoring."))),
      m_hint(makeParagraph({}, TextStyle::Muted)), m_name(new QLineEdit) {
    setObjectName("spaceFigures");
    m_angle->setObjectName("tailAngle");
    m_spectrum->setObjectName("tailSpectrum");
    m_map->setObjectName("spacePostureMap");
    addPage("spaceBouts", tr("Bouts"), tr("Zones, contacts, wagging and postures over time"), m_raster);
    addPage("spaceTail", tr("Tail"), tr("The tail's angle and its spectrum"), sideBySide(m_angle, m_spectrum));
    addPage("spacePostures", tr("Postures"), tr("Recurring postures"), makePosturePage());
    connect(&model, &SpaceModel::behaviorChanged, this, &SpaceFigures::refresh);
    connect(&model, &SpaceModel::changed, this, [this] { m_discover->setChecked(m_model.edits().behavior.postures); });
}

QWidget* SpaceFigures::makePosturePage() {
    m_name->setObjectName("spaceRegionName");
    m_name->setAccessibleName(tr("The region's behavior"));
    m_name->setPlaceholderText(tr("Name it, then Enter"));
    m_name->setMaxLength(100);
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().horizontalAdvance('0') * 30);
    QVBoxLayout* column = makeColumn(side);
    column->setContentsMargins(0, 4, 12, 4);
    column->addWidget(m_discover);
    column->addWidget(m_hint);
    column->addWidget(m_name);
    column->addStretch();
    auto* page = new QWidget;
    makeColumn(page)->addLayout(makeRow({m_map, side}));
    connect(m_discover, &QCheckBox::clicked, this, [this](bool on) {
        m_model.editBehavior(tr("Discover postures"), [on](SpaceSettings& settings) { settings.postures = on; });
    });
    connect(m_map, &FigureView::clicked, this, [this](double x, double y) {
        const auto& postures = m_model.found().postures;
        if (const int region = postures ? postures->map.regionAt(x, y) : -1; region >= 0) {
            chooseRegion(region);
        }
    });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->isModified()) {
            m_name->setModified(false);
            nameRegion(m_name->text().simplified());
        }
        m_name->clearFocus();
    });
    return page;
}

void SpaceFigures::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void SpaceFigures::refresh() {
    const FoundBehavior& found = m_model.found();
    if (m_postures.lock() != found.postures || !found.postures) {
        m_postures = found.postures;
        m_region = -1;
    }
    if (!isVisible()) {
        return;
    }
    const QString absence = !m_model.result().tracks  ? tr("Make 3D first. Behavior is then found by itself.")
                            : !found.recording.tracks ? tr("Looking for behavior…")
                                                      : QString();
    QStringList names;
    for (const Ethogram& ethogram : found.ethograms) {
        names << ethogram.behaviors();
    }
    m_raster->setPlaceholder(absence.isEmpty() ? tr("No rule applies here. Add a zone, or discover postures.")
                                               : absence);
    m_raster->setEthograms(found.ethograms, {}, names);
    m_angle->setPlaceholder(absence.isEmpty() ? tr("This needs two points or more on the tail.") : absence);
    m_spectrum->setPlaceholder({});
    m_map->setPlaceholder(absence.isEmpty() ? tr("Tick Discover postures to make the map.") : absence);
    showTails();
    showPostures();
}

void SpaceFigures::showTails() {
    const FoundBehavior& found = m_model.found();
    m_angle->setSavePath(m_model.loaded().stem() + "_tail_angle");
    m_angle->setFigure(bilingual([&] { return tailAngleFigure(found); }));
    m_spectrum->setSavePath(m_model.loaded().stem() + "_tail_spectrum");
    m_spectrum->setVisible(!found.behavior.tails.empty());
    m_spectrum->setFigure(bilingual([&] { return tailSpectrumFigure(found); }));
}

void SpaceFigures::showPostures() {
    const FoundBehavior& found = m_model.found();
    m_name->setVisible(m_region >= 0);
    m_hint->setVisible(found.postures != nullptr);
    if (!found.postures) {
        return m_map->setFigure({});
    }
    QStringList names(std::ssize(found.postures->map.regions));
    for (const PostureName& named : found.settings.postureNames) {
        if (const int region = found.postures->regionOf(named, {&found.recording, 1}); region >= 0) {
            names[region] = named.name;
        }
    }
    m_map->setSavePath(m_model.loaded().stem() + "_posture_map");
    m_map->setFigure(bilingual([&] { return postureFigure(found.postures->map, names, m_region); }));
    m_hint->setText(tr("Click a region to see an example of it."));
    if (m_region >= 0) {
        const std::vector<PostureExample>& examples = found.postures->map.regions[m_region].examples;
        const QString whose = found.postures->owners[examples.at(m_example).table].subject;
        m_hint->setText(tr("Posture %1: example %2 of %3").arg(m_region + 1).arg(m_example + 1).arg(examples.size()) +
                        (whose.isEmpty() ? QString() : ", " + whose) + '\n' + tr("Click it again for the next."));
        if (!m_name->isModified()) {
            m_name->setText(names[m_region]);
        }
    }
}

void SpaceFigures::chooseRegion(int region) {
    m_name->clearFocus(); // A name that was typed is the earlier region's.
    const std::vector<PostureExample>& examples = m_model.found().postures->map.regions.at(region).examples;
    m_example = std::exchange(m_region, region) == region ? (m_example + 1) % examples.size() : 0;
    m_model.playhead().jump(examples.at(m_example).frame);
    showPostures();
}

void SpaceFigures::nameRegion(const QString& name) {
    const FoundBehavior& found = m_model.found();
    if (m_region < 0) {
        return;
    }
    const PostureExample& best = found.postures->map.regions.at(m_region).examples.at(0);
    const PostureName named{name, m_model.loaded().recording.name.isEmpty() ? QString() : found.recording.name,
                            found.postures->owners[best.table].subject, best.frame};
    m_model.editBehavior(tr("Name a posture"), [&](SpaceSettings& settings) {
        std::erase_if(settings.postureNames, [&](const PostureName& other) {
            return found.postures->regionOf(other, {&found.recording, 1}) == m_region;
        });
        if (!name.isEmpty()) {
            settings.postureNames.push_back(named);
        }
    });
}

} // namespace pugmark
