// Tables with a row for each bout or event: BORIS's exports, our own, and those that people type.

#include "core/ethogram/score_sheets.h"
#include "core/formats/csv_writer.h"
#include "core/formats/number_parser.h"

#include <QRegularExpression>

#include <cmath>

namespace pugmark {
namespace {

/// Places in a row; -1 for what the table lacks.
struct IntervalColumns {
    explicit IntervalColumns(const std::vector<std::string>& titles) {
        for (const std::string& title : titles) {
            keys.append(columnKey(title));
        }
        behavior = find("behavior behaviorname behaviors label action event annotation class type code state");
        subject = find("subject animal individual actor");
        partner = find("partner recipient");
        rater = find("rater scorer observer annotator experimenter coder");
        recording = find("recording observationid observation");
        media = find("media mediafilepath mediafilename mediafile dlcfile video videofile videoname filename file");
        fps = find("fps fpsframes framerate");
        length = find("totallength mediadurations");
        offset = find("timeoffsets");
        status = find("status behaviortype");
        startFrame = find("startframe firstframe framestart fromframe onsetframe");
        endFrame = find("endframe lastframe stopframe frameend framestop toframe offsetframe");
        start = findTime("start from onset begin");
        end = findTime("end stop to offset");
        duration = findTime("duration");
        time = find("time times");
        kind = find("kind");
        source = find("source");
        watchedFrom = find("watchedfromframe");
        watchedTo = find("watchedtoframe");
        for (int column = 0; column < keys.size(); ++column) {
            if (keys[column].startsWith(u"modifier")) {
                modifiers.push_back(column);
            }
        }
    }

    /// The first of `names`, which spaces separate, that is a column.
    int find(const QString& names) const {
        for (const QString& name : names.split(' ')) {
            if (keys.contains(name)) {
                return static_cast<int>(keys.indexOf(name));
            }
        }
        return -1;
    }
    int findTime(const QString& words) const {
        QStringList names;
        for (const QString& word : words.split(' ')) {
            for (const char* ending : {"s", "sec", "seconds", "times", "time", ""}) {
                names.append(word + ending);
            }
        }
        return find(names.join(' '));
    }
    bool hasFrames() const { return startFrame >= 0 && endFrame >= 0; }
    bool hasTimes() const { return start >= 0 && (end >= 0 || duration >= 0); }
    bool hasEvents() const { return time >= 0 && status >= 0; }

    QStringList keys;
    int behavior, subject, partner, rater, recording, media, fps, length, offset, status;
    int startFrame, endFrame, start, end, duration, time, kind, source, watchedFrom, watchedTo;
    std::vector<int> modifiers;
};

class IntervalReader {
public:
    IntervalReader(const CsvReader& csv, const IntervalColumns& columns, const std::map<QString, QString>& preamble,
                   ScoreSheets& sheets)
        : m_csv(csv), m_columns(columns), m_sheets(sheets), m_header(csv.cells()) {
        if (const auto found = preamble.find("observationid"); found != preamble.end()) {
            m_recording = unguardedText(found->second);
        }
        if (const auto found = preamble.find("timeoffsets"); found != preamble.end()) {
            m_offset = NumberParser().parse(found->second.toStdString()).value_or(0);
        }
    }

    void readRow() {
        m_sheets.setLine(m_csv.line());
        if (m_csv.cells() == m_header) { // Tables that were pasted together.
            return;
        }
        if (std::ranges::any_of(m_csv.cells().begin() + std::min(m_header.size(), m_csv.cells().size()),
                                m_csv.cells().end(), [](const std::string& cell) { return !cell.empty(); })) {
            m_sheets.fail(Text::tr("it has more cells than there are titles. Put text or numbers that hold the "
                                   "separator in quotation marks."));
        }
        QString behavior = text(m_columns.behavior);
        const QString kind = text(m_columns.kind);
        if (kind.isEmpty() && text(0).compare(u"total", Qt::CaseInsensitive) == 0) {
            m_sheets.warn(Text::tr("it is taken for a row of totals, and is left out."));
            return;
        }
        if (kind != u"none" && (behavior.isEmpty() || (behavior == u"NA" && kind.isEmpty()))) {
            m_sheets.warn(Text::tr("it names no behaviour, and is left out."));
            return;
        }
        selectEthogram();
        if (behavior.isEmpty()) {
            return;
        }
        const bool unknown = kind == u"unknown" && behavior.startsWith(kUnknownPrefix);
        behavior.remove(0, unknown ? kUnknownPrefix.size() : 0);
        const QString subject = text(m_columns.subject) == u"No focal subject" ? QString() : text(m_columns.subject);
        if (!m_columns.hasFrames() && !m_columns.hasTimes()) {
            readEvent(behavior, subject);
            return;
        }
        BehaviorRow& row = m_sheets.row(behavior, subject, text(m_columns.partner));
        if (kind == u"none") {
            return;
        }
        const Bout bout = m_columns.hasFrames() ? boutInFrames() : boutInSeconds();
        if (unknown) {
            row.unknown.push_back(bout);
        } else {
            m_sheets.add(row, bout);
        }
    }

    void finish() {
        static const QStringList bare{"start", "from", "onset", "begin"};
        if (m_wholeSeconds.value_or(false) && bare.contains(m_columns.keys.value(m_columns.start))) {
            m_sheets.control().warn(Text::tr("%1: its times are whole numbers with no unit, and are taken for seconds. "
                                             "If they are frames, call the columns start_frame and end_frame.")
                                        .arg(m_sheets.path()));
        }
    }

private:
    std::string_view cell(int column) const {
        return column >= 0 && column < std::ssize(m_csv.cells()) ? m_csv.cells()[column] : std::string_view();
    }
    QString text(int column) const {
        const std::string_view raw = cell(column);
        return unguardedText(QString::fromUtf8(raw.data(), std::ssize(raw))).normalized(QString::NormalizationForm_C);
    }
    /// NaN for an empty cell.
    double number(int column) {
        const std::optional<double> value = m_numbers.parse(cell(column));
        if (!value) {
            m_sheets.fail((m_numbers.markConflicts()
                               ? Text::tr("\"%1\" under \"%2\" has another decimal mark than the numbers before it. "
                                          "Use one throughout.")
                               : Text::tr("\"%1\" under \"%2\" is not a number. Correct it."))
                              .arg(text(column).left(40), QString::fromStdString(m_header[column])));
        }
        return *value;
    }
    /// Of a cell that may list one for each media file; 0 unless there is just one.
    double optionalNumber(int column) const {
        const double value = NumberParser().parse(cell(column)).value_or(0);
        return std::isnan(value) ? 0 : value;
    }
    /// Seconds, or a clock's "1:02:03.5" or "2:03.5".
    double seconds(int column) {
        static const QRegularExpression clock(R"(\A(?:(\d{1,4}):)?(\d{1,4}):([0-5]?\d(?:[.,]\d+)?)\z)");
        if (const auto match = clock.match(text(column)); match.hasMatch()) {
            m_wholeSeconds = false;
            return match.captured(1).toDouble() * 3600 + match.captured(2).toDouble() * 60 +
                   match.captured(3).replace(',', '.').toDouble();
        }
        const double value = number(column);
        m_wholeSeconds = m_wholeSeconds.value_or(true) && !(value > std::floor(value));
        return value;
    }
    double required(double value, int column) const {
        if (std::isnan(value)) {
            m_sheets.fail(Text::tr("there is nothing under \"%1\". Fill it in, or remove the row.")
                              .arg(QString::fromStdString(m_header[column])));
        }
        return value;
    }
    double offset() const { return m_columns.offset >= 0 ? optionalNumber(m_columns.offset) : m_offset; }

    void selectEthogram() {
        const QString media = text(m_columns.media);
        QString recording = m_columns.recording >= 0 ? text(m_columns.recording) : m_recording;
        if (recording.isEmpty() && m_columns.recording < 0) {
            recording = recordingStem(media);
        }
        Ethogram& ethogram = m_sheets.select(recording, text(m_columns.rater), optionalNumber(m_columns.fps));
        if (!ethogram.span) {
            ethogram.span = watchedFrames(ethogram.fps);
        }
        if (!ethogram.rows.empty()) {
            if (media != m_lastMedia && !media.isEmpty() && recordingStem(media) != recordingStem(ethogram.media)) {
                m_sheets.warn(Text::tr("\"%1\" goes on in another video. Its times are counted from the start of the "
                                       "first.")
                                  .arg(recording));
            }
            m_lastMedia = media;
            return;
        }
        ethogram.media = m_lastMedia = media;
        ethogram.source = sourceFromKey(text(m_columns.source)).value_or(EthogramSource::Human);
    }
    std::optional<Bout> watchedFrames(double fps) {
        if (!std::isnan(number(m_columns.watchedFrom)) && !std::isnan(number(m_columns.watchedTo))) {
            const std::int64_t first = m_sheets.frame(number(m_columns.watchedFrom));
            return Bout{first, m_sheets.frame(std::max<double>(number(m_columns.watchedTo) + 1, first))};
        }
        const double length = optionalNumber(m_columns.length);
        return length > 0 && fps > 0 ? std::optional(m_sheets.between(0, length)) : std::nullopt;
    }

    void checkOrder(double start, double end) const {
        if (end < start) {
            m_sheets.fail(Text::tr("the bout ends at %1, before it starts at %2. Correct it.").arg(end).arg(start));
        }
    }
    double frameNumber(int column) {
        static const QRegularExpression grouped(R"(\A[1-9]\d{0,2}[.,]\d{3}\z)");
        if (grouped.match(text(column)).hasMatch()) {
            m_sheets.fail(
                Text::tr("\"%1\" could be thousands or a fraction. Write frames with digits only.").arg(text(column)));
        }
        return required(number(column), column);
    }
    Bout boutInFrames() {
        const double first = frameNumber(m_columns.startFrame);
        const double last = frameNumber(m_columns.endFrame);
        checkOrder(first, last);
        return {m_sheets.frame(first), m_sheets.frame(last) + 1};
    }
    Bout boutInSeconds() {
        const double start = required(seconds(m_columns.start), m_columns.start) - offset();
        if (text(m_columns.status).compare(u"POINT", Qt::CaseInsensitive) == 0) {
            return m_sheets.between(start, start);
        }
        const double end = m_columns.end >= 0 ? required(seconds(m_columns.end), m_columns.end) - offset()
                                              : start + required(seconds(m_columns.duration), m_columns.duration);
        checkOrder(start, end);
        // "From" and "to" are DLCAnalyzer's titles, and it includes both ends.
        return m_columns.keys.value(m_columns.end) == u"to" ? m_sheets.within(start, end)
                                                            : m_sheets.between(start, end);
    }
    void readEvent(const QString& behavior, const QString& subject) {
        const double time = required(seconds(m_columns.time), m_columns.time) - offset();
        const QString status = text(m_columns.status).toUpper();
        QString modifiers;
        for (const int column : m_columns.modifiers) {
            modifiers += text(column) + '|';
        }
        if (status == u"START") {
            m_sheets.open(behavior, subject, modifiers, time);
        } else if (status == u"STOP") {
            m_sheets.close(behavior, subject, modifiers, time);
        } else if (status == u"POINT") {
            m_sheets.add(m_sheets.row(behavior, subject), m_sheets.between(time, time));
        } else {
            m_sheets.fail(Text::tr("\"%1\" is none of START, STOP and POINT. Correct it.").arg(status.left(40)));
        }
    }

    const CsvReader& m_csv;
    const IntervalColumns& m_columns;
    ScoreSheets& m_sheets;
    std::vector<std::string> m_header;
    NumberParser m_numbers;
    QString m_recording;
    QString m_lastMedia;
    double m_offset = 0;
    std::optional<bool> m_wholeSeconds; ///< None until a time is read.
};

} // namespace

bool readIntervalTable(CsvReader& csv, const std::map<QString, QString>& preamble, ScoreSheets& sheets) {
    const IntervalColumns columns(csv.cells());
    if (columns.behavior < 0 || !(columns.hasFrames() || columns.hasTimes() || columns.hasEvents())) {
        return false;
    }
    for (const int column : {columns.behavior, columns.start, columns.end, columns.startFrame, columns.endFrame}) {
        if (column >= 0 && columns.keys.count(columns.keys[column]) > 1) {
            sheets.fail(Text::tr("two columns are called \"%1\". Rename or remove one.")
                            .arg(QString::fromStdString(csv.cells()[column])));
        }
    }
    IntervalReader reader(csv, columns, preamble, sheets);
    while (csv.next()) {
        reader.readRow();
    }
    reader.finish();
    return true;
}

} // namespace pugmark
