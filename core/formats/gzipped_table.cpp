#include "core/formats/gzipped_table.h"

#include "core/formats/dlc_csv_reader.h"

#include <QTemporaryFile>
#include <zlib.h>

namespace pugmark {
namespace {

constexpr qint64 kMaxUnpackedBytes = qint64{2} << 30;

void unpack(const QString& path, QTemporaryFile& target) {
    const std::unique_ptr<gzFile_s, int (*)(gzFile)> source(gzopen(QFile::encodeName(path).constData(), "rb"), gzclose);
    const auto damaged = [&] {
        return Error(path, Text::tr("this compressed file is damaged or cut short. Copy it again from its source."));
    };
    const auto noRoom = [&] {
        return Error(path, Text::tr("there is no room to unpack it among the temporary files. Unpack it yourself."));
    };
    if (!source) {
        throw damaged();
    }
    if (!target.open()) {
        throw noRoom();
    }
    std::vector<char> buffer(std::size_t{1} << 16);
    for (int count = 0; (count = gzread(source.get(), buffer.data(), buffer.size())) > 0;) {
        if (target.pos() + count > kMaxUnpackedBytes) {
            throw Error(
                path,
                Text::tr("unpacked, it is over the limit of %1 bytes. Unpack it yourself.").arg(kMaxUnpackedBytes));
        }
        if (target.write(buffer.data(), count) != count) {
            throw noRoom();
        }
    }
    int failure = Z_OK;
    gzerror(source.get(), &failure);
    if (failure != Z_OK) {
        throw damaged();
    }
    if (!target.flush()) {
        throw noRoom();
    }
}

class GzippedTable final : public DlcTable {
public:
    GzippedTable(const QString& path, const JobControl& control) : DlcTable(path) {
        unpack(path, m_unpacked);
        const auto warn = [this, control](const QString& warning) { control.warn(renamed(warning)); };
        try {
            m_table = openDlcCsv(m_unpacked.fileName(), {.onWarning = warn});
        } catch (const Error& error) {
            throw Error(renamed(error.message()));
        }
        m_columns = m_table->columns();
    }

    bool next(DlcRow& row) override {
        try {
            return m_table->next(row);
        } catch (const Error& error) {
            throw Error(renamed(error.message()));
        }
    }
    QString place() const override { return m_table->place(); }

private:
    QString renamed(QString message) const { return message.replace(m_unpacked.fileName(), m_path); }

    QTemporaryFile m_unpacked;
    std::unique_ptr<DlcTable> m_table;
};

} // namespace

std::unique_ptr<DlcTable> openGzippedDlcCsv(const QString& path, const JobControl& control) {
    return std::make_unique<GzippedTable>(path, control);
}

} // namespace pugmark
