#include "core/nn/runtime.h"

#include "core/base/error.h"
#include "core/nn/int8_conv.h"

#include <ATen/Context.h>
#include <ATen/Parallel.h>
#include <QRegularExpression>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace pugmark {
namespace {

/// A network frees and allocates the same large buffers for every frame. By default glibc hands each one back to the
/// system, and faulting the pages in again can cost as much as the arithmetic.
void keepFreedMemory() {
#ifdef __GLIBC__
    constexpr int megabyte = 1 << 20;
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, 1024 * megabyte);
    mallopt(M_TOP_PAD, 64 * megabyte);
#endif
}

bool oneDnnRunsBFloat16() {
    const auto query = c10::Dispatcher::singleton().findSchema({"mkldnn::_is_mkldnn_bf16_supported", ""});
    if (!query) {
        return false;
    }
    torch::jit::Stack stack;
    query->callBoxed(stack);
    return stack.front().toBool();
}

/// oneDNN also emulates bfloat16 on plain AVX-512, where it is slower than float32.
bool bfloat16IsFaster() {
#if defined(__x86_64__) && defined(__GNUC__)
    return static_cast<bool>(__builtin_cpu_supports("avx512bf16")) && oneDnnRunsBFloat16();
#else
    return false;
#endif
}

QString chooseDevice(const QString& wanted) {
    if (wanted == "cpu") {
        return wanted;
    }
    const int gpus = at::hasCUDA() ? static_cast<int>(at::detail::getCUDAHooks().deviceCount()) : 0;
    if (wanted == "auto") {
        return gpus > 0 ? "cuda:0" : "cpu";
    }
    const QRegularExpressionMatch match = QRegularExpression("^cuda(?::([0-9]{1,3}))?$").match(wanted);
    if (!match.hasMatch()) {
        throw Error(Text::tr("There is no device \"%1\". Choose auto, cpu, cuda or cuda:N.").arg(wanted));
    }
    const int index = match.captured(1).toInt();
    if (index >= gpus) {
        throw Error(Text::tr("The device %1 is not available: LibTorch sees %2 CUDA devices. Choose cpu, or install "
                             "the NVIDIA driver and build with the CUDA LibTorch.")
                        .arg(wanted)
                        .arg(gpus));
    }
    return QStringLiteral("cuda:%1").arg(index);
}

Precision choosePrecision(const QString& wanted, bool onCpu) {
    if (wanted == "auto") {
        if (!onCpu) {
            return Precision::Float16;
        }
        return bfloat16IsFaster() ? Precision::BFloat16 : Precision::Float32;
    }
    if (wanted == "float32" || wanted == "fp32") {
        return Precision::Float32;
    }
    if (wanted == "bfloat16" || wanted == "bf16") {
        if (onCpu && !oneDnnRunsBFloat16()) {
            throw Error(Text::tr("This processor cannot compute in bfloat16. Choose the precision auto or float32."));
        }
        return Precision::BFloat16;
    }
    if (wanted == "float16" || wanted == "fp16") {
        if (onCpu) {
            throw Error(Text::tr("float16 needs a GPU. Choose the precision auto or float32."));
        }
        return Precision::Float16;
    }
    if (wanted == "int8") {
        if (!onCpu || !nn::Int8Conv::available()) {
            throw Error(Text::tr("int8 needs the device cpu and a LibTorch with oneDNN. Choose the precision auto."));
        }
        return Precision::Float32;
    }
    throw Error(Text::tr("There is no precision \"%1\". Choose auto, float32, bfloat16, float16 or int8.").arg(wanted));
}

} // namespace

QString Runtime::precisionName() const {
    if (precision == Precision::Float32) {
        return "float32";
    }
    if (precision == Precision::Int8) {
        return "int8";
    }
    return precision == Precision::BFloat16 ? "bfloat16" : "float16";
}

QString Runtime::description() const {
    if (!onCpu()) {
        return Text::tr("GPU (%1), %2").arg(device, precisionName());
    }
    const int threads = at::get_num_threads();
    return threads == 1 ? Text::tr("CPU, 1 thread, %1").arg(precisionName())
                        : Text::tr("CPU, %1 threads, %2").arg(threads).arg(precisionName());
}

Runtime chooseRuntime(const RuntimeOptions& options) {
    keepFreedMemory();
    Runtime runtime{.device = chooseDevice(options.device)};
    runtime.precision = choosePrecision(options.precision, runtime.onCpu());
    if (options.precision == "int8") {
        runtime.quantisation = std::make_shared<Quantisation>();
    }
    if (!runtime.onCpu()) {
        // Otherwise cuDNN rounds float32 operands to ten bits, and "float32" would not mean what it says.
        at::globalContext().setAllowTF32CuDNN(false);
    }
    return runtime;
}

} // namespace pugmark
