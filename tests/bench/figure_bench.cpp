// Times the figure view on long recordings, beside a plain QCustomPlot graph of the same data.
// Build the target figure_bench, and run it with QT_QPA_PLATFORM=offscreen. A folder as argument keeps the saved files.

#include "widgets/custom_plot.h"
#include "widgets/figures/figure_file.h"
#include "widgets/figures/figure_view.h"
#include "widgets/playhead.h"
#include "widgets/theme.h"

#include <cstdio>
#include <ctime>
#include <random>

namespace {

using namespace pugmark;

/// The median of the processor time that `step` takes, with the drawing that it causes.
double millisecondsOf(int repeats, const std::function<void(int)>& step) {
    std::vector<double> times;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        const std::clock_t start = std::clock();
        step(repeat);
        QCoreApplication::processEvents(); // One turn draws the plot, and the next puts it on the screen.
        QCoreApplication::processEvents();
        times.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// Noise with spikes and gaps, an animal wandering in a box, and four rows of footfalls.
std::vector<std::pair<const char*, Figure>> figuresOf(int frames) {
    std::mt19937 random(1);
    std::normal_distribution<double> noise;
    Figure series{.title = "Speed", .x = {"Frame"}, .y = {"Speed", "cm/s"}, .framesPerUnit = 1, .series = {{}}};
    Figure path{.title = "Path", .x = {"x", "cm"}, .y = {"y", "cm"}, .equalScales = true, .series = {{}}};
    Figure rows{.title = "Footfalls", .x = {"Frame"}, .framesPerUnit = 1, .rows = {{"LF"}, {"RF"}, {"LH"}, {"RH"}}};
    QPointF place;
    QPointF velocity;
    for (int frame = 0; frame < frames; ++frame) {
        const double speed = std::abs(noise(random)) * (frame % 9973 == 0 ? 20 : 1);
        series.series.front().y.push_back(frame % 5000 < 40 ? std::nan("") : speed);
        velocity = 0.95 * velocity + 0.06 * QPointF(noise(random), noise(random));
        place += velocity;
        path.series.front().x.push_back(std::abs(std::remainder(place.x(), 100)));
        path.series.front().y.push_back(std::abs(std::remainder(place.y(), 100)));
        path.series.front().frames.push_back(frame);
        if (frame % 8 == 0) {
            rows.rows[frame / 8 % 4].intervals.push_back({1.0 * frame, frame + 20.0});
        }
    }
    return {{"series", series}, {"path", path}, {"rows", rows}};
}

double plainGraphMilliseconds(const std::vector<double>& values) {
    QCustomPlot plot;
    plot.resize(1000, 300);
    plot.show();
    plot.addGraph();
    for (std::size_t frame = 0; frame < values.size(); ++frame) {
        plot.graph()->addData(static_cast<double>(frame), values[frame]);
    }
    plot.rescaleAxes();
    return millisecondsOf(5, [&](int) { plot.replot(); });
}

} // namespace

int main(int count, char** arguments) {
    const QApplication application(count, arguments);
    applyTheme(Theme::Light);
    const QTemporaryDir scratch;
    const QDir folder(QApplication::arguments().value(1, scratch.path()));
    std::puts("milliseconds     frames  new data  resize    zoom  playhead     pdf  plain graph");
    for (const int frames : {100'000, 1'000'000}) {
        for (const auto& named : figuresOf(frames)) {
            const Figure& figure = named.second;
            Playhead playhead;
            playhead.reset(frames, 30);
            FigureView view(&playhead);
            view.resize(1000, 300);
            view.show();
            const double fresh = millisecondsOf(3, [&](int) { view.setFigure(figure); });
            const double resize = millisecondsOf(3, [&](int step) { view.resize(1001 + step, 300); });
            const double play = millisecondsOf(21, [&](int step) { playhead.seek(frames - 1 - step * 1000); });
            const double zoom = figure.framesPerUnit > 0
                                    ? millisecondsOf(9, [&](int step) { view.showRange(100.0 * (step + 1), frames); })
                                    : std::nan("");
            const double pdf =
                millisecondsOf(1, [&](int) { saveFigure(figure, folder.filePath(named.first + QString(".pdf"))); });
            const bool line = figure.framesPerUnit > 0 && !figure.series.empty();
            std::printf("%-12s %10d %9.1f %7.1f %7.1f %9.1f %7.0f %12.1f\n", named.first, frames, fresh, resize, zoom,
                        play, pdf, line ? plainGraphMilliseconds(figure.series.front().y) : std::nan(""));
        }
    }
}
