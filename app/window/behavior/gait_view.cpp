#include "app/window/behavior/gait_view.h"

#include "app/window/ethogram/parts.h"
#include "core/analysis/measure_figures.h"
#include "core/base/error.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace pugmark {
namespace {

enum GaitPage { kFootfalls, kEvents, kMeans, kPairs, kStrides };
/// In the order of the list, where the joint angles follow.
enum GaitCurve { kReach, kHeight, kFirstAngleCurve };

/// The user's, or until there are any, what the skeleton's names suggest.
GaitSettings gaitSettingsInUse(GaitSettings stored, const Skeleton& skeleton) {
    if (stored.limbs.isEmpty() && stored.reference.isEmpty()) {
        const GaitSettings suggested = suggestedGait(skeleton);
        stored.limbs = suggested.limbs;
        stored.reference = suggested.reference;
    }
    return stored;
}

std::vector<GaitCorrection> correctionsOf(const BehaviorData& data, int animal) {
    std::vector<GaitCorrection> corrections = data.settings.gait.corrections;
    std::erase_if(corrections, [&](const GaitCorrection& correction) {
        return correction.animal.isEmpty() ? animal != 0 : correction.animal != data.raw->individuals().at(animal);
    });
    return corrections;
}

Figure gaitCurveFigure(const BehaviorData& data, int animal, const Gait& gait, const LimbGait& limb, int curve) {
    if (curve < kFirstAngleCurve) {
        return strideFigure(gait, curve == kReach ? &LimbGait::reach : &LimbGait::height);
    }
    const Series angle = angleSeries(data, animal, data.settings.angles.at(curve - kFirstAngleCurve));
    Figure figure = strideFigure(angle.name, std::array{strideCurve(angle, limb.strides)});
    figure.y.title = GaitView::tr("Angle");
    figure.x.title = GaitView::tr("Stride of %1").arg(limb.name);
    return figure;
}

/// An animal often crosses the picture in a small part of the recording.
void showOnlyWhereSeen(Figure& figure, std::span<const LimbGait> limbs, const Units& units) {
    std::vector<std::int64_t> ends;
    for (const LimbGait& limb : limbs) {
        if (const std::vector<Stretch> seen = stretchesWithValues(limb.reach.values); !seen.empty()) {
            ends.push_back(limb.reach.firstFrame + seen.front().begin);
            ends.push_back(limb.reach.firstFrame + seen.back().end);
        }
        ends.insert(ends.end(), limb.contacts.begin(), limb.contacts.end());
        ends.insert(ends.end(), limb.lifts.begin(), limb.lifts.end());
    }
    if (!ends.empty()) {
        figure.x.min = units.time(static_cast<double>(std::ranges::min(ends)));
        figure.x.max = units.time(static_cast<double>(std::ranges::max(ends)));
    }
}

MeasureRows gaitTableOf(const Gait& gait, const Units& units, int page) {
    return page == kMeans ? gaitMeanRows(gait) : page == kPairs ? gaitPairRows(gait) : gaitStrideRows(gait, units);
}

Measured showGait(const BehaviorData& data, int animal, const Gait& gait, const LimbGait& limb, int page, int curve) {
    Measured measured;
    measured.readout = {{GaitView::tr("Stride length"), limb.strideLength},
                        {GaitView::tr("Stride time"), limb.strideTime},
                        {GaitView::tr("Duty factor"), limb.dutyFactor}};
    if (page == kEvents) {
        Figure& events = measured.figures.emplace_back(gaitEventsFigure(limb, data.units));
        showOnlyWhereSeen(events, std::span(&limb, 1), data.units);
        measured.table = gaitEventRows(limb, correctionsOf(data, animal));
    } else if (std::ranges::all_of(gait.limbs, [](const LimbGait& one) { return one.contacts.empty(); })) {
        throw Error(
            GaitView::tr("No steps were found. Gait needs an animal that walks across the picture, seen from "
                         "the side or from below. Check the limbs, or add steps under Show: Events, to correct."));
    } else if (page == kFootfalls) {
        Figure& footfalls = measured.figures.emplace_back(footfallFigure(gait, data.units));
        showOnlyWhereSeen(footfalls, gait.limbs, data.units);
        footfalls.note += " · " + (gait.treadmill ? GaitView::tr("treadmill") : GaitView::tr("overground"));
        measured.figures.push_back(gaitCurveFigure(data, animal, gait, limb, curve));
    } else {
        measured.table = gaitTableOf(gait, data.units, page);
    }
    return measured;
}

} // namespace

GaitView::GaitView(BehaviorModel& model)
    : MeasureView(model), m_form(makeSettingsForm(inspector())),
      m_show(makeChoice("gaitPage", {tr("Footfalls"), tr("Events, to correct"), tr("Table of means"),
                                     tr("Phase and symmetry"), tr("Table of strides")})),
      m_curve(makeChoice("gaitCurve")), m_limb(makeChoice("gaitLimb")), m_reference(makeComboBox("gaitReference")),
      m_addLimb(makeComboBox("addLimb")), m_method(makeComboBox("gaitMethod")),
      m_direction(makeComboBox("gaitDirection")),
      m_confidence(makeNumberBox("gaitConfidence", 0, 1, 2, tr("Less confident points count as missing."))),
      m_nearest(makeParagraph({}, TextStyle::Muted)), m_move(makeButton(tr("Move it here"), "moveEvent")),
      m_delete(makeButton(tr("Delete it"), "deleteEvent")),
      m_forget(makeButton(tr("Forget this limb's corrections"), "forgetCorrections")),
      m_export(makeButton(tr("Export the gait table…"), "exportGait")) {
    FigureView* steps = addFigure("gaitFigure", 6);
    addFigure("strideFigure", 5);
    addTable("gaitTable", 3);
    m_form->addRow(m_export);
    m_form->addRow(tr("Show"), m_show);
    m_form->addRow(tr("Curve"), m_curve);
    m_form->addRow(tr("Limb"), m_limb);
    m_form->addRow(m_corrector = makeCorrector());
    m_form->addRow(readout());
    m_form->addRow(makeLimbChoice());
    m_form->addRow(new FoldSection(tr("Method"), makeMethodSettings()));
    m_corrector->hide();
    attachMenu(m_export, [this](QMenu& menu) {
        menu.addAction(tr("A row for each stride…"), this, [this] { exportTable(kStrides, "strides"); })
            ->setObjectName("exportStrides");
        menu.addAction(tr("Each limb's means…"), this, [this] { exportTable(kMeans, "gait_means"); });
        enableIf(menu.addAction(tr("Phase and symmetry…"), this, [this] { exportTable(kPairs, "gait_pairs"); }),
                 m_limb->count() > 1, tr("This needs two limbs or more."));
    });
    connect(steps, &FigureView::rowClicked, m_limb, [this](int row) { m_limb->setCurrentIndex(row); });
    connect(&session().playhead(), &Playhead::frameChanged, this, &GaitView::describeNearest);
}

void GaitView::exportTable(int page, const QString& ending) {
    const BehaviorDataPointer data = model().data();
    if (!data) {
        return;
    }
    const int animal = model().animal();
    const QString whose =
        data->raw->individualCount() > 1 ? fileWordsOf(data->raw->individuals().at(animal)) + '_' : QString();
    saveInBackground(this, session(), tr("Save the table"), pathBesideVideo(session(), whose + ending) + ".csv",
                     [data, animal, page](const QString& path, const JobControl& /*control*/) {
                         const GaitSettings settings = gaitSettingsInUse(data->settings.gait, data->raw->skeleton());
                         writeMeasureRows(path, inEnglish([&] {
                                              return gaitTableOf(analyseGait(*data->raw, animal, settings, data->units),
                                                                 data->units, page);
                                          }));
                     });
}

QWidget* GaitView::makeCorrector() {
    QPushButton* contact = makeButton(tr("Add contact"), "addContact");
    QPushButton* lift = makeButton(tr("Add lift"), "addLift");
    contact->setToolTip(tr("The limb lands in the frame on show."));
    lift->setToolTip(tr("The limb leaves the ground in the frame on show."));
    m_move->setToolTip(tr("Moves the nearest event to the frame on show."));
    connect(contact, &QPushButton::clicked, this, [this] { correct(tr("Add a contact"), {}, GaitEvent::Contact); });
    connect(lift, &QPushButton::clicked, this, [this] { correct(tr("Add a lift"), {}, GaitEvent::Lift); });
    connect(m_move, &QPushButton::clicked, this,
            [this] { correct(tr("Move a gait event"), nearestEvent(), nearestEvent().value_or(LimbEvent()).event); });
    connect(m_delete, &QPushButton::clicked, this, [this] { correct(tr("Delete a gait event"), nearestEvent(), {}); });
    connect(m_forget, &QPushButton::clicked, this, [this] {
        editGait(tr("Forget gait corrections"), [this](GaitSettings& gait) {
            for (const GaitCorrection& correction : correctionsOf(*model().data(), model().animal())) {
                if (correction.limb == m_limb->currentText()) {
                    std::erase(gait.corrections, correction);
                }
            }
        });
    });
    auto* corrector = new QWidget;
    auto* grid = new QGridLayout(corrector);
    grid->setContentsMargins({});
    grid->addWidget(contact, 0, 0);
    grid->addWidget(lift, 0, 1);
    grid->addWidget(m_nearest, 1, 0, 1, 2);
    grid->addWidget(m_move, 2, 0);
    grid->addWidget(m_delete, 2, 1);
    grid->addWidget(m_forget, 3, 0, 1, 2);
    return corrector;
}

QWidget* GaitView::makeLimbChoice() {
    m_addLimb->setAccessibleName(tr("Add a limb"));
    m_addLimb->setPlaceholderText(tr("Add a paw or hoof…"));
    m_reference->setPlaceholderText(tr("Choose…"));
    m_reference->setToolTip(tr("A point on the trunk, against which the limbs swing."));
    connect(m_addLimb, &QComboBox::activated, this, [this] {
        editGait(tr("Add a limb"), [name = m_addLimb->currentText()](GaitSettings& gait) { gait.limbs << name; });
    });
    connect(m_reference, &QComboBox::activated, this, [this] {
        editGait(tr("Choose the trunk"), [this](GaitSettings& gait) { gait.reference = m_reference->currentText(); });
    });
    m_limbRows = makeSettingsForm();
    m_limbRows->setVerticalSpacing(0);
    auto* choice = new QWidget;
    QFormLayout* form = makeSettingsForm(choice);
    form->setContentsMargins(0, 6, 0, 0);
    form->addRow(makeLabel(tr("Limbs"), TextStyle::Heading));
    form->addRow(m_limbRows);
    form->addRow(m_addLimb);
    form->addRow(tr("Trunk"), m_reference);
    return choice;
}

QWidget* GaitView::makeMethodSettings() {
    m_method->addItems({tr("Automatic"), tr("SuperAnimal paper")});
    m_method->setToolTip(tr("The paper's settings suit a horse at 24 frames a second."));
    m_direction->addItems({tr("Automatic"), tr("Right"), tr("Left")});
    m_confidence->setSpecialValueText(tr("Automatic"));
    m_confidence->setSingleStep(0.05);
    connect(m_method, &QComboBox::activated, this, [this](int index) {
        editGait(tr("Change the gait method"),
                 [&](GaitSettings& gait) { gait.method = static_cast<GaitMethod>(index); });
    });
    connect(m_direction, &QComboBox::activated, this, [this](int index) {
        editGait(tr("Change the direction"),
                 [&](GaitSettings& gait) { gait.direction = static_cast<GaitDirection>(index); });
    });
    connect(m_confidence, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        editGait(tr("Change the confidence for gait"), [&](GaitSettings& gait) { gait.minConfidence = value; });
    });
    auto* settings = new QWidget;
    QFormLayout* form = makeSettingsForm(settings);
    form->addRow(tr("Steps"), m_method);
    form->addRow(tr("Facing"), m_direction);
    form->addRow(tr("Confidence"), m_confidence);
    return settings;
}

void GaitView::editGait(const QString& text, const std::function<void(GaitSettings&)>& change) {
    const BehaviorDataPointer data = model().data();
    if (data && !model().editSettings(text, [&](BehaviorSettings& settings) {
            settings.gait = gaitSettingsInUse(settings.gait, data->raw->skeleton());
            change(settings.gait);
        })) {
        invalidate();
    }
}

void GaitView::correct(const QString& text, std::optional<LimbEvent> removed, std::optional<GaitEvent> added) {
    const std::int64_t frame = session().playhead().frame();
    editGait(text, [&](GaitSettings& gait) {
        const Tracks& tracks = *model().data()->raw;
        if (added && !tracks.contains(frame)) {
            throw Error(tr("This frame has no poses. Go to one that has."));
        }
        const QString& animal = tracks.individuals().at(model().animal());
        if (removed) {
            gait.removeEvent(animal, m_limb->currentText(), removed->event, removed->frame);
        }
        if (added && std::ranges::none_of(m_events, [&](const LimbEvent& event) {
                return event.frame == frame && event.event == *added;
            })) {
            gait.addEvent(animal, m_limb->currentText(), *added, frame);
        }
    });
}

std::optional<LimbEvent> GaitView::nearestEvent() const {
    const std::int64_t frame = session().playhead().frame();
    auto next = std::ranges::lower_bound(m_events, frame, {}, &LimbEvent::frame);
    if (next != m_events.begin() && (next == m_events.end() || frame - (next - 1)->frame < next->frame - frame)) {
        --next;
    }
    return next == m_events.end() ? std::nullopt : std::optional(*next);
}

void GaitView::describeNearest() {
    const std::optional<LimbEvent> nearest = nearestEvent();
    enableIf(m_delete, nearest.has_value(), tr("This limb has no events."));
    enableIf(m_move, nearest && nearest->frame != session().playhead().frame(),
             nearest ? tr("The event is in this frame. Go to the frame where it belongs.")
                     : tr("This limb has no events."));
    if (!nearest) {
        m_nearest->setText(tr("This limb has no events."));
        return;
    }
    m_nearest->setText(
        (nearest->event == GaitEvent::Contact ? tr("Nearest: contact at frame %1") : tr("Nearest: lift at frame %1"))
            .arg(formatCount(nearest->frame)));
}

void GaitView::showSettings(const BehaviorData& data, const GaitSettings& gait) {
    const Skeleton& skeleton = data.raw->skeleton();
    QStringList curves{tr("Reach"), tr("Height")};
    for (const JointAngle& angle : data.settings.angles) {
        curves << angleName(angle);
    }
    listEntries(m_curve, curves);
    listEntries(m_limb, gait.limbs);
    QStringList others = skeleton.keypoints;
    others.removeIf([&](const QString& name) { return gait.limbs.contains(name); });
    listEntries(m_addLimb, others);
    m_addLimb->setCurrentIndex(-1);
    listEntries(m_reference, skeleton.keypoints);
    m_reference->setCurrentIndex(skeleton.indexOf(gait.reference));
    m_method->setCurrentIndex(static_cast<int>(gait.method));
    m_direction->setCurrentIndex(static_cast<int>(gait.direction));
    showNumber(m_confidence, gait.minConfidence);
    m_form->setRowVisible(m_show, !gait.limbs.isEmpty());
    m_form->setRowVisible(m_limb, !gait.limbs.isEmpty());
    m_form->setRowVisible(m_curve, m_show->currentIndex() == kFootfalls && !gait.limbs.isEmpty());
    if (m_show->currentIndex() == kEvents) {
        pointOut(skeleton.indexOf(m_limb->currentText()));
    }
    m_corrector->setVisible(m_show->currentIndex() == kEvents && !gait.limbs.isEmpty());
    m_forget->setVisible(
        std::ranges::count(correctionsOf(data, model().animal()), m_limb->currentText(), &GaitCorrection::limb) > 0);
    if (std::exchange(m_listedLimbs, gait.limbs) == gait.limbs) {
        return;
    }
    while (m_limbRows->rowCount() > 0) {
        m_limbRows->removeRow(0);
    }
    for (const QString& limb : gait.limbs) {
        auto* name = new ElidedLabel;
        name->setFullText(limb);
        QToolButton* remove = makeIconButton("close", tr("Leave this limb out"));
        remove->setObjectName("removeLimb:" + limb);
        remove->setIconSize({12, 12});
        connect(
            remove, &QToolButton::clicked, this,
            [this, limb] {
                editGait(tr("Leave a limb out"), [&](GaitSettings& edited) { edited.limbs.removeAll(limb); });
            },
            Qt::QueuedConnection); // The edit deletes the button.
        auto* row = new QHBoxLayout;
        row->addWidget(name, 1);
        row->addWidget(remove);
        m_limbRows->addRow(row);
    }
}

MeasureView::Work GaitView::prepare(const BehaviorData& data) {
    const GaitSettings settings = gaitSettingsInUse(data.settings.gait, data.raw->skeleton());
    showSettings(data, settings);
    m_events.clear(); // Until the new ones are known, none can be moved or deleted.
    describeNearest();
    setObstacle(m_export, tr("No strides have been found yet."));
    return [this, settings, page = m_show->currentIndex(), curve = m_curve->currentIndex(),
            limb = m_limb->currentIndex()](const BehaviorData& data, int animal) {
        if (settings.limbs.isEmpty() || settings.reference.isEmpty()) {
            throw Error(
                tr("Add the paws or hooves under Limbs, and choose a point on the trunk. Gait needs a view from "
                   "the side or from below."));
        }
        const Gait gait = analyseGait(*data.raw, animal, settings, data.units);
        const LimbGait& chosen = gait.limbs.at(std::clamp<int>(limb, 0, static_cast<int>(gait.limbs.size()) - 1));
        Measured measured = showGait(data, animal, gait, chosen, page, curve);
        const bool strode = std::ranges::any_of(gait.limbs, [](const LimbGait& one) { return !one.strides.empty(); });
        measured.then = [this, strode, events = eventsOfLimb(chosen)] {
            if (strode) {
                setObstacle(m_export, {});
            }
            m_events = events;
            describeNearest();
        };
        return measured;
    };
}

} // namespace pugmark
