#include "app/window/behavior/jitter_view.h"

#include "app/window/session/file_chooser.h"
#include "core/analysis/measure_figures.h"
#include "core/formats/read.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QFormLayout>

namespace pugmark {
namespace {

enum QualityMeasure { kJitter, kHull, kDropped };
/// In the list of what to compare with. Runs, with their ids, and a file, with its path, follow.
enum Comparison { kWithNothing, kWithFiltered, kWithFile };

struct QualityChoice {
    int measure = kJitter;
    QString keypoint; ///< Empty for all.
    double limit = 0;
};

struct Quality {
    Series overTime;
    std::vector<Measure> byKeypoint;
    Measure mean;
};

Quality qualityOf(const Tracks& tracks, int animal, const QualityChoice& choice) {
    Quality quality;
    if (choice.measure == kHull) {
        quality.overTime = hullArea(tracks, animal);
    } else if (choice.measure == kDropped) {
        DroppedKeypoints dropped = droppedKeypoints(tracks, animal, choice.limit);
        quality = {std::move(dropped.perFrame), std::move(dropped.perKeypoint)};
    } else {
        Jitter jitter = jitterOf(tracks, animal);
        if (choice.keypoint.isEmpty()) {
            return {std::move(jitter.perFrame), std::move(jitter.perKeypoint), jitter.mean};
        }
        const int keypoint = tracks.skeleton().indexOf(choice.keypoint);
        quality = {keypoint < 0 ? Series() : keypointJitter(tracks, animal, keypoint), std::move(jitter.perKeypoint)};
    }
    quality.mean = quality.overTime.mean();
    if (choice.measure == kDropped) {
        quality.mean.unit = JitterView::tr("per frame");
    }
    return quality;
}

Measured compareQuality(const BehaviorData& data, int animal, const QualityChoice& choice, const QString& ownName,
                        const Tracks* other, const QString& otherName) {
    const Quality ours = qualityOf(*data.raw, animal, choice);
    Figure overTime = seriesFigure(ours.overTime, data.units);
    overTime.y.min = 0;
    overTime.y.wholeNumbers = choice.measure == kDropped;
    if (choice.measure == kJitter && !choice.keypoint.isEmpty()) {
        overTime.title = JitterView::tr("Jitter of %1").arg(choice.keypoint);
    }
    Figure bars;
    if (choice.measure != kHull) {
        bars = keypointFigure(choice.measure == kJitter ? JitterView::tr("Jitter") : JitterView::tr("Dropped"),
                              data.raw->skeleton(), ours.byKeypoint);
        bars.title = JitterView::tr("%1 by point").arg(bars.title);
    }
    Measured measured;
    measured.readout = {{other != nullptr ? ownName : JitterView::tr("Mean"), ours.mean}};
    if (other != nullptr && other->individualCount() > 0) {
        const auto namesake = static_cast<int>(other->individuals().indexOf(data.raw->individuals().at(animal)));
        const Quality theirs =
            qualityOf(*other, namesake >= 0 ? namesake : std::min(animal, other->individualCount() - 1), choice);
        overTime.series.front().name = measured.readout.front().first;
        overTime.series.push_back(lineOf(theirs.overTime, data.units, otherName));
        if (!bars.empty()) {
            bars.bars.front().name = measured.readout.front().first;
            addKeypointBars(bars, otherName, other->skeleton(), theirs.byKeypoint);
        }
        measured.readout.emplace_back(otherName, theirs.mean);
    }
    measured.figures.push_back(std::move(overTime));
    measured.figures.push_back(std::move(bars));
    return measured;
}

QString runName(int number, const PredictionRun& run) {
    return QStringLiteral("Run %1: %2").arg(number).arg(run.scorer);
}

/// What a legend calls the poses on show: their file, or else their run.
QString nameOfShownPoses(Session& session) {
    const VideoDocument& video = *session.current();
    if (video.result) {
        return QFileInfo(video.result->table).completeBaseName();
    }
    const auto runs = session.document().runs(video.id);
    const auto run = std::ranges::find(runs, video.run, &PredictionRun::id);
    return run == runs.end() ? video.name() : runName(static_cast<int>(run - runs.begin()) + 1, *run);
}

} // namespace

JitterView::JitterView(BehaviorModel& model)
    : MeasureView(model), m_form(makeSettingsForm(inspector())),
      m_measure(makeChoice("qualityMeasure", {tr("Jitter"), tr("Hull area"), tr("Dropped points")})),
      m_point(makeChoice("qualityPoint")), m_against(makeComboBox("against")),
      m_limit(makeNumberBox("dropLimit", 0, 1, 2, tr("A point under this confidence counts as dropped."))),
      m_reading(model.session().background()) {
    addFigure("qualityFigure", 1);
    m_bars = addFigure("keypointFigure", 0);
    m_limit->setSingleStep(0.05);
    m_limit->setValue(kBottomUpDropLimit);
    m_form->addRow(tr("Plot"), m_measure);
    m_form->addRow(tr("Point"), m_point);
    m_form->addRow(tr("Under"), m_limit);
    m_form->addRow(tr("Against"), m_against);
    m_form->addRow(readout());
    m_form->addRow(m_bars);
    m_form->setRowVisible(m_limit, false);
    m_bars->hide();

    connect(m_limit, &QDoubleSpinBox::valueChanged, this, &JitterView::invalidate);
    connect(m_bars, &FigureView::barClicked, this, [this](int /*bars*/, int keypoint) {
        m_point->setCurrentIndex(m_point->currentIndex() == keypoint + 1 ? 0 : keypoint + 1);
    });
    connect(m_against, &QComboBox::activated, this, &JitterView::chooseOther);
    connect(&m_reading, &LatestWork::failed, this, [this](const QString& message) {
        session().report(Message::Kind::Error, message);
        m_otherFile.clear();
        listRuns();
    });
    connect(&session(), &Session::currentChanged, this, [this] {
        m_otherFile.clear();
        listRuns();
    });
    connect(&session().document(), &ProjectDocument::runsChanged, this, &JitterView::invalidate);
    connect(&session().document(), &ProjectDocument::runLoaded, this,
            [this](RunId run, const std::shared_ptr<Tracks>& tracks) {
                if (m_against->currentData() == QVariant(qint64{run})) {
                    setOther(m_against->currentText(),
                             std::make_shared<Tracks>(*tracks)); // Swaps change the shared ones.
                }
            });
    listRuns();
}

void JitterView::listRuns() {
    const QVariant chosen = m_against->currentData();
    m_against->clear();
    m_against->addItem(tr("Nothing"));
    m_against->addItem(tr("Filtered"), true);
    m_against->addItem(tr("A pose file…"));
    if (const VideoPointer& video = session().current(); video && video->id != 0) {
        for (int number = 1; const PredictionRun& run : session().document().runs(video->id)) {
            if (run.id != video->run) {
                m_against->addItem(runName(number, run), qint64{run.id});
            }
            ++number;
        }
    }
    if (!m_otherFile.isEmpty()) {
        m_against->addItem(QFileInfo(m_otherFile).fileName(), m_otherFile);
    }
    int kept = m_against->count() - 1;
    while (kept > kWithNothing && !(chosen.isValid() && m_against->itemData(kept).typeId() == chosen.typeId() &&
                                    m_against->itemData(kept) == chosen)) {
        --kept;
    }
    m_against->setCurrentIndex(kept);
    if (kept <= kWithFile) {
        m_reading.cancel();
        m_other.reset();
    }
}

void JitterView::chooseOther() {
    const QVariant chosen = m_against->currentData();
    m_reading.cancel();
    if (m_against->currentIndex() == kWithFile) {
        const VideoPointer& video = session().current();
        const QString folder =
            !video ? QString() : QFileInfo(video->result ? video->result->table : video->path).path();
        chooseFile(this, {FileRequest::Kind::File, tr("Compare with a pose file"), folder},
                   [this](const QString& path) {
                       m_otherFile = path;
                       listRuns();
                       m_against->setCurrentIndex(m_against->count() - 1);
                       chooseOther();
                   });
    } else if (chosen.typeId() == QMetaType::QString) {
        m_reading.run([path = m_otherFile](
                          const JobControl& control) { return std::make_shared<Tracks>(readTracks(path, control)); },
                      [this](const std::shared_ptr<Tracks>& tracks) {
                          setOther(QFileInfo(m_otherFile).completeBaseName(), tracks);
                      });
    } else if (chosen.typeId() == QMetaType::LongLong) {
        session().document().loadRun(chosen.toLongLong());
    }
    setOther({}, nullptr);
}

void JitterView::setOther(const QString& name, std::shared_ptr<const Tracks> tracks) {
    m_otherName = name;
    m_other = std::move(tracks);
    invalidate();
}

MeasureView::Work JitterView::prepare(const BehaviorData& data) {
    listRuns();
    listEntries(m_point, QStringList{tr("All")} + data.raw->skeleton().keypoints);
    m_form->setRowVisible(m_point, m_measure->currentIndex() == kJitter);
    m_form->setRowVisible(m_limit, m_measure->currentIndex() == kDropped);
    m_bars->setFixedHeight((data.raw->skeleton().size() + 7) * fontMetrics().height());
    const bool filtered = m_against->currentIndex() == kWithFiltered;
    const QualityChoice choice{m_measure->currentIndex(),
                               m_point->currentIndex() > 0 ? m_point->currentText() : QString(), m_limit->value()};
    if (choice.measure == kJitter) {
        pointOut(m_point->currentIndex() - 1);
    }
    return [choice, filtered, own = nameOfShownPoses(session()), other = filtered ? data.filtered : m_other,
            name = m_otherName](const BehaviorData& data, int animal) {
        return compareQuality(data, animal, choice, filtered ? tr("Raw") : own, other.get(),
                              filtered ? tr("Filtered") : name);
    };
}

} // namespace pugmark
