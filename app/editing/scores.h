#pragma once

#include "core/ethogram/ethogram.h"
#include "core/project/contents.h"

// Ethograms in a project, for the window and the commands alike. The library is pugmark_scores.
namespace pugmark {

/// A video's document: for each rater the frames that were watched, the rows and their unknown frames.
inline const QString kScoringDocument = QStringLiteral("scoring");
/// The project's document of behaviours and their keys.
inline const QString kBehaviorsDocument = QStringLiteral("behaviors");

/// One for each person, then for each model. Every one has a span, which holds all its bouts. `recording` is the
/// file's name without its suffix, and `media` its path. Throws Error for a document from a newer Pugmark.
std::vector<Ethogram> storedEthograms(const ProjectContents& contents, VideoId video, double fps);

/// Makes `ethogram` the video's one of that source and rater; no other is touched. One without rows is taken out.
/// Call it once for each source and rater. Its source is not Rules. Throws Error as storedEthograms() does.
void storeEthogram(const ProjectContents& contents, VideoId video, const Ethogram& ethogram, ProjectChange& change);

/// A behaviour that people score.
struct ScoredBehavior {
    QString name;
    QString key; ///< One letter or digit in upper case; empty for none.

    bool operator==(const ScoredBehavior&) const = default;
};

/// Those of the document, followed by any others that people have scored. Throws Error as storedEthograms() does.
std::vector<ScoredBehavior> scoredBehaviors(const ProjectContents& contents);
void storeBehaviors(const std::vector<ScoredBehavior>& behaviors, ProjectChange& change);

} // namespace pugmark
