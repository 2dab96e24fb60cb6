#include "core/ethogram/agreement.h"
#include "core/ethogram/budget.h"
#include "tests/support/test.h"

#include <random>

namespace pugmark {

class BoutsTest : public QObject {
    Q_OBJECT

    using Counts = std::vector<std::vector<std::int64_t>>;

private Q_SLOTS:
    void algebraEqualsThatOfFrames() {
        std::mt19937 random(1);
        const Bout range{7, 67};
        for (int round = 0; round < 100; ++round) {
            std::vector<std::uint8_t> a(range.length());
            std::vector<std::uint8_t> b(range.length());
            std::ranges::generate(a, [&] { return random() % 3 > 0; });
            std::ranges::generate(b, [&] { return random() % 2; });
            const auto byFrame = [&](const auto& rule) {
                std::vector<std::uint8_t> flags(a.size());
                std::ranges::transform(a, b, flags.begin(), rule);
                return boutsOfFlags(flags, range.start);
            };
            const Bouts first = boutsOfFlags(a, range.start);
            const Bouts second = boutsOfFlags(b, range.start);
            QCOMPARE(flagsOfBouts(first, range), a);
            QCOMPARE(uniteBouts(first, second), byFrame(std::logical_or()));
            QCOMPARE(intersectBouts(first, second), byFrame(std::logical_and()));
            QCOMPARE(subtractBouts(first, second), byFrame(std::greater()));
        }
    }

    void tidyingKeepsTouchingBoutsApart() {
        QCOMPARE(tidyBouts({{10, 12}, {0, 5}, {5, 8}, {11, 20}, {30, 30}}), (Bouts{{0, 5}, {5, 8}, {10, 20}}));
        QCOMPARE(smoothBouts({{0, 2}, {4, 6}, {9, 11}}, 2, 3), (Bouts{{0, 6}}));
    }

    void budgetLeavesUnknownFramesOut() {
        Ethogram ethogram{
            .fps = 10,
            .span = Bout{100, 200},
            .rows = {{"groom", {}, {}, {{0, 5}, {110, 120}, {130, 135}, {170, 300}}, {{140, 150}}}, {"jump"}}};
        const std::vector<TimeBudget> budgets = timeBudgets(ethogram);
        QCOMPARE(budgets[0].bouts, 3);
        QCOMPARE(budgets[0].seconds, 4.5);
        QCOMPARE(budgets[0].share, 0.5);
        QCOMPARE(budgets[0].coverage, 0.9);
        QCOMPARE(budgets[0].meanBoutSeconds, 1.5);
        QCOMPARE(budgets[0].medianBoutSeconds, 1.0);
        QCOMPARE(budgets[0].longestBoutSeconds, 3.0);
        QCOMPARE(budgets[0].latencySeconds, 1.0);
        QCOMPARE(budgets[1].seconds, 0.0);
        QVERIFY(std::isnan(budgets[1].latencySeconds) && std::isnan(budgets[1].meanBoutSeconds));
        ethogram.fps = 0;
        QVERIFY(std::isnan(timeBudgets(ethogram)[0].seconds));
    }

    void transitionsDoNotCrossUnknownFrames() {
        const Ethogram ethogram{.rows = {{"a", {}, {}, {{0, 10}, {20, 30}, {32, 35}, {70, 80}}},
                                         {"b", {}, {}, {{10, 20}, {40, 50}}, {{55, 60}}},
                                         {"c", "other", {}, {{5, 6}}}}};
        const Transitions found = transitions(ethogram, {});
        QCOMPARE(found.behaviors, (QStringList{"a", "b"}));
        QCOMPARE(found.counts, (Counts{{1, 2}, {1, 0}}));
        QCOMPARE(found.probability(0, 1), 2.0 / 3);
    }

    void agreementCountsFrames() {
        const Ethogram first{.span = Bout{0, 100}, .rows = {{"a", {}, {}, {{0, 40}}}, {"b", {}, {}, {{40, 60}}}}};
        const Ethogram second{.rows = {{"b", {}, {}, {{30, 60}}}, {"a", {}, {}, {{0, 30}, {90, 120}}}}};
        Agreement agreement = compareEthograms(first, second);
        QCOMPARE(agreement.behaviors[0].precision(), 0.75);
        QCOMPARE(agreement.behaviors[1].recall(), 1.0);
        QCOMPARE(agreement.meanF1(), (0.75 + 0.8) / 2);
        QCOMPARE(agreement.behaviors[0].kappa(), (0.8 - 0.52) / (1 - 0.52));
        QCOMPARE(agreement.confusion, (Counts{{30, 10, 0}, {0, 20, 0}, {10, 0, 30}}));
        agreement.add(compareEthograms(first, second, {"b"}));
        QCOMPARE(agreement.confusion, (Counts{{30, 10, 0}, {0, 40, 0}, {10, 10, 100}}));
    }

    void unscoredFramesCountForNoOne() {
        Ethogram first{.rows = {{"a", {}, {}, {{10, 20}}}, {"off", {}, {}, {{0, 10}}}}};
        markUnscored(first, "off");
        const Agreement agreement =
            compareEthograms(first, {.rows = {{"a", {}, {}, {{0, 20}}}, {"b", {}, {}, {{0, 5}}}}});
        QCOMPARE(agreement.behaviors[0].f1(), 1.0);
        QVERIFY(std::isnan(agreement.behaviors[1].f1()));
    }

    void subjectsAreComparedOneByOne() {
        const Ethogram named{.rows = {{"a", "left", {}, {{0, 10}}}, {"a", "right", {}, {{10, 20}}}}};
        const Ethogram swapped{.rows = {{"a", "right", {}, {{0, 10}}}, {"a", "left", {}, {{10, 20}}}}};
        QCOMPARE(compareEthograms(named, swapped).meanF1(), 0.0);
        QCOMPARE(compareEthograms(named, {.rows = {{"a", {}, {}, {{0, 20}}}}}).meanF1(), 1.0);
    }
};

PUGMARK_TEST(BoutsTest)

} // namespace pugmark

#include "bouts_test.moc"
