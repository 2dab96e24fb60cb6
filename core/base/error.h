#pragma once

#include <QCoreApplication>
#include <QString>

#include <stdexcept>

namespace pugmark {

/// Bad input, or a failure that the user can act on. The message is plain text, already translated, and names the
/// file, the place and the cure.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message);
    /// Reads "path: problem".
    Error(const QString& path, const QString& problem);

    QString message() const;
};

/// Translation outside a QObject: `Text::tr("...")`.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

[[noreturn]] void failCheck(const char* condition, const char* file, int line);

} // namespace pugmark

/// Guards against a bug in the caller, never against bad input. Throws std::logic_error.
#define PUGMARK_CHECK(condition) ((condition) ? void() : ::pugmark::failCheck(#condition, __FILE__, __LINE__))
