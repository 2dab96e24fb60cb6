#include "core/video/video_reader.h"

#include "core/video/frame_decoder.h"
#include "core/video/image_folder.h"
#include "core/video/rgb_converter.h"

#include <QFileInfo>

namespace pugmark {
namespace {

class VideoFile final : public VideoReader {
public:
    VideoFile(const QString& path, const JobControl& control) : m_path(path) {
        auto demuxer = std::make_unique<Demuxer>(path, false);
        m_index = indexPackets(*demuxer, control);
        if (demuxer->container() == Container::Avi && std::ssize(m_index.packets) < demuxer->listedPackets()) {
            // Damage has hidden some chunks. AVI has no timestamps, so only its index can keep the numbers right.
            demuxer = std::make_unique<Demuxer>(path, true);
            m_index = indexPackets(*demuxer, control);
        }
        m_orientation = demuxer->orientation();
        const Container container = demuxer->container();
        const double statedRate = av_q2d(demuxer->stream().avg_frame_rate);
        const double tick = av_q2d(demuxer->stream().time_base);
        m_decoder = std::make_unique<FrameDecoder>(std::move(demuxer), m_index);

        measurePictures();
        dropLeadIn(container);
        m_info.frames = std::ssize(m_index.frames);
        m_info.fps = meanRate(statedRate, tick);
        warnOfLosses(control);
    }

    const QString& path() const override { return m_path; }
    const VideoInfo& info() const override { return m_info; }

    double timestamp(std::int64_t frame) const override {
        PUGMARK_CHECK(frame >= 0 && frame < m_info.frames);
        return m_index.frames[frame].seconds - m_index.frames.front().seconds;
    }

    cv::Mat read(std::int64_t frame) override {
        PUGMARK_CHECK(frame >= 0 && frame < m_info.frames);
        const AVFrame* picture = m_decoder->decode(static_cast<int>(frame));
        const cv::Mat rgb = picture ? m_converter.convert(*picture, m_storedSize) : cv::Mat();
        return rgb.empty() ? rgb : m_orientation.applied(rgb);
    }

private:
    /// Tries the first frame of some groups, from the start to the end of the video.
    const AVFrame* anyIntactPicture() {
        constexpr int kMaxTries = 32;
        std::vector<int> firstFrames;
        int key = kNoEntry;
        for (const IndexedPacket& packet : m_index.packets) {
            if (packet.frame != kNoEntry && packet.start > key) {
                key = packet.start;
                firstFrames.push_back(packet.frame);
            }
        }
        for (std::size_t tried = 0; tried < firstFrames.size(); tried += firstFrames.size() / kMaxTries + 1) {
            if (const AVFrame* picture = m_decoder->decode(firstFrames[tried])) {
                return picture;
            }
        }
        return nullptr;
    }

    void measurePictures() {
        const AVFrame* picture = anyIntactPicture();
        if (picture == nullptr) {
            m_decoder->beLenient();
            picture = anyIntactPicture();
        }
        if (picture == nullptr) {
            throw Error(m_path, Text::tr("none of its frames can be decoded, so it is damaged or not a video. Copy it "
                                         "again from its source."));
        }
        checkPictureSize(m_path, picture->width, picture->height);
        m_storedSize = {picture->width, picture->height};
        m_info.width = m_orientation.transpose ? picture->height : picture->width;
        m_info.height = m_orientation.transpose ? picture->width : picture->height;
    }

    /// A video cut without re-encoding may start with pictures that lean on what was cut away. No player counts them.
    void dropLeadIn(Container container) {
        const IndexedPacket& first = m_index.packets.front();
        if (container != Container::Other && (first.damaged || first.afterLoss)) {
            return;
        }
        const auto key = std::ranges::find_if(m_index.packets, [](const IndexedPacket& packet) { return packet.key; });
        int count = 0;
        while (count < key->frame && m_decoder->decode(count) == nullptr) {
            ++count;
        }
        if (count > 0) {
            m_index.dropFirstFrames(count);
            m_decoder->forget();
        }
    }

    double meanRate(double statedRate, double tick) const {
        constexpr double kRateOfOneFrame = 25;
        const double span = timestamp(m_info.frames - 1);
        const auto steps = static_cast<double>(m_info.frames - 1);
        // The stated rate is free of the timestamps' rounding, so it is the better one where the two agree.
        if (statedRate > 0 && std::abs(steps / statedRate - span) < std::min(tick, 0.5 / statedRate)) {
            return statedRate;
        }
        return span > 0 ? steps / span : kRateOfOneFrame;
    }

    void warnOfLosses(const JobControl& control) const {
        if (m_index.truncated) {
            control.warn(Text::tr("%1: the file is cut short. The %2 frames before the cut are used.")
                             .arg(m_path, QString::number(m_info.frames)));
        } else if (m_index.lostFrames > 0) {
            control.warn(Text::tr("%1: a part of the file is unreadable. Going by the frame rate it held %2 frames, "
                                  "which are left empty.")
                             .arg(m_path, QString::number(m_index.lostFrames)));
        }
    }

    QString m_path;
    VideoInfo m_info;
    PacketIndex m_index;
    std::unique_ptr<FrameDecoder> m_decoder;
    Orientation m_orientation;
    cv::Size m_storedSize;
    RgbConverter m_converter{SWS_BICUBIC}; // As OpenCV's VideoCapture, through which DeepLabCut sees videos.
};

} // namespace

std::unique_ptr<VideoReader> VideoReader::open(const QString& path, const JobControl& control) {
    if (QFileInfo(path).isDir() || hasImageSuffix(path)) {
        return openImages(path, control);
    }
    return std::make_unique<VideoFile>(path, control);
}

bool hasVideoSuffix(const QString& name) {
    static const QStringList suffixes{"mp4", "m4v",  "mov",  "avi",  "mkv",   "webm", "mpg", "mpeg",
                                      "mts", "m2ts", "ts",   "wmv",  "asf",   "flv",  "ogv", "mxf",
                                      "3gp", "h264", "h265", "hevc", "mjpeg", "mjpg", "y4m"};
    return suffixes.contains(QFileInfo(name).suffix(), Qt::CaseInsensitive);
}

} // namespace pugmark
