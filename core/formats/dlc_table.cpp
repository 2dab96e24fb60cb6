#include "core/formats/dlc_table.h"

#include "core/base/text_decoding.h"
#include "core/formats/dlc_csv_reader.h"
#include "core/formats/dlc_hdf5_reader.h"
#include "core/formats/gzipped_table.h"

namespace pugmark {

bool startsAsHdf5(const QString& start) {
    return QStringView(start).mid(1).startsWith(u"HDF\r\n");
}

std::unique_ptr<DlcTable> openDlcTable(const QString& path, const JobControl& control) {
    const QString start = peekText(path);
    if (start.startsWith(u"PK\3\4")) {
        throw Error(path, Text::tr("this is a workbook or an archive. Save it as CSV, or unpack it."));
    }
    if (start.startsWith(u'\x1F')) {
        return openGzippedDlcCsv(path, control);
    }
    return startsAsHdf5(start) ? openDlcHdf5(path) : openDlcCsv(path, control);
}

} // namespace pugmark
