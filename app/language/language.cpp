#include "app/language/language.h"

#include "core/base/english.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <algorithm>
#include <clocale>

namespace pugmark {
namespace {

/// A translator that honours InEnglish. It belongs to the application.
class YieldingTranslator : public QTranslator {
public:
    YieldingTranslator() : QTranslator(QCoreApplication::instance()) { setObjectName(kName); }

    static constexpr const char* kName = "pugmarkTranslator";

    QString translate(const char* context, const char* source, const char* comment, int count) const override {
        return InEnglish::active() ? QString::fromUtf8(source).replace("%L", "%")
                                   : QTranslator::translate(context, source, comment, count);
    }
};

/// Returns whether the file exists. The translator serves InEnglish even if not.
bool installTranslations(const QString& file) {
    auto* translator = new YieldingTranslator;
    const bool loaded = translator->load(file);
    QCoreApplication::installTranslator(translator);
    return loaded;
}

} // namespace

const std::vector<Language>& languages() {
    static const std::vector<Language> all{
        {"en", "English", "English"}, {"de", "Deutsch", "German"}, {"zh_CN", "简体中文", "Simplified Chinese"}};
    return all;
}

const Language& languageFor(const QStringList& wanted) {
    QList<QLocale::Language> inOtherScript;
    for (const QString& tag : wanted) {
        const QLocale locale(tag);
        // Qt may follow zh-TW with a bare zh, which is no wish for Simplified.
        if (inOtherScript.contains(locale.language()) && tag == QLocale::languageToCode(locale.language())) {
            continue;
        }
        for (const Language& language : languages()) {
            if (const QLocale ours(language.code); ours.language() == locale.language()) {
                if (ours.script() == locale.script()) {
                    return language;
                }
                inOtherScript.append(locale.language());
            }
        }
    }
    return languages().front();
}

std::optional<Language> forcedLanguage() {
    const QString wanted = qEnvironmentVariable("PUGMARK_LANGUAGE");
    return wanted.isEmpty() ? std::nullopt : std::optional(languageFor({wanted}));
}

void useLanguage(const Language& language) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(YieldingTranslator::kName));
    const bool translated = installTranslations(":/translations/pugmark_" + language.code + ".qm");
    if (translated) {
        installTranslations(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language.code + ".qm");
    }
    noteTranslationsInstalled(translated);

    std::setlocale(LC_NUMERIC, "C");
#ifdef LC_MESSAGES
    std::setlocale(LC_MESSAGES, translated ? "" : "C"); // The system's words for an error end up inside our sentences.
#endif
}

} // namespace pugmark
