#pragma once

#include <QString>

// Why a frame is suggested. A project stores the reason in English, and it is translated when it is shown.
namespace pugmark {

inline constexpr const char* kEvenlySpacedReason = QT_TRANSLATE_NOOP("Text", "Evenly spaced");
inline constexpr const char* kDifferentLookReason = QT_TRANSLATE_NOOP("Text", "A different look");
inline constexpr const char* kLowConfidenceReason = QT_TRANSLATE_NOOP("Text", "Low confidence: %1");
inline constexpr const char* kJumpReason = QT_TRANSLATE_NOOP("Text", "Jump: %1");
inline constexpr const char* kOddLengthReason = QT_TRANSLATE_NOOP("Text", "Odd length: %1 to %2");

/// A stored reason in the user's language; as it is, if it is none of the above.
QString translatedReason(const QString& stored);

} // namespace pugmark
