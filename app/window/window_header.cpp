#include "app/window/window_header.h"

#include "app/window/label/label_workspace.h"
#include "app/window/pages.h"
#include "app/window/session/tab_strip.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QDir>
#include <QToolButton>

namespace pugmark {
namespace {

QWidget* makeWorkspaceTabs(Pages& pages) {
    auto* tabs = new TabStrip(16);
    for (int number = 1; const WorkspacePage& tab : pages.tabs()) {
        tabs->addTab(tab.name, tab.title, Text::tr("%1 (Ctrl+%2)").arg(tab.purpose).arg(number++));
    }
    QObject::connect(tabs, &TabStrip::chosen, &pages,
                     [&pages](int tab) { pages.showWorkspace(static_cast<Workspace>(tab)); });
    QObject::connect(&pages, &Pages::workspaceChanged, tabs,
                     [&pages, tabs] { tabs->setCurrent(static_cast<int>(pages.workspace())); });
    return tabs;
}

QWidget* makeProjectNote(Workbench& bench) {
    auto* note = new ElidedLabel(TextStyle::Muted);
    note->setObjectName("projectNote");
    note->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
    const auto describe = [&bench, note] {
        const QString path = bench.session.document().path();
        const QString text = bench.project.writable() ? Text::tr("Saved as you go in %1") : Text::tr("Read-only: %1");
        note->setFullText(path.isEmpty() ? QString() : text.arg(bench.project.name()));
        note->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    };
    QObject::connect(&bench.session.document(), &ProjectDocument::replaced, note, describe);
    QObject::connect(&bench.session.document(), &ProjectDocument::pathChanged, note, describe);
    return note;
}

} // namespace

QWidget* makeWindowHeader(Workbench& bench, Pages& pages) {
    QToolButton* keys = makeIconButton("keyboard", Text::tr("Labelling shortcuts (F1)"));
    keys->setObjectName("shortcuts");
    QObject::connect(keys, &QToolButton::clicked, &pages, &Pages::toggleShortcuts);
    QObject::connect(&pages, &Pages::currentChanged, keys,
                     [&pages, keys] { keys->setVisible(pages.currentWidget() == &pages.label()); });

    auto* header = new QWidget;
    setRole(header, "panel");
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 14, 0);
    row->addWidget(makeWorkspaceTabs(pages));
    row->addWidget(makeProjectNote(bench), 1);
    row->addWidget(keys);
    auto* layout = new QVBoxLayout(header);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(makeRule());
    keys->hide();
    return header;
}

} // namespace pugmark
