#pragma once

#include <QJsonObject>

namespace pugmark {

/// A Markdown page that says how a model was made, from TrainSummary::record.
QByteArray modelCard(const QString& name, const QJsonObject& record);

} // namespace pugmark
