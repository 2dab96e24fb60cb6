#include "core/video/capture_device.h"

#include "core/base/error.h"
#include "core/video/rgb_converter.h"
#include "core/video/video_reader.h"

#include <QFile>
#include <QLibrary>

#include <algorithm>
#include <span>
#include <thread>

extern "C" {
#include <libavdevice/avdevice.h>
}

namespace pugmark {
namespace {

/// libavdevice brings some 60 other libraries with it. It is loaded on first use, so that no launch waits for them.
class DeviceLibrary {
public:
    static const DeviceLibrary& loaded() {
        static const DeviceLibrary library;
        return library;
    }

    const AVInputFormat* driver(const char* name) const {
        const AVInputFormat* format = av_find_input_format(name);
        if (format == nullptr) {
            throw Error(Text::tr("This FFmpeg was built without the input device %1. Install Debian's.").arg(name));
        }
        return format;
    }

    decltype(&avdevice_list_input_sources) listSources = nullptr;
    decltype(&avdevice_free_list_devices) freeList = nullptr;

private:
    DeviceLibrary() {
        ffmpeg::silenceLog();
        QLibrary library("avdevice", LIBAVDEVICE_VERSION_MAJOR);
        const auto find = [&](const char* name) {
            const QFunctionPointer function = library.resolve(name);
            if (function == nullptr) {
                throw Error(Text::tr("Cameras need FFmpeg's libavdevice, which cannot be loaded (%1). Install the "
                                     "package libavdevice%2.")
                                .arg(library.errorString(), QString::number(LIBAVDEVICE_VERSION_MAJOR)));
            }
            return function;
        };
        listSources = reinterpret_cast<decltype(listSources)>(find("avdevice_list_input_sources"));
        freeList = reinterpret_cast<decltype(freeList)>(find("avdevice_free_list_devices"));
        find("avdevice_register_all")();
    }
};

QString whyNoCamera(int result) {
    if (result == AVERROR(EACCES) || result == AVERROR(EPERM)) {
        return Text::tr("you may not use this camera. Ask to be added to the group \"video\", and log in again.");
    }
    if (result == AVERROR(EBUSY)) {
        return Text::tr("another program is using this camera. Close that program.");
    }
    return Text::tr("this is no camera, or it cannot deliver such pictures (%1). `pugmark live --list` shows the "
                    "cameras; try one without a size, a rate or MJPEG.")
        .arg(ffmpeg::describe(result));
}

struct DeviceAddress {
    QString name;
    const char* driver = nullptr;
    QByteArray address;
    bool keepsTime = true; ///< If not, it makes a frame whenever it is asked, and has to be paced.
};

class CaptureDevice final : public LiveSource {
public:
    CaptureDevice(const DeviceAddress& device, const CaptureOptions& options, const JobControl& control)
        : m_keepsTime(device.keepsTime) {
        m_info.name = device.name;
        checkPictureSize(device.name, options.size.width, options.size.height);
        open(device, options);
        openDecoder();
        control.progress(Text::tr("Waiting for the first picture"), 0, 0);
        while (m_info.preview.empty()) {
            if (!fetch([&] { return control.stopRequested(); })) {
                throw Error(device.name, Text::tr("stopped before the first picture came."));
            }
            m_info.preview = decode(true);
        }
    }

    const Info& info() const override { return m_info; }

    std::optional<LiveFrame> next(const std::stop_token& stop) override {
        const LiveClock::time_point called = LiveClock::now();
        while (fetch([&] { return stop.stop_requested(); }) && sleepUntil(m_frame.arrival, stop)) {
            if (const LiveClock::time_point now = LiveClock::now(); now - called > std::chrono::seconds(2)) {
                m_frame.arrival = now; // No queue takes so long to empty: the device is slower than its clock says.
            }
            if (LiveClock::now() - m_frame.arrival <= kStaleAfter) {
                LiveFrame frame = m_frame;
                frame.picture = decode(true);
                return frame;
            }
            if (!m_framesStandAlone) {
                decode(false);
            }
        }
        return std::nullopt;
    }

private:
    struct CloseDevice {
        void operator()(AVFormatContext* format) const { avformat_close_input(&format); }
    };

    void open(const DeviceAddress& device, const CaptureOptions& options) {
        const AVInputFormat* driver = DeviceLibrary::loaded().driver(device.driver);
        AVFormatContext* format = avformat_alloc_context();
        if (format == nullptr) {
            throw std::bad_alloc();
        }
        format->flags |= AVFMT_FLAG_NONBLOCK; // A camera that falls silent must not keep us from stopping.
        AVDictionary* settings = nullptr;
        if (!options.size.empty()) {
            const QByteArray size =
                QByteArray::number(options.size.width) + 'x' + QByteArray::number(options.size.height);
            av_dict_set(&settings, "video_size", size.constData(), 0);
        }
        if (options.fps > 0) {
            av_dict_set(&settings, "framerate", QByteArray::number(options.fps).constData(), 0);
        }
        if (options.mjpeg) {
            av_dict_set(&settings, "input_format", "mjpeg", 0);
        }
        const int result = avformat_open_input(&format, device.address.constData(), driver, &settings);
        av_dict_free(&settings);
        m_format.reset(format);
        if (result < 0 || format->nb_streams == 0) {
            throw Error(m_info.name, whyNoCamera(result < 0 ? result : AVERROR_STREAM_NOT_FOUND));
        }
        const AVRational rate = stream().avg_frame_rate;
        m_info.fps = rate.num > 0 && rate.den > 0 ? av_q2d(rate) : options.fps;
    }

    const AVStream& stream() const { return *m_format->streams[0]; }

    void openDecoder() {
        const AVCodec* decoder = avcodec_find_decoder(stream().codecpar->codec_id);
        m_codec = ffmpeg::own(avcodec_alloc_context3(decoder));
        m_codec->max_pixels = kMaxPicturePixels;
        m_codec->flags |= AV_CODEC_FLAG_LOW_DELAY;
        if (decoder == nullptr || avcodec_parameters_to_context(m_codec.get(), stream().codecpar) < 0 ||
            avcodec_open2(m_codec.get(), decoder, nullptr) < 0) {
            throw Error(m_info.name, Text::tr("FFmpeg cannot decode this camera's pictures. Try it with MJPEG."));
        }
        const AVCodecDescriptor* codec = avcodec_descriptor_get(decoder->id);
        m_framesStandAlone = codec != nullptr && (codec->props & AV_CODEC_PROP_INTRA_ONLY) != 0;
    }

    /// Reads the next packet and dates it. False on a stop.
    bool fetch(const std::function<bool()>& stopped) {
        for (bool waited = false; !stopped(); waited = true) {
            av_packet_unref(m_packet.get());
            const int result = av_read_frame(m_format.get(), m_packet.get());
            if (result >= 0) {
                date(waited);
                return true;
            }
            if (result != AVERROR(EAGAIN)) {
                throw Error(m_info.name, Text::tr("the camera stopped sending pictures (%1). Check its cable.")
                                             .arg(ffmpeg::describe(result)));
            }
            std::this_thread::sleep_for(std::chrono::microseconds(500));
        }
        return false;
    }

    /// A packet that was waited for has only just arrived. One that lay ready is dated from the last, by the device's
    /// clock, so that the time that it spent in the driver's queue counts as latency.
    void date(bool waited) {
        const LiveClock::time_point now = LiveClock::now();
        const bool first = ++m_frame.number == 0;
        const bool stamped = m_packet->pts != AV_NOPTS_VALUE && m_lastStamp != AV_NOPTS_VALUE;
        double step = stamped ? static_cast<double>(m_packet->pts - m_lastStamp) * av_q2d(stream().time_base) : 0;
        m_lastStamp = m_packet->pts;
        if (step <= 0 && !first) {
            step =
                std::chrono::duration<double>(now - m_frame.arrival).count(); // Its clock is absent, or was set back.
        }
        m_frame.seconds += step;
        m_frame.arrival += clockSeconds(step);
        if (first || waited || (m_keepsTime && m_frame.arrival > now)) {
            m_frame.arrival = now;
        }
    }

    /// Empty if the packet is damaged, or its picture is not `wanted`.
    cv::Mat decode(bool wanted) {
        cv::Mat picture;
        avcodec_send_packet(m_codec.get(), m_packet.get());
        while (avcodec_receive_frame(m_codec.get(), m_picture.get()) >= 0) {
            if (wanted && (m_packet->flags & AV_PKT_FLAG_CORRUPT) == 0) {
                const cv::Size own(m_picture->width, m_picture->height);
                picture = m_converter.convert(*m_picture, m_info.preview.empty() ? own : m_info.preview.size()).clone();
            }
            av_frame_unref(m_picture.get()); // It may be one of the driver's few buffers.
        }
        constexpr int kMostFailuresInARow = 300;
        m_failures = picture.empty() && wanted ? m_failures + 1 : 0;
        if (m_failures > kMostFailuresInARow) {
            throw Error(m_info.name, Text::tr("the camera's pictures cannot be decoded. Check its cable, or try "
                                              "another size."));
        }
        return picture;
    }

    Info m_info;
    bool m_keepsTime;
    bool m_framesStandAlone = false;
    std::unique_ptr<AVFormatContext, CloseDevice> m_format;
    ffmpeg::Owned<AVCodecContext> m_codec;
    ffmpeg::Owned<AVPacket> m_packet = ffmpeg::own(av_packet_alloc());
    ffmpeg::Owned<AVFrame> m_picture = ffmpeg::own(av_frame_alloc());
    RgbConverter m_converter{SWS_BICUBIC};
    LiveFrame m_frame{.number = -1}; ///< Of the last packet, without its picture.
    std::int64_t m_lastStamp = AV_NOPTS_VALUE;
    int m_failures = 0;
};

} // namespace

std::vector<ListedCamera> listCameras() {
    const DeviceLibrary& library = DeviceLibrary::loaded();
    AVDeviceInfoList* list = nullptr;
    std::vector<ListedCamera> cameras;
    if (library.listSources(library.driver("v4l2"), nullptr, nullptr, &list) > 0) {
        for (const AVDeviceInfo* device : std::span(list->devices, list->nb_devices)) {
            cameras.push_back({QFile::decodeName(device->device_name), QString::fromUtf8(device->device_description)});
        }
    }
    library.freeList(&list);
    std::ranges::sort(cameras, {}, [](const ListedCamera& one) { return std::pair(one.path.size(), one.path); });
    return cameras;
}

std::unique_ptr<LiveSource> openCamera(const QString& path, const CaptureOptions& options, const JobControl& control) {
    auto camera =
        std::make_unique<CaptureDevice>(DeviceAddress{path, "v4l2", QFile::encodeName(path)}, options, control);
    const LiveSource::Info& got = camera->info();
    if ((!options.size.empty() && got.preview.size() != options.size) ||
        (options.fps > 0 && std::abs(got.fps - options.fps) > 0.01 * options.fps)) {
        control.warn(Text::tr("%1: the camera gives %2 x %3 at %4 frames a second, not what was asked. MJPEG often "
                              "allows more.")
                         .arg(path, QString::number(got.preview.cols), QString::number(got.preview.rows),
                              QString::number(got.fps)));
    }
    return camera;
}

std::unique_ptr<LiveSource> openTestPattern(const CaptureOptions& options, const JobControl& control) {
    const CaptureOptions filled{options.size.empty() ? cv::Size(640, 480) : options.size,
                                options.fps > 0 ? options.fps : 30};
    // Only numbers go into the filter's description, which could otherwise open files and addresses.
    const QString graph =
        QString("testsrc2=size=%1x%2:rate=%3").arg(filled.size.width).arg(filled.size.height).arg(filled.fps);
    return std::make_unique<CaptureDevice>(DeviceAddress{kTestPattern, "lavfi", graph.toLatin1(), false}, filled,
                                           control);
}

} // namespace pugmark
