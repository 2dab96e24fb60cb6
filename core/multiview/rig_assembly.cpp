#include "core/base/error.h"
#include "core/multiview/board_scene.h"
#include "core/multiview/quantile.h"

#include <numbers>
#include <numeric>

namespace pugmark {
namespace {

/// The turns about its middle after which a board looks the same, starting with none.
std::vector<Eigen::Isometry3d> symmetriesOf(const CalibrationBoard& board) {
    const int count = board.kind == CalibrationBoard::Kind::Charuco ? 1 : (board.columns == board.rows ? 4 : 2);
    const Eigen::Translation3d middle(board.corners().back() / 2);
    std::vector<Eigen::Isometry3d> turns;
    for (int index = 0; index < count; ++index) {
        turns.push_back(middle * Eigen::AngleAxisd(2 * std::numbers::pi * index / count, Eigen::Vector3d::UnitZ()) *
                        middle.inverse());
    }
    return turns;
}

/// Brings cameras that were calibrated alone into one world, one at a time.
class RigAssembler {
public:
    RigAssembler(BoardScene& world, const CalibrationBoard& board)
        : m_board(board), m_turns(symmetriesOf(board)), m_world(world) {}

    /// The newcomer's camera in the world, with its corners numbered as there. The world gains its boards.
    BoardScene::Viewer join(const BoardScene& newcomer) {
        const Eigen::Isometry3d place = placeOf(newcomer);
        BoardScene::Viewer viewer = newcomer.viewers.front();
        viewer.camera = withPose(viewer.camera, place.inverse());
        for (BoardView& view : viewer.views) {
            const Eigen::Isometry3d inWorld = place * newcomer.boards.at(view.moment);
            if (m_world.boards.emplace(view.moment, inWorld).second) {
                continue;
            }
            if (const std::size_t turn = closestTurn(view.moment, inWorld).second; turn > 0) {
                for (int& corner : view.corners) {
                    const Eigen::Vector3d cell = m_turns[turn] * m_world.corners[corner] / m_board.square;
                    corner = static_cast<int>(std::lround(cell.y()) * m_board.columns + std::lround(cell.x()));
                }
            }
        }
        return viewer;
    }

    std::vector<std::int64_t> sharedMoments(const BoardScene& newcomer) const {
        std::vector<std::int64_t> moments;
        for (const auto& [moment, board] : newcomer.boards) {
            if (m_world.boards.contains(moment)) {
                moments.push_back(moment);
            }
        }
        return moments;
    }

private:
    /// The turn that brings the world's board of this moment closest to `inWorld`, and the distance that remains.
    std::pair<double, std::size_t> closestTurn(std::int64_t moment, const Eigen::Isometry3d& inWorld) const {
        std::pair<double, std::size_t> best{std::numeric_limits<double>::infinity(), 0};
        const Eigen::Vector3d& far = m_world.corners.back();
        for (std::size_t turn = 0; turn < m_turns.size(); ++turn) {
            double distance = 0;
            for (const Eigen::Vector3d& corner : {m_world.corners.front(), far, Eigen::Vector3d(far.x(), 0, 0)}) {
                distance += (m_world.boards.at(moment) * (m_turns[turn] * corner) - inWorld * corner).norm();
            }
            best = std::min(best, {distance, turn});
        }
        return best;
    }

    /// From the newcomer's axes to the world: of what each shared moment proposes, that which suits the others best.
    Eigen::Isometry3d placeOf(const BoardScene& newcomer) const {
        const std::vector<std::int64_t> moments = sharedMoments(newcomer);
        if (std::ssize(moments) < kFewestBoardViews) {
            throw Error(Text::tr("Camera %1 sees the board at only %2 moments at which camera %3, or one linked to it, "
                                 "does too; it needs %4. Hold the board where both see it, and check the offsets.")
                            .arg(newcomer.viewers.front().camera.name, QString::number(moments.size()),
                                 m_world.viewers.front().camera.name, QString::number(kFewestBoardViews)));
        }
        Eigen::Isometry3d best = Eigen::Isometry3d::Identity();
        double lowest = std::numeric_limits<double>::infinity();
        for (std::size_t index = 0; index < moments.size(); index += moments.size() / 50 + 1) {
            for (const Eigen::Isometry3d& turn : m_turns) {
                const Eigen::Isometry3d place =
                    m_world.boards.at(moments[index]) * turn * newcomer.boards.at(moments[index]).inverse();
                std::vector<double> distances;
                for (const std::int64_t moment : moments) {
                    distances.push_back(closestTurn(moment, place * newcomer.boards.at(moment)).first);
                }
                if (const double typical = lowerQuantile(distances); typical < lowest) {
                    lowest = typical;
                    best = place;
                }
            }
        }
        return best;
    }

    const CalibrationBoard& m_board;
    std::vector<Eigen::Isometry3d> m_turns;
    BoardScene& m_world;
};

} // namespace

BoardScene assembleScenes(const std::vector<BoardScene>& alone, const CalibrationBoard& board) {
    BoardScene world = alone.front();
    world.viewers.resize(alone.size());
    RigAssembler assembler(world, board);
    std::vector<std::size_t> waiting(alone.size() - 1);
    std::iota(waiting.begin(), waiting.end(), 1);
    while (!waiting.empty()) {
        const auto next = std::ranges::max_element(
            waiting, {}, [&](std::size_t index) { return assembler.sharedMoments(alone[index]).size(); });
        world.viewers[*next] = assembler.join(alone[*next]);
        waiting.erase(next);
    }
    return world;
}

void insertScene(BoardScene& world, std::ptrdiff_t place, const BoardScene& alone, const CalibrationBoard& board) {
    BoardScene::Viewer viewer = RigAssembler(world, board).join(alone);
    world.viewers.insert(world.viewers.begin() + place, std::move(viewer));
}

} // namespace pugmark
