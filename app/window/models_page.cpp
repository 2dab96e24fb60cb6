#include "app/window/models_page.h"

#include "app/window/session/distilling.h"
#include "app/window/session/model_actions.h"
#include "core/inference/model_speed.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"
#include "widgets/question_panel.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace pugmark {
namespace {

/// What it is, its size, whether it trains, and its speed.
QString factsOfModel(const ListedModel& model) {
    const CatalogueEntry* entry = model.entry;
    QStringList facts;
    if (entry == nullptr) {
        facts << describeModel(model);
    } else if (entry->role == ModelRole::Pose) {
        facts << ModelsPage::tr("%1 points").arg(entry->keypoints);
    }
    if (model.wholeFrame) {
        facts << ModelsPage::tr("Needs no detector");
    }
    if (const std::optional<bool> trains = modelTrains(model)) {
        facts << (*trains ? ModelsPage::tr("Runs and trains") : ModelsPage::tr("Only runs"));
    }
    facts << formatBytes(model.installed() || entry == nullptr ? model.bytes : entry->approximateBytes);
    if (entry != nullptr) {
        facts << model.name;
    }
    return facts.join(" · ");
}

} // namespace

ModelsPage::ModelsPage(Session& session, ModelLibrary& library)
    : m_session(session), m_library(library), m_question(new QuestionPanel),
      m_measure(makeButton(tr("Measure speed"), "measureSpeed")), m_speedNote(makeParagraph({}, TextStyle::Muted)) {
    setAccessibleName(tr("Models"));
    auto* list = new QWidget;
    m_listHolder = new QVBoxLayout(list);
    m_listHolder->setContentsMargins({});
    m_listHolder->addStretch();
    auto* store = new ElidedLabel(TextStyle::Muted);
    store->setFullText(tr("Models are kept in %1").arg(QDir::toNativeSeparators(storeFolder())));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(28, 20, 28, 14);
    layout->setSpacing(12);
    layout->addLayout(makeHeader());
    layout->addWidget(makeParagraph(tr("Pick by your animals. A SuperAnimal model needs one of the detectors under it, "
                                       "is for non-commercial research, and is downloaded only when you ask. To use a "
                                       "model that you trained in DeepLabCut 3, drop its project folder here."),
                                    TextStyle::Muted));
    layout->addWidget(m_question);
    layout->addWidget(makeScrollArea(list), 1);
    layout->addWidget(m_speedNote);
    layout->addWidget(store);

    connect(&library, &ModelLibrary::changed, this, &ModelsPage::listModelRows);
    connect(&library, &ModelLibrary::searched, this, &ModelsPage::reportSearch);
}

QLayout* ModelsPage::makeHeader() {
    QToolButton* back = makeIconButton("back", tr("Back to the video"));
    back->setObjectName("back");
    QPushButton* find = makeButton(tr("Find DeepLabCut's models"), "findModels");
    find->setToolTip(tr("Look for models that DeepLabCut has already downloaded to this computer."));
    QPushButton* add = makeButton(tr("Add from a file…"), "addModel");
    connect(back, &QToolButton::clicked, this, &ModelsPage::backRequested);
    connect(find, &QPushButton::clicked, this, [this] { m_library.search(); });
    connect(add, &QPushButton::clicked, this, &ModelsPage::chooseFile);
    connect(m_measure, &QPushButton::clicked, &m_library, &ModelLibrary::measureSpeeds);
    setFocusProxy(back);

    auto* header = new QHBoxLayout;
    header->setSpacing(8);
    header->addWidget(back);
    header->addWidget(makeLabel(tr("Models"), TextStyle::Title), 1);
    header->addWidget(m_measure);
    header->addWidget(find);
    header->addWidget(add);
    return header;
}

void ModelsPage::showEvent(QShowEvent* /*event*/) {
    m_library.refresh();
}

void ModelsPage::listModelRows() {
    if (m_list != nullptr) {
        m_list->hide();
        m_list->deleteLater(); // One of its buttons may be what brought us here.
    }
    m_list = new QWidget;
    auto* groups = new QVBoxLayout(m_list);
    groups->setContentsMargins({});
    groups->setSpacing(6);
    std::vector<ListedModel> models = m_library.models();
    std::ranges::stable_partition(models, [](const ListedModel& model) { return model.entry == nullptr; });
    QString heading;
    QVBoxLayout* rows = nullptr;
    for (const ListedModel& model : models) {
        const QString family = model.entry != nullptr ? model.entry->family : tr("Your models");
        if (rows != nullptr && family == heading) {
            rows->addWidget(makeRule());
        } else {
            groups->addSpacing(rows != nullptr ? 12 : 0);
            heading = family;
            auto* card = new QWidget;
            setRole(card, "card");
            rows = new QVBoxLayout(card);
            rows->setContentsMargins(1, 1, 1, 1);
            rows->setSpacing(0);
            groups->addWidget(makeLabel(heading, TextStyle::Heading));
            groups->addWidget(card);
        }
        rows->addWidget(makeRow(model));
    }
    m_listHolder->insertWidget(0, m_list);
    m_list->show();
    describeSpeeds();
}

void ModelsPage::describeSpeeds() {
    enableIf(m_measure, !m_library.isMeasuring(), tr("The models are being timed."));
    m_measure->setToolTip(tr("Time each model on this computer. Nothing is downloaded."));
    QStringList runtimes;
    for (const ListedModel& model : m_library.models()) {
        if (const std::optional<ModelSpeed> speed = rememberedSpeed(model)) {
            runtimes << speed->runtime;
        }
    }
    runtimes.removeDuplicates();
    m_speedNote->setText(
        runtimes.isEmpty()
            ? tr("Press Measure speed to see how fast each model is on this computer. It takes about half a minute.")
            : tr("Speeds are of each network alone on this computer (%1), with frames of 640 × 480. A Faster R-CNN "
                 "detector can be timed once it is installed.")
                  .arg(runtimes.join("; ")));
}

QWidget* ModelsPage::makeRow(const ListedModel& model) {
    const CatalogueEntry* entry = model.entry;
    const QString name = model.name;
    const bool detector = entry != nullptr && entry->role == ModelRole::Detector;
    auto* title = new ElidedLabel(TextStyle::Strong);
    title->setFullText(entry != nullptr ? entry->title : name);
    auto* detail = new ElidedLabel(TextStyle::Muted);
    detail->setFullText(factsOfModel(model));
    auto* text = new QVBoxLayout;
    text->setSpacing(3);
    text->addWidget(title);
    if (entry != nullptr) {
        text->addWidget(makeParagraph(entry->advice));
    }
    text->addWidget(detail);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(detector ? 36 : 16, 11, 14, 11);
    layout->setSpacing(10);
    layout->addLayout(text, 1);
    if (const std::optional<ModelSpeed> speed = rememberedSpeed(model)) {
        layout->addWidget(makeLabel(describeSpeed(*speed)));
    }
    // One width for what follows keeps the speeds in a column.
    auto* actions = new QWidget;
    actions->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Download…")) * 5 + 40);
    layout->addWidget(actions);
    layout = new QHBoxLayout(actions);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addStretch();
    const auto addState = [&](const QString& state) { layout->addWidget(makeLabel(state, TextStyle::Muted)); };
    const auto addButton = [&](const QString& label, const char* verb, const std::function<void()>& action) {
        QPushButton* button = makeButton(label, verb + (':' + name));
        button->setAccessibleDescription(title->text());
        button->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Download…")) + 30);
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button);
        return button;
    };

    if (entry != nullptr && entry->bundled()) {
        addState(model.installed() ? tr("Comes with Pugmark") : tr("Missing: install Pugmark again"));
    } else if (model.installed() || entry == nullptr) {
        addState(tr("Installed"));
        if (isWorthDistilling(model)) {
            addButton(tr("Fast copy…"), "distil", [this, name] {
                askToDistil(m_session, m_library, *m_question, name);
            })->setToolTip(tr("Teach a small network to imitate this model on the open videos."));
        }
        if (entry == nullptr) {
            addButton(tr("Export…"), "export", [this, name] { askToExport(this, m_library, name); });
        }
        addButton(tr("Remove…"), "remove", [this, name] { askToRemove(name); });
    } else if (m_library.isDownloading(name)) {
        addState(tr("Downloading…"));
        addButton(tr("Stop"), "stop", [this, name] { m_library.stopDownload(name); });
    } else if (const QString found = m_library.foundPath(name); !found.isEmpty()) {
        detail->setFullText(QDir::toNativeSeparators(found));
        addState(tr("Found on this computer"));
        addButton(tr("Add"), "add", [this, found, name] { m_library.add(found, name); });
    } else if (const QFileInfo partial(partialDownloadPath(*entry)); partial.size() > 0) {
        addState(tr("%1 downloaded").arg(formatBytes(partial.size())));
        addButton(tr("Discard"), "discard", [this, name] { m_library.remove(name); });
        addButton(tr("Resume…"), "resume", [this, entry] { askToDownload(m_session, m_library, *m_question, *entry); });
    } else {
        addButton(tr("Download…"), "download",
                  [this, entry] { askToDownload(m_session, m_library, *m_question, *entry); });
    }
    return row;
}

void ModelsPage::askToRemove(const QString& name) {
    m_question->ask(tr("Remove %1?").arg(name),
                    findInCatalogue(name) != nullptr
                        ? tr("Pugmark's copy of the model is deleted. Results made with it stay.")
                        : tr("Pugmark's copy of the model is deleted. If you trained it here and have not exported it, "
                             "there is no other. Results made with it stay."),
                    tr("Remove"), [this, name] { m_library.remove(name); });
}

void ModelsPage::chooseFile() {
    const QFileInfo file(QFileDialog::getOpenFileName(
        this, tr("Add a model"), {},
        tr("Models (*.pt *.pth *.safetensors model.json config.yaml pytorch_config.yaml);;All files (*)")));
    if (!file.filePath().isEmpty()) {
        const bool partOfFolder =
            isModelFolder(file.path()) &&
            (!file.suffix().startsWith("pt") || QStringList{"pose.pt", "detector.pt"}.contains(file.fileName()));
        m_library.add(partOfFolder ? file.path() : file.filePath());
    }
}

void ModelsPage::reportSearch(int found) {
    if (found > 0) {
        m_session.report(Message::Kind::Note,
                         tr("Models found: %1. Press Add beside each one that you want.").arg(found));
        return;
    }
    const auto lookInFolder = [this] {
        const QString folder = QFileDialog::getExistingDirectory(this, tr("Choose DeepLabCut's folder or environment"));
        if (!folder.isEmpty()) {
            m_library.search({folder});
        }
    };
    Q_EMIT m_session.messagePosted({Message::Kind::Note, tr("No further models of DeepLabCut's were found."),
                                    tr("Look in a folder…"), lookInFolder});
}

} // namespace pugmark
