#include "app/window/live/live_panel.h"

#include "app/window/session/file_chooser.h"
#include "app/window/session/preferences.h"
#include "core/inference/track_video.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTime>
#include <QDir>
#include <QFormLayout>
#include <QPointer>
#include <QPushButton>
#include <QSpinBox>
#include <QStandardPaths>
#include <QToolButton>

namespace pugmark {
namespace {

constexpr auto kLiveFolder = "live/folder";
constexpr int kIsVideoRole = Qt::UserRole + 1;

/// A path without its suffix, which neither a recording nor poses have.
QString unusedStem(const QString& folder) {
    const QString named = QDir(folder).filePath("live-" + QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss"));
    QString stem = named;
    for (int number = 2; QFileInfo::exists(stem + ".mp4") || QFileInfo::exists(stem + ".jsonl"); ++number) {
        stem = named + '-' + QString::number(number);
    }
    return stem;
}

} // namespace

LivePanel::LivePanel(Workbench& bench)
    : m_bench(bench), m_source(makeComboBox("liveSource")), m_animals(new QSpinBox),
      m_record(makeCheckBox(tr("Record the video"), "liveRecord",
                            tr("Every frame as it came, without the points. The file can be played even after a "
                               "crash."))),
      m_savePoses(makeCheckBox(tr("Save the poses"), "liveSavePoses",
                               tr("A line of JSON for each frame, with its time, written at once so that another "
                                  "program can act on it."))),
      m_folderLabel(new ElidedLabel(TextStyle::Muted)), m_size(makeComboBox("liveSize")), m_rate(new QSpinBox),
      m_mjpeg(makeCheckBox(tr("Compressed (MJPEG)"), "liveMjpeg",
                           tr("Most USB cameras need this for large pictures at their full rate."))) {
    m_source->setAccessibleName(tr("Source"));
    m_animals->setObjectName("liveAnimals");
    m_animals->setRange(1, kMaxAnimals);
    m_animals->setMinimumWidth(72);
    m_animals->setFocusPolicy(Qt::StrongFocus);
    m_animals->setToolTip(tr("The most that are in view at once."));
    QToolButton* search = makeIconButton("refresh", tr("Look for cameras again"));
    auto* source = new QHBoxLayout;
    source->addWidget(m_source, 1);
    source->addWidget(search);
    QLabel* animalsLabel = makeLabel(tr("Number of animals"));
    animalsLabel->setBuddy(m_animals);
    auto* animals = new QHBoxLayout;
    animals->addWidget(animalsLabel, 1);
    animals->addWidget(m_animals);
    QWidget* camera = makeCameraSettings();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addLayout(source);
    layout->addLayout(animals);
    layout->addWidget(m_record);
    layout->addWidget(m_savePoses);
    layout->addLayout(makeFolderRow());
    layout->addWidget(new FoldSection(tr("Camera settings"), camera));

    connect(search, &QToolButton::clicked, this, &LivePanel::findCameras);
    connect(m_source, &QComboBox::activated, this, [this] { m_chosenSource = m_source->currentData().toString(); });
    connect(m_source, &QComboBox::currentIndexChanged, camera,
            [this, camera] { enableIf(camera, !playsVideo(), tr("A video plays at its own size and rate.")); });
    connect(&bench.session, &Session::currentChanged, this, &LivePanel::listSources);
    listSources();
}

QWidget* LivePanel::makeCameraSettings() {
    m_size->addItem(tr("As it is set"), QSize(0, 0));
    for (const QSize size : {QSize(320, 240), {640, 480}, {800, 600}, {1280, 720}, {1280, 1024}, {1920, 1080}}) {
        m_size->addItem(tr("%1 × %2").arg(size.width()).arg(size.height()), size);
    }
    m_rate->setObjectName("liveRate");
    m_rate->setRange(0, 1000);
    m_rate->setSpecialValueText(tr("As it is set"));
    m_rate->setSuffix(tr(" fps"));
    m_rate->setFocusPolicy(Qt::StrongFocus);
    auto* settings = new QWidget;
    auto* form = new QFormLayout(settings);
    form->setContentsMargins({});
    form->addRow(tr("Size"), m_size);
    form->addRow(tr("Rate"), m_rate);
    form->addRow(m_mjpeg);
    return settings;
}

QLayout* LivePanel::makeFolderRow() {
    const QString remembered = Preferences().text(kLiveFolder);
    setFolder(remembered.isEmpty()
                  ? QDir(QStandardPaths::writableLocation(QStandardPaths::MoviesLocation)).filePath("Pugmark")
                  : remembered);
    QPushButton* change = makeButton(tr("Folder…"), "liveFolder");
    change->setToolTip(tr("Where the recording and the poses are saved."));
    connect(change, &QPushButton::clicked, this, [this] {
        chooseFile(this, {FileRequest::Kind::Folder, tr("Save live sessions in"), m_folder},
                   [this](const QString& folder) {
                       Preferences().setValue(kLiveFolder, folder);
                       setFolder(folder);
                   });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_folderLabel, 1);
    row->addWidget(change);
    return row;
}

void LivePanel::setFolder(const QString& folder) {
    m_folder = folder;
    m_folderLabel->setFullText(QDir::toNativeSeparators(folder));
}

void LivePanel::showEvent(QShowEvent* /*event*/) {
    listSources();
    if (isEnabled()) {
        findCameras();
    }
}

void LivePanel::findCameras() {
    m_bench.session.background().run(listCameras, [self = QPointer(this)](const std::vector<ListedCamera>& cameras) {
        if (self) {
            self->m_cameras = cameras;
            self->listSources();
        }
    });
}

void LivePanel::listSources() {
    if (!isEnabled()) {
        return; // It names the source that is running.
    }
    m_source->clear();
    for (const ListedCamera& camera : m_cameras) {
        m_source->addItem(tr("%1 (%2)").arg(camera.name, camera.path), camera.path);
    }
    if (const VideoPointer& video = m_bench.session.current();
        video && !video->posesOnly() && QFileInfo(video->path).isFile()) {
        m_source->addItem(tr("Play %1").arg(video->name()), video->path);
        m_source->setItemData(m_source->count() - 1, true, kIsVideoRole);
    }
    m_source->addItem(m_cameras.empty() ? tr("Test pattern (no camera)") : tr("Test pattern"), kTestPattern);
    m_source->setCurrentIndex(-1); // So that the change below is one, now that the entries are whole.
    m_source->setCurrentIndex(std::max(0, m_source->findData(m_chosenSource)));
}

void LivePanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::EnabledChange) {
        listSources();
    }
    QWidget::changeEvent(event);
}

bool LivePanel::playsVideo() const {
    return m_source->currentData(kIsVideoRole).toBool();
}

LiveOptions LivePanel::options() const {
    const QString stem = unusedStem(m_folder);
    LiveOptions options{.source = m_source->currentData().toString(),
                        .models = {.model = m_bench.library.chosen()},
                        .animals = m_animals->value(),
                        .recording = m_record->isChecked() ? stem + ".mp4" : QString(),
                        .lines = m_savePoses->isChecked() ? stem + ".jsonl" : QString()};
    if (!playsVideo()) {
        const QSize size = m_size->currentData().toSize();
        options.camera = {{size.width(), size.height()}, static_cast<double>(m_rate->value()), m_mjpeg->isChecked()};
    }
    return options;
}

} // namespace pugmark
