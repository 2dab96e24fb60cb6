#pragma once

#include <QLocale>
#include <QStringList>

#include <optional>
#include <vector>

namespace pugmark {

struct Language {
    QString code;        ///< As in translations/pugmark_CODE.ts.
    QString ownName;     ///< As its speakers write it.
    QString englishName; ///< For where no font can show the other.
};

/// English, then each translation.
const std::vector<Language>& languages();

/// Ours for the first of `wanted` that we have, or else English. They are tags such as de-AT or zh_CN, the most wanted
/// first. Any country's German is German, but Traditional Chinese is not Simplified.
const Language& languageFor(const QStringList& wanted);

/// What PUGMARK_LANGUAGE asks for, if it is set.
std::optional<Language> forcedLanguage();

/// Makes tr() speak the language, in Qt's own dialogs too, in place of any earlier one. Whatever the language, the C
/// library reads and writes numbers with a point from here on, which the libraries that write our files rely on.
/// Call it once the application object exists, since that adopts the user's locale, and before any thread starts.
void useLanguage(const Language& language);

} // namespace pugmark
