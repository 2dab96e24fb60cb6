#pragma once

#include "core/ethogram/ethogram.h"

namespace pugmark {

/// Two raters' answers about one behaviour, counted in frames. A ratio of nothing is NaN.
struct BehaviorAgreement {
    QString behavior;
    std::int64_t both = 0;
    std::int64_t referenceOnly = 0;
    std::int64_t otherOnly = 0;
    std::int64_t neither = 0;

    double precision() const;
    double recall() const;
    double f1() const;
    double kappa() const; ///< Cohen's.
};

struct Agreement {
    std::vector<BehaviorAgreement> behaviors;
    /// Frames by [reference][other], in the order of `behaviors`, with a last row and column for none of them. A frame
    /// with several behaviours counts once: for one that both raters gave if there is one, else for the first.
    std::vector<std::vector<std::int64_t>> confusion;

    /// Over the behaviours that either rater saw.
    double meanF1() const;
    /// Adds the counts of another recording, matching behaviours by name.
    void add(const Agreement& other);
};

/// One row for each of `behaviors`, with the bouts of one subject or else of anyone. A behaviour that has no row was
/// not seen, and is unknown only where all others are.
std::vector<BehaviorRow> rowsOfBehaviors(const Ethogram& ethogram, const QStringList& behaviors,
                                         const std::optional<QString>& subject = {});

/// Compares frame by frame, where both watched and neither is unknown. `behaviors` chooses and orders them; empty
/// means all of either. Subjects are compared one by one if both ethograms name some of the same; otherwise a
/// behaviour counts whoever shows it. Partners are not told apart. The cost follows the bouts, not the frames.
Agreement compareEthograms(const Ethogram& reference, const Ethogram& other, const QStringList& behaviors = {});

} // namespace pugmark
