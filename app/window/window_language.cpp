#include "app/window/window_language.h"

#include "app/language/language.h"
#include "app/window/session/preferences.h"
#include "app/window/session/session.h"
#include "core/base/error.h"
#include "widgets/decimal_keys.h"

#include <QActionGroup>
#include <QApplication>
#include <QFileInfo>
#include <QFontDatabase>
#include <QMenu>
#include <QProcess>
#include <QTimer>

namespace pugmark {
namespace {

constexpr auto kLanguagePreference = "window/language"; ///< A code; empty follows the system.
constexpr auto kLanguageInUse = "pugmarkLanguage";      ///< A property of the application.

bool needsChineseFont(const Language& language) {
    return QLocale(language.code).script() == QLocale::SimplifiedHanScript;
}

/// Empty if there is none. The CJK fonts come in one family for each country, whose glyphs differ.
QString chineseFontFamily() {
    const QStringList families = QFontDatabase::families(QFontDatabase::SimplifiedChinese);
    const auto merit = [](const QString& family) {
        return (family.endsWith(" SC") || family.endsWith(" CN") ? 2 : 0) +
               (family.contains("Serif") || family.contains("Mono") ? 0 : 1);
    };
    return families.isEmpty() ? QString() : std::ranges::max(families, {}, merit);
}

bool lacksFont(const Language& language) {
    return needsChineseFont(language) && chineseFontFamily().isEmpty();
}

Language wantedLanguage() {
    const QString chosen = Preferences().text(kLanguagePreference);
    return forcedLanguage().value_or(
        languageFor(chosen.isEmpty() ? QLocale::system().uiLanguages() : QStringList{chosen}));
}

void reportMissingFont(Session& session) {
    session.report(Message::Kind::Warning,
                   Text::tr("No font on this computer has Chinese characters. Install one, such as the package "
                            "fonts-noto-cjk, and start Pugmark again."));
}

/// What a new start must open to show the same: the project, and the videos that are not in it.
QStringList pathsOnShow(Session& session) {
    QStringList paths{session.document().path()};
    for (const VideoPointer& video : session.videos()) {
        if (video->id == 0) {
            paths << video->path;
        }
    }
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void offerRestart(QWidget* window, Session& session, Message::Kind kind, const QString& text);

void restartWindow(QWidget* window, Session& session) {
    if (session.jobs().busy()) {
        return offerRestart(window, session, Message::Kind::Warning,
                            Text::tr("A job is still running. Restart when it has ended."));
    }
    const QStringList paths = pathsOnShow(session);
    if (window->close()) {
        // The application outlives the window, which must have let go of the project first.
        QObject::connect(qApp, &QObject::destroyed, [program = QCoreApplication::applicationFilePath(), paths] {
            QProcess::startDetached(program, paths);
        });
    }
}

void offerRestart(QWidget* window, Session& session, Message::Kind kind, const QString& text) {
    // Queued, as the message is dismissed by the same click.
    Q_EMIT session.messagePosted({kind, text, Text::tr("Restart now"), [window, &session] {
                                      QTimer::singleShot(0, window,
                                                         [window, &session] { restartWindow(window, session); });
                                  }});
}

void chooseLanguage(const QString& code, QWidget* window, Session& session) {
    Preferences().setValue(kLanguagePreference, code);
    const Language wanted = wantedLanguage();
    if (forcedLanguage()) {
        session.report(Message::Kind::Note,
                       Text::tr("Your choice is kept, but PUGMARK_LANGUAGE decides the language while it is set."));
    } else if (lacksFont(wanted)) {
        reportMissingFont(session);
    } else if (wanted.code == qApp->property(kLanguageInUse).toString()) {
        session.report(Message::Kind::Note, Text::tr("Pugmark stays in %1.").arg(wanted.ownName));
    } else {
        offerRestart(window, session, Message::Kind::Note,
                     Text::tr("Pugmark will be in %1 from its next start. Your edits are saved.").arg(wanted.ownName));
    }
}

} // namespace

void useWindowLanguage() {
    const Language wanted = wantedLanguage();
    const Language& language = lacksFont(wanted) ? languages().front() : wanted;
    if (needsChineseFont(language)) {
        QFont::insertSubstitution(QApplication::font().family(), chineseFontFamily());
    }
    useLanguage(language);
    qApp->setProperty(kLanguageInUse, language.code);
    acceptDecimalPoints();
}

void addLanguageMenu(QMenu& parent, Session& session) {
    QWidget* window = parent.parentWidget()->window();
    // Whoever cannot read the present language must still find it.
    const QString title = Text::tr("Lan&guage");
    QMenu* menu = parent.addMenu(title == u"Lan&guage" ? title : title + " (Language)");
    menu->setObjectName("languageMenu");
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& code, const QString& text) {
        QAction* action = group->addAction(
            menu->addAction(text, window, [code, window, &session] { chooseLanguage(code, window, session); }));
        action->setObjectName((code.isEmpty() ? "system" : code) + "Language");
        action->setCheckable(true);
        action->setChecked(code.isEmpty() || code == Preferences().text(kLanguagePreference));
        return action;
    };
    add({}, Text::tr("Language of the &system"));
    for (const Language& language : languages()) {
        QAction* action = add(language.code, language.englishName);
        // Listing the fonts takes too long for every launch.
        QObject::connect(menu, &QMenu::aboutToShow, action, [action, &language] {
            const QString name = lacksFont(language) ? language.englishName : language.ownName;
            action->setText(language.code == u"en" ? name : Text::tr("%1 (translated by a model)").arg(name));
        });
    }
    if (lacksFont(wantedLanguage())) {
        QTimer::singleShot(0, window, [&session] { reportMissingFont(session); });
    }
}

} // namespace pugmark
