// Pugmark's half of hrnet_step.py. For each batch size on its input it takes one step on the first pictures of the
// batch, and answers with the loss and the seconds. For a size of 0 it writes the last gradients and the weights.
#include "core/checkpoint/safetensors.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/nn/superanimal_learners.h"

#include <chrono>
#include <iomanip>
#include <iostream>

using namespace pugmark;

namespace {

/// `pictures` is [N, S, S, 3], and `points` [N, keypoints, 3] of x, y and visibility.
std::vector<Example> readBatch(const QString& path) {
    Weights arrays = readSafetensors(path);
    Array& pictures = arrays.at("pictures");
    const Array& points = arrays.at("points");
    const auto side = static_cast<int>(pictures.shape.at(1));
    std::vector<Example> batch(pictures.shape.at(0));
    float* pixels = pictures.values.data();
    const float* point = points.values.data();
    for (Example& example : batch) {
        cv::Mat(side, side, CV_32FC3, pixels).convertTo(example.picture, CV_8U);
        pixels += example.picture.total() * 3;
        for (int index = 0; index < points.shape.at(1); ++index, point += 3) {
            example.points.push_back({point[0], point[1], static_cast<Visibility>(static_cast<int>(point[2]))});
        }
    }
    return batch;
}

void serve(const QString& checkpoint, const QString& folder, float learningRate) {
    const Runtime runtime = chooseRuntime({"cpu", "float32"});
    const std::vector<Example> batch = readBatch(folder + "/batch.safetensors");
    const auto learner =
        makeHrnetLearner(readTorchCheckpoint(checkpoint), checkpoint, static_cast<int>(batch.at(0).points.size()),
                         runtime, {.frozenStatistics = true});
    for (std::size_t size = 0; std::cin >> size && size <= batch.size();) {
        const auto start = std::chrono::steady_clock::now();
        float loss = 0;
        if (size > 0) {
            loss = learner->step(std::span(batch).first(size), learningRate);
        } else {
            writeSafetensors(folder + "/gradients.safetensors", learner->gradients(), StoredType::Float32);
            writeTorchCheckpoint(folder + "/snapshot.pt", learner->weights());
        }
        const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
        std::cout << std::setprecision(9) << loss << ' ' << seconds.count() << std::endl;
    }
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 4) {
        std::cerr << "Usage: hrnet_step_bench CHECKPOINT FOLDER LEARNING_RATE\n";
        return 2;
    }
    try {
        serve(argv[1], argv[2], std::stof(argv[3]));
    } catch (const std::exception& failure) {
        std::cerr << failure.what() << '\n';
        return 1;
    }
    return 0;
}
