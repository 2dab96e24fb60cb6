#pragma once

#include "tests/support/test.h"

/// Fails for NaN too.
#define PUGMARK_NEAR(actual, expected, tolerance)                                                                      \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                           \
             qPrintable(                                                                                               \
                 QString(#actual " is %1, not %2").arg(double(actual), 0, 'g', 12).arg(double(expected), 0, 'g', 12)))

/// The two lists of frames are as long as each other, and differ by at most so much.
#define PUGMARK_SAME_EVENTS(actual, expected, tolerance)                                                               \
    do {                                                                                                               \
        const std::vector<std::int64_t> foundEvents = (actual);                                                        \
        const std::vector<std::int64_t> wantedEvents = (expected);                                                     \
        QString shown;                                                                                                 \
        QDebug(&shown) << foundEvents << "should be" << wantedEvents;                                                  \
        QVERIFY2(std::ranges::equal(foundEvents, wantedEvents,                                                         \
                                    [&](std::int64_t a, std::int64_t b) { return std::abs(a - b) <= (tolerance); }),   \
                 qPrintable(shown));                                                                                   \
    } while (false)
