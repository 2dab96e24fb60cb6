#pragma once

#include "core/base/atomic_file.h"
#include "core/formats/csv_reader.h"
#include "core/formats/write.h"
#include "tests/analysis/made_walk.h"

#include <QTemporaryDir>

namespace pugmark::test {

/// A folder of made pose files and of what is written about them.
class StudyFolder {
public:
    using Row = QMap<QString, QString>;

    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const {
        writeFile(path(name), content);
        return path(name);
    }
    QString writePoses(const QString& name, const Tracks& tracks = Walk().tracks()) const {
        writeTracks(TrackSource::of(tracks), name.endsWith(".h5") ? TrackFormat::DlcHdf5 : TrackFormat::DlcCsv,
                    path(name));
        return path(name);
    }
    QString text(const QString& name) const { return readFile(path(name), 1 << 28); }

    /// Each row's cells as written, by their headings.
    std::vector<Row> table(const QString& name) const {
        CsvReader reader(path(name), {});
        reader.next();
        const std::vector<std::string> headings(reader.cells().begin(), reader.cells().end());
        std::vector<Row> rows;
        while (reader.next()) {
            rows.emplace_back();
            for (std::size_t column = 0; column < reader.cells().size(); ++column) {
                rows.back()[QString::fromStdString(headings.at(column))] =
                    QString::fromStdString(reader.cells()[column]);
            }
        }
        return rows;
    }

private:
    QTemporaryDir m_folder;
};

} // namespace pugmark::test
