#include "core/analysis/filters.h"
#include "tests/analysis/checks.h"
#include "tests/analysis/made_walk.h"

namespace pugmark {

class FiltersTest : public QObject {
    Q_OBJECT

    using Values = std::vector<double>;
    const Values m_signal{3, 5, 4, 9, 7, 12, 30, 11, 14, 13, 18, 15, 16, 22, 19, 20};

    static bool same(const Values& actual, const Values& expected) {
        return std::ranges::equal(actual, expected, [](double a, double b) {
            return std::abs(a - b) < 1e-5 || (std::isnan(a) && std::isnan(b));
        });
    }

private Q_SLOTS:
    // The expected values are SciPy 1.17's.
    void filtersEqualScipy() {
        QVERIFY(same(medianFilter(m_signal, 5), {3, 4, 5, 7, 9, 11, 12, 13, 14, 14, 15, 16, 18, 19, 20, 20}));
        QVERIFY(same(savitzkyGolayFilter(m_signal, 7, 2),
                     {5.2142857, 3, 3.0714286, 5.4285714, 11.6666667, 15.7142857, 17.4761905, 17.4285714, 15.8095238,
                      12.8095238, 15.1428571, 16.5714286, 18.0476190, 19, 19.7142857, 20.1904762}));
        QVERIFY(same(butterworthFilter(m_signal, 2, 4, 30),
                     {3.0068480, 4.1485566, 5.7002295, 8.0104458, 11.1528377, 14.4514935, 16.4858362, 16.5495218,
                      15.6372989, 15.1225691, 15.4192683, 16.3192801, 17.5564594, 18.7585761, 19.5676597, 20.0040950}));
        QVERIFY(same(butterworthFilter(m_signal, 3, 4, 30),
                     {2.9892687, 3.9338115, 5.5235104, 8.0848284, 11.3585232, 14.4628114, 16.3601609, 16.6533698,
                      15.9292307, 15.2296909, 15.2674391, 16.1258696, 17.4343004, 18.6849712, 19.5422739, 20.0349225}));
    }

    // The same model solved in one piece by NumPy's least squares, with no recursion.
    void kalmanSmoothingIsTheLeastSquaresPath() {
        QVERIFY(same(kalmanSmooth(m_signal, 0.3),
                     {2.3714017, 4.4429893, 6.5836835, 8.8295235, 11.1166512, 13.2381224, 14.7777216, 15.5133943,
                      15.7786795, 16.0064945, 16.3805183, 16.9455559, 17.7078677, 18.5841756, 19.4474284, 20.2757926}));
    }

    void onlyShortInnerGapsAreFilled() {
        const double no = kNoValue;
        QVERIFY(same(fillGaps(Values{no, 1, no, no, 4, no, no, no, 8, no}, 2), {no, 1, 2, 3, 4, no, no, no, 8, no}));
    }

    void gapsStayAndDoNotPullTheirNeighbours() {
        Values values(40, 500);
        values[0] = values[2] = values[5] = values[20] = values[21] = kNoValue;
        QVERIFY(same(medianFilter(values, 5), values));
        QVERIFY(same(savitzkyGolayFilter(values, 7, 2), values));
        QVERIFY(same(butterworthFilter(values, 2, 3, 30), values));
        QVERIFY(same(kalmanSmooth(values, 0.3), values));
        QVERIFY(butterworthFilter({}, 2, 3, 30).empty());
    }

    void tracksAreFilteredIntoACopy() {
        const auto poseAt = [](std::int64_t index) {
            const bool stray = index == 3 || index >= 10;
            return Pose{{stray ? 900 : static_cast<float>(index), 5, stray ? 0.1F : 0.9F}};
        };
        const Tracks raw = test::madeTracks({"nose"}, 12, poseAt, 100);
        const Tracks filtered = filterTracks(raw, {.minConfidence = 0.9, .maxGap = 2}, 0);
        QCOMPARE(filtered.pose(103, 0)[0].x, 3.0F);
        QVERIFY(filtered.pose(103, 0)[0].bridged());
        QCOMPARE(filtered.pose(104, 0)[0].confidence, 0.9F);
        QVERIFY(!filtered.pose(110, 0)[0].present());
        QCOMPARE(raw.pose(103, 0)[0].x, 900.0F);
        QCOMPARE(filterTracks(raw, {}, 0).pose(103, 0)[0].x, 900.0F);
        QCOMPARE(filterTracks(raw, {}, 0, {.shouldStop = [] { return true; }}).frameCount(), 0);
    }

    void badSettingsAreNamed() {
        const auto problem = [](const FilterSettings& settings, double fps) {
            return test::errorOf([&] { settings.check(fps); });
        };
        PUGMARK_CONTAINS(problem({.medianWindow = 4}, 30), "odd");
        PUGMARK_CONTAINS(problem({.smoothing = Smoothing::Butterworth}, 0), "frame rate");
        PUGMARK_CONTAINS(problem({.smoothing = Smoothing::Butterworth, .cutoffHz = 15}, 30), "15 Hz");
        PUGMARK_CONTAINS(problem({.smoothing = Smoothing::SavitzkyGolay, .savgolWindow = 3, .savgolOrder = 3}, 30),
                         "order");
    }
};

PUGMARK_TEST(FiltersTest)

} // namespace pugmark

#include "filters_test.moc"
