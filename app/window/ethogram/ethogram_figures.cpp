#include "app/window/ethogram/ethogram_figures.h"

#include "core/analysis/series.h"
#include "core/base/error.h"
#include "core/ethogram/budget.h"
#include "core/figure/drawing.h"

#include <numeric>
#include <set>

namespace pugmark {
namespace {

constexpr std::int64_t kMostEmbeddedPoints = 6000;

int colorAmong(const QStringList& colorOrder, const QString& behavior) {
    return static_cast<int>(std::max<qsizetype>(0, colorOrder.indexOf(behavior)));
}

std::vector<FigureInterval> intervalsOf(const Bouts& bouts, const Units& units) {
    std::vector<FigureInterval> intervals;
    for (const auto& [start, end] : bouts) {
        intervals.push_back({units.time(static_cast<double>(start)), units.time(static_cast<double>(end))});
    }
    return intervals;
}

Figure matrixFigure(const QStringList& names, std::vector<double> values, FigureAxis scale) {
    const int count = static_cast<int>(names.size());
    return {
        .x = {.categories = names},
        .y = {.categories = names},
        .grid = FigureGrid{
            .rows = count, .columns = count, .values = std::move(values), .scale = std::move(scale), .decimals = 0}};
}

/// Adds the sides of the region's cells that face another region, each as a stroke of its own.
void addOutline(const PostureMap& map, int region, FigureSeries& line) {
    constexpr int kSide = PostureMap::kGridSize;
    const auto inside = [&](int x, int y) {
        return x >= 0 && y >= 0 && x < kSide && y < kSide && map.cells[y * kSide + x] == region;
    };
    const auto stroke = [&](double x0, double y0, double x1, double y1) {
        line.x.insert(line.x.end(), {x0 / kSide, x1 / kSide, x1 / kSide});
        line.y.insert(line.y.end(), {y0 / kSide, y1 / kSide, kNoValue});
    };
    for (int cell = 0; cell < kSide * kSide; ++cell) {
        if (map.cells[cell] != region) {
            continue;
        }
        const int x = cell % kSide;
        const int y = cell / kSide;
        for (const int side : {0, 1}) {
            if (!inside(x + 2 * side - 1, y)) {
                stroke(x + side, y, x + side, y + 1);
            }
            if (!inside(x, y + 2 * side - 1)) {
                stroke(x, y + side, x + 1, y + side);
            }
        }
    }
}

} // namespace

Figure rasterFigure(std::span<const Ethogram> ethograms, Bout shown, const QStringList& colorOrder) {
    const Units units{.fps = ethograms.empty() ? 0 : ethograms.front().fps};
    Figure figure{.title = Text::tr("Ethogram"),
                  .x = {Text::tr("Time"), units.timeName(), units.time(static_cast<double>(shown.start)),
                        units.time(static_cast<double>(shown.end))},
                  .framesPerUnit = 1 / units.time(1)};
    for (const Ethogram& ethogram : ethograms) {
        const QString prefix = ethograms.size() > 1 ? ethogram.rater + ": " : QString();
        Bouts unknown = subtractBouts({shown}, {ethogram.span.value_or(shown)});
        for (const BehaviorRow& row : ethogram.rows) {
            figure.rows.push_back(
                {prefix + rowTitle(row), intervalsOf(row.bouts, units), colorAmong(colorOrder, row.behavior)});
            unknown = uniteBouts(unknown, row.unknown);
        }
        if (!unknown.empty() && !ethogram.rows.empty()) {
            figure.rows.push_back({prefix + Text::tr("not known"), intervalsOf(unknown, units), kGreyColor});
        }
    }
    return figure;
}

Figure timeBudgetFigure(const Ethogram& ethogram) {
    Figure figure{.title = Text::tr("Time budget"), .x = {Text::tr("Share of the time"), "%", 0}};
    FigureBars shares{.name = ethogram.rater, .color = 4};
    double coverage = 1;
    for (const TimeBudget& budget : timeBudgets(ethogram)) {
        figure.y.categories << rowTitle({budget.behavior, budget.subject, budget.partner});
        shares.values.push_back(100 * budget.share);
        coverage = std::min(coverage, budget.coverage);
    }
    if (!shares.values.empty()) {
        const Units units{.fps = ethogram.fps};
        figure.bars = {shares};
        figure.note =
            (coverage < 1 ? Text::tr("Of %L1 %2; coverage at least %L3%") : Text::tr("Of %L1 %2; coverage %L3%"))
                .arg(units.time(static_cast<double>(ethogram.extent().length())), 0, 'f', 0)
                .arg(units.timeName())
                .arg(std::floor(100 * coverage));
    }
    return figure;
}

Figure boutLengthFigure(const Ethogram& ethogram, const QStringList& colorOrder) {
    const Units units{.fps = ethogram.fps};
    Figure figure{.title = Text::tr("Bout lengths"),
                  .note = subjectsOf(ethogram).size() > 1 ? Text::tr("Of the animals together") : QString(),
                  .x = {.title = Text::tr("Length"), .unit = units.timeName(), .logarithmic = true},
                  .y = {Text::tr("Bouts up to it"), "%", 0, 105}};
    std::set<std::uint32_t> colorsInUse;
    for (const QString& behavior : ethogram.behaviors()) {
        std::vector<Bout> bouts;
        for (const BehaviorRow& row : ethogram.rows) {
            if (row.behavior == behavior) {
                bouts.insert(bouts.end(), row.bouts.begin(), row.bouts.end());
            }
        }
        if (bouts.empty()) {
            continue;
        }
        std::ranges::stable_sort(bouts, {}, &Bout::length);
        FigureSeries series{.name = behavior, .color = colorAmong(colorOrder, behavior)};
        const bool fresh = colorsInUse.insert(figureColor(series.color, 0)).second;
        series.style = fresh              ? FigureSeries::Style::LineAndPoints
                       : bouts.size() > 1 ? FigureSeries::Style::Dashed
                                          : FigureSeries::Style::Points;
        for (const Bout& bout : bouts) {
            series.x.push_back(units.time(static_cast<double>(bout.length())));
            series.y.push_back(100.0 * static_cast<double>(series.x.size()) / static_cast<double>(bouts.size()));
            series.frames.push_back(bout.start);
        }
        figure.series.push_back(std::move(series));
    }
    return figure;
}

MeasureRows timeBudgetTable(Ethogram ethogram) {
    const QString unit = Units{.fps = ethogram.fps}.timeName();
    ethogram.fps = ethogram.fps > 0 ? ethogram.fps : 1; // Its seconds are then frames.
    const double watched = static_cast<double>(ethogram.extent().length()) / ethogram.fps;
    MeasureRows table{Text::tr("Time budget of %L1 %2").arg(watched, 0, 'f', 0).arg(unit),
                      {Text::tr("Behavior"), Text::tr("Bouts"), withUnit(Text::tr("Time"), unit),
                       withUnit(Text::tr("Share"), "%"), withUnit(Text::tr("Mean bout"), unit),
                       withUnit(Text::tr("Latency"), unit), withUnit(Text::tr("Coverage"), "%")}};
    for (int index = 0; const TimeBudget& budget : timeBudgets(ethogram)) {
        const BehaviorRow& row = ethogram.rows.at(index++);
        table.rows.push_back({{rowTitle(row), static_cast<double>(budget.bouts), budget.seconds, 100 * budget.share,
                               budget.meanBoutSeconds, budget.latencySeconds, coveragePercent(budget.coverage)},
                              row.bouts.empty() ? -1 : row.bouts.front().start});
    }
    return table;
}

Figure transitionFigure(const Ethogram& ethogram) {
    Ethogram seen = ethogram;
    std::erase_if(seen.rows, [](const BehaviorRow& row) { return row.bouts.empty(); });
    const QStringList names = seen.behaviors();
    if (names.size() < 2) {
        return {};
    }
    std::vector<double> counts(names.size() * names.size());
    for (const QString& subject : subjectsOf(seen)) {
        const Transitions found = transitions(seen, subject);
        for (int from = 0; from < found.behaviors.size(); ++from) {
            for (int to = 0; to < found.behaviors.size(); ++to) {
                counts[names.indexOf(found.behaviors[from]) * names.size() + names.indexOf(found.behaviors[to])] +=
                    static_cast<double>(found.counts[from][to]);
            }
        }
    }
    Figure figure =
        matrixFigure(names, std::move(counts), {.title = Text::tr("Count"), .min = 0, .wholeNumbers = true});
    figure.title = Text::tr("Transitions");
    figure.y.title = Text::tr("After");
    figure.x.title = Text::tr("The next bout to begin");
    return figure;
}

Agreement agreementOf(const Ethogram& reference, Ethogram other) {
    const QStringList theirs = other.behaviors();
    QStringList common;
    for (const QString& name : reference.behaviors()) {
        if (theirs.contains(name, Qt::CaseInsensitive)) {
            common << name;
        }
        for (BehaviorRow& row : other.rows) {
            if (!theirs.contains(name) && row.behavior.compare(name, Qt::CaseInsensitive) == 0) {
                row.behavior = name;
            }
        }
    }
    return common.isEmpty() ? Agreement() : compareEthograms(reference, other, common);
}

Figure agreementFigure(const Agreement& agreement) {
    if (agreement.behaviors.empty()) {
        return {};
    }
    Figure figure{.title = Text::tr("Agreement"),
                  .x = {.title = Text::tr("Frame by frame"), .max = 1},
                  .bars = {{.name = Text::tr("F1"), .color = 4}, {.name = Text::tr("Kappa"), .color = 1}}};
    for (const BehaviorAgreement& behavior : agreement.behaviors) {
        figure.y.categories << behavior.behavior;
        figure.bars[0].values.push_back(behavior.f1());
        figure.bars[1].values.push_back(behavior.kappa());
    }
    if (!std::isnan(agreement.meanF1())) {
        figure.note = Text::tr("Mean F1 %L1").arg(agreement.meanF1(), 0, 'f', 2);
    }
    return figure;
}

Figure confusionFigure(const Agreement& agreement, const QString& reference, const QString& other) {
    if (agreement.behaviors.empty()) {
        return {};
    }
    QStringList names;
    for (const BehaviorAgreement& behavior : agreement.behaviors) {
        names << behavior.behavior;
    }
    const auto& counts = agreement.confusion;
    const bool anyNone = std::reduce(counts.back().begin(), counts.back().end()) > 0 ||
                         std::ranges::any_of(counts, [](const auto& row) { return row.back() > 0; });
    if (anyNone) {
        names << Text::tr("none");
    }
    std::vector<double> shares;
    for (qsizetype row = 0; row < names.size(); ++row) {
        const auto frames = static_cast<double>(std::reduce(counts.at(row).begin(), counts.at(row).end()));
        for (qsizetype column = 0; column < names.size(); ++column) {
            shares.push_back(frames > 0 ? 100 * static_cast<double>(counts[row].at(column)) / frames : kNoValue);
        }
    }
    Figure figure = matrixFigure(names, std::move(shares), {Text::tr("Of the row"), "%", 0, 100});
    figure.title = Text::tr("Confusion");
    figure.y.title = reference;
    figure.x.title = other;
    return figure;
}

Figure postureFigure(const PostureMap& map, const QStringList& names, int chosen) {
    constexpr int kSide = PostureMap::kGridSize;
    Figure figure{.title = Text::tr("Posture map"),
                  .x = {Text::tr("t-SNE 1"), {}, 0, 1},
                  .y = {Text::tr("t-SNE 2"), {}, 0, 1},
                  .equalScales = true,
                  .series = {{.color = kGreyColor}},
                  .grid =
                      FigureGrid{kSide, kSide, {}, 0, 0, 1.0 / kSide, 1.0 / kSide, {Text::tr("Density"), {}, 0, 1}}};
    for (std::size_t cell = 0; cell < map.cells.size(); ++cell) {
        figure.grid->values.push_back(map.cells[cell] >= 0 ? map.density[cell] : kNoValue);
    }
    constexpr std::array kOutlineColors{6, 0, 1, 4}; // Those that show on the density, and are not the chosen one's.
    for (int region = 0; region < names.size(); ++region) {
        auto line = std::ranges::find(figure.series, names[region], &FigureSeries::name);
        if (line == figure.series.end()) {
            const int color = kOutlineColors.at((figure.series.size() - 1) % kOutlineColors.size());
            line = figure.series.insert(line, {.name = names[region], .color = color});
        }
        addOutline(map, region, *line);
    }
    if (chosen >= 0) {
        addOutline(map, chosen, figure.series.emplace_back(FigureSeries{.color = 5}));
    }
    return figure;
}

Figure embeddingFigure(const FeatureTable& flat, const Ethogram& ethogram, const QString& subject,
                       const QStringList& colorOrder) {
    Figure figure{
        .title = Text::tr("Embedding"),
        .note = ethogram.rows.empty() ? QString() : Text::tr("Behaviors by %1").arg(ethogram.rater),
        .x = {Text::tr("Component 1")},
        .y = {Text::tr("Component 2")},
        .series = {
            {.name = Text::tr("none, or not scored"), .style = FigureSeries::Style::Points, .color = kGreyColor}}};
    const Bout range{flat.firstFrame, flat.firstFrame + flat.frameCount()};
    std::vector<std::size_t> seriesOf(flat.frameCount());
    for (const BehaviorRow& row : ethogram.rows) {
        if (subject.isEmpty() || row.subject.isEmpty() || row.subject == subject) {
            for (const Bout& bout : intersectBouts(row.bouts, {range})) {
                std::fill_n(seriesOf.begin() + (bout.start - range.start), bout.length(), figure.series.size());
            }
            figure.series.push_back({.name = rowTitle(row),
                                     .style = FigureSeries::Style::Points,
                                     .color = colorAmong(colorOrder, row.behavior)});
        }
    }
    for (std::int64_t index = 0; index < flat.frameCount(); index += 1 + flat.frameCount() / kMostEmbeddedPoints) {
        if (const std::span<const float> place = flat.row(index); !std::isnan(place[0])) {
            FigureSeries& series = figure.series[seriesOf[index]];
            series.x.push_back(place[0]);
            series.y.push_back(place[1]);
            series.frames.push_back(range.start + index);
        }
    }
    std::erase_if(figure.series, [](const FigureSeries& series) { return series.x.empty(); });
    return figure;
}

} // namespace pugmark
