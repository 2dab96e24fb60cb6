#pragma once

// The parts of a page that needs no other file. Every QString given is plain text, unless it is called `html`.

#include "core/figure/figure.h"

#include <span>

namespace pugmark {

/// Such as "h2" or "p".
QString htmlElement(const QString& tag, const QString& text);
/// The first row holds the headings. The first `textColumns` are names, and the others numbers. Nothing for no rows.
QString htmlTable(const std::vector<QStringList>& rows, int textColumns = 1);
/// Names with their values.
QString htmlFacts(const std::vector<std::pair<QString, QString>>& facts);
/// Folded until the reader opens it.
QString htmlFold(const QString& summary, const QString& html);
/// Those over time take the page's width, and the others stand `perRow` side by side.
QString htmlFigures(std::span<const Figure> figures, int perRow = 2);
/// The whole page, with its styles. It runs no script and loads nothing.
QByteArray htmlPage(const QString& title, const QString& html);

} // namespace pugmark
