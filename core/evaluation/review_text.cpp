#include "core/evaluation/review_text.h"

#include "core/base/error.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kFewPictures = 10;

QString fixedText(double value, int decimals = 2) {
    return std::isfinite(value) ? QString::number(value, 'f', decimals) : QString("-");
}

QString percentText(const Tally& tally) {
    return tally.total > 0 ? fixedText(100 * tally.share(), 0) + u'%' : QString("-");
}

struct MeasureCell {
    QString name;
    QString value;
    QString hint;
};

std::vector<MeasureCell> measureCells(const Measures& measures) {
    const PointMeasures& all = measures.all;
    const QString head = Text::tr("Of the direction from the neck, or from between the ears, to the nose.");
    const QString body = Text::tr("Of the direction from the tail base to the neck, or to between the ears.");
    return {{Text::tr("Pictures"), QString::number(measures.images),
             Text::tr("The model learnt from training pictures. Validation pictures chose its best state. It never saw "
                      "test pictures.")},
            {Text::tr("Mean error, px"), fixedText(all.error.mean),
             Text::tr("From label to prediction, whatever the confidence.")},
            {Text::tr("Median error, px"), fixedText(all.error.median), Text::tr("Half of the errors are smaller.")},
            {Text::tr("RMSE, px"), fixedText(all.error.rootMeanSquare),
             Text::tr("The root of the mean squared error. Large errors weigh more.")},
            {Text::tr("Normalised error"), fixedText(all.normalisedError, 3),
             Text::tr("The error divided by the distance from nose to tail base, or from the side, from nose to eye.")},
            {Text::tr("OKS mAP"), fixedText(measures.oks.meanPrecision, 3),
             Text::tr("COCO's score for whole poses, from 0 to 1. Higher is better.")},
            {Text::tr("OKS mAR"), fixedText(measures.oks.meanRecall, 3),
             Text::tr("COCO's share of the animals that were found with a good pose.")},
            {Text::tr("PCK"), percentText(all.pck),
             Text::tr("Points within a tenth of the diagonal of their animal's labels.")},
            {Text::tr("Within 8% of body length"), percentText(all.withinBodyShare),
             Text::tr("Body length is the longest from nose to tail base in each video.")},
            {Text::tr("Head angle error, degrees"), fixedText(measures.head.degrees.mean, 1), head},
            {Text::tr("Head within 10 degrees"), percentText(measures.head.right), head},
            {Text::tr("Body angle error, degrees"), fixedText(measures.body.degrees.mean, 1), body},
            {Text::tr("Body within 10 degrees"), percentText(measures.body.right), body},
            {Text::tr("Missed animals"), QString::number(measures.missed),
             Text::tr("Labelled, but not found. They have no error, and count as wrong in the shares.")},
            {Text::tr("Extra animals"), QString::number(measures.extra), Text::tr("Found, but not labelled.")}};
}

QStringList keypointCells(const QString& name, const PointMeasures& measures, const PointMeasures* baseline) {
    QStringList row{name,
                    QString::number(measures.error.points),
                    fixedText(measures.error.mean),
                    fixedText(measures.error.median),
                    fixedText(measures.error.rootMeanSquare),
                    fixedText(measures.normalisedError, 3),
                    percentText(measures.pck),
                    percentText(measures.withinBodyShare)};
    return baseline ? row << fixedText(baseline->error.mean) : row;
}

QStringList driftCells(const QString& name, const Drift& drift) {
    return {name,
            fixedText(drift.distance.median),
            QString::number(drift.droppedBefore),
            QString::number(drift.droppedAfter),
            fixedText(drift.confidenceBefore),
            fixedText(drift.confidenceAfter)};
}

QString picturesText(std::optional<Split> split, int count) {
    const QStringList kinds{Text::tr("Training pictures (%1)"), Text::tr("Validation pictures (%1)"),
                            Text::tr("Test pictures (%1)")};
    return (split ? kinds[static_cast<int>(*split)] : Text::tr("Labelled pictures (%1)")).arg(count);
}

QString distanceText(const FrameGap& gap) {
    return std::isnan(gap.mean) ? Text::tr("no point to compare")
                                : Text::tr("%1 px, most at %2").arg(fixedText(gap.mean, 1), gap.keypoint);
}

} // namespace

QString splitName(Split split) {
    return QStringList{Text::tr("Train"), Text::tr("Validation"), Text::tr("Test")}[static_cast<int>(split)];
}

TextTable measureTable(const Review& review) {
    TextTable table{{Text::tr("Measure")}};
    for (const MeasureCell& cell : measureCells({})) {
        table.push_back({cell.name});
    }
    const auto addColumn = [&](const QString& heading, const Measures& measures) {
        auto row = table.begin();
        *row << heading;
        for (const MeasureCell& cell : measureCells(measures)) {
            *++row << cell.value;
        }
    };
    const auto addColumns = [&](const QString& heading, std::optional<Split> split) {
        addColumn(split && review.baseline ? Text::tr("%1: model").arg(heading) : heading,
                  measuresOn(review.model, split));
        if (review.baseline) {
            addColumn(split ? Text::tr("%1: baseline").arg(heading) : Text::tr("Baseline"),
                      measuresOn(*review.baseline, split));
        }
    };
    for (const auto& [split, measures] : review.model.splits) {
        addColumns(splitName(split), split);
    }
    if (review.model.splits.empty()) {
        addColumns(Text::tr("Model"), {});
    }
    return table;
}

QStringList measureHints() {
    QStringList hints;
    for (const MeasureCell& cell : measureCells({})) {
        hints << cell.hint;
    }
    return hints;
}

TextTable keypointTable(const Review& review, std::optional<Split> split) {
    TextTable table{{Text::tr("Point"), Text::tr("Labels"), Text::tr("Mean px"), Text::tr("Median px"),
                     Text::tr("RMSE px"), Text::tr("Normalised"), Text::tr("PCK"), Text::tr("Within 8%")}};
    const Measures& measures = measuresOn(review.model, split);
    const Measures* baseline = review.baseline ? &measuresOn(*review.baseline, split) : nullptr;
    if (baseline) {
        table.front() << Text::tr("Baseline: mean px");
    }
    for (int point = 0; point < review.labels.skeleton.size(); ++point) {
        if (review.model.predictions.targets[point] >= 0) {
            table.push_back(keypointCells(review.labels.skeleton.keypoints[point], measures.keypoints[point],
                                          baseline ? &baseline->keypoints[point] : nullptr));
        }
    }
    table.push_back(keypointCells(Text::tr("all"), measures.all, baseline ? &baseline->all : nullptr));
    return table;
}

TextTable forgettingTable(const Forgetting& forgetting) {
    TextTable table{{Text::tr("Point"), Text::tr("Median drift px"), Text::tr("Dropped before"),
                     Text::tr("Dropped after"), Text::tr("Confidence before"), Text::tr("Confidence after")},
                    driftCells(Text::tr("all"), forgetting.all)};
    auto keypoints = forgetting.keypoints;
    std::ranges::stable_sort(keypoints, std::greater{}, [](const auto& one) {
        return one.second.distance.points > 0 ? one.second.distance.median : HUGE_VAL;
    });
    for (const auto& [name, drift] : keypoints) {
        table.push_back(driftCells(name, drift));
    }
    return table;
}

std::optional<Split> fairestSplit(const Assessment& assessment) {
    return assessment.splits.empty() ? std::nullopt : std::optional(assessment.splits.rbegin()->first);
}

const Measures& measuresOn(const Assessment& assessment, std::optional<Split> split) {
    const auto found = split ? assessment.splits.find(*split) : assessment.splits.end();
    return found == assessment.splits.end() ? assessment.overall : found->second;
}

QString describeVerdict(const Review& review) {
    const std::optional<Split> split = fairestSplit(review.model);
    const Measures& measures = measuresOn(review.model, split);
    const QString pictures = picturesText(split, measures.images);
    const QString error = fixedText(measures.all.error.mean);
    QStringList sentences{review.baseline
                              ? Text::tr("%1: mean error %2 px, against the baseline's %3 px.")
                                    .arg(pictures, error, fixedText(measuresOn(*review.baseline, split).all.error.mean))
                              : Text::tr("%1: mean error %2 px.").arg(pictures, error)};
    if (measures.missed > 0) {
        sentences
            << Text::tr("That leaves out the animals it missed: %1 of %2.").arg(measures.missed).arg(measures.animals);
    }
    if (split == Split::Train) {
        sentences << Text::tr("The model learnt from these very pictures, so label a few more for a fair test.");
    } else if (measures.images < kFewPictures) {
        sentences << Text::tr("So few pictures are only a rough guide.");
    }
    return sentences.join(' ');
}

QString summarizeVerdict(const Review& review) {
    const std::optional<Split> split = fairestSplit(review.model);
    const Measures& after = measuresOn(review.model, split);
    if (!std::isfinite(after.all.error.mean)) {
        return Text::tr("No animal found");
    }
    const Measures* before = review.baseline ? &measuresOn(*review.baseline, split) : nullptr;
    if (before != nullptr && after.missed != before->missed) { // Their errors are then of different animals.
        return after.missed > before->missed ? Text::tr("Misses more animals") : Text::tr("Finds more animals");
    }
    if (before == nullptr || !(before->all.error.mean > 0)) {
        return Text::tr("Error %1 px").arg(fixedText(after.all.error.mean, 1));
    }
    const long percent = std::lround(100 * (after.all.error.mean / before->all.error.mean - 1));
    if (percent == 0) {
        return Text::tr("The same error");
    }
    return (percent < 0 ? Text::tr("Error %1% lower") : Text::tr("Error %1% higher")).arg(std::abs(percent));
}

QString describeCutoff(const CutoffCurve& curve) {
    if (curve.steps.empty()) {
        return Text::tr("No cut-off is suggested: there are no confidences to go by.");
    }
    if (!curve.suggested) {
        const CutoffStep& all = curve.steps.front();
        const QString reason =
            all.wrongKept.total < kFewestOfAKind
                ? Text::tr("No cut-off is suggested, as there is little to cut off.")
                : Text::tr("No cut-off is suggested, as confidence does not tell right from wrong here.");
        return reason + ' ' + Text::tr("Wrong points: %1 of %2.").arg(all.wrongKept.total).arg(all.kept.total);
    }
    const CutoffStep& step = *curve.suggested;
    return Text::tr(
               "Suggested cut-off: %1. It keeps %2 of the right points and %3 of the wrong ones, with a mean error "
               "of %4 px.")
        .arg(fixedText(step.cutoff), percentText(step.rightKept), percentText(step.wrongKept),
             fixedText(step.meanError));
}

QString describeForgetting(const Forgetting& forgetting) {
    if (forgetting.keypoints.empty()) {
        return Text::tr("Nothing to check for forgetting: the two share no keypoint that went without labels.");
    }
    const Drift& drift = forgetting.all;
    return Text::
        tr("Keypoints without labels (%1) moved by a median of %2 px. Dropped points: %3 before and %4 after, of %5.")
            .arg(forgetting.keypoints.size())
            .arg(fixedText(drift.distance.median))
            .arg(drift.droppedBefore)
            .arg(drift.droppedAfter)
            .arg(drift.points);
}

QString describeError(const FrameGap& gap) {
    return gap.unpaired > 0 ? Text::tr("missed animals: %1").arg(gap.unpaired) : distanceText(gap);
}

QString describeDisagreement(const FrameGap& gap) {
    return gap.unpaired > 0 ? Text::tr("animals that only one sees: %1").arg(gap.unpaired) : distanceText(gap);
}

} // namespace pugmark
