#pragma once

#include "core/formats/sleap_skeleton.h"

#include <functional>

namespace pugmark {

/// A video file, a list of pictures, or pictures packed into a .slp file.
struct SleapVideo {
    QString path; ///< For a list of pictures, the folder of the first.
    QStringList pictures;
    QString packagedAs;
    int width = 0;
    int height = 0;
};

/// The tables of a .slp file. Every index in them is valid.
struct SleapFile {
    struct Point {
        float x = 0;
        float y = 0;
        float score = 0;
        bool visible = false;
    };
    struct Instance {
        bool human = false;
        int skeleton = 0;
        int track = -1;
        std::size_t firstPoint = 0;
    };
    struct Frame {
        std::size_t video = 0;
        std::int64_t number = 0;
        std::size_t firstInstance = 0;
        std::size_t endInstance = 0;
    };

    /// Throws Error.
    SleapFile(const QString& path, const JobControl& control);

    /// The point at `index` in the instance's own skeleton.
    const Point& point(const Instance& instance, std::size_t index) const {
        return (instance.human ? humanPoints : predictedPoints)[instance.firstPoint + index];
    }

    QString scorer;
    bool fromPugmark = false;
    SleapSkeletons skeletons;
    QStringList tracks;
    std::vector<SleapVideo> videos;
    std::vector<Frame> frames;
    std::vector<Instance> instances;
    std::vector<Point> humanPoints;
    std::vector<Point> predictedPoints;
};

/// Runs `action` under an hdf5::Lock, and turns its Failure into an Error about one of SLEAP's files.
void guardSleapReading(const QString& path, const std::function<void()>& action);

/// The most values that a dataset in this file can hold, however well it is compressed.
std::size_t plausibleValues(const QString& path);

} // namespace pugmark
