#pragma once

#include "core/training/conversion.h"

#include <QJsonObject>

namespace pugmark {

/// A JSON file that training writes for itself, marked with `format` and `version`.
struct JsonFormat {
    const char* name;
    int version;

    /// Throws Error if the file is damaged, of another kind or from a newer release.
    QJsonObject read(const QString& path) const;
    /// Atomic. Throws Error.
    void write(const QString& path, QJsonObject content) const;
};

QStringList textsOf(const QJsonValue& array);
NameTable tableOf(const QJsonValue& object);
QJsonObject jsonOf(const NameTable& table);

} // namespace pugmark
