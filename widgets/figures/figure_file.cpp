#include "widgets/figures/figure_file.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/figure/figure_csv.h"
#include "widgets/figures/figure_plot.h"

#include <QBuffer>
#include <QPdfWriter>

namespace pugmark {
namespace {

// QCustomPlot lays out in whole units, so paper is measured in quarters of a point.
constexpr int kUnitsPerInch = 288;
constexpr double kMmPerInch = 25.4;
constexpr double kMostPixels = 2e8;

FigureLook paperLook(const FigurePage& page) {
    QFont font;
    font.setFamilies({"Arial", "Helvetica", "Liberation Sans", "DejaVu Sans", font.family()});
    font.setPixelSize(static_cast<int>(std::lround(page.fontPoints * kUnitsPerInch / 72)));
    font.setHintingPreference(QFont::PreferNoHinting);
    return {Qt::white, Qt::black, Qt::black, {}, font, font.pixelSize() / 14.0, true, page.titled};
}

double heightMmOf(const Figure& figure, const FigurePage& page) {
    if (page.heightMm > 0) {
        return page.heightMm;
    }
    const double line = page.fontPoints * 1.25 * kMmPerInch / 72;
    const double around = ((figure.x.categories.size() > 4 ? 8 : 4) + (page.titled ? 2 : 0)) * line;
    const auto names = static_cast<double>(drawnYAxis(figure).categories.size());
    double height = std::min(page.widthMm * 0.5, 55.0);
    if (figure.equalScales) {
        const FigureExtents extents = figureExtents(figure);
        height =
            (page.widthMm - (figure.grid ? 9 : 5) * line) * std::clamp(extents.y.size() / extents.x.size(), 0.2, 1.5);
    } else if (names > 0) {
        height = names * line * (figure.grid ? std::clamp(18 / names, 1.2, 3.0) : names < 8 ? 2 : 1.3);
    }
    return std::min(around + height, 245.0);
}

void paintPage(QCPPainter& painter, const Figure& figure, const FigurePage& page, QSize units) {
    FigurePlot plot;
    plot.setPlottingHints(QCP::phNone);
    plot.setAntialiasedElements(QCP::aeAll);
    plot.setFigure(figure, paperLook(page));
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    plot.toPainter(&painter, units.width(), units.height());
    painter.end();
}

} // namespace

void saveFigure(const Figure& figure, const QString& path, const FigurePage& page) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "csv") {
        writeFigureCsv(figure, path);
        return;
    }
    if (suffix != "pdf" && suffix != "png") {
        throw Error(path, Text::tr("a figure is saved as .pdf, .png or .csv. End the name with one of them."));
    }
    const QSizeF inches = QSizeF(page.widthMm, heightMmOf(figure, page)) / kMmPerInch;
    const QSizeF pixels = inches * page.dotsPerInch;
    if (!(page.widthMm >= 20 && page.fontPoints >= 3 && page.fontPoints <= 72 && pixels.height() >= 1 &&
          pixels.width() * pixels.height() <= kMostPixels)) {
        throw Error(path, Text::tr("the figure's size is out of range. Choose a width from 20 mm, text of 3 to 72 "
                                   "points, and at most 200 megapixels."));
    }
    const QSize units = (inches * kUnitsPerInch).toSize();
    QBuffer content;
    content.open(QIODevice::WriteOnly);
    if (suffix == "pdf") {
        QPdfWriter pdf(&content);
        pdf.setTitle(figure.title);
        pdf.setCreator("Pugmark");
        pdf.setResolution(kUnitsPerInch);
        pdf.setPageSize(QPageSize(inches, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        QCPPainter painter(&pdf);
        paintPage(painter, figure, page, units);
    } else {
        QImage image(pixels.toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        QCPPainter painter(&image);
        const double scale = static_cast<double>(page.dotsPerInch) / kUnitsPerInch;
        painter.scale(scale, scale);
        paintPage(painter, figure, page, units);
        const auto dotsPerMeter = static_cast<int>(std::lround(page.dotsPerInch / kMmPerInch * 1000));
        image.setDotsPerMeterX(dotsPerMeter);
        image.setDotsPerMeterY(dotsPerMeter);
        if (!image.save(&content, "PNG")) {
            throw Error(path, Text::tr("there is no memory for so large a picture. Save it as PDF."));
        }
    }
    writeFile(path, content.data());
}

} // namespace pugmark
