#include "core/proofing/suggestion_reasons.h"

#include "core/base/error.h"

#include <QRegularExpression>

namespace pugmark {

QString translatedReason(const QString& stored) {
    static const auto patterns = [] {
        std::vector<std::pair<const char*, QRegularExpression>> all;
        for (const char* reason :
             {kEvenlySpacedReason, kDifferentLookReason, kLowConfidenceReason, kJumpReason, kOddLengthReason}) {
            const QString pattern = QString(reason).replace("%1", "(.+)").replace("%2", "(.+)");
            all.emplace_back(reason, QRegularExpression::anchoredPattern(pattern));
        }
        return all;
    }();
    for (const auto& [reason, pattern] : patterns) {
        if (const QStringList parts = pattern.match(stored).capturedTexts(); !parts.isEmpty()) {
            const QString text = Text::tr(reason);
            return parts.size() == 1 ? text : parts.size() == 2 ? text.arg(parts[1]) : text.arg(parts[1], parts[2]);
        }
    }
    return stored;
}

} // namespace pugmark
