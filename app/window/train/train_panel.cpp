#include "app/window/train/train_panel.h"

#include "app/window/train/label_set_list.h"
#include "app/window/train/network_choice.h"
#include "app/window/train/train_settings.h"
#include "core/inference/architectures.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace pugmark {
namespace {

QString explainMethod(TrainMethod method) {
    switch (method) {
    case TrainMethod::Replay:
        return Text::tr("Learns your points, and keeps the model's others as they are (memory replay). Ten frames can "
                        "be enough.");
    case TrainMethod::Finetune:
        return Text::tr("Learns your points alone, so the model's others may drift or be lost (plain fine-tuning).");
    case TrainMethod::Transfer:
        break;
    }
    return Text::tr("For another species or skeleton. The model has only your points, and needs more frames (transfer "
                    "learning).");
}

} // namespace

TrainPanel::TrainPanel(ModelLibrary& library, TrainSetup& setup, TrainRun& run)
    : m_library(library), m_setup(setup), m_run(run), m_start(makeComboBox("startModel")),
      m_method(makeComboBox("method")), m_methodNote(makeParagraph({}, TextStyle::Muted)),
      m_network(makeComboBox("network")), m_networkNote(makeParagraph({}, TextStyle::Muted)), m_name(new QLineEdit),
      m_main(makePrimaryButton({}, "train")), m_anew(makeButton(tr("Train a new model"), "trainAnew")),
      m_download(makeButton(tr("Download it…"), "downloadBackbone")), m_note(makeParagraph({}, TextStyle::Muted)),
      m_settings(new TrainSettings) {
    m_method->addItems({tr("Improve the model"), tr("Improve only my points"), tr("Make a new model")});
    m_name->setObjectName("modelName");
    m_note->setObjectName("trainNote");
    m_main->setMinimumHeight(38);
    layOut();
    setFocusProxy(m_main);

    connect(m_start, &QComboBox::activated, this, [this] { m_setup.setStart(m_start->currentData().toString()); });
    connect(m_method, &QComboBox::activated, this,
            [this](int index) { m_setup.setMethod(static_cast<TrainMethod>(index)); });
    connect(m_network, &QComboBox::activated, this,
            [this] { m_setup.setNetwork(m_network->currentData().toString()); });
    connect(m_main, &QPushButton::clicked, this, &TrainPanel::pressMain);
    connect(m_anew, &QPushButton::clicked, this, &TrainPanel::startNew);
    connect(m_download, &QPushButton::clicked, this, &TrainPanel::downloadRequested);
    connect(m_name, &QLineEdit::textChanged, this, &TrainPanel::refresh);
    connect(m_settings, &TrainSettings::changed, this, &TrainPanel::refresh);
    connect(&setup, &TrainSetup::changed, this, &TrainPanel::refresh);
    connect(&setup, &TrainSetup::matchingStopped, this, [this] { m_trainWhenReady = false; });
    connect(&run, &TrainRun::changed, this, &TrainPanel::refresh);
    connect(&library, &ModelLibrary::changed, this, &TrainPanel::listStarts);
    listStarts();
}

void TrainPanel::layOut() {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 14, 14, 8);
    layout->setSpacing(6);
    const auto addPart = [layout](const QString& title, QWidget* part) {
        QLabel* heading = makeLabel(title, TextStyle::Heading);
        heading->setBuddy(part);
        part->setAccessibleName(title);
        layout->addSpacing(layout->count() > 0 ? 6 : 0);
        layout->addWidget(heading);
        layout->addWidget(part);
    };
    addPart(tr("Labels"), new LabelSetList(m_setup));
    addPart(tr("Start from"), m_start);
    addPart(tr("Method"), m_method);
    layout->addWidget(m_methodNote);
    m_networkHeading = makeLabel(tr("Network"), TextStyle::Heading);
    m_networkHeading->setBuddy(m_network);
    m_networkHeading->setContentsMargins(0, 6, 0, 0);
    m_network->setAccessibleName(m_networkHeading->text());
    for (QWidget* part : std::initializer_list<QWidget*>{m_networkHeading, m_network, m_networkNote}) {
        layout->addWidget(part);
    }
    addPart(tr("Name of the new model"), m_name);
    layout->addSpacing(8);
    auto* fold = new FoldSection({}, m_settings);
    for (QWidget* part : std::initializer_list<QWidget*>{m_main, m_anew, m_note, m_download, fold}) {
        layout->addWidget(part);
    }
    layout->addStretch();

    const auto updateFold = [this, fold] {
        const int changed = m_settings->changedCount();
        fold->setTitle(changed > 0 ? tr("Expert settings (%1 changed)").arg(changed) : tr("Expert settings"));
    };
    connect(m_settings, &TrainSettings::changed, this, updateFold);
    updateFold();
}

void TrainPanel::listStarts() {
    m_start->clear();
    for (const ListedModel& model : m_library.installed(ModelRole::Pose)) {
        const QString architecture = listedArchitecture(model);
        const bool learns = architecture.isEmpty() || architectureTrains(architecture);
        m_start->addItem(learns ? model.name : tr("%1 (only runs)").arg(model.name), model.name);
    }
    m_start->addItem(tr("ImageNet, for any animal"), QString(kImageNetBackbone));
    m_start->addItem(tr("Random weights"), QString(kNoBackbone));
    refresh();
}

QString TrainPanel::obstacle() const {
    const QString ofSetup = m_setup.obstacle();
    return ofSetup.isEmpty() ? m_settings->obstacle() : ofSetup;
}

QString TrainPanel::modelName() const {
    if (const QString typed = m_name->text().trimmed(); !typed.isEmpty()) {
        return freeModelName(typed);
    }
    const std::vector<TrainSetup::Set> sets = m_setup.usedSets();
    const QString subject = sets.empty() ? QStringLiteral("my") : sets.front()->name();
    return freeModelName(subject + (m_setup.method() == TrainMethod::Transfer ? "-model" : "-tuned"));
}

void TrainPanel::refresh() {
    m_start->setCurrentIndex(m_start->findData(m_setup.start()));
    m_method->setCurrentIndex(static_cast<int>(m_setup.method()));
    enableIf(m_method, m_setup.startsFromModel(), tr("This start knows no points, so it can only make a new model."));
    m_methodNote->setText((explainMethod(m_setup.method()) + ' ' + m_setup.detectorNote()).trimmed());
    refreshNetwork();
    refreshButtons();
    if (m_trainWhenReady && !m_setup.working()) {
        m_trainWhenReady = false;
        startNew();
    }
}

void TrainPanel::refreshNetwork() {
    const bool offersOwn = m_setup.startsFromModel();
    if (m_network->count() != std::ssize(newNetworks()) + (offersOwn ? 1 : 0)) {
        m_network->clear();
        if (offersOwn) {
            m_network->addItem({}, QString());
        }
        for (const NewNetwork& network : newNetworks()) {
            m_network->addItem(network.compact() ? tr("Compact") : network.title, network.name);
        }
    }
    if (offersOwn) {
        m_network->setItemText(0, tr("As in %1").arg(m_setup.start()));
    }
    const NewNetwork* chosen = m_setup.network();
    m_network->setCurrentIndex(chosen != nullptr ? m_network->findData(chosen->name) : 0);
    m_networkHeading->setVisible(m_setup.method() == TrainMethod::Transfer);
    m_network->setVisible(m_setup.method() == TrainMethod::Transfer);
    m_networkNote->setText(chosen != nullptr ? explainNetwork(*chosen) : QString());
    m_networkNote->setVisible(chosen != nullptr);
}

void TrainPanel::refreshButtons() {
    const bool running = m_run.state() == TrainRun::State::Running;
    const bool stopped = m_run.state() == TrainRun::State::Stopped;
    const QString inTheWay = running ? QString() : obstacle();
    QString note = inTheWay;
    if (running) {
        const std::optional<JobStatus> status = m_run.status();
        const bool stopping = status && status->state == JobStatus::State::Stopping;
        m_main->setText(stopping ? tr("Stopping…") : tr("Stop"));
        enableIf(m_main, !stopping, tr("The model is being saved."));
        note = tr("If you stop or quit, you can resume later.");
    } else {
        const QString name = modelName();
        m_name->setPlaceholderText(name);
        m_main->setText(stopped ? tr("Resume") : tr("Train"));
        enableIf(m_main, stopped || inTheWay.isEmpty(), inTheWay);
        if (m_trainWhenReady && m_setup.working()) {
            note += ' ' + tr("Training starts after that.");
        } else if (stopped) {
            note = (tr("Resume goes on with %1, with the labels and settings that it had.").arg(m_run.name()) + "\n\n" +
                    note)
                       .trimmed();
        } else if (note.isEmpty() && !m_name->text().isEmpty() && name != m_name->text().trimmed()) {
            note = tr("The new model will be named %1.").arg(name);
        }
    }
    m_main->setToolTip(
        plainToolTip(stopped ? tr("Go on with %1, with the settings that it had.").arg(m_run.name()) : QString()));
    m_anew->setVisible(stopped);
    setObstacle(m_anew, inTheWay);
    m_note->setText(note);
    m_note->setVisible(!note.isEmpty());
    const QString missing = m_setup.missingBackbone();
    m_download->setVisible(!missing.isEmpty() && !m_library.isDownloading(missing));
}

void TrainPanel::pressMain() {
    if (m_run.state() == TrainRun::State::Running) {
        m_run.stop();
    } else if (m_run.state() == TrainRun::State::Stopped) {
        m_run.resume();
        Q_EMIT started();
    } else {
        startNew();
    }
}

void TrainPanel::startNew() {
    if (m_run.state() == TrainRun::State::Running || !obstacle().isEmpty()) {
        return;
    }
    TrainOptions options = m_setup.accept();
    m_settings->apply(options);
    m_run.start(std::move(options), modelName());
    Q_EMIT started();
}

void TrainPanel::trainWhenReady() {
    m_trainWhenReady = true;
    refresh();
}

} // namespace pugmark
