#pragma once

#include "app/language/language.h"
#include "core/base/atomic_file.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QProcess>
#include <QTemporaryDir>

#include <clocale>

namespace pugmark::test {

/// Makes the C library's German locale, which few computers have installed, available to this program and its children.
class GermanLocale {
public:
    static constexpr const char* kName = "de_DE.UTF-8";

    GermanLocale() {
        if (QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", m_folder.filePath(kName)}) != 0) {
            throw Error("localedef cannot make a German locale. Install the package locales.");
        }
        qputenv("LOCPATH", m_folder.path().toLocal8Bit());
    }

private:
    QTemporaryDir m_folder;
};

/// While one lives, this program is as if it had started with that locale and that language. Then it is English again.
class AsUser {
public:
    AsUser(const char* locale, const QString& language) { become(locale, language); }
    ~AsUser() { become("C", "en"); }
    AsUser(const AsUser&) = delete;
    AsUser& operator=(const AsUser&) = delete;

private:
    static void become(const char* locale, const QString& language) {
        if (std::setlocale(LC_NUMERIC, locale) == nullptr) {
            qFatal("There is no locale %s.", locale);
        }
        QLocale::setDefault(QLocale(locale));
        useLanguage(languageFor({language}));
    }
};

/// The content of every file under a folder, by its relative path.
using Files = QMap<QString, QByteArray>;

inline Files filesUnder(const QString& folder) {
    Files files;
    for (QDirIterator found(folder, QDir::Files, QDirIterator::Subdirectories); found.hasNext();) {
        const QString path = found.next();
        files[QDir(folder).relativeFilePath(path)] = readFile(path, 1 << 26);
    }
    return files;
}

/// Where they first differ; empty if nowhere.
inline QString differenceOf(const Files& first, const Files& second) {
    if (first.keys() != second.keys()) {
        return first.keys().join(' ') + "\nagainst\n" + second.keys().join(' ');
    }
    for (const auto& [name, one] : first.asKeyValueRange()) {
        if (const QByteArray other = second[name]; one != other) {
            const qsizetype from = std::max<qsizetype>(0, std::ranges::mismatch(one, other).in1 - one.begin() - 40);
            return name + ": " + one.mid(from, 100) + "\nagainst\n" + other.mid(from, 100);
        }
    }
    return {};
}

} // namespace pugmark::test

#define PUGMARK_SAME_FILES(first, second)                                                                              \
    do {                                                                                                               \
        const QString difference = ::pugmark::test::differenceOf(first, second);                                       \
        QVERIFY2(difference.isEmpty(), qPrintable(difference));                                                        \
    } while (false)
