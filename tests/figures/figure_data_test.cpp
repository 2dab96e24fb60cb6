#include "core/base/atomic_file.h"
#include "core/figure/drawing.h"
#include "core/figure/figure_csv.h"
#include "tests/figures/made_figures.h"
#include "tests/support/test.h"

namespace pugmark {

class FigureDataTest : public QObject {
    Q_OBJECT

    static QByteArray csvOf(const Figure& figure) {
        const QTemporaryDir folder;
        writeFigureCsv(figure, folder.filePath("numbers.csv"));
        return readFile(folder.filePath("numbers.csv"), 1 << 20);
    }

private Q_SLOTS:
    void thinningKeepsEverySpikeAndGap() {
        FigureSeries series = test::waveFigure(100'000).series.front();
        series.y[12'345] = 50;
        series.y[77'777] = -50;
        std::fill(series.y.begin() + 40'000, series.y.begin() + 43'000, test::kNone);
        const std::vector<QPointF> line = thinnedLine(series, series.y, {0, 4000}, 100);
        QVERIFY(line.size() <= 500);
        QCOMPARE(std::ranges::count(line, QPointF(12'345 * 0.04, 50)), 1);
        QCOMPARE(std::ranges::count(line, QPointF(77'777 * 0.04, -50)), 1);
        const auto gap = std::ranges::find_if(line, [](QPointF point) { return std::isnan(point.y()); });
        QVERIFY(gap != line.end());
        QCOMPARE((gap - 1)->x(), 39'999 * 0.04);
        QCOMPARE((gap + 1)->x(), 43'000 * 0.04);
    }

    void aShortStretchIsDrawnWholeAndReachesTheEdges() {
        const FigureSeries series{.y = {0, 1, 2, test::kNone, 4, 5, 6, 7}};
        const std::vector<QPointF> line = thinnedLine(series, series.y, {1.5, 5.5}, 100);
        QCOMPARE(line.size(), 6U);
        QCOMPARE(line.front(), QPointF(1, 1));
        QVERIFY(std::isnan(line[2].y()));
        QCOMPARE(line.back(), QPointF(6, 6));
        QVERIFY(thinnedLine({}, {}, {0, 1}, 100).empty());
    }

    void aPathLosesItsRepeatsButNoExcursion() {
        FigureSeries path;
        for (int step = 0; step < 50'000; ++step) {
            path.x.push_back(step == 30'000 ? 9 : std::cos(step / 50.0));
            path.y.push_back(step == 30'000 ? 9 : std::sin(step / 50.0));
        }
        QVERIFY(!risesInX(path));
        const std::vector<QPointF> thinned = thinnedPath(path, {-10, 10}, {-10, 10}, 200);
        QVERIFY(thinned.size() < 1000);
        QVERIFY(std::ranges::count(thinned, QPointF(9, 9)) > 0);
    }

    void aZoomedScatterKeepsOnlyTheDotsOnShow() {
        const FigureSeries dots{.y = std::vector<double>(1000, 1), .style = FigureSeries::Style::Points};
        QCOMPARE(thinnedPath(dots, {10, 12}, {0, 2}, 200), (std::vector<QPointF>{{10, 1}, {11, 1}, {12, 1}}));
    }

    void closeIntervalsJoinOnlyInTheirOwnColour() {
        const FigureRow row{"row", {{0, 1}, {1.1, 2}, {2.1, 3, 5}, {50, 60}, {200, 300}}};
        const std::vector<FigureInterval> kept = thinnedIntervals(row, {0, 100}, 100);
        QCOMPARE(kept.size(), 3U);
        QCOMPARE(kept[0].end, 2.0);
        QCOMPARE(kept[1].color, 5);
    }

    void extentsHoldTheDataAndAreNeverEmpty() {
        const FigureExtents bars = figureExtents(test::barsFigure());
        QCOMPARE(bars.x.min, 0.0);
        QVERIFY(bars.x.max > 10 && bars.x.max < 11);
        QCOMPARE(bars.y, (Extent{-0.5, 1.5}));
        const double endless = std::numeric_limits<double>::infinity();
        for (const std::vector<double>& values :
             std::vector<std::vector<double>>{{}, {0}, {-3, -3}, {test::kNone, endless}}) {
            for (const FigureAxis& axis : {FigureAxis{}, FigureAxis{.min = 0}, FigureAxis{.max = -5},
                                           FigureAxis{.min = 2, .max = 2}, FigureAxis{.min = 0, .logarithmic = true}}) {
                const Extent extent = figureExtents({.y = axis, .series = {{.y = values}}}).y;
                QVERIFY(extent.size() > 0 && std::isfinite(extent.size()) && (!axis.logarithmic || extent.min > 0));
            }
        }
    }

    void heatGrowsSteadilyDarker() {
        double before = 256;
        for (int step = 0; step <= 20; ++step) {
            const std::uint32_t color = heatColor(step / 20.0);
            const double grey = 0.299 * (color >> 16) + 0.587 * (color >> 8 & 0xFF) + 0.114 * (color & 0xFF);
            QVERIFY(grey < before);
            before = grey;
        }
    }

    void seriesOnOneAxisShareTheirRows() {
        const Figure figure{.x = {"Time", "s"},
                            .y = {"Speed", "cm/s"},
                            .framesPerUnit = 10,
                            .series = {{.name = "=cmd()", .y = {0.1, test::kNone}, .xStart = 1, .xStep = 0.1},
                                       {.name = "a,b", .y = {1234567.125, -2.5e-9}, .xStart = 1, .xStep = 0.1}}};
        QCOMPARE(csvOf(figure), "frame,Time (s),'=cmd(): Speed (cm/s),\"a,b: Speed (cm/s)\"\n"
                                "10,1,0.1,1234567.125\n11,1.1,,-0.0000000025\n");
    }

    void otherFiguresHaveTablesThatSuitThem() {
        QCOMPARE(csvOf({.series = {{.name = "path", .x = {3, 1}, .y = {4, 5}, .frames = {7, 8}}}}),
                 "series,frame,x,y\npath,7,3,4\npath,8,1,5\n");
        QCOMPARE(csvOf(test::matrixFigure()),
                 "Time (frames): Person \\ Model,rest,'=rear,groom\nrest,9,1,0\n'=rear,2,7,\n");
        QCOMPARE(csvOf(test::barsFigure()),
                 "category,before: Jitter (px),before: Jitter (px) error,after: Jitter (px)\nnose,4,1,2\ntail,8,2,\n");
        QCOMPARE(csvOf(test::rowsFigure()),
                 "row,start: Time (s),end: Time (s)\nfore,0,2\nfore,4,6\nhind,1,3\nhind,5,8\n");
    }
};

PUGMARK_TEST(FigureDataTest)

} // namespace pugmark

#include "figure_data_test.moc"
