#include "core/body/silhouettes.h"

#include "core/body/mask_pictures.h"
#include "core/video/video_reader.h"

#include <QDir>
#include <QRegularExpression>
#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <map>
#include <span>

namespace pugmark {
namespace {

constexpr std::size_t kMostMaskColours = 64;
constexpr std::int64_t kBackgroundFrames = 21;
/// Grey levels: a smaller difference from the background is noise, even if nothing else moves.
constexpr double kLeastForeground = 16;

cv::Mat brightestChannel(const cv::Mat& rgb) {
    cv::Mat grey(rgb.size(), CV_8U);
    for (int y = 0; y < rgb.rows; ++y) {
        std::transform(rgb.ptr<cv::Vec3b>(y), rgb.ptr<cv::Vec3b>(y) + rgb.cols, grey.ptr(y),
                       [](const cv::Vec3b& pixel) {
                           return std::max({pixel[0], pixel[1], pixel[2]});
                       });
    }
    return grey;
}

std::vector<Silhouette> unlessEmpty(Silhouette silhouette) {
    return silhouette.mask.empty() ? std::vector<Silhouette>() : std::vector{std::move(silhouette)};
}

/// Stops counting just past kMostMaskColours.
std::vector<cv::Vec3b> maskColours(const cv::Mat& rgb) {
    std::vector<cv::Vec3b> colours;
    cv::Vec3b last;
    for (int y = 0; y < rgb.rows; ++y) {
        for (const cv::Vec3b& pixel : std::span(rgb.ptr<cv::Vec3b>(y), rgb.cols)) {
            if (pixel != last && pixel != cv::Vec3b() && std::ranges::find(colours, pixel) == colours.end()) {
                colours.push_back(pixel);
                if (colours.size() > kMostMaskColours) {
                    return colours;
                }
            }
            last = pixel;
        }
    }
    return colours;
}

class MaskImages : public SilhouetteSource {
public:
    MaskImages(const QString& folder, cv::Size size, const JobControl& control) : m_folder(folder), m_size(size) {
        for (const QString& name : imageNamesIn(folder)) {
            const std::optional<std::int64_t> frame = frameOfPictureName(name);
            if (!frame) {
                throw Error(m_folder.filePath(name), Text::tr("has no frame number in its name. Rename or remove it."));
            }
            m_names[*frame] << name;
        }
        if (m_names.empty()) {
            throw Error(folder, Text::tr("holds no pictures. Choose the folder with one camera's masks."));
        }
        if (m_names.begin()->first == 1) {
            control.warn(countedFromOneWarning(folder));
        }
    }

    std::vector<Silhouette> read(std::int64_t frame) override {
        std::vector<Silhouette> silhouettes;
        const auto names = m_names.find(frame);
        for (const QString& name : names == m_names.end() ? QStringList() : names->second) {
            std::ranges::move(readOne(m_folder.filePath(name)), std::back_inserter(silhouettes));
        }
        return silhouettes;
    }

private:
    std::vector<Silhouette> readOne(const QString& path) const {
        const cv::Mat picture = readImage(path);
        checkMaskSize(path, picture.size(), m_size);
        const cv::Mat grey = brightestChannel(picture);
        const cv::Rect box = cv::boundingRect(grey);
        const std::vector<cv::Vec3b> colours = maskColours(picture(box));
        if (colours.size() > kMostMaskColours || path.endsWith(".jpg", Qt::CaseInsensitive) ||
            path.endsWith(".jpeg", Qt::CaseInsensitive)) {
            double brightest = 0;
            cv::minMaxLoc(grey, nullptr, &brightest);
            return unlessEmpty(Silhouette::cutFrom(grey > brightest / 2));
        }
        std::vector<Silhouette> silhouettes;
        for (const cv::Vec3b& colour : colours) {
            cv::Mat mask;
            cv::inRange(picture(box), cv::Scalar(colour), cv::Scalar(colour), mask);
            silhouettes.push_back(Silhouette::cutFrom(mask, box.tl()));
        }
        return silhouettes;
    }

    QDir m_folder;
    cv::Size m_size;
    std::map<std::int64_t, QStringList> m_names;
};

class BackgroundSubtraction : public SilhouetteSource {
public:
    BackgroundSubtraction(const QString& video, const QString& background, cv::Size size, const JobControl& control)
        : m_video(VideoReader::open(video, control)) {
        const cv::Size own(m_video->info().width, m_video->info().height);
        checkMaskSize(video, own, size);
        m_background = background.isEmpty() ? medianFrame(own, control) : readImage(background);
        checkMaskSize(background, m_background.size(), own);
    }

    std::vector<Silhouette> read(std::int64_t frame) override {
        const cv::Mat picture = frame >= 0 && frame < m_video->info().frames ? m_video->read(frame) : cv::Mat();
        if (picture.size() != m_background.size()) {
            return {};
        }
        cv::Mat difference;
        cv::absdiff(picture, m_background, difference);
        cv::blur(brightestChannel(difference), difference, {3, 3});
        cv::Mat mask;
        if (cv::threshold(difference, mask, 0, 255, cv::THRESH_OTSU) < kLeastForeground) {
            mask = difference > kLeastForeground;
        }
        cv::morphologyEx(mask, mask, cv::MORPH_OPEN, cv::getStructuringElement(cv::MORPH_RECT, {3, 3}));
        cv::morphologyEx(mask, mask, cv::MORPH_CLOSE, cv::getStructuringElement(cv::MORPH_RECT, {5, 5}));
        return unlessEmpty(Silhouette::cutFrom(mask));
    }

private:
    cv::Mat medianFrame(cv::Size size, const JobControl& control) {
        const std::int64_t count = std::min(m_video->info().frames, kBackgroundFrames);
        std::vector<cv::Mat> frames;
        for (std::int64_t sample = 0; sample < count; ++sample) {
            if (control.stopRequested()) {
                throw Error(Text::tr("Stopped while finding the background. Nothing was written."));
            }
            control.progress(Text::tr("Finding the background"), sample, count);
            if (const cv::Mat frame = m_video->read(sample * m_video->info().frames / count); frame.size() == size) {
                frames.push_back(frame);
            }
        }
        if (frames.empty()) {
            throw Error(m_video->path(), Text::tr("has no readable frame. Copy it again."));
        }
        // A selection sort as far as the middle, on whole pictures at once.
        cv::Mat lower;
        for (std::size_t first = 0; first <= frames.size() / 2; ++first) {
            for (std::size_t second = first + 1; second < frames.size(); ++second) {
                cv::min(frames[first], frames[second], lower);
                cv::max(frames[first], frames[second], frames[second]);
                std::swap(frames[first], lower);
            }
        }
        return frames[frames.size() / 2];
    }

    std::unique_ptr<VideoReader> m_video;
    cv::Mat m_background;
};

} // namespace

std::optional<std::int64_t> frameOfPictureName(const QString& name) {
    static const QRegularExpression lastNumber(R"(([0-9]+)[^0-9]*$)");
    const QString stem = QFileInfo(QString(name).replace('\\', '/')).completeBaseName();
    bool found = false;
    const qint64 frame = lastNumber.match(stem).captured(1).toLongLong(&found);
    return found ? std::optional<std::int64_t>(frame) : std::nullopt;
}

void checkMaskSize(const QString& path, cv::Size size, cv::Size expected) {
    if (!expected.empty() && size != expected) {
        throw Error(path, Text::tr("is of %1 x %2 pixels, but its camera's pictures are of %3 x %4. Make it again at "
                                   "that size.")
                              .arg(size.width)
                              .arg(size.height)
                              .arg(expected.width)
                              .arg(expected.height));
    }
}

QString countedFromOneWarning(const QString& path) {
    return Text::tr("%1: the first mask is numbered 1, and is used for the second frame, since frames count from 0. "
                    "Renumber the masks if it shows the first.")
        .arg(path);
}

Silhouette Silhouette::cutFrom(const cv::Mat& mask, cv::Point corner) {
    const cv::Rect box = cv::boundingRect(mask);
    return box.empty() ? Silhouette() : Silhouette{mask(box) > 0, corner + box.tl()};
}

std::unique_ptr<SilhouetteSource> openMaskImages(const QString& folder, cv::Size size, const JobControl& control) {
    return std::make_unique<MaskImages>(folder, size, control);
}

std::unique_ptr<SilhouetteSource> openBackgroundSubtraction(const QString& video, const QString& background,
                                                            cv::Size size, const JobControl& control) {
    return std::make_unique<BackgroundSubtraction>(video, background, size, control);
}

} // namespace pugmark
