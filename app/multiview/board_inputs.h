#pragma once

#include <QStringList>

#include <vector>

namespace pugmark {

/// One camera's pictures of a board.
struct BoardInput {
    QString camera;
    QString video;                     ///< Empty for pictures.
    QStringList pictures;              ///< In natural order.
    std::vector<std::int64_t> moments; ///< Of each picture: the number in its name, or else its place.
};

/// Sorts CalibrateOptions::inputs into cameras. Throws Error.
std::vector<BoardInput> sortBoardInputs(const QStringList& inputs);

} // namespace pugmark
