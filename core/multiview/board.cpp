#include "core/multiview/board.h"

#include "core/multiview/toml_file.h"

#include <cmath>

namespace pugmark {

void CalibrationBoard::check() const {
    const bool charuco = kind == Kind::Charuco;
    if (std::min(columns, rows) < 3 || std::max(columns, rows) > 100) {
        throw Error(charuco ? Text::tr("A ChArUco board has 3 to 100 squares each way.")
                            : Text::tr("A chessboard has 3 to 100 inner corners each way."));
    }
    if (!(square >= 1e-6 && square <= 1e6)) {
        throw Error(Text::tr("Give the side of the board's squares, in the unit that the 3D points are to have."));
    }
    if (!charuco) {
        return;
    }
    if (!(marker >= 0 && marker < square)) {
        throw Error(Text::tr("The board's markers must be smaller than its squares, and given in the same unit."));
    }
    if (!markerDictionaries().contains(dictionary)) {
        throw Error(Text::tr("There is no marker dictionary \"%1\". Choose one of %2.")
                        .arg(dictionary, markerDictionaries().join(", ")));
    }
    if (columns * rows / 2 > dictionary.section('_', 1).toInt()) {
        throw Error(Text::tr("This board has %1 markers, more than the dictionary %2 holds. Choose a larger one.")
                        .arg(QString::number(columns * rows / 2), dictionary));
    }
}

std::vector<Eigen::Vector3d> CalibrationBoard::corners() const {
    const int fewer = kind == Kind::Charuco ? 1 : 0;
    std::vector<Eigen::Vector3d> all;
    for (int row = 0; row < rows - fewer; ++row) {
        for (int column = 0; column < columns - fewer; ++column) {
            all.emplace_back(column * square, row * square, 0);
        }
    }
    return all;
}

QStringList markerDictionaries() {
    QStringList names; // In the order of OpenCV's numbers for them.
    for (const int bits : {4, 5, 6, 7}) {
        for (const int size : {50, 100, 250, 1000}) {
            names << QString("%1x%1_%2").arg(bits).arg(size);
        }
    }
    return names;
}

CalibrationBoard readBoard(const QString& path, const JobControl& control) {
    const QString wanted = Text::tr("Anipose's config.toml or sleap-anipose's board.toml");
    const toml::table file = readTomlFile(path, wanted, control);
    const auto anipose = file["calibration"];
    CalibrationBoard board;
    if (file.contains("board_x")) {
        board = {CalibrationBoard::Kind::Charuco,
                 file["board_x"].value_or(0),
                 file["board_y"].value_or(0),
                 file["square_length"].value_or(0.0),
                 file["marker_length"].value_or(0.0),
                 QString("%1x%1_%2").arg(file["marker_bits"].value_or(4)).arg(file["dict_size"].value_or(50))};
    } else if (anipose["board_size"]) {
        const QString type = QString::fromStdString(anipose["board_type"].value_or(std::string())).toLower();
        if (type != "charuco" && type != "checkerboard") {
            throw Error(path, Text::tr("board_type must be \"charuco\" or \"checkerboard\", not \"%1\".").arg(type));
        }
        board = {type == "charuco" ? CalibrationBoard::Kind::Charuco : CalibrationBoard::Kind::Chessboard,
                 anipose["board_size"][0].value_or(0),
                 anipose["board_size"][1].value_or(0),
                 anipose["board_square_side_length"].value_or(0.0),
                 anipose["board_marker_length"].value_or(0.0),
                 QString("%1x%1_%2")
                     .arg(anipose["board_marker_bits"].value_or(4))
                     .arg(anipose["board_marker_dict_number"].value_or(50))};
    } else {
        throw Error(path, Text::tr("describes no board. Choose %1.").arg(wanted));
    }
    try {
        board.check();
    } catch (const Error& error) {
        throw Error(path, error.message());
    }
    return board;
}

} // namespace pugmark
