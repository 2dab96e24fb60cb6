#include "widgets/quantities.h"

#include "core/base/error.h"

#include <QLocale>

#include <cmath>

namespace pugmark {

QString formatCount(std::int64_t count) {
    return QLocale().toString(static_cast<qlonglong>(count));
}

QString formatClock(double seconds, int decimals) {
    const auto padded = [](qint64 value, int digits) { return QString::number(value).rightJustified(digits, '0'); };
    const qint64 scale = std::llround(std::pow(10, decimals));
    const qint64 ticks = std::llround(std::max(0.0, seconds) * static_cast<double>(scale));
    const qint64 whole = ticks / scale;
    QString text = whole >= 3600 ? padded(whole / 3600, 1) + ':' + padded(whole / 60 % 60, 2) : padded(whole / 60, 1);
    text += ':' + padded(whole % 60, 2);
    return decimals > 0 ? text + QLocale().decimalPoint() + padded(ticks % scale, decimals) : text;
}

QString formatDuration(double seconds) {
    if (seconds <= 90) {
        return Text::tr("%1 s").arg(std::ceil(seconds));
    }
    const qint64 minutes = std::llround(seconds / 60);
    return minutes < 60 ? Text::tr("%1 min").arg(minutes) : Text::tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString formatBytes(std::int64_t bytes) {
    return QLocale().formattedDataSize(bytes, bytes < 10'000'000 ? 1 : 0, QLocale::DataSizeSIFormat);
}

QString formatFps(double fps) {
    const int decimals = fps < 1 ? 2 : static_cast<int>(fps < 10);
    return Text::tr("%1 frames/s").arg(QLocale().toString(fps, 'f', decimals));
}

} // namespace pugmark
