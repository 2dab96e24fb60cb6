#pragma once

class QWidget;

namespace pugmark {

/// Fills a workspace with `middle`, and on its right an inspector that scrolls `content`.
void layOutWorkspace(QWidget& workspace, QWidget* middle, QWidget* content);

} // namespace pugmark
