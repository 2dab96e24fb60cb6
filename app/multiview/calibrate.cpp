#include "app/multiview/calibrate.h"

#include "app/multiview/board_inputs.h"
#include "app/multiview/view_files.h"
#include "app/study/frame_table.h"
#include "core/base/error.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/board_finder.h"
#include "core/video/video_reader.h"

#include <QFileInfo>

#include <algorithm>
#include <span>

namespace pugmark {
namespace {

constexpr double kHopelessCalibration = 10; ///< Pixels.

/// One camera's pictures by their moments on the common clock.
class BoardPictures {
public:
    BoardPictures(BoardInput input, std::int64_t offset, const JobControl& control)
        : m_input(std::move(input)), m_offset(offset) {
        if (!m_input.video.isEmpty()) {
            m_video = VideoReader::open(m_input.video, control);
        }
    }

    const QString& camera() const { return m_input.camera; }
    QString path() const { return m_input.pictures.value(0, m_input.video); }
    CameraClock clock() const {
        return m_video ? CameraClock{camera(), m_video->info().frames - m_offset, m_video->info().fps}
                       : CameraClock{camera(), m_input.moments.back() + 1 - m_offset};
    }
    std::vector<std::int64_t> moments() const {
        std::vector<std::int64_t> all = m_input.moments;
        for (std::int64_t frame = 0; m_video && frame < m_video->info().frames; ++frame) {
            all.push_back(frame);
        }
        std::ranges::for_each(all, [&](std::int64_t& moment) { moment -= m_offset; });
        return all;
    }

    /// Empty if the camera has no picture of that moment. Throws Error for one of another size than those before.
    cv::Mat read(std::int64_t moment) {
        const std::int64_t frame = moment + m_offset;
        const auto place = std::ranges::find(m_input.moments, frame) - m_input.moments.begin();
        cv::Mat picture;
        if (m_video && frame >= 0 && frame < m_video->info().frames) {
            picture = m_video->read(frame);
        } else if (place < m_input.pictures.size()) {
            picture = readImage(m_input.pictures[place]);
        }
        m_size = m_size.empty() ? picture.size() : m_size;
        if (!picture.empty() && picture.size() != m_size) {
            throw Error(m_input.pictures.value(place, m_input.video),
                        Text::tr("differs in size from the other pictures of camera %1. Remove it.").arg(camera()));
        }
        return picture;
    }
    cv::Size size() const { return m_size; }

private:
    BoardInput m_input;
    std::int64_t m_offset;
    std::unique_ptr<VideoReader> m_video;
    cv::Size m_size;
};

std::vector<std::int64_t> evenlySpread(std::vector<std::int64_t> moments, int most) {
    std::ranges::sort(moments);
    moments.erase(std::unique(moments.begin(), moments.end()), moments.end());
    const std::int64_t count = std::min<std::int64_t>(std::ssize(moments), most);
    std::vector<std::int64_t> chosen;
    for (std::int64_t index = 0; index < count; ++index) {
        chosen.push_back(moments[index * std::ssize(moments) / count]);
    }
    return chosen;
}

[[noreturn]] void failWithoutBoard(const BoardPictures& pictures, const CalibrationBoard& board) {
    const QString problem =
        board.kind == CalibrationBoard::Kind::Charuco
            ? Text::tr("camera %1 never shows a ChArUco board of %2 x %3 squares. Check the dictionary, "
                       "and try columns and rows the other way round.")
            : Text::tr("camera %1 never shows a whole chessboard of %2 x %3 inner corners. Count the "
                       "corners where four squares meet, not the squares.");
    throw Error(pictures.path(),
                problem.arg(pictures.camera(), QString::number(board.columns), QString::number(board.rows)));
}

/// In the layout that fits the most pictures.
std::vector<CameraBoards> searchForBoard(std::span<BoardPictures> cameras, const std::vector<std::int64_t>& moments,
                                         const CalibrationBoard& board, const JobControl& control) {
    std::array<std::vector<CameraBoards>, BoardLayoutCount> found;
    std::array<std::size_t, BoardLayoutCount> counts{};
    for (BoardPictures& pictures : cameras) {
        std::array<std::vector<BoardView>, BoardLayoutCount> views;
        for (std::int64_t index = 0; index < std::ssize(moments); ++index) {
            control.progress(Text::tr("Finding the board in %1").arg(pictures.camera()), index, std::ssize(moments));
            if (control.stopRequested()) {
                throw Error(Text::tr("Stopped."));
            }
            const auto seen = findBoard(pictures.read(moments[index]), board);
            for (const BoardLayout layout : {CurrentLayout, EarlyLayout}) {
                if (!seen[layout].corners.empty()) {
                    views[layout].push_back({moments[index], seen[layout].corners, seen[layout].pixels});
                }
            }
        }
        if (views[CurrentLayout].empty() && views[EarlyLayout].empty()) {
            failWithoutBoard(pictures, board);
        }
        for (const BoardLayout layout : {CurrentLayout, EarlyLayout}) {
            counts[layout] += views[layout].size();
            found[layout].push_back({pictures.camera(), pictures.size().width, pictures.size().height, views[layout]});
        }
    }
    return found[counts[EarlyLayout] > counts[CurrentLayout] ? EarlyLayout : CurrentLayout];
}

std::vector<BoardPictures> openBoardPictures(const CalibrateOptions& options, const JobControl& control) {
    options.board.check();
    checkOffsets(options.offsets, cameraNamesOf(options.inputs));
    std::vector<BoardPictures> cameras;
    for (const BoardInput& input : sortBoardInputs(options.inputs)) {
        cameras.emplace_back(input, options.offsets.value(input.camera), control);
    }
    return cameras;
}

Calibration calibrateTogether(const CalibrateOptions& options, const JobControl& control) {
    std::vector<BoardPictures> cameras = openBoardPictures(options, control);
    std::vector<CameraClock> clocks;
    std::vector<std::int64_t> moments;
    for (const BoardPictures& camera : cameras) {
        clocks.push_back(camera.clock());
        std::ranges::copy(camera.moments(), std::back_inserter(moments));
    }
    warnIfOutOfStep(clocks, control);
    moments = evenlySpread(std::move(moments), options.maxFrames);
    Calibration result = calibrateFromBoards(searchForBoard(cameras, moments, options.board, control), options.board,
                                             options.lens, control);
    if (result.rms > kHopelessCalibration && std::ranges::none_of(result.fits, &CameraFit::disagrees)) {
        throw Error(Text::tr("The calibration misses the board's corners by %1 pixels, so it is not kept. Check the "
                             "board's size, and that pictures of one number show one moment in all cameras.")
                        .arg(QString::number(result.rms, 'f', 0)));
    }
    return result;
}

/// Each camera's lens from its own pictures, which need not be of the same moments.
Rig calibrateLenses(const CalibrateOptions& options, const JobControl& control) {
    Rig lenses;
    for (BoardPictures& camera : openBoardPictures(options, control)) {
        const std::vector<CameraBoards> found =
            searchForBoard({&camera, 1}, evenlySpread(camera.moments(), options.maxFrames), options.board, control);
        lenses.cameras.push_back(calibrateFromBoards(found, options.board, options.lens, control).rig.cameras[0]);
    }
    return lenses;
}

/// Only an earlier calibration is ever replaced.
void checkCalibrationOutput(const CalibrateOptions& options) {
    refuseToReplace(options.lenses, options.out);
    try {
        if (QFileInfo(options.out).size() > 0) {
            readRig(options.out);
        }
    } catch (const Error&) {
        throw Error(options.out, Text::tr("is no calibration, and would be lost. Choose another name for the output."));
    }
}

} // namespace

QStringList cameraNamesOf(const QStringList& inputs) {
    QStringList names;
    std::ranges::transform(sortBoardInputs(inputs), std::back_inserter(names), &BoardInput::camera);
    return names;
}

Calibration calibrate(const CalibrateOptions& options, const JobControl& control) {
    if (!options.lenses.isEmpty() && options.scenePoints.empty()) {
        throw Error(Text::tr("Lenses alone do not place the cameras. Add scene points, or film a board."));
    }
    checkCalibrationOutput(options);
    Calibration result;
    if (options.scenePoints.empty()) {
        result = calibrateTogether(options, control);
    } else {
        const Rig lenses =
            options.lenses.isEmpty() ? calibrateLenses(options, control) : readRig(options.lenses, control);
        result = calibrateFromScene(lenses, options.scenePoints, control);
    }
    if (!options.out.isEmpty()) {
        writeRig(options.out, result.rig, result.rms);
    }
    return result;
}

} // namespace pugmark
