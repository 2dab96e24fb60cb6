#include "core/base/failure.h"

#include "core/base/error.h"

namespace pugmark {

QString describeFailure(const std::exception& error) {
    if (const auto* known = dynamic_cast<const Error*>(&error)) {
        return known->message();
    }
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
        return Text::tr("The memory ran out. Close other programs and try again.");
    }
    return Text::tr("An internal error occurred; please report it: %1")
        .arg(QString::fromUtf8(error.what()).section('\n', 0, 0));
}

} // namespace pugmark
