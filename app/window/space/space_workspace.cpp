#include "app/window/space/space_workspace.h"

#include "app/window/session/file_chooser.h"
#include "app/window/session/inspector.h"
#include "app/window/space/body_panel.h"
#include "app/window/space/calibrate_panel.h"
#include "app/window/space/cameras_panel.h"
#include "app/window/space/space_exports.h"
#include "app/window/space/space_figures.h"
#include "app/window/space/space_rules_panel.h"
#include "app/window/space/space_stage.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/player.h"
#include "widgets/quantities.h"
#include "widgets/timeline.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

namespace pugmark {

SpaceWorkspace::SpaceWorkspace(Workbench& bench)
    : m_model(std::make_unique<SpaceModel>(bench)), m_scene(std::make_unique<SpaceScene>(*m_model)),
      m_stage(new SpaceStage(*m_scene)), m_name(new ElidedLabel(TextStyle::Strong)),
      m_facts(new ElidedLabel(TextStyle::Muted)), m_recording(makeComboBox("spaceRecording")),
      m_next(makePrimaryButton({}, "spaceNext")), m_export(makeButton(tr("Export…"), "spaceExport")),
      m_state(makeParagraph({}, TextStyle::Muted)), m_warning(makeParagraph()) {
    m_model->store().setParent(this); // For the Edit menu to find. It leaves with the model, before the children do.
    QWidget* middle = makeMiddle();
    layOutWorkspace(*this, middle, makeInspector());
    connect(&bench.navigator, &Navigator::camerasRequested, m_model.get(), &SpaceModel::open);
    connect(&bench.session, &Session::changed, this, &SpaceWorkspace::refresh);
    connect(m_model.get(), &SpaceModel::changed, this, &SpaceWorkspace::refresh);
    connect(m_next, &QPushButton::clicked, this, [this] { nextStep().take(); });
    connect(m_recording, &QComboBox::activated, this,
            [this](int index) { m_model->chooseRecording(m_model->loaded().folder.recordings.at(index).name); });
    refresh();
}

SpaceWorkspace::~SpaceWorkspace() {
    // A field that loses the focus still edits, and the children refer to members that would otherwise go first.
    if (QWidget* focused = focusWidget()) {
        focused->clearFocus();
    }
    m_model->session().disconnect(this);
    m_model->disconnect();
    m_scene->disconnect();
    m_calibrator->disconnect(this);
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

QWidget* SpaceWorkspace::makeMiddle() {
    auto* player = new Player(m_model->playhead(), m_scene->view(), m_stage);
    setFocusProxy(player);
    m_figures = new SpaceFigures(*m_model);
    m_figures->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_figures->setMinimumHeight(fontMetrics().height() * 12);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->addWidget(player);
    splitter->addWidget(m_figures);
    splitter->setSizes({6200, 3800});
    m_figures->hide();
    connect(m_scene.get(), &SpaceScene::changed, player, [this, player] {
        const Playhead& playhead = m_model->playhead();
        player->setCaption(
            playhead.frames() > 0 ? formatClock(static_cast<double>(m_scene->frame()) / playhead.fps(), 2) : QString());
    });
    connect(m_model.get(), &SpaceModel::changed, player, [this, player] {
        TimelineMarks marks;
        const RecordingEdits& edits = m_model->recordingEdits();
        for (const auto& [key, pixel] : edits.corrections) {
            marks.labelled.push_back(key.frame - edits.offsets.value(key.camera));
        }
        std::ranges::sort(marks.labelled);
        const auto repeats = std::ranges::unique(marks.labelled);
        marks.labelled.erase(repeats.begin(), repeats.end());
        player->timeline().setMarks(std::move(marks));
        player->timeline().setToolTip(tr("Click or drag to move through the recording.\nThe fuller a lane, the more of "
                                         "that animal's points there are in 3D.\n● corrected"));
    });
    auto* middle = new QWidget;
    setRole(middle, "panel");
    makeColumn(middle)->addWidget(splitter);
    return middle;
}

QWidget* SpaceWorkspace::makeInspector() {
    QToolButton* open = makeIconButton("add", tr("Open a folder of cameras"));
    open->setObjectName("openCameras");
    connect(open, &QToolButton::clicked, this, &SpaceWorkspace::chooseFolder);
    attachMenu(m_export, [this](QMenu& menu) { fillSpaceExportMenu(menu, *m_model, this); });
    m_recording->setAccessibleName(tr("Recording"));
    m_next->setMinimumHeight(38);
    m_export->setMinimumHeight(38);
    m_state->setObjectName("spaceState");
    m_warning->setObjectName("spaceWarning");
    setRole(m_warning, "problem");
    auto* heading = new QVBoxLayout;
    heading->setSpacing(0);
    heading->addLayout(makeRow({m_name, open}));
    heading->addWidget(m_facts);

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(14, 8, 14, 8);
    layout->setSpacing(8);
    layout->addLayout(heading);
    layout->addWidget(m_recording);
    layout->addLayout(makeRow({m_next, m_export}));
    layout->addWidget(m_state);
    layout->addWidget(m_warning);
    layout->addWidget(m_sections = makeSections());
    layout->addStretch(1);
    return content;
}

/// One is open at a time, so that all fit in a small window.
QWidget* SpaceWorkspace::makeSections() {
    m_calibrator = new CalibratePanel(*m_scene);
    auto* sections = new QWidget;
    QVBoxLayout* column = makeColumn(sections);
    column->setSpacing(4);
    column->addWidget(makeRule());
    const auto add = [&](const char* name, const QString& title, QWidget* content) {
        auto* section = new FoldSection(title, content);
        section->setObjectName(name);
        column->addWidget(section);
        connect(section, &FoldSection::toggled, sections, [sections, section](bool open) {
            for (FoldSection* other : sections->findChildren<FoldSection*>(Qt::FindDirectChildrenOnly)) {
                if (open && other != section) {
                    other->setOpen(false);
                }
            }
        });
        return section;
    };
    FoldSection* cameras = add("camerasSection", tr("Cameras"), new CamerasPanel(*m_scene));
    cameras->setOpen(true);
    connect(m_model.get(), &SpaceModel::calibrated, cameras, [cameras] { cameras->setOpen(true); });
    m_calibrating = add("calibrateSection", tr("Calibrate"), m_calibrator);
    add("bodySection", tr("Body"), new BodyPanel(*m_model));
    const FoldSection* behavior = add("behaviorSection", tr("Behavior"), new SpaceRulesPanel(*m_scene));
    add("layersSection", tr("Display"), makeLayers());
    connect(m_calibrating, &FoldSection::toggled, m_calibrator, &CalibratePanel::setActive);
    connect(m_calibrator, &CalibratePanel::changed, this, &SpaceWorkspace::refresh);
    connect(behavior, &FoldSection::toggled, this, [this](bool open) {
        m_figures->setVisible(open);
        if (open && !m_model->found().recording.tracks && !m_model->running(SpaceModel::Task::Behavior)) {
            m_model->findBehavior(); // It was stopped.
        }
    });
    return sections;
}

QWidget* SpaceWorkspace::makeLayers() {
    using Layers = SpaceScene::Layers;
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(page);
    const auto add = [&](const QString& text, const char* name, const QString& toolTip, bool Layers::*flag) {
        QCheckBox* box = makeCheckBox(text, name, toolTip);
        box->setChecked(m_scene->layers().*flag);
        column->addWidget(box);
        connect(box, &QCheckBox::toggled, this, [this, flag](bool on) {
            Layers layers = m_scene->layers();
            layers.*flag = on;
            m_scene->setLayers(layers);
        });
    };
    add(tr("Each camera's points (dots)"), "showPoses", tr("Your corrections are squares."), &Layers::poses);
    add(tr("3D points (crosses)"), "showReprojection", tr("As each camera would see them."), &Layers::reprojection);
    add(tr("Fitted body"), "showMesh", tr("Once one is fitted."), &Layers::mesh);
    add(tr("Follow the animals"), "followAnimals",
        tr("A double click switches one camera between them and its whole picture."), &Layers::follow);
    return page;
}

void SpaceWorkspace::chooseFolder() {
    chooseFile(this, {FileRequest::Kind::Folder, tr("Open a folder of cameras"), m_model->loaded().folder.path},
               [this](const QString& folder) { m_model->open(folder); });
}

QString SpaceWorkspace::folderOfVideos() const {
    const Session& session = m_model->session();
    const auto folderOf = [](const VideoPointer& video) { return QFileInfo(video->path).path(); };
    const QString folder = session.current() ? folderOf(session.current()) : QString();
    return std::ranges::count(session.videos(), folder, folderOf) >= 2 ? folder : QString();
}

SpaceWorkspace::Step SpaceWorkspace::nextStep() {
    using enum SpaceModel::Task;
    SpaceModel& model = *m_model;
    const LoadedCameras& loaded = model.loaded();
    const auto having = [&](QString CameraFiles::*file) {
        return std::ssize(model.cameras()) - std::ranges::count(model.cameras(), QString(), file);
    };
    const Step another{tr("Open a folder…"), {}, [this] { chooseFolder(); }};
    if (model.running(Load)) {
        return {tr("Make 3D"), tr("Reading the folder…")};
    }
    if (const QString folder = folderOfVideos(); !model.isOpen()) {
        return folder.isEmpty() ? another
                                : Step{tr("Use the open videos"), tr("Each is taken for one camera of the same scene."),
                                       [this, folder] { m_model->open(folder); }};
    }
    if (model.running(Calibrate) || model.running(Triangulate)) {
        return {tr("Make 3D"), model.running(Calibrate) ? tr("Calibrating…") : tr("Making 3D…")};
    }
    if (loaded.folder.rig.size() < 2) {
        return calibrationStep();
    }
    if (having(&CameraFiles::poses) < 2 && having(&CameraFiles::video) >= 2) {
        return {tr("Find the poses…"), tr("Analyze each camera's video, then come back here."),
                [&model] { model.bench().navigator.show(Workspace::Analyze); }};
    }
    if (!loaded.views) {
        return {another.button,
                having(&CameraFiles::poses) >= 2
                    ? QString()
                    : tr("The files here are not named after the cameras (%1). Choose each camera's files below.")
                          .arg(loaded.folder.rig.names().join(", ")),
                another.take};
    }
    return resultStep();
}

SpaceWorkspace::Step SpaceWorkspace::calibrationStep() {
    if (!m_calibrator->isActive()) {
        return {tr("Calibrate…"), tr("3D needs to know where the cameras are."),
                [this] { m_calibrating->setOpen(true); }};
    }
    Step step{
        .button = tr("Calibrate"), .state = tr("Fill in the form below first."), .obstacle = m_calibrator->obstacle()};
    if (step.obstacle.isEmpty()) {
        step.state = tr("Check the form below first.");
        step.take = [this] { m_calibrator->start(); };
    }
    return step;
}

SpaceWorkspace::Step SpaceWorkspace::resultStep() {
    using enum SpaceModel::Task;
    SpaceModel& model = *m_model;
    const SpaceResult& result = model.result();
    const auto triangulate = [&model] { model.triangulate(); };
    if (!result.tracks) {
        return {tr("Make 3D"), {}, triangulate};
    }
    if (model.outdated(result)) {
        const QString state = tr("The 3D points are older than your last changes.");
        return !result.body         ? Step{tr("Update 3D"), state, triangulate}
               : model.running(Fit) ? Step{tr("Update 3D"), tr("Fitting the body…")}
                                    : Step{tr("Update 3D"), state, [&model] { model.fitBody(); }};
    }
    QStringList state{tr("%L1% of the points are in 3D.").arg(std::floor(100 * result.share))};
    if (!std::isnan(result.error)) {
        state << tr("Median error: %L1 px.").arg(result.error, 0, 'f', 1);
    }
    state << tr("Saved in %1.").arg(QFileInfo(result.path).dir().dirName());
    return {tr("Make 3D again"), state.join(' '), triangulate};
}

QString SpaceWorkspace::warning() const {
    // A whole path would not wrap.
    const QString failure = QString(m_model->calibrationFailure()).remove(m_model->loaded().folder.path + '/');
    QStringList lines{m_model->loaded().folder.problem, failure};
    for (int camera = 0; camera < std::ssize(m_model->cameras()); ++camera) {
        if (const auto agreement = m_model->agreement(camera); agreement && agreement->disagrees) {
            lines << tr("Camera %1 disagrees with the others, so 3D leaves it out. Check the calibration, its offset "
                        "and its pose file.")
                         .arg(agreement->camera);
        }
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

void SpaceWorkspace::refresh() {
    const LoadedCameras& loaded = m_model->loaded();
    const bool open = m_model->isOpen();
    const Playhead& playhead = m_model->playhead();
    m_name->setFullText(open ? QDir(loaded.folder.path).dirName() : tr("No cameras yet"));
    m_facts->setFullText(tr("%1 cameras · %2 frames · %3")
                             .arg(QString::number(m_model->cameras().size()), formatCount(playhead.frames()),
                                  formatFps(playhead.fps())));
    m_facts->setVisible(playhead.frames() > 0);
    QStringList recordings;
    for (const CameraRecording& recording : loaded.folder.recordings) {
        recordings << (recording.name.isEmpty() ? QDir(loaded.folder.path).dirName() : recording.name);
    }
    setEntries(*m_recording, recordings, loaded.recording.name);
    m_recording->setVisible(recordings.size() > 1);
    const Step step = nextStep();
    m_next->setText(step.button);
    enableIf(m_next, step.take != nullptr, step.obstacle.isEmpty() ? step.state : step.obstacle);
    m_export->setVisible(loaded.folder.rig.size() > 0);
    m_state->setText(step.state);
    m_state->setToolTip(plainToolTip(QDir::toNativeSeparators(m_model->result().path)));
    m_state->setVisible(!step.state.isEmpty());
    m_warning->setText(warning());
    m_warning->setVisible(!m_warning->text().isEmpty());
    m_sections->setVisible(open);
    if (m_model->cameras().empty()) {
        m_stage->setNotice(emptyNotice());
    }
}

QString SpaceWorkspace::emptyNotice() const {
    if (m_model->running(SpaceModel::Task::Load)) {
        return tr("Reading the folder…");
    }
    if (m_model->isOpen()) {
        return tr("This folder has no videos of two cameras or more, and no calibration.");
    }
    if (!folderOfVideos().isEmpty()) {
        return tr("If the open videos show one scene from several sides, press Use the open videos.\n\nOr drop another "
                  "folder of cameras here.");
    }
    return tr("Drop a folder of cameras here.\n\nIt holds a video for each camera, and their pose files and "
              "calibration if you have them.");
}

int SpaceWorkspace::cameraOnShow() const {
    const VideoPointer& video = m_model->session().current();
    const std::vector<CameraFiles>& cameras = m_model->cameras();
    const auto found = video ? std::ranges::find(cameras, video->path, &CameraFiles::video) : cameras.end();
    return found == cameras.end() ? -1 : static_cast<int>(found - cameras.begin());
}

void SpaceWorkspace::showEvent(QShowEvent* event) {
    if (const int camera = cameraOnShow(); camera >= 0 && !event->spontaneous()) {
        m_model->playhead().jump(m_model->session().playhead().frame() - m_model->offset(camera));
    }
}

void SpaceWorkspace::hideEvent(QHideEvent* event) {
    if (const int camera = cameraOnShow(); camera >= 0 && !event->spontaneous()) {
        m_model->session().playhead().jump(m_model->playhead().frame() + m_model->offset(camera));
    }
}

} // namespace pugmark
