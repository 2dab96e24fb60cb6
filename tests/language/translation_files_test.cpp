#include "app/language/language.h"
#include "core/base/atomic_file.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <span>

namespace pugmark {

/// The .ts files against what lupdate finds in the source today.
class TranslationFilesTest : public QObject {
    Q_OBJECT

    struct Entry {
        QString source;
        QStringList forms; ///< Empty while unfinished.
    };
    /// By context, source and comment.
    using Entries = QMap<QString, Entry>;

    static QStringList readForms(QXmlStreamReader& xml, bool plural) {
        const bool finished = !xml.attributes().hasAttribute("type");
        QStringList forms;
        if (!plural) {
            forms << xml.readElementText();
        }
        while (plural && xml.readNextStartElement()) {
            forms << xml.readElementText();
        }
        return finished && !forms.contains(QString()) ? forms : QStringList();
    }

    static Entries readEntries(const QString& path) {
        QXmlStreamReader xml(readFile(path, 1 << 26));
        Entries entries;
        QMap<QString, QString> fields;
        bool plural = false;
        while (!xml.atEnd()) {
            const QString tag = xml.readNext() == QXmlStreamReader::StartElement ? xml.name().toString() : QString();
            if (tag == u"message") {
                plural = xml.attributes().hasAttribute("numerus");
                fields.remove("comment");
            } else if (tag == u"name" || tag == u"source" || tag == u"comment") {
                fields[tag] = xml.readElementText();
            } else if (tag == u"translation") {
                const QString key = fields["name"] + ": " + fields["source"] + ' ' + fields["comment"];
                entries[key] = {fields["source"], readForms(xml, plural)};
            }
        }
        if (xml.hasError()) {
            throw Error(path, xml.errorString());
        }
        return entries;
    }

    static Entries translationsInto(const QString& code) {
        return readEntries(test::sourcePath("translations/pugmark_" + code + ".ts"));
    }

    /// But for %n, which the form for one may do without.
    static QSet<QString> placeholdersOf(const QString& text) {
        static const QRegularExpression placeholder(R"(%L?\d)");
        QSet<QString> found;
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(text)) {
            found << match.captured();
        }
        return found;
    }

    static void addLanguages() {
        QTest::addColumn<QString>("code");
        for (const Language& language : std::span(languages()).subspan(1)) {
            QTest::newRow(qPrintable(language.code)) << language.code;
        }
    }

    static QByteArray listed(const QStringList& keys) {
        return (QString::number(keys.size()) + " texts; see translations/README.md.\n" + keys.mid(0, 10).join('\n'))
            .toUtf8();
    }

    Entries m_inSource;
    QStringList m_warnings;

private Q_SLOTS:
    void initTestCase() {
        const QTemporaryDir folder;
        QProcess lupdate;
        lupdate.setWorkingDirectory(test::sourcePath({}));
        lupdate.start(readFile(test::buildPath("tests/lupdate-path"), 4096),
                      {"-I", ".", "app", "core", "widgets", "-ts", folder.filePath("source.ts")});
        QVERIFY(lupdate.waitForFinished(-1));
        m_warnings = QString(lupdate.readAllStandardError()).split('\n', Qt::SkipEmptyParts);
        QVERIFY2(lupdate.exitCode() == 0, qPrintable(m_warnings.join('\n')));
        m_inSource = readEntries(folder.filePath("source.ts"));
        QVERIFY(m_inSource.size() > 1000);
    }

    /// As of a class with tr() but no Q_OBJECT, whose texts the program would look for under its base class.
    void lupdateHasNoDoubts() {
        QStringList doubts = m_warnings;
        // It does not read other libraries' headers.
        doubts.removeIf([](const QString& line) { return line.contains("Qualifying with unknown namespace"); });
        QVERIFY2(doubts.isEmpty(), qPrintable(doubts.join('\n')));
    }

    void everyTextIsTranslated_data() { addLanguages(); }
    void everyTextIsTranslated() {
        QFETCH(const QString, code);
        const Entries translated = translationsInto(code);
        QStringList missing = m_inSource.keys();
        missing.removeIf([&](const QString& key) { return !translated[key].forms.isEmpty(); });
        QVERIFY2(missing.isEmpty(), listed(missing));
    }

    void placeholdersAreKept_data() { addLanguages(); }
    void placeholdersAreKept() {
        QFETCH(const QString, code);
        const Entries translated = translationsInto(code);
        QStringList broken;
        for (const auto& [key, entry] : translated.asKeyValueRange()) {
            for (const QString& form : entry.forms) {
                if (placeholdersOf(form) != placeholdersOf(entry.source) ||
                    entry.forms.last().contains("%n") != entry.source.contains("%n")) {
                    broken << key;
                }
            }
        }
        QVERIFY2(broken.isEmpty(), listed(broken));
    }

    /// English has no .ts file, so "%n frames" would read "1 frames".
    void noTextNeedsEnglishPluralForms() {
        const QStringList plurals = m_inSource.keys().filter("%n");
        QVERIFY2(plurals.isEmpty(), listed(plurals));
    }
};

PUGMARK_TEST(TranslationFilesTest)

} // namespace pugmark

#include "translation_files_test.moc"
