// Pugmark's half of networks.py. Usage: network_bench pose|detector MODEL PICTURE BATCH
// For each line on its input it runs the network once, from 8-bit pixels to keypoints or boxes, in float32 and with no
// short cuts, and answers with the seconds.

#include "core/inference/model_source.h"
#include "core/video/video_reader.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <opencv2/imgproc.hpp>

#include <iostream>

int main(int argc, char** argv) {
    using namespace pugmark;
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const Runtime runtime = chooseRuntime({"cpu", "float32"});
    const cv::Mat frame = readImage(words.value(3));
    const auto detector = words.value(1) == "detector" ? loadDetector(words.value(2), runtime, true) : nullptr;
    const LoadedNetwork network = detector ? LoadedNetwork() : loadNetwork(words.value(2), runtime, true);
    std::vector<cv::Mat> crops(network.crops ? words.value(4).toInt() : 0);
    for (cv::Mat& crop : crops) {
        cv::resize(frame, crop, network.spec().framing.cropSize());
    }
    for (std::string line; std::getline(std::cin, line);) {
        QElapsedTimer timer;
        timer.start();
        if (detector) {
            detector->detect(frame);
        } else if (network.frames) {
            network.frames->look(frame, 1, false);
        } else {
            network.crops->estimate(crops, false);
        }
        std::cout << static_cast<double>(timer.nsecsElapsed()) / 1e9 << std::endl;
    }
}
