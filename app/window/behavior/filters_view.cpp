#include "app/window/behavior/filters_view.h"

#include "core/analysis/measure_figures.h"
#include "core/formats/write.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPushButton>

namespace pugmark {
namespace {

enum FilterPlot { kPlotX, kPlotY, kPlotSpeed };

Series filterSeries(const PointPath& path, int plot, const Units& units) {
    if (plot == kPlotSpeed) {
        return speedOf(path, units);
    }
    return {plot == kPlotX ? "x" : "y", "px", path.firstFrame, plot == kPlotX ? path.x : path.y};
}

} // namespace

template <typename Value>
QDoubleSpinBox* FiltersView::addSetting(const QString& label, QDoubleSpinBox* box, Value FilterSettings::*field,
                                        Smoothing only) {
    m_form->addRow(label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, box, field, label](double value) {
        if (box->singleStep() == 2) { // A window has a middle frame.
            value = static_cast<int>(value) | 1;
        }
        model().editSettings(
            tr("Change the filter: %1").arg(label),
            [&](BehaviorSettings& settings) { settings.filters.*field = static_cast<Value>(value); },
            ProjectDocument::Merge::WithPrevious);
        showSettings();
    });
    m_showers.push_back([this, box, field, only](const FilterSettings& filters) {
        showNumber(box, filters.*field);
        m_form->setRowVisible(box, only == Smoothing::None || only == filters.smoothing);
    });
    return box;
}

FiltersView::FiltersView(BehaviorModel& model)
    : MeasureView(model), m_form(makeSettingsForm(inspector())), m_point(makeChoice("filterPoint")),
      m_plot(makeChoice("filterPlot", {"x", "y", tr("Speed")})), m_smoothing(makeComboBox("smoothing")) {
    addFigure("filterFigure", 1);
    m_form->addRow(tr("Point"), m_point);
    m_form->addRow(tr("Plot"), m_plot);
    addSetting(tr("Confidence"), makeNumberBox("minConfidence", 0, 1, 2, tr("Less confident points count as missing.")),
               &FilterSettings::minConfidence)
        ->setSingleStep(0.05);
    QDoubleSpinBox* gap = addSetting(
        tr("Fill gaps"),
        makeNumberBox("maxGap", 0, 100'000, 0, tr("Gaps up to this long are filled along a line. Longer ones stay.")),
        &FilterSettings::maxGap);
    QDoubleSpinBox* median =
        addSetting(tr("Median"), makeNumberBox("medianWindow", 1, 999, 0, tr("Removes leaps under half this long.")),
                   &FilterSettings::medianWindow);
    median->setSingleStep(2);
    for (QDoubleSpinBox* box : {gap, median}) {
        box->setSuffix(tr(" frames"));
        box->setSpecialValueText(tr("Off"));
    }
    addSmoothingSettings();
    m_form->addRow(readout());
    QPushButton* reset = makeButton(tr("Defaults"), "resetFilters");
    QPushButton* save = makeButton(tr("Save poses…"), "saveFiltered");
    save->setToolTip(tr("Saves the filtered poses as a DeepLabCut CSV file. The raw ones are never changed."));
    auto* row = new QHBoxLayout;
    row->addWidget(reset);
    row->addWidget(save);
    m_form->addRow(row);
    connect(reset, &QPushButton::clicked, this, [this] {
        this->model().editSettings(tr("Reset the filters"), [](BehaviorSettings& settings) {
            settings.filters = FilterSettings::recommended();
        });
    });
    connect(save, &QPushButton::clicked, this, &FiltersView::savePoses);
    connect(&model, &BehaviorModel::settingsChanged, this, &FiltersView::showSettings);
    showSettings();
}

void FiltersView::addSmoothingSettings() {
    m_smoothing->addItems({tr("None"), tr("Savitzky-Golay"), tr("Butterworth"), tr("Kalman")});
    m_form->addRow(tr("Smoothing"), m_smoothing);
    connect(m_smoothing, &QComboBox::currentIndexChanged, this, [this](int index) {
        model().editSettings(tr("Change the smoothing"), [&](BehaviorSettings& settings) {
            settings.filters.smoothing = static_cast<Smoothing>(index);
            // Its cut-off cannot be set before it is chosen, so that must not be what refuses it.
            const double fps = settings.units(model().videoFps()).fps;
            if (settings.filters.smoothing == Smoothing::Butterworth && fps > 0 &&
                settings.filters.cutoffHz >= fps / 2) {
                settings.filters.cutoffHz = fps / 4;
            }
        });
    });
    QDoubleSpinBox* window =
        addSetting(tr("Window"), makeNumberBox("savgolWindow", 3, 999, 0, tr("Longer is smoother.")),
                   &FilterSettings::savgolWindow, Smoothing::SavitzkyGolay);
    window->setSingleStep(2);
    window->setSuffix(tr(" frames"));
    addSetting(tr("Order"), makeNumberBox("savgolOrder", 0, 8, 0, tr("Of the polynomial. Lower is smoother.")),
               &FilterSettings::savgolOrder, Smoothing::SavitzkyGolay);
    addSetting(tr("Cut-off"),
               makeNumberBox("cutoffHz", 0.01, 10'000, 2, tr("Faster movement is taken out, with no lag.")),
               &FilterSettings::cutoffHz, Smoothing::Butterworth)
        ->setSuffix(tr(" Hz"));
    addSetting(tr("Order"), makeNumberBox("butterworthOrder", 1, 8, 0, tr("Higher cuts more sharply.")),
               &FilterSettings::butterworthOrder, Smoothing::Butterworth);
    addSetting(tr("Agility"), makeNumberBox("kalmanAgility", 0.001, 1000, 3, tr("Smaller is smoother.")),
               &FilterSettings::kalmanAgility, Smoothing::Kalman)
        ->setSingleStep(0.05);
}

void FiltersView::showSettings() {
    const FilterSettings& filters = model().settings().filters;
    const QSignalBlocker blocker(m_smoothing);
    m_smoothing->setCurrentIndex(static_cast<int>(filters.smoothing));
    for (const auto& show : m_showers) {
        show(filters);
    }
}

void FiltersView::savePoses() {
    if (!model().data()) {
        session().report(Message::Kind::Note, model().absence());
        return;
    }
    saveInBackground(this, session(), tr("Save the filtered poses"), pathBesideVideo(session(), "filtered.csv"),
                     [tracks = model().data()->filtered](const QString& path, const JobControl& control) {
                         writeTracks(TrackSource::of(*tracks), TrackFormat::DlcCsv, path, {}, control);
                     });
}

MeasureView::Work FiltersView::prepare(const BehaviorData& data) {
    listEntries(m_point, data.raw->skeleton().keypoints, data.roles.position.empty() ? 0 : data.roles.position.front());
    pointOut(m_point->currentIndex());
    return [point = m_point->currentIndex(), plot = m_plot->currentIndex()](const BehaviorData& data, int animal) {
        const PointPath raw = pathOf(*data.raw, animal, point);
        const PointPath filtered = pathOf(*data.filtered, animal, point);
        Measured measured;
        Figure& figure =
            measured.figures.emplace_back(seriesFigure(filterSeries(filtered, plot, data.units), data.units));
        figure.title = tr("%1, raw and filtered").arg(data.raw->skeleton().keypoints.value(point));
        figure.note += " · " + data.settings.filters.describe();
        figure.series.front().name = tr("Filtered");
        figure.series.front().color = 4;
        figure.series.insert(figure.series.begin(),
                             lineOf(filterSeries(raw, plot, data.units), data.units, tr("Raw"), kGreyColor));
        measured.readout = {{tr("Raw distance"), totalDistance(raw, data.units)},
                            {tr("Filtered"), totalDistance(filtered, data.units)}};
        return measured;
    };
}

} // namespace pugmark
