#include "core/base/atomic_file.h"
#include "core/figure/drawing.h"
#include "tests/figures/file_dialog.h"
#include "tests/figures/made_figures.h"
#include "tests/widgets/widget_tools.h"
#include "widgets/figures/figure_file.h"
#include "widgets/figures/figure_view.h"
#include "widgets/figures/track_figures.h"
#include "widgets/playhead.h"
#include "widgets/theme.h"

#include <QAction>
#include <QMessageBox>
#include <QSignalSpy>
#include <QWheelEvent>

namespace pugmark {

class FigureViewTest : public QObject {
    Q_OBJECT

    void showFigure(Figure figure) {
        m_view->setFigure(std::move(figure));
        test::showActive(*m_view, {640, 360});
        QCoreApplication::processEvents(); // Plots are drawn from the event loop.
    }
    void clickAt(double x, double y, QPoint offset = {}) {
        QTest::mouseClick(m_view->plotArea(), Qt::LeftButton, {}, m_view->positionOf(x, y).toPoint() + offset);
    }
    QColor colorAt(double x, double y) {
        return m_view->plotArea()->grab().toImage().pixelColor(m_view->positionOf(x, y).toPoint());
    }
    double pixelsPerUnit() const { return m_view->positionOf(1, 0).x() - m_view->positionOf(0, 0).x(); }

    Playhead m_playhead;
    std::optional<FigureView> m_view;
    QTemporaryDir m_folder;

private Q_SLOTS:
    void init() {
        applyTheme(Theme::Light);
        m_playhead.reset(200'000, 25);
        m_view.emplace(&m_playhead);
    }
    void cleanup() { m_view.reset(); }

    void anEmptyViewSaysWhatToDo() {
        m_view->setPlaceholder("Train <b>first</b>");
        showFigure({});
        PUGMARK_CONTAINS(test::shownText(*m_view), "Train <b>first</b>");
        QVERIFY(!test::offersButton(*m_view, "saveFigure"));
    }

    void aFigureMayArriveWhileTheViewIsShown() {
        showFigure({});
        showFigure(test::waveFigure(100));
        QVERIFY(test::countPixels(*m_view, QColor::fromRgb(figureColor(0, 0))) > 50);
    }

    void aTimeAxisMovesAndMarksThePlayhead() {
        showFigure(test::waveFigure(100));
        clickAt(2.4, 2);
        QCOMPARE(m_playhead.frame(), 60);
        const QImage marked = m_view->plotArea()->grab().toImage();
        const QPointF mark = m_view->positionOf(2.4, 1.5);
        QCOMPARE(marked.pixelColor(qFloor(mark.x()), qFloor(mark.y())), themeColors().text);
        m_playhead.seek(10);
        QVERIFY(m_view->plotArea()->grab().toImage().pixelColor(qFloor(mark.x()), qFloor(mark.y())) !=
                themeColors().text);
    }

    void aClickNearASpikeShowsItsVeryFrame() {
        Figure figure = test::waveFigure(200'000);
        figure.series.front().y[123'457] = 40;
        showFigure(figure);
        clickAt(123'457 / 25.0, 30, {2, 0});
        QCOMPARE(m_playhead.frame(), 123'457);
    }

    void aGapIsLeftBlank() {
        Figure figure{.y = {.min = 0, .max = 2.3}, .series = {{.y = std::vector<double>(100, 1.2), .color = 4}}};
        std::fill_n(figure.series.front().y.begin() + 40, 20, test::kNone);
        showFigure(figure);
        QVERIFY(colorAt(23, 1.2).red() < 200);
        QCOMPARE(colorAt(53, 1.2), themeColors().panel);
    }

    void aZoomOutlastsNewDataAndFollowsThePlayhead() {
        showFigure(test::waveFigure(1000));
        const double whole = pixelsPerUnit();
        QWheelEvent wheel({80, 100}, {80, 100}, {}, {0, 960}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(m_view->plotArea(), &wheel);
        showFigure(test::waveFigure(1000));
        QVERIFY(pixelsPerUnit() > 5 * whole);
        m_playhead.seek(900);
        QVERIFY(m_view->plotArea()->rect().contains(m_view->positionOf(36, 2).toPoint()));
        QTest::mouseDClick(m_view->plotArea(), Qt::LeftButton);
        QCOMPARE(pixelsPerUnit(), whole);
    }

    void aMatrixHasItsFirstRowOnTopAndReportsCells() {
        showFigure(test::matrixFigure());
        QVERIFY(m_view->positionOf(0, 0).y() < m_view->positionOf(0, 1).y());
        QCOMPARE(colorAt(-0.3, -0.3), QColor::fromRgb(heatColor(1)));
        QCOMPARE(colorAt(2, 1), themeColors().panel);
        QSignalSpy cells(&*m_view, &FigureView::cellClicked);
        clickAt(0, 1);
        QCOMPARE(cells.takeFirst(), (QVariantList{1, 0}));
        QCOMPARE(m_playhead.frame(), 8);
    }

    void aLargeMapLiesTheSameWayUp() {
        for (const bool reversed : {true, false}) {
            FigureGrid grid{.rows = 80, .columns = 80, .values = std::vector<double>(6400), .left = 0, .top = 0};
            std::fill_n(grid.values.begin(), 800, 1);
            showFigure({.y = {.reversed = reversed}, .equalScales = true, .grid = grid});
            QCOMPARE(colorAt(40, 5), QColor::fromRgb(heatColor(1)));
            QCOMPARE(colorAt(40, 75), QColor::fromRgb(heatColor(0)));
            const QPointF side = m_view->positionOf(80, 80) - m_view->positionOf(0, 0);
            QVERIFY(std::abs(side.x() - std::abs(side.y())) <= 1);
        }
    }

    void barsRowsAndPointsReportClicks() {
        QSignalSpy bars(&*m_view, &FigureView::barClicked);
        QSignalSpy rows(&*m_view, &FigureView::rowClicked);
        QSignalSpy points(&*m_view, &FigureView::pointClicked);
        showFigure(test::barsFigure());
        QCOMPARE(colorAt(1.3, 0.2), QColor::fromRgb(figureColor(kNextColor, 1)));
        clickAt(1, 0.2);
        QCOMPARE(bars.takeFirst(), (QVariantList{1, 0}));
        showFigure(test::rowsFigure());
        clickAt(7, 1);
        QCOMPARE(rows.takeFirst(), (QVariantList{1, 1}));
        QCOMPARE(m_playhead.frame(), 70);
        showFigure(
            {.series = {
                 {.x = {5, 1, 3}, .y = {1, 2, 9}, .frames = {11, 22, 33}, .style = FigureSeries::Style::Points}}});
        clickAt(1.2, 2.5);
        QCOMPARE(points.takeFirst(), (QVariantList{0, 1}));
        QCOMPARE(m_playhead.frame(), 22);
    }

    void theScreenFollowsTheThemeAndPaperDoesNot() {
        showFigure(test::waveFigure(100));
        applyTheme(Theme::Dark);
        QTRY_COMPARE(m_view->plotArea()->grab().toImage().pixelColor(1, 1), themeColors().panel);
        saveFigure(m_view->figure(), m_folder.filePath("speed.png"),
                   {.widthMm = 127, .heightMm = 50.8, .dotsPerInch = 100});
        const QImage picture(m_folder.filePath("speed.png"));
        QCOMPARE(picture.size(), QSize(500, 200));
        QCOMPARE(picture.dotsPerMeterX(), 3937);
        QCOMPARE(picture.pixelColor(499, 0), QColor(Qt::white));
        QLabel shown;
        shown.setPixmap(QPixmap::fromImage(picture));
        QVERIFY(test::countPixels(shown, QColor::fromRgb(figureColor(0, 0))) > 50);
    }

    void aPdfIsVectorWithRealTextAndStaysSmall() {
        saveFigure(test::waveFigure(200'000), m_folder.filePath("speed.pdf"));
        const QByteArray pdf = readFile(m_folder.filePath("speed.pdf"), 200'000);
        QVERIFY(pdf.contains("/FontFile2") && pdf.contains("/ToUnicode"));
        QVERIFY(!pdf.contains("/Subtype /Image"));
        QVERIFY(pdf.contains("/MediaBox [0 0 252")); // 89 mm.
    }

    void theTitleCanBeLeftToTheCaption() {
        Figure figure = test::waveFigure(100);
        const auto picture = [&](bool titled) {
            saveFigure(figure, m_folder.filePath("title.png"), {.dotsPerInch = 100, .titled = titled});
            return QImage(m_folder.filePath("title.png"));
        };
        const QImage with = picture(true);
        const QImage without = picture(false);
        figure.title = "Another";
        QVERIFY(picture(true) != with);
        QVERIFY(picture(false) == without);
    }

    void aSaveThatFailsSaysWhyAndSparesTheOldFile() {
        const QString path = m_folder.filePath("old.png");
        writeFile(path, "old");
        PUGMARK_CONTAINS(test::errorOf([&] { saveFigure(test::rowsFigure(), path, {.widthMm = 1e6}); }),
                         "out of range");
        QCOMPARE(readFile(path, 10), "old");
        PUGMARK_CONTAINS(test::errorOf([&] { saveFigure(test::rowsFigure(), path + ".doc"); }), ".pdf, .png or .csv");
    }

    void theSaveButtonWritesTheFileOrSaysWhyNot() {
        showFigure(test::rowsFigure());
        m_view->findChild<QAction*>("saveCsv")->trigger();
        test::answerFileDialog(*m_view, m_folder.filePath("steps"));
        QVERIFY(readFile(m_folder.filePath("steps.csv"), 1000).contains("hind,5,8"));
        m_view->findChild<QAction*>("savePdf")->trigger();
        test::answerFileDialog(*m_view, m_folder.filePath("steps.doc"));
        PUGMARK_CONTAINS(test::child<QMessageBox>(*m_view).text(), "steps.doc");
    }

    void theTrackPlotsSaveEveryFrame() {
        TrackView tracks;
        QVERIFY(confidenceFigureOf(tracks).empty() && trajectoryFigureOf(tracks).empty());
        tracks.setTracks(test::walkerTracks(100));
        const std::vector<double> confidence = confidenceFigureOf(tracks).series.front().y;
        QCOMPARE(confidence[test::kDoubtfulFrame], 0.2);
        QVERIFY(std::isnan(confidence[test::kEmptyFrame]));
        const FigureSeries path = trajectoryFigureOf(tracks).series.front();
        QCOMPARE(path.x.at(99), 298.0);
        QVERIFY(std::isnan(path.x[test::kDoubtfulFrame]));
    }
};

PUGMARK_TEST(FigureViewTest)

} // namespace pugmark

#include "figure_view_test.moc"
