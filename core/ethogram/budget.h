#pragma once

#include "core/ethogram/ethogram.h"

namespace pugmark {

/// How much of one row there is within the ethogram's extent. What cannot be known, such as the mean of no bouts or
/// any time without a frame rate, is NaN.
struct TimeBudget {
    QString behavior;
    QString subject;
    QString partner;
    std::int64_t bouts = 0;
    std::int64_t frames = 0;
    double seconds = 0;
    double share = 0;    ///< Of the frames that are not unknown, from 0 to 1.
    double coverage = 0; ///< The share of the extent that is not unknown.
    double meanBoutSeconds = 0;
    double medianBoutSeconds = 0;
    double longestBoutSeconds = 0;
    double latencySeconds = 0; ///< From the start of the extent to the first bout.
};

/// One for each row, in their order.
std::vector<TimeBudget> timeBudgets(const Ethogram& ethogram);

/// The length of each of the row's bouts within the extent, in order of time.
std::vector<double> boutSeconds(const Ethogram& ethogram, const BehaviorRow& row);

struct Transitions {
    QStringList behaviors;
    std::vector<std::vector<std::int64_t>> counts; ///< [from][to].

    /// The share of the transitions out of `from` that lead to `to`; NaN if there are none.
    double probability(int from, int to) const;
};

/// How often a bout of one behaviour is the next to begin after a bout of another, among the rows of one subject.
/// Bouts that begin on the same frame do not follow each other, and nor do bouts with unknown frames between them.
Transitions transitions(const Ethogram& ethogram, const QString& subject);

/// Each subject once, in the order of the rows.
QStringList subjectsOf(const Ethogram& ethogram);

} // namespace pugmark
