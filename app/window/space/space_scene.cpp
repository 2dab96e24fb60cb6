#include "app/window/space/space_scene.h"

#include "app/window/space/corrections.h"
#include "core/multiview/epipolar.h"

#include <QPolygonF>

#include <numeric>

namespace pugmark {

SpaceScene::SpaceScene(SpaceModel& model) : m_model(model) {
    m_view.setOptions({.cutoff = TriangulationOptions().minConfidence}); // The points that 3D uses are those on show.
    connect(&model, &SpaceModel::camerasChanged, this, [this] {
        const int count = static_cast<int>(m_model.cameras().size());
        m_chosen = {std::min(std::max(m_chosen.camera, 0), count - 1)};
        m_held.reset();
    });
    connect(&model, &SpaceModel::resultChanged, this, [this] { m_view.setTracks(m_model.result().presence); });
    connect(&model, &SpaceModel::changed, this, &SpaceScene::changed);
    connect(&m_view, &TrackView::changed, this, &SpaceScene::changed);
}

void SpaceScene::setLayers(const Layers& layers) {
    if (std::exchange(m_layers, layers).follow != layers.follow) {
        Q_EMIT followingChanged();
    }
    Q_EMIT changed();
}

void SpaceScene::setFrame(std::int64_t frame) {
    m_frame = frame;
    Q_EMIT changed();
}

Pose SpaceScene::projected(int camera, int animal) const {
    const Tracks3d* tracks = m_model.result().tracks.get();
    const RigCamera* lens = m_model.lens(camera);
    Pose pixels;
    if (tracks != nullptr && lens != nullptr && tracks->contains(m_frame)) {
        for (const Keypoint3d& point : tracks->pose(m_frame, animal)) {
            const auto pixel = point.present() ? lens->visiblePixel(point.position) : std::nullopt;
            pixels.push_back(pixel ? Keypoint{static_cast<float>(pixel->x()), static_cast<float>(pixel->y())}
                                   : Keypoint());
        }
    }
    return pixels;
}

/// A file's individuals need not be in the order of the 3D animals, so each animal takes the nearest.
void SpaceScene::identify(int camera, std::vector<CameraPose>& poses) const {
    const Tracks3d* tracks = m_model.result().tracks.get();
    if (m_model.loaded().views->individualCount() == 1) {
        poses.front().animal = 0;
        return;
    }
    std::vector<std::tuple<double, int, int>> pairs;
    for (int animal = 0; tracks != nullptr && animal < tracks->individualCount(); ++animal) {
        const Pose pixels = projected(camera, animal);
        std::vector<int> all(pixels.size());
        std::iota(all.begin(), all.end(), 0);
        const std::optional<Box> box = boundingBox(pixels, all, 0);
        for (int individual = 0; box && individual < std::ssize(poses); ++individual) {
            std::vector<double> distances;
            for (const int index : all) {
                if (const int own = m_model.poses(camera)->skeleton().indexOf(tracks->skeleton().keypoints[index]);
                    own >= 0) {
                    const Keypoint& point = poses[individual].points[own];
                    distances.push_back(std::hypot(point.x - pixels[index].x, point.y - pixels[index].y));
                }
            }
            if (const double distance = medianValue(distances); distance < box->diagonal() / 2) {
                pairs.emplace_back(distance, animal, individual);
            }
        }
    }
    std::ranges::sort(pairs);
    for (const auto& [distance, animal, individual] : pairs) {
        if (poses[individual].animal < 0 && std::ranges::count(poses, animal, &CameraPose::animal) == 0) {
            poses[individual].animal = animal;
        }
    }
}

std::vector<CameraPose> SpaceScene::posesIn(int camera) const {
    const Tracks* tracks = m_model.poses(camera);
    const std::int64_t frame = m_frame + m_model.offset(camera);
    if (tracks == nullptr || !tracks->contains(frame) || tracks->individualCount() == 0) {
        return {};
    }
    const PointCorrections& corrections = m_model.recordingEdits().corrections;
    std::vector<CameraPose> poses(tracks->individualCount());
    for (int individual = 0; individual < std::ssize(poses); ++individual) {
        for (int index = 0; const Keypoint& point : tracks->pose(frame, individual)) {
            const auto found =
                corrections.find(correctedPointOf(m_model.cameras()[camera].name, *tracks, frame, individual, index));
            const bool held = m_held && m_chosen == ChosenPoint{camera, individual, index};
            const bool corrected = held || found != corrections.end();
            const std::optional<QPointF> placed = held ? m_held : corrected ? found->second : std::nullopt;
            const Keypoint own = !corrected && m_view.options().trusts(point) ? point : Keypoint();
            poses[individual].points.push_back(
                placed ? Keypoint{static_cast<float>(placed->x()), static_cast<float>(placed->y()), 1} : own);
            poses[individual].corrected.push_back(corrected);
            ++index;
        }
    }
    identify(camera, poses);
    return poses;
}

std::vector<QPolygonF> SpaceScene::epipolarLines(int camera) const {
    if (!chosenKey() || m_model.lens(camera) == nullptr) {
        return {};
    }
    std::vector<QPolygonF> lines;
    const auto addLine = [&](int from, const Keypoint& point) {
        if (point.present()) {
            QPolygonF& line = lines.emplace_back();
            for (const Eigen::Vector2d& pixel :
                 epipolarCurve(*m_model.lens(from), {point.x, point.y}, *m_model.lens(camera))) {
                line << QPointF(pixel.x(), pixel.y());
            }
        }
    };
    const CameraPose own = posesIn(m_chosen.camera).at(m_chosen.individual);
    if (camera != m_chosen.camera) {
        addLine(m_chosen.camera, own.points[m_chosen.point]);
        return lines;
    }
    for (int other = 0; own.animal >= 0 && other < std::ssize(m_model.cameras()); ++other) {
        for (const CameraPose& pose : other == camera ? std::vector<CameraPose>() : posesIn(other)) {
            if (pose.animal == own.animal) {
                addLine(other, pose.points[m_chosen.point]);
            }
        }
    }
    return lines;
}

void SpaceScene::choose(const ChosenPoint& chosen) {
    m_chosen = chosen;
    hold({});
}

std::optional<CorrectedPoint> SpaceScene::chosenKey() const {
    const Tracks* tracks = m_chosen.point >= 0 ? m_model.poses(m_chosen.camera) : nullptr;
    if (tracks == nullptr || !tracks->contains(m_frame + m_model.offset(m_chosen.camera))) {
        return {};
    }
    return correctedPointOf(m_model.cameras()[m_chosen.camera].name, *tracks, m_frame + m_model.offset(m_chosen.camera),
                            m_chosen.individual, m_chosen.point);
}

void SpaceScene::hold(const std::optional<QPointF>& pixel) {
    m_held = pixel;
    Q_EMIT changed();
}

void SpaceScene::correct(const std::optional<QPointF>& pixel) {
    if (const std::optional<CorrectedPoint> key = chosenKey()) {
        m_model.editRecording((pixel ? tr("Move %1 in %2") : tr("Hide %1 in %2")).arg(key->point, key->camera),
                              [&](RecordingEdits& edits) { edits.corrections[*key] = pixel; }, m_frame);
    }
    hold({});
}

void SpaceScene::restore() {
    if (const std::optional<CorrectedPoint> key = chosenKey()) {
        m_model.editRecording(
            tr("Restore %1 in %2").arg(key->point, key->camera),
            [&](RecordingEdits& edits) { edits.corrections.erase(*key); }, m_frame);
    }
}

void SpaceScene::setMarking(const std::optional<int>& mark) {
    const std::optional<int> before = std::exchange(m_marking, mark);
    if (before != mark) {
        choose({m_chosen.camera});
    }
    if (before.has_value() != mark.has_value()) {
        Q_EMIT followingChanged();
    }
}

} // namespace pugmark
