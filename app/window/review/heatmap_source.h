#pragma once

#include "app/window/queue/background.h"

#include <QImage>

#include <map>
#include <memory>
#include <optional>

namespace pugmark {

struct Models;

/// Where a network looks for one keypoint of one animal: translucent, and brightest at its peak.
struct Heatmap {
    QRectF window; ///< In pixels of the frame.
    QImage image;
    float confidence = 0;
};

struct HeatmapRequest {
    struct Side {
        QString model; ///< Empty for poses that were not made here, which have no maps.
        QString keypoint;
        int animals = 1;
    };

    std::int64_t frame = 0;
    QImage picture;
    std::vector<Side> sides;
};

/// Runs models on single frames for their heatmaps, off the window's thread, and keeps them loaded.
class HeatmapSource : public QObject {
    Q_OBJECT
public:
    using Maps = std::vector<std::vector<Heatmap>>; ///< By side and by animal.

    HeatmapSource();

    /// Takes the place of any request that is not yet answered.
    void request(HeatmapRequest request);
    /// Drops such a request.
    void cancel();
    /// Also unloads the models, which may have been trained anew.
    void reset();

Q_SIGNALS:
    void ready(qint64 frame, const pugmark::HeatmapSource::Maps& maps);
    void failed(const QString& message);

private:
    using Loaded = std::map<QString, std::shared_ptr<Models>>;

    void startWanted();

    std::shared_ptr<Loaded> m_loaded; ///< The worker's alone.
    std::optional<HeatmapRequest> m_wanted;
    int m_latest = 0;
    bool m_working = false;
    Background m_worker;
};

} // namespace pugmark
