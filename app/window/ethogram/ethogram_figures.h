#pragma once

#include "app/window/behavior/measure_table.h"
#include "core/ethogram/agreement.h"
#include "core/ethogram/postures.h"
#include "core/figure/figure.h"

// Ethograms and posture maps as figures. Times are in seconds, or in frames where the rate is unknown. A behaviour has
// the colour of its place in `colorOrder`. Each figure is empty if there is nothing to show.
namespace pugmark {

/// Under each ethogram's rows, a grey one has the frames that are not known for all of them, if there are any.
Figure rasterFigure(std::span<const Ethogram> ethograms, Bout shown, const QStringList& colorOrder);
/// Each row's share of its known frames.
Figure timeBudgetFigure(const Ethogram& ethogram);
/// A click on a row shows its first bout.
MeasureRows timeBudgetTable(Ethogram ethogram);
/// The cumulative distribution of each behaviour's bout lengths, whoever shows it. A colour's second line is dashed.
Figure boutLengthFigure(const Ethogram& ethogram, const QStringList& colorOrder);
/// Counted for each animal by itself, then summed. It needs bouts of two behaviours.
Figure transitionFigure(const Ethogram& ethogram);

/// Compares the behaviours that both have, whatever their case.
Agreement agreementOf(const Ethogram& reference, Ethogram other);
/// F1 and Cohen's kappa.
Figure agreementFigure(const Agreement& agreement);
/// Each row in per cent of the reference's frames. “none” is left out if every frame has a behaviour.
Figure confusionFigure(const Agreement& agreement, const QString& reference, const QString& other);

/// The density with the regions' outlines. `names` has one for each region; `chosen` may be -1.
Figure postureFigure(const PostureMap& map, const QStringList& names, int chosen);
/// The two columns of `flat`, for at most some thousands of frames, by the behaviour of `subject` in `ethogram`.
Figure embeddingFigure(const FeatureTable& flat, const Ethogram& ethogram, const QString& subject,
                       const QStringList& colorOrder);

} // namespace pugmark
