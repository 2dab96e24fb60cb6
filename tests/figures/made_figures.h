#pragma once

#include "core/figure/figure.h"

#include <cmath>
#include <limits>

namespace pugmark::test {

inline constexpr double kNone = std::numeric_limits<double>::quiet_NaN();

/// A wave between 1 and 3 cm/s at 25 frames a second.
inline Figure waveFigure(std::size_t frames) {
    FigureSeries wave{.name = "mouse", .y = std::vector<double>(frames), .xStep = 0.04};
    for (std::size_t frame = 0; frame < frames; ++frame) {
        wave.y[frame] = 2 + std::sin(static_cast<double>(frame) / 7);
    }
    return {.title = "Speed", .x = {"Time", "s"}, .y = {"Speed", "cm/s"}, .framesPerUnit = 25, .series = {wave}};
}

inline Figure matrixFigure() {
    return {.title = "Confusion",
            .x = {.title = "Model", .categories = {"rest", "=rear", "groom"}},
            .y = {.title = "Person", .categories = {"rest", "=rear"}},
            .grid = FigureGrid{.rows = 2,
                               .columns = 3,
                               .values = {9, 1, 0, 2, 7, kNone},
                               .scale = {"Time", "frames"},
                               .decimals = 0,
                               .frames = {5, 6, -1, 8, 9, -1}}};
}

inline Figure barsFigure() {
    return {.x = {"Jitter", "px"},
            .y = {.categories = {"nose", "tail"}},
            .bars = {{.name = "before", .values = {4, 8}, .errors = {1, 2}}, {.name = "after", .values = {2, kNone}}}};
}

inline Figure rowsFigure() {
    return {.x = {"Time", "s"}, .framesPerUnit = 10, .rows = {{"fore", {{0, 2}, {4, 6}}}, {"hind", {{1, 3}, {5, 8}}}}};
}

} // namespace pugmark::test
