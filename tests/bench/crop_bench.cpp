// Usage: crop_bench MODEL [ROUNDS]. Prints how many crops a second its pose network does, at its usual batch.

#include "core/inference/models.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <opencv2/core.hpp>

#include <algorithm>
#include <iostream>

int main(int argc, char** argv) {
    using namespace pugmark;
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const Models models = loadModels({.model = words.value(1), .detector = "starter-mouse", .runtime = {"cpu"}});
    std::vector<cv::Mat> crops(models.pose->preferredBatch());
    for (cv::Mat& crop : crops) {
        crop.create(models.pose->spec().framing.cropSize(), CV_8UC3);
        cv::randu(crop, 0, 256);
    }
    models.pose->estimate(crops, false);
    std::vector<double> rates(std::max(words.value(2, "5").toInt(), 1));
    for (double& rate : rates) {
        QElapsedTimer timer;
        timer.start();
        models.pose->estimate(crops, false);
        rate = 1e9 * static_cast<double>(crops.size()) / static_cast<double>(timer.nsecsElapsed());
    }
    std::ranges::sort(rates);
    std::cout << R"({"rate": )" << rates[rates.size() / 2] << R"(, "precision": ")"
              << models.runtime.precisionName().toStdString() << "\"}\n";
}
