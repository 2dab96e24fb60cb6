#pragma once

// What the readers behind ethogram_files.h share.

#include "core/base/error.h"
#include "core/ethogram/ethogram_files.h"
#include "core/formats/csv_reader.h"

#include <array>
#include <map>

namespace pugmark {

/// Marks the rows of an interval table that hold unknown frames, in front of the behaviour's name.
inline const QString kUnknownPrefix = QStringLiteral("unknown: ");

/// Gathers one file's bouts, in any order, into an ethogram for each recording and rater. Its errors and warnings name
/// the file and the place last given.
class ScoreSheets {
public:
    static constexpr std::int64_t kMaxFrame = 100'000'000;
    static constexpr std::size_t kMaxRowsEach = 1000;

    ScoreSheets(QString path, const EthogramReadOptions& options, JobControl control);

    const QString& path() const { return m_path; }
    const EthogramReadOptions& options() const { return m_options; }
    const JobControl& control() const { return m_control; }
    void setPlace(QString place) { m_place = std::move(place); }
    void setLine(std::int64_t line) { m_place = Text::tr("line %1").arg(line); }
    [[noreturn]] void fail(const QString& problem) const;
    /// Only the first few are passed on.
    void warn(const QString& problem);

    /// What follows goes to this ethogram, which is made if it is new. `fps` is the file's own, or 0 or NaN.
    Ethogram& select(const QString& recording, const QString& rater, double fps);
    /// Made if it is new, with a warning if its name looks like a slip for another's.
    BehaviorRow& row(const QString& behavior, const QString& subject = {}, const QString& partner = {});
    /// Adds a bout to one of the current ethogram's rows. Bouts may come in any order.
    void add(BehaviorRow& to, Bout bout);

    /// Fails unless it is a whole number from 0 to kMaxFrame.
    std::int64_t frame(double number) const;
    /// The frames from `start` to `end` in seconds, each taken to the nearest frame; at least one.
    Bout between(double start, double end) const;
    /// The frames whose own time is from `start` to `end`, both included; at least one.
    Bout within(double start, double end) const;

    /// For events that begin and end bouts. `key` tells apart those of one row that may be open at once.
    bool isOpen(const QString& behavior, const QString& subject, const QString& key) const;
    void open(const QString& behavior, const QString& subject, const QString& key, double seconds);
    void close(const QString& behavior, const QString& subject, const QString& key, double seconds);

    std::vector<Ethogram> finish();

private:
    using OpenKey = std::pair<std::size_t, std::array<QString, 3>>;
    struct OpenBout {
        double seconds = 0;
        QString place;
    };

    /// From each frame on, until the next entry: the index of the row that holds, or -1.
    using Holders = std::map<std::int64_t, std::ptrdiff_t>;

    double framesAt(double seconds) const;
    void dropUnclosed(const OpenKey& key, const OpenBout& bout);

    QString m_path;
    EthogramReadOptions m_options;
    JobControl m_control;
    QString m_place;
    int m_warnings = 0;
    std::vector<Ethogram> m_ethograms;
    std::map<std::pair<QString, QString>, std::size_t> m_indices;
    std::size_t m_current = 0;
    std::map<OpenKey, OpenBout> m_open;
    std::map<std::pair<std::size_t, QString>, Holders> m_exclusive; ///< By ethogram and subject.
    std::map<QString, QString> m_spellings;                         ///< The latest of each behaviour's name.
};

/// A column's title in lower case, without spaces and signs: "Start (s)" is "starts".
QString columnKey(const std::string& title);

// Each table reader is given `csv` on a row that may be its header. It returns false if that is not, and else reads on
// to the end. `preamble` has the first two cells of the rows before, by columnKey().
bool readIntervalTable(CsvReader& csv, const std::map<QString, QString>& preamble, ScoreSheets& sheets);
bool readFrameTable(CsvReader& csv, ScoreSheets& sheets);
void readCaltechText(ScoreSheets& sheets);
void readBorisProject(ScoreSheets& sheets);

} // namespace pugmark
