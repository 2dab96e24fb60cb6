#pragma once

#include "core/evaluation/predictions.h"
#include "widgets/track_view.h"

#include <QColor>
#include <QImage>

namespace pugmark {

/// What one model or run says of one picture.
struct ReviewLayer {
    QString name;
    int color = 0; ///< For animalColor().
    Skeleton skeleton;
    std::optional<std::vector<Pose>> poses{}; ///< None if it has not seen the picture.
    std::vector<PointError> errors{};
};

/// All that Review draws on one picture.
struct ReviewScene {
    Skeleton skeleton; ///< Of the labels.
    std::vector<LabelledAnimal> labels;
    std::vector<ReviewLayer> layers;             ///< The model, and then the baseline if there is one.
    std::vector<std::pair<int, int>> suspects{}; ///< Labels that look wrong, by animal and point.

    /// Adds a layer with its errors. `targets` is as in Predictions, or empty to measure nothing.
    void add(ReviewLayer layer, const std::vector<int>& targets);
    /// Round the labels, or without any, round the points that are at least half sure. Null if there are none.
    QRectF extent() const;
};

struct SceneStyle {
    DisplayOptions display;   ///< Points below its cut-off are hollow, and have no links.
    bool skeletons = true;    ///< Else only the points that have a label.
    bool labels = true;       ///< With the arrows from each label to its predictions.
    bool suspectNames = true; ///< Name the suspect labels, even if no other point is named.
};

/// Draws the layers with these indices, the first on top. Marks keep their size on the screen.
void paintScene(QPainter& painter, const ReviewScene& scene, std::span<const int> layers, const QTransform& toScreen,
                const SceneStyle& style);

inline constexpr QSize kThumbnailSize{156, 100};

/// The part of `picture` round `focus`, with the scene on it, at twice kThumbnailSize. Safe on any thread.
QImage makeThumbnail(const QImage& picture, const ReviewScene& scene, QRectF focus);

} // namespace pugmark
