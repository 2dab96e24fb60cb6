#include "core/formats/tidy_csv.h"

#include "core/formats/csv_reader.h"
#include "core/formats/number_parser.h"
#include "core/formats/track_assembly.h"
#include "core/pose/vocabularies.h"

#include <QHash>
#include <QRegularExpression>

#include <map>

namespace pugmark {
namespace {

constexpr int kMaxTidyHeaderRows = 32;
constexpr std::size_t kMaxTidyRows = 60'000'000;

class TidyReader {
public:
    TidyReader(const QString& path, const JobControl& control)
        : m_path(path), m_control(control), m_csv(path, control) {}

    Tracks read() {
        readHeader();
        while (m_csv.next()) {
            readRow();
        }
        if (m_rows.empty()) {
            throw Error(m_path, Text::tr("it has no rows under its header. Choose another file."));
        }
        warnOfLookalikes(m_animals.list);
        warnOfLookalikes(m_keypoints.list);
        return assemble();
    }

private:
    struct Row {
        std::int64_t line;
        int frame;
        int animal;
        int keypoint;
        Keypoint point;

        std::tuple<int, int, int> key() const { return {frame, animal, keypoint}; }
    };
    struct Names {
        int placeOf(const QString& name) {
            if (!places.contains(name)) {
                places.insert(name, static_cast<int>(list.size()));
                list << name;
            }
            return places[name];
        }
        QStringList list;
        QHash<QString, int> places;
    };

    Error fail(std::int64_t line, const QString& problem) const {
        return {m_path, Text::tr("line %1").arg(line) + ": " + problem};
    }

    /// A name is repeated on every row, so a slip in one row would quietly make a new animal or point.
    void warnOfLookalikes(const QStringList& names) const {
        QHash<QString, QString> byLetters;
        for (const QString& name : names) {
            QString letters = name.normalized(QString::NormalizationForm_KC).toCaseFolded();
            letters.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
            if (!letters.isEmpty() && byLetters.contains(letters)) {
                m_control.warn(Text::tr("%1: \"%2\" and \"%3\" are spelt differently, so they are kept apart. If they "
                                        "are the same, spell them alike.")
                                   .arg(m_path, byLetters[letters], name));
                return;
            }
            byLetters.insert(letters, name);
        }
    }

    void readHeader() {
        for (int row = 0; row < kMaxTidyHeaderRows && m_csv.next(); ++row) {
            m_header.clear();
            for (const std::string& cell : m_csv.cells()) {
                m_header << QString::fromStdString(cell).toLower();
            }
            if (!m_header.contains(u"x") || (!m_header.contains(u"animal") && !m_header.contains(u"point"))) {
                continue;
            }
            for (const char* name : {"frame", "animal", "point", "x", "y"}) {
                if (m_header.count(name) != 1) {
                    throw fail(m_csv.line(), Text::tr("the header needs one column \"%1\". Correct it.").arg(name));
                }
            }
            return;
        }
        throw Error(m_path, Text::tr("it has no header with frame, animal, point, x and y. Put one in its first row."));
    }

    const std::string& cell(QStringView name) const {
        static const std::string none;
        const qsizetype column = m_header.indexOf(name);
        return column >= 0 && column < std::ssize(m_csv.cells()) ? m_csv.cells()[column] : none;
    }

    Error badCell(QStringView name, const QString& problem) const {
        return fail(m_csv.line(), Text::tr("\"%1\" in column %2 (%3) %4")
                                      .arg(QString::fromStdString(cell(name)).left(40),
                                           QString::number(m_header.indexOf(name) + 1), name, problem));
    }

    QString text(QStringView name) const {
        if (cell(name).empty()) {
            throw badCell(name, Text::tr("should be a name. Fill it in, or delete the row."));
        }
        return unguardedText(QString::fromStdString(cell(name)));
    }

    double number(QStringView name) {
        if (const auto value = m_numbers.parse(cell(name))) {
            return *value;
        }
        throw badCell(name, m_numbers.markConflicts()
                                ? Text::tr("is ambiguous, since earlier numbers have another decimal mark. Use one "
                                           "decimal mark throughout, and no thousands separators.")
                                : Text::tr("is not a number. Correct it, or empty the cell if the point is missing."));
    }

    /// Excel leaves out the empty cells at the end of some rows, but only a missing point has none from x on.
    void checkWidth() const {
        const auto& cells = m_csv.cells();
        const auto filled = [](const std::string& cell) { return !cell.empty(); };
        const bool fits = std::ssize(cells) >= m_header.size()
                              ? std::none_of(cells.begin() + m_header.size(), cells.end(), filled)
                              : cell(u"x").empty() || (!cell(u"y").empty() && std::ssize(cells) + 1 == m_header.size());
        if (!fits) {
            throw fail(m_csv.line(), Text::tr("it has %1 cells where the header has %2. Complete or delete the row; if "
                                              "the file was cut short, copy it again.")
                                         .arg(cells.size())
                                         .arg(m_header.size()));
        }
    }

    void readRow() {
        checkWidth();
        const double frame = number(u"frame");
        if (!(frame >= 0 && frame <= std::numeric_limits<int>::max() && frame == std::floor(frame))) {
            throw badCell(u"frame", Text::tr("is not a frame number. Correct it, or delete the row."));
        }
        if (m_rows.size() == kMaxTidyRows) {
            throw fail(m_csv.line(), Text::tr("the table is over the limit of %1 rows. Split it.").arg(kMaxTidyRows));
        }
        const auto x = static_cast<float>(number(u"x"));
        const auto y = static_cast<float>(number(u"y"));
        m_rows.push_back({m_csv.line(), static_cast<int>(frame), m_animals.placeOf(text(u"animal")),
                          m_keypoints.placeOf(text(u"point")),
                          finiteKeypoint(x, y, static_cast<float>(number(u"confidence")))});
        if (!cell(u"image").empty()) {
            m_images[m_rows.back().frame] = text(u"image");
        }
    }

    Tracks assemble() {
        std::ranges::stable_sort(m_rows, {}, &Row::key);
        if (const auto twin = std::ranges::adjacent_find(m_rows, {}, &Row::key); twin != m_rows.end()) {
            throw fail(twin[1].line,
                       Text::tr("line %1 has the same frame, animal and point. Delete one of them.").arg(twin->line));
        }
        std::vector<std::int64_t> frames;
        for (const Row& row : m_rows) {
            if (frames.empty() || frames.back() != row.frame) {
                frames.push_back(row.frame);
            }
        }
        auto row = m_rows.begin();
        const auto fill = [&](std::size_t index, std::vector<Pose>& poses) {
            for (; row != m_rows.end() && row->frame == frames[index]; ++row) {
                poses[row->animal][row->keypoint] = row->point;
            }
        };
        Tracks tracks = assembleTracks(m_path, skeletonFor(m_keypoints.list), m_animals.list, frames, fill);
        if (std::ssize(m_images) == tracks.frameCount()) {
            for (const auto& entry : m_images) {
                tracks.rowNames << entry.second;
            }
        }
        return tracks;
    }

    QString m_path;
    JobControl m_control;
    CsvReader m_csv;
    NumberParser m_numbers;
    QStringList m_header;
    Names m_animals;
    Names m_keypoints;
    std::map<int, QString> m_images;
    std::vector<Row> m_rows;
};

} // namespace

bool startsAsTidyCsv(const QString& start) {
    static const QRegularExpression header(R"(^(?=.*\bx\b)(?=.*\b(animal|point)\b).*[,;\t|])",
                                           QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::MultilineOption);
    return start.contains(header);
}

Tracks readTidyCsv(const QString& path, const JobControl& control) {
    return TidyReader(path, control).read();
}

TidyCsvWriter::TidyCsvWriter(const QString& path, const TrackSource& tracks, const TrackWriteOptions& options)
    : m_tracks(tracks), m_options(options), m_csv(path) {
    for (const char* name : {"frame", "time", "animal", "point", "x", "y", "confidence"}) {
        m_csv.addText(name);
    }
    if (!tracks.rowNames.isEmpty()) {
        m_csv.addText("image");
    }
    m_csv.endRow();
}

void TidyCsvWriter::append(std::int64_t frame, const QString& rowName, std::span<const Pose> poses) {
    constexpr int kTimeDecimals = 6;
    const double seconds = m_options.seconds ? m_options.seconds(frame) : double{kMissing};
    for (int individual = 0; individual < m_tracks.individuals.size(); ++individual) {
        for (int keypoint = 0; keypoint < m_tracks.skeleton.size(); ++keypoint) {
            const Keypoint& given = poses[individual][keypoint];
            const Keypoint point = finiteKeypoint(given.x, given.y, given.confidence);
            m_csv.addInteger(frame);
            m_csv.addFixed(seconds, kTimeDecimals);
            m_csv.addText(m_tracks.individuals[individual]);
            m_csv.addText(m_tracks.skeleton.keypoints[keypoint]);
            for (const float value : {point.x, point.y, point.confidence}) {
                m_csv.addNumber(value);
            }
            if (!m_tracks.rowNames.isEmpty()) {
                m_csv.addText(rowName);
            }
            m_csv.endRow();
        }
    }
}

} // namespace pugmark
