#include "app/window/inspector.h"

#include "core/base/error.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QSplitter>

namespace pugmark {

void layOutWorkspace(QWidget& workspace, QWidget* middle, QWidget* content) {
    auto* inspector = new QWidget;
    setRole(inspector, "panel");
    inspector->setAccessibleName(Text::tr("Inspector"));
    inspector->setMinimumWidth(workspace.fontMetrics().horizontalAdvance('0') * 35);
    auto* frame = new QVBoxLayout(inspector);
    frame->setContentsMargins({});
    frame->addWidget(makeScrollArea(content));

    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->addWidget(middle);
    splitter->addWidget(inspector);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, inspector->minimumWidth()});
    auto* layout = new QVBoxLayout(&workspace);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
}

} // namespace pugmark
