#include "app/window/analyze/expert_settings.h"

#include "app/window/analyze/scale_settings.h"
#include "app/window/session/device_box.h"
#include "app/window/session/preferences.h"
#include "app/window/session/remembered.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

namespace pugmark {
namespace {

/// In the order of their list.
enum EarlierResults { LeaveFinished, RedoChanged, RedoEverything };

constexpr int kToTheEnd = -1;

} // namespace

ExpertSettings::ExpertSettings(Session& session, ModelLibrary& library)
    : m_detector(makeComboBox("detector")), m_device(makeDeviceBox("device")), m_precision(makeComboBox("precision")),
      m_folder(makeComboBox("resultFolder")), m_earlier(makeComboBox("earlierResults")), m_regionText(new QLineEdit),
      m_draw(makeButton(tr("Draw on the picture"), "drawRegion")), m_firstFrame(new QSpinBox),
      m_lastFrame(new QSpinBox), m_scales(new ScaleSettings(session, this)),
      m_exact(makeCheckBox(tr("Exact (slow)"), "exact",
                           tr("Run the detector on every frame, in float32, as DeepLabCut does."))),
      m_labeledVideo(makeCheckBox(tr("Write a labeled video"), "labeledVideo",
                                  tr("A copy of the video with the points above the confidence cut-off drawn in."))),
      m_timestamps(makeCheckBox(tr("Write timestamps"), "timestamps",
                                tr("A table with each frame's time, to line poses up with other recordings."))),
      m_selfPaced(makeCheckBox(tr("Self-paced adaptation"), "selfPaced",
                               tr("When adapting, go three rounds, from the surest points to the less sure."))) {
    m_precision->addItem(tr("Automatic"), "auto");
    for (const char* precision : {"float32", "bfloat16", "float16", "int8"}) {
        m_precision->addItem(precision, precision);
    }
    m_earlier->addItems({tr("Leave alone"), tr("Redo if changed"), tr("Redo all afresh")});
    m_earlier->setToolTip(tr("What Analyze all does with videos that have results. Redo if changed skips those whose "
                             "video, model and settings are the same. Redo all afresh resumes nothing either."));
    listDetectors(library);
    listFolders();
    for (QComboBox* box : {m_device, m_precision}) {
        rememberSetting(box, "analyze");
    }

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Detector"), m_detector);
    form->addRow(tr("Device"), m_device);
    form->addRow(tr("Precision"), m_precision);
    form->addRow(tr("Frames"), makeRangeRow());
    form->addRow(tr("Crop"), makeRegionRow(session));
    m_scales->addTo(*form);
    connect(m_scales, &ScaleSettings::changed, this, &ExpertSettings::changed);
    form->addRow(tr("Results"), m_folder);
    form->addRow(tr("Finished"), m_earlier);
    for (QCheckBox* box : {m_exact, m_labeledVideo, m_timestamps, m_selfPaced}) {
        form->addRow(box);
        rememberSetting(box, "analyze");
        connect(box, &QCheckBox::toggled, this, &ExpertSettings::changed);
    }
    for (QComboBox* box : {m_detector, m_device, m_precision, m_earlier}) {
        connect(box, &QComboBox::currentIndexChanged, this, &ExpertSettings::changed);
    }
    connect(m_folder, &QComboBox::activated, this, &ExpertSettings::chooseFolder);
    connect(&library, &ModelLibrary::changed, this, [this, &library] { listDetectors(library); });
}

QLayout* ExpertSettings::makeRangeRow() {
    m_firstFrame->setObjectName("firstFrame");
    m_firstFrame->setAccessibleName(tr("First frame to analyze"));
    m_lastFrame->setObjectName("lastFrame");
    m_lastFrame->setAccessibleName(tr("Last frame to analyze"));
    m_lastFrame->setMinimum(kToTheEnd);
    m_lastFrame->setSpecialValueText(tr("end"));
    m_lastFrame->setValue(kToTheEnd);
    // A digit that is typed must replace the word, wherever the click has put the cursor.
    auto* last = m_lastFrame->findChild<QLineEdit*>();
    const auto selectWord = [this, last] {
        if (m_lastFrame->hasFocus() && last->text() == m_lastFrame->specialValueText()) {
            last->selectAll();
        }
    };
    connect(last, &QLineEdit::cursorPositionChanged, this, selectWord, Qt::QueuedConnection);
    connect(qApp, &QApplication::focusChanged, this, selectWord, Qt::QueuedConnection);
    QToolButton* all = makeIconButton("close", tr("Analyze all frames"));
    all->setObjectName("allFrames");
    const QString unlimited = tr("All frames are analyzed already.");
    setObstacle(all, unlimited);
    connect(all, &QToolButton::clicked, this, [this] {
        m_firstFrame->setValue(0);
        m_lastFrame->setValue(kToTheEnd);
    });
    connect(this, &ExpertSettings::changed, all, [this, all, unlimited] {
        enableIf(all, m_firstFrame->value() > 0 || m_lastFrame->value() != kToTheEnd, unlimited);
    });
    for (QSpinBox* box : {m_firstFrame, m_lastFrame}) {
        box->setMaximum(kMaxVideoFrames);
        box->setToolTip(tr("%1, counted from 0, in every video").arg(box->accessibleName()));
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        box->setFocusPolicy(Qt::StrongFocus);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(box, &QSpinBox::valueChanged, this, &ExpertSettings::changed);
    }
    auto* row = new QHBoxLayout;
    row->addWidget(m_firstFrame, 1);
    row->addWidget(makeLabel(tr("to")));
    row->addWidget(m_lastFrame, 1);
    row->addWidget(all);
    row->setSpacing(4);
    return row;
}

QLayout* ExpertSettings::makeRegionRow(Session& session) {
    m_regionText->setObjectName("region");
    m_regionText->setAccessibleName(tr("Crop region"));
    m_regionText->setPlaceholderText(tr("Whole picture"));
    m_regionText->setToolTip(tr("Left, top, width and height in pixels, for every video. Animals are looked for only "
                                "there. Results stay in pixels of the whole picture."));
    m_regionText->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_draw->setCheckable(true);
    setRole(m_draw, "choice");
    QToolButton* whole = makeIconButton("close", tr("Analyze the whole picture"));
    whole->setObjectName("wholePicture");
    const QString uncropped = tr("The whole picture is analyzed already.");
    setObstacle(whole, uncropped);
    connect(whole, &QToolButton::clicked, this, [this] { setRegion({}); });
    connect(this, &ExpertSettings::changed, whole,
            [this, whole, uncropped] { enableIf(whole, !m_region.isEmpty(), uncropped); });
    connect(m_draw, &QPushButton::toggled, this, &ExpertSettings::drawingChanged);
    connect(m_regionText, &QLineEdit::editingFinished, this, [this, &session] { readRegion(session); });
    auto* rows = new QGridLayout;
    rows->setSpacing(4);
    rows->addWidget(m_regionText, 0, 0);
    rows->addWidget(whole, 0, 1);
    rows->addWidget(m_draw, 1, 0, 1, 2);
    return rows;
}

void ExpertSettings::readRegion(Session& session) {
    if (!m_regionText->isModified()) {
        return;
    }
    const QString text = m_regionText->text().trimmed();
    const cv::Rect crop = parseCrop(text).value_or(cv::Rect());
    if (text.isEmpty() || std::min(crop.width, crop.height) >= kLeastCropSide) {
        setRegion({crop.x, crop.y, crop.width, crop.height});
        return;
    }
    session.report(Message::Kind::Warning, tr("\"%1\" is no crop region. Give left, top, width and height in pixels, "
                                              "such as 100,0,440,480, with sides of at least %2.")
                                               .arg(text, QString::number(kLeastCropSide)));
    setRegion(m_region);
}

void ExpertSettings::setRegion(const QRect& region) {
    m_region = region;
    const std::optional<cv::Rect> crop = options().crop;
    m_regionText->setText(crop ? cropText(*crop) : QString());
    m_draw->setChecked(false);
    Q_EMIT changed();
}

void ExpertSettings::setScope(const AnalyzeOptions& options) {
    m_firstFrame->setValue(static_cast<int>(options.firstFrame));
    m_lastFrame->setValue(options.endFrame ? static_cast<int>(*options.endFrame - 1) : kToTheEnd);
    m_scales->setSearch(options.scales);
    const cv::Rect crop = options.crop.value_or(cv::Rect());
    setRegion({crop.x, crop.y, crop.width, crop.height});
}

void ExpertSettings::listDetectors(const ModelLibrary& library) {
    const QVariant chosen = m_detector->currentData();
    m_detector->clear();
    m_detector->addItem(tr("Automatic"), QString());
    for (const ListedModel& model : library.installed(ModelRole::Detector)) {
        m_detector->addItem(model.entry != nullptr ? model.entry->title : model.name, model.name);
    }
    m_detector->addItem(kStarterModel, QString(kStarterModel));
    m_detector->setCurrentIndex(std::max(0, m_detector->findData(chosen)));
}

void ExpertSettings::listFolders() {
    const QString folder = Preferences().text(Preferences::kResultFolder);
    m_folder->clear();
    m_folder->addItem(tr("Beside the video"), QString());
    if (!folder.isEmpty()) {
        m_folder->addItem(tr("In %1").arg(QDir(folder).dirName()), folder);
        m_folder->setCurrentIndex(1);
    }
    m_folder->addItem(tr("Choose a folder…"));
    m_folder->setToolTip(plainToolTip(QDir::toNativeSeparators(folder)));
}

void ExpertSettings::chooseFolder(int index) {
    QString folder = m_folder->itemData(index).toString();
    if (index == m_folder->count() - 1) {
        const QString before = Preferences().text(Preferences::kResultFolder);
        folder = QFileDialog::getExistingDirectory(this, tr("Choose a folder for results"), before);
        folder = folder.isEmpty() ? before : folder;
    }
    Preferences().setValue(Preferences::kResultFolder, folder);
    listFolders();
    Q_EMIT changed();
}

AnalyzeOptions ExpertSettings::options() const {
    AnalyzeOptions options{.outputFolder = m_folder->currentData().toString(),
                           .detector = m_detector->currentData().toString(),
                           .runtime = {m_device->currentData().toString(), m_precision->currentData().toString()},
                           .exact = m_exact->isChecked(),
                           .labeledVideo = m_labeledVideo->isChecked(),
                           .timestamps = m_timestamps->isChecked(),
                           .scales = m_scales->search(),
                           .resume = m_earlier->currentIndex() != RedoEverything};
    options.firstFrame = m_firstFrame->value();
    if (m_lastFrame->value() != kToTheEnd) {
        options.endFrame = m_lastFrame->value() + 1;
    }
    if (!m_region.isEmpty()) {
        options.crop = cv::Rect(m_region.x(), m_region.y(), m_region.width(), m_region.height());
    }
    return options;
}

bool ExpertSettings::includesAnalyzed() const {
    return m_earlier->currentIndex() != LeaveFinished;
}

bool ExpertSettings::selfPaced() const {
    return m_selfPaced->isChecked();
}

int ExpertSettings::changedCount() const {
    const AnalyzeOptions chosen = options();
    const std::initializer_list<bool> differs{!chosen.outputFolder.isEmpty(),
                                              !chosen.detector.isEmpty(),
                                              m_device->currentIndex() > 0,
                                              m_precision->currentIndex() > 0,
                                              chosen.firstFrame > 0 || chosen.endFrame.has_value(),
                                              chosen.crop.has_value(),
                                              chosen.scales.mode != ScaleSearch::Mode::Off,
                                              includesAnalyzed(),
                                              chosen.exact,
                                              chosen.labeledVideo,
                                              chosen.timestamps,
                                              selfPaced()};
    return static_cast<int>(std::ranges::count(differs, true));
}

} // namespace pugmark
