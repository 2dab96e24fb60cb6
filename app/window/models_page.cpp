#include "app/window/models_page.h"

#include "app/window/distilling.h"
#include "app/window/model_actions.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"
#include "widgets/question_panel.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace pugmark {

ModelsPage::ModelsPage(Session& session, ModelLibrary& library)
    : m_session(session), m_library(library), m_question(new QuestionPanel) {
    setAccessibleName(tr("Models"));
    auto* list = new QWidget;
    m_cardHolder = new QVBoxLayout(list);
    m_cardHolder->setContentsMargins({});
    m_cardHolder->addStretch();
    auto* store = new ElidedLabel(TextStyle::Muted);
    store->setFullText(tr("Models are kept in %1").arg(QDir::toNativeSeparators(storeFolder())));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(28, 20, 28, 14);
    layout->setSpacing(12);
    layout->addLayout(makeHeader());
    layout->addWidget(makeParagraph(tr("The starter model works offline at once. The SuperAnimal models are larger and "
                                       "for non-commercial research; Pugmark downloads one only when you ask."),
                                    TextStyle::Muted));
    layout->addWidget(m_question);
    layout->addWidget(makeScrollArea(list), 1);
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
    setFocusProxy(back);

    auto* header = new QHBoxLayout;
    header->setSpacing(8);
    header->addWidget(back);
    header->addWidget(makeLabel(tr("Models"), TextStyle::Title), 1);
    header->addWidget(find);
    header->addWidget(add);
    return header;
}

void ModelsPage::showEvent(QShowEvent* /*event*/) {
    m_library.refresh();
}

void ModelsPage::listModelRows() {
    if (m_card != nullptr) {
        m_card->hide();
        m_card->deleteLater(); // One of its buttons may be what brought us here.
    }
    m_card = new QWidget;
    setRole(m_card, "card");
    auto* rows = new QVBoxLayout(m_card);
    rows->setContentsMargins(1, 1, 1, 1);
    rows->setSpacing(0);
    for (const ListedModel& model : m_library.models()) {
        if (rows->count() > 0) {
            rows->addWidget(makeRule());
        }
        rows->addWidget(makeRow(model));
    }
    m_cardHolder->insertWidget(0, m_card);
    m_card->show();
}

QWidget* ModelsPage::makeRow(const ListedModel& model) {
    const CatalogueEntry* entry = model.entry;
    const QString name = model.name;
    const bool detector = entry != nullptr && entry->role == ModelRole::Detector;
    auto* title = new ElidedLabel(detector ? TextStyle::Normal : TextStyle::Strong);
    title->setFullText(entry != nullptr ? entry->title : name);
    auto* detail = new ElidedLabel(TextStyle::Muted);
    const qint64 bytes = model.installed() || entry == nullptr ? model.bytes : entry->approximateBytes;
    detail->setFullText(QStringList{describeModel(model), formatBytes(bytes), name}.join(" · "));
    auto* text = new QVBoxLayout;
    text->setSpacing(3);
    text->addWidget(title);
    text->addWidget(detail);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(detector ? 36 : 16, 11, 14, 11);
    layout->setSpacing(10);
    layout->addLayout(text, 1);
    const auto addState = [&](const QString& state) { layout->addWidget(makeLabel(state, TextStyle::Muted)); };
    const auto addButton = [&](const QString& label, const char* verb, const std::function<void()>& action) {
        QPushButton* button = makeButton(label, verb + (':' + name));
        button->setAccessibleDescription(title->text());
        button->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Download…")) + 30);
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button);
    };

    if (entry != nullptr && entry->bundled()) {
        addState(model.installed() ? tr("Comes with Pugmark") : tr("Missing: install Pugmark again"));
    } else if (model.installed() || entry == nullptr) {
        addState(tr("Installed"));
        if (isWorthDistilling(model)) {
            addButton(tr("Fast copy…"), "distil",
                      [this, name] { askToDistil(m_session, m_library, *m_question, name); });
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
        this, tr("Add a model"), {}, tr("Models (*.pt *.pth *.safetensors model.json);;All files (*)")));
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
