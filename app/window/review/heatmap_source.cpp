#include "app/window/review/heatmap_source.h"

#include "core/base/error.h"
#include "core/inference/models.h"
#include "core/inference/scale_search.h"
#include "core/inference/sightings.h"

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

/// The square root keeps a weak second peak in sight.
QImage colouredMap(const cv::Mat& map) {
    double peak = 0;
    cv::minMaxLoc(map, nullptr, &peak);
    cv::Mat levels;
    cv::resize(map, levels, {256, 256}, 0, 0, cv::INTER_LINEAR);
    cv::sqrt(cv::max(levels, 0) / std::max(peak, 1e-12), levels);
    levels.convertTo(levels, CV_8U, 255);
    cv::Mat colours;
    cv::applyColorMap(levels, colours, cv::COLORMAP_PLASMA);
    cv::Mat rgba;
    cv::cvtColor(colours, rgba, cv::COLOR_BGR2RGBA);
    cv::insertChannel(cv::min(levels * 2, 200), rgba, 3);
    return QImage(rgba.ptr(), rgba.cols, rgba.rows, static_cast<qsizetype>(rgba.step), QImage::Format_RGBA8888).copy();
}

std::vector<Heatmap> heatmapsOf(const cv::Mat& frame, Models& models, const HeatmapRequest::Side& side) {
    const int keypoint = models.skeleton().indexOf(side.keypoint);
    std::vector<Heatmap> maps;
    if (keypoint < 0) {
        return maps;
    }
    if (models.wholeFrame) {
        const FrameSight sight = lookAtFrame(*models.wholeFrame, frame, 1, 0, true);
        if (sight.heatmaps.empty()) {
            throw Error(Text::tr("%1 places its points without heatmaps, so there are none to show.").arg(models.name));
        }
        cv::Mat all = sight.heatmaps;
        const cv::Mat map(all.size[1], all.size[2], CV_32F, all.ptr(keypoint));
        double peak = 0;
        cv::minMaxLoc(map, nullptr, &peak);
        return {{QRectF(sight.mapped.x, sight.mapped.y, sight.mapped.width, sight.mapped.height), colouredMap(map),
                 static_cast<float>(std::clamp(peak, 0.0, 1.0))}};
    }
    for (const Sighting& sighting : findAnimals(frame, models, side.animals)) {
        CropPose seen = estimatePoses(*models.pose, std::vector<CropRequest>{{frame, sighting.crop}}, true).front();
        const cv::Rect window = cropWindow(sighting.crop, models.pose->spec().framing);
        const cv::Mat map(seen.heatmaps.size[1], seen.heatmaps.size[2], CV_32F, seen.heatmaps.ptr(keypoint));
        maps.push_back({QRectF(window.x, window.y, window.width, window.height), colouredMap(map),
                        seen.pose[keypoint].confidence});
    }
    return maps;
}

} // namespace

HeatmapSource::HeatmapSource() : m_loaded(std::make_shared<Loaded>()) {
    connect(&m_worker, &Background::failed, this, [this](const QString& message) {
        m_working = false;
        cancel();
        Q_EMIT failed(message);
    });
}

void HeatmapSource::request(HeatmapRequest request) {
    cancel();
    m_wanted = std::move(request);
    startWanted();
}

void HeatmapSource::cancel() {
    ++m_latest;
    m_wanted.reset();
}

void HeatmapSource::reset() {
    cancel();
    m_loaded = std::make_shared<Loaded>();
}

void HeatmapSource::startWanted() {
    if (m_working || !m_wanted) {
        return;
    }
    m_working = true;
    const HeatmapRequest wanted = *std::exchange(m_wanted, std::nullopt);
    m_worker.run(
        [wanted, loaded = m_loaded] {
            QImage rgb = wanted.picture.convertToFormat(QImage::Format_RGB888);
            const cv::Mat frame(rgb.height(), rgb.width(), CV_8UC3, rgb.bits(), rgb.bytesPerLine());
            Maps maps;
            for (const HeatmapRequest::Side& side : wanted.sides) {
                std::shared_ptr<Models>& models = (*loaded)[side.model];
                if (!models && !side.model.isEmpty()) {
                    models = std::make_shared<Models>(loadModels({side.model, {}, {}}));
                }
                maps.push_back(models ? heatmapsOf(frame, *models, side) : std::vector<Heatmap>());
            }
            return maps;
        },
        [this, frame = wanted.frame, number = m_latest](const Maps& maps) {
            m_working = false;
            if (number == m_latest) {
                Q_EMIT ready(frame, maps);
            }
            startWanted();
        });
}

} // namespace pugmark
