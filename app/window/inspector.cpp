#include "app/window/inspector.h"

#include "core/base/error.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QSplitter>

namespace pugmark {

void layOutWorkspace(QWidget& workspace, QWidget* middle, QWidget* content) {
    // From the outside in, because the style sheet is applied anew to all of a widget's children when it gets a parent.
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    auto* layout = new QVBoxLayout(&workspace);
    layout->setContentsMargins({});
    layout->addWidget(splitter);

    auto* inspector = new QWidget;
    setRole(inspector, "panel");
    inspector->setAccessibleName(Text::tr("Inspector"));
    inspector->setMinimumWidth(workspace.fontMetrics().horizontalAdvance('0') * 35);
    splitter->addWidget(middle);
    splitter->addWidget(inspector);
    auto* frame = new QVBoxLayout(inspector);
    frame->setContentsMargins({});
    frame->addWidget(makeScrollArea(content));
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, inspector->minimumWidth()});
}

} // namespace pugmark
