#include "core/base/error.h"

#include <QDir>

namespace pugmark {

Error::Error(const QString& message) : std::runtime_error(message.toStdString()) {}

Error::Error(const QString& path, const QString& problem) : Error(QDir::toNativeSeparators(path) + ": " + problem) {}

QString Error::message() const {
    return QString::fromUtf8(what());
}

void failCheck(const char* condition, const char* file, int line) {
    throw std::logic_error(std::string("internal check failed at ") + file + ':' + std::to_string(line) + ": " +
                           condition);
}

} // namespace pugmark
