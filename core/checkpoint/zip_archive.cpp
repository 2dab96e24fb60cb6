#include "core/checkpoint/zip_archive.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"

#include <QDateTime>
#include <zip.h>

namespace pugmark {
namespace {

QString zipErrorText(int code) {
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    QString text = QString::fromUtf8(zip_error_strerror(&error));
    zip_error_fini(&error);
    return text;
}

bool addStoredMember(zip_t* archive, const QByteArray& name, const QByteArray& content) {
    zip_source_t* source = zip_source_buffer(archive, content.constData(), content.size(), 0);
    const zip_int64_t index = source != nullptr ? zip_file_add(archive, name.constData(), source, 0) : -1;
    if (index < 0) {
        zip_source_free(source);
        return false;
    }
    // ZIP files hold local time, so a fixed local time gives the same bytes everywhere.
    static const std::time_t fixedTime = QDateTime(QDate(2000, 1, 1), QTime(12, 0)).toSecsSinceEpoch();
    return zip_set_file_compression(archive, index, ZIP_CM_STORE, 0) == 0 &&
           zip_file_set_mtime(archive, index, fixedTime, 0) == 0;
}

} // namespace

void failDamagedCheckpoint(const QString& path, const QString& detail) {
    throw Error(path, Text::tr("this checkpoint is damaged (%1). Download or copy it again.").arg(detail));
}

ZipReader::ZipReader(const QString& path) : m_path(path), m_archive(nullptr, zip_discard) {
    int code = 0;
    m_archive.reset(zip_open(qUtf8Printable(path), ZIP_RDONLY, &code));
    if (m_archive) {
        return;
    }
#ifdef ZIP_ER_TRUNCATED_ZIP
    code = code == ZIP_ER_TRUNCATED_ZIP ? ZIP_ER_NOZIP : code;
#endif
    if (code == ZIP_ER_NOZIP) {
        throw Error(path, Text::tr("this checkpoint is truncated: its end is missing, as after an interrupted "
                                   "download. Download or copy it again."));
    }
    failDamagedCheckpoint(path, zipErrorText(code));
}

QByteArrayList ZipReader::names() const {
    QByteArrayList names;
    const zip_int64_t count = zip_get_num_entries(m_archive.get(), 0);
    for (zip_int64_t index = 0; index < count; ++index) {
        names.append(QByteArray(zip_get_name(m_archive.get(), index, ZIP_FL_ENC_RAW)));
    }
    return names;
}

bool ZipReader::contains(const QByteArray& name) const {
    return zip_name_locate(m_archive.get(), name.constData(), 0) >= 0;
}

QByteArray ZipReader::read(const QByteArray& name, qint64 maxBytes) const {
    const QString shown = QString::fromUtf8(name.left(200));
    zip_stat_t status;
    if (zip_stat(m_archive.get(), name.constData(), 0, &status) != 0) {
        failDamagedCheckpoint(m_path, Text::tr("its part %1 is missing").arg(shown));
    }
    if (std::cmp_greater(status.size, maxBytes)) {
        failDamagedCheckpoint(m_path, Text::tr("its part %1 is larger than it can be").arg(shown));
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> member(zip_fopen_index(m_archive.get(), status.index, 0),
                                                                   zip_fclose);
    if (!member) {
        failDamagedCheckpoint(m_path, shown + ": " + QString::fromUtf8(zip_strerror(m_archive.get())));
    }
    QByteArray content(static_cast<qsizetype>(status.size), Qt::Uninitialized);
    char beyond = 0;
    // libzip compares the CRC only on a read past the end. PyTorch can be told to leave its CRCs at zero.
    if (zip_fread(member.get(), content.data(), status.size) != content.size() ||
        (status.crc != 0 && zip_fread(member.get(), &beyond, 1) != 0)) {
        const bool mismatch = zip_error_code_zip(zip_file_get_error(member.get())) == ZIP_ER_CRC;
        failDamagedCheckpoint(m_path, mismatch ? Text::tr("its part %1 fails its CRC check").arg(shown)
                                               : Text::tr("its part %1 cannot be read whole").arg(shown));
    }
    return content;
}

void writeZip(const QString& path, const std::vector<std::pair<QByteArray, QByteArray>>& members) {
    AtomicFile atomic(path);
    int code = 0;
    zip_t* archive = zip_open(qUtf8Printable(atomic.temporaryPath()), ZIP_CREATE | ZIP_TRUNCATE, &code);
    bool good = archive != nullptr;
    for (const auto& [name, content] : members) {
        good = good && addStoredMember(archive, name, content);
    }
    if (!good || zip_close(archive) != 0) {
        const QString cause = archive != nullptr ? QString::fromUtf8(zip_strerror(archive)) : zipErrorText(code);
        zip_discard(archive);
        throw Error(path, Text::tr("cannot be written (%1). Free some space or choose another folder.").arg(cause));
    }
    atomic.commit();
}

} // namespace pugmark
