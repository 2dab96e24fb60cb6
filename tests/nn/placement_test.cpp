// No GPU is needed to check placement: the meta device stands in for one. It computes only shapes, and refuses to mix
// its tensors with the CPU's. The kernels that LibTorch has for it only in Python are supplied here.
#include "core/checkpoint/safetensors.h"
#include "core/inference/model_folder.h"
#include "core/nn/compact.h"
#include "core/nn/superanimal.h"
#include "core/nn/torch.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"

#include <torch/library.h>

using namespace pugmark;

namespace {

struct PretendGpu {
    std::int64_t largestBatch = 1000; ///< Beyond it, memory runs out.
    int convolutions = 0;
    int halfConvolutions = 0;
    int regionSamplings = 0;
} pretendGpu;

at::Tensor convolveShapes(const at::Tensor& input, const at::Tensor& weight, const std::optional<at::Tensor>& bias,
                          at::IntArrayRef stride, at::IntArrayRef /*padding*/, at::IntArrayRef /*dilation*/,
                          bool /*transposed*/, at::IntArrayRef /*outputPadding*/, std::int64_t groups) {
    PUGMARK_CHECK(input.is_meta() && weight.is_meta() && bias->is_meta());
    PUGMARK_CHECK(input.dtype() == weight.dtype() && input.dtype() == bias->dtype());
    PUGMARK_CHECK(input.size(1) == weight.size(1) * groups);
    TORCH_CHECK_WITH(OutOfMemoryError, input.size(0) <= pretendGpu.largestBatch, "out of memory");
    ++pretendGpu.convolutions;
    pretendGpu.halfConvolutions += input.scalar_type() == at::kHalf ? 1 : 0;
    const auto side = [&](int axis) { return (input.size(axis) - 1) / stride[0] + 1; };
    return at::empty({input.size(0), weight.size(0), side(2), side(3)}, input.options(),
                     at::MemoryFormat::ChannelsLast);
}

/// What comes back from the device is all zeros.
at::Tensor& copyShapes(at::Tensor& target, const at::Tensor& /*source*/, bool /*nonBlocking*/) {
    return target.is_meta() ? target : target.zero_();
}

/// For an operator whose result is shaped as its only argument.
void keepShape(const c10::OperatorHandle& /*operation*/, torch::jit::Stack* /*stack*/) {}

void sampleShapes(const c10::OperatorHandle& operation, torch::jit::Stack* stack) {
    const auto arguments = torch::jit::last(*stack, operation.schema().arguments().size());
    PUGMARK_CHECK(
        std::ranges::all_of(arguments, [](const auto& one) { return !one.isTensor() || one.toTensor().is_meta(); }));
    const at::Tensor table = arguments[0].toTensor();
    const at::Tensor bins = at::empty({arguments[2].toTensor().size(0), table.size(1)}, table.options());
    ++pretendGpu.regionSamplings;
    torch::jit::drop(*stack, arguments.size());
    torch::jit::push(*stack, bins, bins, bins, bins);
}

} // namespace

TORCH_LIBRARY_IMPL(aten, Meta, library) {
    library.impl("convolution", convolveShapes);
    library.impl("copy_", copyShapes);
    library.impl("relu_", torch::CppFunction::makeFromBoxedFunction<keepShape>());
    library.impl("hardswish", torch::CppFunction::makeFromBoxedFunction<keepShape>());
    library.impl("_embedding_bag_forward_only", torch::CppFunction::makeFromBoxedFunction<sampleShapes>());
}

class PlacementTest : public QObject {
    Q_OBJECT

    const Runtime m_gpu{"meta", Precision::Float16};

    static std::vector<cv::Mat> crops(int count, int side) {
        return {static_cast<std::size_t>(count), cv::Mat::zeros(side, side, CV_8UC3)};
    }

private Q_SLOTS:
    void init() { pretendGpu = {}; }

    void hrnetRunsOnTheDeviceInHalfPrecision() {
        const auto network = makeHrnet(test::seededWeights("hrnet_w32"), "seeded", m_gpu, false);
        QCOMPARE(network->estimate(crops(20, 256), false).size(), 20U);
        QCOMPARE_GT(pretendGpu.convolutions, 250);
        QCOMPARE(pretendGpu.halfConvolutions, pretendGpu.convolutions - 1); // One batch, and one float32 head.
    }

    void detectorsRunOnTheDevice() {
        for (const char* name : {"fasterrcnn_resnet50_fpn_v2", "fasterrcnn_mobilenet_v3_large_fpn"}) {
            pretendGpu = {};
            makeFasterRcnn(test::seededWeights(name), "seeded", m_gpu, false)->detect(crops(1, 100).front());
            QCOMPARE_GT(pretendGpu.halfConvolutions, 50);
            QCOMPARE(pretendGpu.regionSamplings, 1);
        }
        pretendGpu = {};
        const QString path = test::starterFile("detector.safetensors");
        makeCompactDetector(readSafetensors(path), path, m_gpu)->detect(crops(1, 100).front());
        QCOMPARE_GT(pretendGpu.halfConvolutions, 10);
    }

    void batchShrinksWhenMemoryRunsOut() {
        const ModelFolder folder{test::starterFile({})};
        const auto network = makeCompactPose(readSafetensors(folder.posePath()), folder.path, folder.readSpec(), m_gpu);
        QCOMPARE(network->preferredBatch(), 32);
        pretendGpu.largestBatch = 5;
        QCOMPARE(network->estimate(crops(32, 128), false).size(), 32U);
        QCOMPARE(network->preferredBatch(), 4);
        pretendGpu.largestBatch = 0;
        PUGMARK_CONTAINS(test::errorOf([&] { network->estimate(crops(1, 128), false); }), "too little free memory");
    }

    void unavailableChoicesAreExplained() {
        PUGMARK_CONTAINS(test::errorOf([] { chooseRuntime({"cuda:99", "auto"}); }), "not available");
        PUGMARK_CONTAINS(test::errorOf([] { chooseRuntime({"gpu", "auto"}); }), "Choose auto, cpu, cuda");
        PUGMARK_CONTAINS(test::errorOf([] { chooseRuntime({"cpu", "float16"}); }), "needs a GPU");
    }
};

PUGMARK_TEST(PlacementTest)
#include "placement_test.moc"
