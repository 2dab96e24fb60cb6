#pragma once

#include "core/nn/quantisation.h"

#include <QString>

#include <memory>

namespace pugmark {

/// Where and how precisely networks run, as the user asks for it.
struct RuntimeOptions {
    QString device = "auto";    ///< auto, cpu, cuda or cuda:N.
    QString precision = "auto"; ///< auto, float32, bfloat16, float16 (also fp32, bf16, fp16) or int8.
};

enum class Precision { Float32, BFloat16, Float16, Int8 };

/// What was chosen for this computer.
struct Runtime {
    QString device = "cpu"; ///< cpu or cuda:N. Tests also use meta, which checks placement and computes nothing.
    Precision precision = Precision::Float32;
    /// Set if int8 was asked for. The precision is float32 until an Int8Trial has passed.
    std::shared_ptr<Quantisation> quantisation{};

    bool onCpu() const { return device == "cpu"; }
    QString precisionName() const;
    /// For the user, such as "CPU, 2 threads, float32".
    QString description() const;
};

/// `auto` is CUDA with float16 where LibTorch has a GPU, else the CPU, with bfloat16 if it has instructions for that.
/// Throws Error for an unknown or unavailable choice.
Runtime chooseRuntime(const RuntimeOptions& options);

} // namespace pugmark
