#include "app/window/expert_settings.h"

#include "app/window/device_box.h"
#include "app/window/preferences.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QSpinBox>

namespace pugmark {

ExpertSettings::ExpertSettings(Session& session, ModelLibrary& library)
    : m_detector(makeComboBox("detector")), m_device(makeDeviceBox("device")), m_precision(makeComboBox("precision")),
      m_folder(makeComboBox("resultFolder")), m_firstFrame(new QSpinBox), m_lastFrame(new QSpinBox),
      m_exact(makeCheckBox(tr("Exact (slow)"), "exact",
                           tr("Run the detector on every frame, in float32, as DeepLabCut does."))),
      m_labeledVideo(makeCheckBox(tr("Write a labeled video"), "labeledVideo",
                                  tr("A copy of the video with the points above the confidence cut-off drawn in."))),
      m_timestamps(makeCheckBox(tr("Write timestamps"), "timestamps",
                                tr("A table with each frame's time, to line poses up with other recordings."))),
      m_selfPaced(makeCheckBox(tr("Self-paced adaptation"), "selfPaced",
                               tr("When adapting, go three rounds, from the surest points to the less sure."))) {
    m_precision->addItem(tr("Automatic"), "auto");
    for (const char* precision : {"float32", "bfloat16", "float16"}) {
        m_precision->addItem(precision, precision);
    }
    listDetectors(library);
    listFolders();

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Detector"), m_detector);
    form->addRow(tr("Device"), m_device);
    form->addRow(tr("Precision"), m_precision);
    form->addRow(tr("Frames"), makeRangeRow());
    form->addRow(tr("Results"), m_folder);
    for (QCheckBox* box : {m_exact, m_labeledVideo, m_timestamps, m_selfPaced}) {
        form->addRow(box);
        connect(box, &QCheckBox::toggled, this, &ExpertSettings::changed);
    }
    for (QComboBox* box : {m_detector, m_device, m_precision}) {
        connect(box, &QComboBox::currentIndexChanged, this, &ExpertSettings::changed);
    }
    connect(m_folder, &QComboBox::activated, this, &ExpertSettings::chooseFolder);
    connect(&library, &ModelLibrary::changed, this, [this, &library] { listDetectors(library); });
    const Playhead* playhead = &session.playhead();
    connect(playhead, &Playhead::videoChanged, this, [this, playhead] { resetRange(playhead->frames()); });
    resetRange(playhead->frames());
}

QLayout* ExpertSettings::makeRangeRow() {
    m_firstFrame->setObjectName("firstFrame");
    m_firstFrame->setAccessibleName(tr("First frame to analyze"));
    m_lastFrame->setObjectName("lastFrame");
    m_lastFrame->setAccessibleName(tr("Last frame to analyze"));
    for (QSpinBox* box : {m_firstFrame, m_lastFrame}) {
        box->setToolTip(box->accessibleName());
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        box->setFocusPolicy(Qt::StrongFocus);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(box, &QSpinBox::valueChanged, this, &ExpertSettings::changed);
    }
    auto* row = new QHBoxLayout;
    row->addWidget(m_firstFrame, 1);
    row->addWidget(makeLabel(tr("to")));
    row->addWidget(m_lastFrame, 1);
    return row;
}

void ExpertSettings::resetRange(std::int64_t frames) {
    const auto last = static_cast<int>(std::max<std::int64_t>(0, frames - 1));
    for (QSpinBox* box : {m_firstFrame, m_lastFrame}) {
        box->setMaximum(last);
        box->setValue(box == m_lastFrame ? last : 0);
        box->setEnabled(frames > 0);
    }
    Q_EMIT changed();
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
                           .timestamps = m_timestamps->isChecked()};
    if (m_firstFrame->value() > 0 || m_lastFrame->value() < m_lastFrame->maximum()) {
        options.firstFrame = m_firstFrame->value();
        options.endFrame = m_lastFrame->value() + 1;
    }
    return options;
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
                                              chosen.endFrame.has_value(),
                                              chosen.exact,
                                              chosen.labeledVideo,
                                              chosen.timestamps,
                                              selfPaced()};
    return static_cast<int>(std::ranges::count(differs, true));
}

} // namespace pugmark
