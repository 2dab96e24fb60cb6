#pragma once

#include <QStringList>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace pugmark {

/// The frames [start, end), numbered as in the video.
struct Bout {
    std::int64_t start = 0;
    std::int64_t end = 0;

    std::int64_t length() const { return end - start; }
    bool operator==(const Bout&) const = default;
};

/// In order, and none is empty or overlaps another. Two may touch. Every function here takes and gives them so.
using Bouts = std::vector<Bout>;

/// When one animal, or one pair, showed one behaviour: a row of the raster.
struct BehaviorRow {
    QString behavior;
    QString subject; ///< The individual that acts. Empty for the only animal, or for the group as a whole.
    QString partner; ///< Whom it is done to or with, if anyone.
    Bouts bouts;
    /// Frames of which nothing can be said, for lack of points or of scoring. They count neither for nor against.
    Bouts unknown;

    bool operator==(const BehaviorRow&) const = default;
};

enum class EthogramSource { Human, Rules, Classifier, Postures };

/// What one rater, or one model, saw in one recording. Rows may overlap each other in time.
struct Ethogram {
    QString recording; ///< The video or observation, as a file names it. May be empty.
    QString rater;     ///< A person, "Rules", or a classifier's name. May be empty.
    EthogramSource source = EthogramSource::Human;
    double fps = 0; ///< 0 if unknown: measures in seconds are then NaN.
    /// The frames that were watched. None if that is not known, which stands for the whole recording.
    std::optional<Bout> span;
    std::vector<BehaviorRow> rows;
    QString media; ///< The video or pose file that was scored, if the source says.

    /// `span`, or else from frame 0 to the end of the last bout.
    Bout extent() const;
    /// Each name once, in the order of the rows.
    QStringList behaviors() const;
    /// Null if there is none.
    const BehaviorRow* find(const QString& behavior, const QString& subject = {}, const QString& partner = {}) const;
    /// Appends the row if there is none.
    BehaviorRow& row(const QString& behavior, const QString& subject = {}, const QString& partner = {});

    bool operator==(const Ethogram&) const = default;
};

/// "human", "rules", "classifier" or "postures": for files, never translated.
QString sourceKey(EthogramSource source);
std::optional<EthogramSource> sourceFromKey(const QString& key);

/// For the user: "groom", "groom (left)" or "approach (left → right)".
QString rowTitle(const BehaviorRow& row);

/// Sorts any bouts, drops the empty ones and joins those that overlap.
Bouts tidyBouts(std::vector<Bout> bouts);
/// The frames in either. Touching bouts become one.
Bouts uniteBouts(const Bouts& first, const Bouts& second);
Bouts intersectBouts(const Bouts& first, const Bouts& second);
Bouts subtractBouts(const Bouts& from, const Bouts& removed);
std::int64_t framesIn(const Bouts& bouts);
/// Joins bouts at most `maxGap` frames apart, then drops those shorter than `minLength`.
Bouts smoothBouts(const Bouts& bouts, std::int64_t maxGap, std::int64_t minLength);
/// The runs of non-zero flags, of which the first is `firstFrame`'s.
Bouts boutsOfFlags(std::span<const std::uint8_t> flags, std::int64_t firstFrame);
/// 1 or 0 for each frame of `range`.
std::vector<std::uint8_t> flagsOfBouts(const Bouts& bouts, Bout range);

/// Takes a behaviour to mean "not scored": its rows go, and its frames become unknown in the others.
void markUnscored(Ethogram& ethogram, const QString& behavior);

} // namespace pugmark
