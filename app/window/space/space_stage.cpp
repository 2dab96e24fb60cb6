#include "app/window/space/space_stage.h"

#include "app/window/space/camera_canvas.h"
#include "app/window/space/orbit_view.h"

#include <QGridLayout>
#include <QSplitter>

namespace pugmark {

struct SpaceStage::Tile {
    std::unique_ptr<CameraCanvas> canvas;
    FrameSource source;
    QString notice;          ///< Why its video gives no pictures, or not yet.
    std::int64_t frames = 0; ///< Of its video, once that is open.
    std::int64_t held = -1;  ///< The video's frame that `picture` is.
    QImage picture;
    bool awaited = false;
};

SpaceStage::SpaceStage(SpaceScene& scene)
    : VideoCanvas(scene.view()), m_scene(scene), m_model(scene.model()), m_halves(new QSplitter),
      m_grid(new QGridLayout), m_orbit(new OrbitView(scene)) {
    setAccessibleName(tr("Cameras"));
    auto* cameras = new QWidget;
    cameras->setLayout(m_grid);
    m_grid->setContentsMargins({});
    m_grid->setSpacing(2);
    m_halves->setHandleWidth(2);
    m_halves->setStyleSheet("QSplitter::handle { background: #4A4F57; }"); // The stage is dark in either theme.
    m_halves->setChildrenCollapsible(false);
    m_halves->addWidget(cameras);
    m_halves->addWidget(m_orbit);
    m_halves->setSizes({6300, 3700});
    m_halves->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_halves);

    connect(&m_model, &SpaceModel::camerasChanged, this, &SpaceStage::rebuild);
    connect(&m_model.playhead(), &Playhead::frameChanged, this, &SpaceStage::request);
    connect(&m_model.store(), &SpaceStore::edited, this, &SpaceStage::request); // It may have been an offset.
    // The 3D points that a camera lacks must come into view now, and not in the middle of the next correction.
    connect(&m_model, &SpaceModel::resultChanged, this, &SpaceStage::request);
    connect(&scene, &SpaceScene::changed, this, [this] {
        m_orbit->setHidden(m_scene.marking() || (!m_model.loaded().views && !m_model.result().tracks));
        if (firstCamera() != m_firstCamera) {
            rebuild();
        }
    });
}

SpaceStage::~SpaceStage() = default;

int SpaceStage::firstCamera() const {
    return std::max(0, m_scene.chosen().camera) / kMostViews * kMostViews;
}

void SpaceStage::rebuild() {
    m_tiles.clear();
    setNotice({}); // It would show between the views.
    m_asked = -1;
    m_firstCamera = firstCamera();
    const int count = std::min(kMostViews, static_cast<int>(m_model.cameras().size()) - m_firstCamera);
    const int columns = count <= 2 ? 1 : static_cast<int>(std::ceil(std::sqrt(count)));
    for (int index = 0; index < count; ++index) {
        addTile(m_firstCamera + index, columns);
    }
    m_halves->setVisible(count > 0);
    request();
}

void SpaceStage::addTile(int camera, int columns) {
    const auto place = static_cast<int>(m_tiles.size());
    Tile* tile = m_tiles.emplace_back(std::make_unique<Tile>()).get();
    tile->canvas = std::make_unique<CameraCanvas>(m_scene, camera);
    m_grid->addWidget(tile->canvas.get(), place / columns, place % columns);
    const CameraFiles& files = m_model.cameras()[camera];
    if (files.video.isEmpty()) {
        const RigCamera* lens = m_model.lens(camera);
        const QSize size = lens != nullptr && lens->width > 0 ? QSize(lens->width, lens->height) : QSize(1920, 1080);
        tile->picture = QImage(size.boundedTo({8192, 8192}), QImage::Format_Grayscale8);
        tile->picture.fill(QColor(0x2A, 0x2A, 0x2A));
        return;
    }
    tile->notice = tr("Opening %1…").arg(files.name);
    connect(&tile->source, &FrameSource::opened, this, [this, tile, camera](const VideoInfo& info) {
        tile->notice.clear();
        tile->frames = info.frames;
        m_model.noteVideo(camera, info);
        request();
    });
    connect(&tile->source, &FrameSource::openFailed, this, [this, tile](const QString& message) {
        tile->notice = message;
        request();
    });
    connect(&tile->source, &FrameSource::frameReady, this, [this, tile](qint64 frame, const QImage& picture) {
        tile->held = frame;
        tile->picture = picture;
        tile->awaited = false;
        present();
    });
    tile->source.open(files.video);
}

void SpaceStage::request() {
    m_again = m_asked >= 0;
    if (m_again || !isVisible()) {
        return;
    }
    m_asked = m_model.playhead().frame();
    for (const auto& tile : m_tiles) {
        const std::int64_t own = m_asked + m_model.offset(tile->canvas->camera());
        tile->awaited = own >= 0 && own < tile->frames && own != tile->held;
        if (tile->awaited) {
            tile->source.request(own);
        }
    }
    present();
}

void SpaceStage::present() {
    if (m_asked < 0 || std::ranges::any_of(m_tiles, [](const auto& tile) { return tile->awaited; })) {
        return;
    }
    const std::int64_t frame = std::exchange(m_asked, -1);
    m_scene.setFrame(frame);
    for (const auto& tile : m_tiles) {
        CameraCanvas& canvas = *tile->canvas;
        const CameraFiles& files = m_model.cameras()[canvas.camera()];
        if (!tile->notice.isEmpty()) {
            canvas.setNotice(tile->notice);
        } else if (!files.video.isEmpty() && tile->held != frame + m_model.offset(canvas.camera())) {
            canvas.setNotice(tr("%1 was not filming at this moment.").arg(files.name));
        } else {
            const bool blank = canvas.shownFrame() < 0;
            canvas.setPicture(frame, tile->picture);
            if (blank) {
                canvas.setFollowing(m_scene.follows());
            }
            canvas.follow();
        }
    }
    if (m_again) {
        request();
    }
}

void SpaceStage::showEvent(QShowEvent* /*event*/) {
    request();
}

std::vector<CameraCanvas*> SpaceStage::aimedAt() const {
    std::vector<CameraCanvas*> all;
    for (const auto& tile : m_tiles) {
        if (tile->canvas->hasFocus()) {
            return {tile->canvas.get()};
        }
        all.push_back(tile->canvas.get());
    }
    return m_orbit->hasFocus() ? std::vector<CameraCanvas*>() : all;
}

void SpaceStage::zoomViews(double factor) {
    for (CameraCanvas* canvas : aimedAt()) {
        canvas->stopFollowing();
        canvas->zoomBy(factor, QRectF(canvas->rect()).center());
    }
    if (m_orbit->hasFocus()) {
        m_orbit->zoomBy(factor);
    }
}

void SpaceStage::fit() {
    for (CameraCanvas* canvas : aimedAt()) {
        canvas->setFollowing(false);
    }
    if (m_orbit->hasFocus()) {
        m_orbit->reset();
    }
    update();
}

void SpaceStage::pan(QPointF share) {
    for (CameraCanvas* canvas : aimedAt()) {
        canvas->stopFollowing();
        canvas->pan(share);
    }
    if (m_orbit->hasFocus()) {
        m_orbit->turn(share.x(), -share.y());
    }
}

} // namespace pugmark
