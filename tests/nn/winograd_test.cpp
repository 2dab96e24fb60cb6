#include "core/kernels/winograd.h"
#include "tests/support/test.h"

#include <opencv2/core.hpp>

using namespace pugmark::kernels;

namespace {

std::vector<float> noiseValues(int count, cv::RNG& random) {
    std::vector<float> values(count);
    random.fill(values, cv::RNG::NORMAL, 0, 1);
    return values;
}

struct NoisyLayer {
    NoisyLayer(int ins, int outs, MapSize maps) : in(ins), out(outs), size(maps) {
        cv::RNG random(7);
        const int pixels = size.images * size.height * size.width;
        weights = noiseValues(out * in * 9, random);
        bias = noiseValues(out, random);
        input = noiseValues(pixels * in, random);
        addend = noiseValues(pixels * out, random);
    }

    /// By the definition of a convolution.
    double plain(int pixel, int channel) const {
        const int x = pixel % size.width;
        const int y = pixel / size.width % size.height;
        double sum = bias[channel];
        for (int tap = 0; tap < 9; ++tap) {
            const int down = tap / 3 - 1;
            const int across = tap % 3 - 1;
            if (cv::Rect(0, 0, size.width, size.height).contains({x + across, y + down})) {
                const int source = pixel + down * size.width + across;
                for (int from = 0; from < in; ++from) {
                    sum += weights[(channel * in + from) * 9 + tap] * input[source * in + from];
                }
            }
        }
        return sum;
    }

    std::vector<float> run(int lanes, bool residual, int threads, int images) const {
        std::vector<float> output = addend;
        WinogradConv({in, out, lanes}, weights, bias)({.input = input.data(),
                                                       .output = output.data(),
                                                       .size = {images, size.height, size.width},
                                                       .accumulate = residual,
                                                       .relu = residual,
                                                       .threads = threads});
        return output;
    }

    int in;
    int out;
    MapSize size;
    std::vector<float> weights, bias, input, addend;
};

} // namespace

class WinogradTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void equalsThePlainConvolution() {
        // Whole vectors and tiles; ragged ones; less than a tile; and enough tiles to share out in blocks.
        for (const NoisyLayer& layer : {NoisyLayer(32, 64, {1, 8, 8}), NoisyLayer(19, 21, {2, 7, 10}),
                                        NoisyLayer(16, 17, {1, 1, 1}), NoisyLayer(18, 18, {3, 17, 21})}) {
            for (const bool residual : {false, true}) {
                std::vector<float> expected;
                for (int index = 0; index < std::ssize(layer.addend); ++index) {
                    const double sum = layer.plain(index / layer.out, index % layer.out);
                    expected.push_back(static_cast<float>(residual ? std::max(sum + layer.addend[index], 0.0) : sum));
                }
                for (const int lanes : {8, 16}) {
                    const std::vector<float> output = layer.run(lanes, residual, 2, layer.size.images);
                    QVERIFY(cv::checkRange(output));
                    QCOMPARE_LT(cv::norm(output, expected, cv::NORM_INF), 1e-3);
                }
            }
        }
    }

    void dependsNeitherOnTheBatchNorOnTheThreads() {
        const NoisyLayer layer(32, 32, {4, 12, 20});
        const std::vector<float> together = layer.run(8, true, 1, 4);
        QCOMPARE(layer.run(8, true, 3, 4), together);
        QCOMPARE(layer.run(8, true, 8, 4), together);
        const std::vector<float> alone = layer.run(8, true, 2, 1);
        const std::ptrdiff_t first = std::ssize(alone) / 4;
        QVERIFY(std::equal(alone.begin(), alone.begin() + first, together.begin()));
        QVERIFY(std::equal(alone.begin() + first, alone.end(), layer.addend.begin() + first));
    }
};

PUGMARK_TEST(WinogradTest)
#include "winograd_test.moc"
