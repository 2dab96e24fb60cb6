#include "tests/behavior_window/behavior_fixture.h"
#include "tests/language/german.h"
#include "tests/language/tour.h"

namespace pugmark {

/// What the Behavior workspace saves, and under which names, for users of other languages and locales.
class WindowFilesTest : public QObject {
    Q_OBJECT

    /// Under the name that the dialog proposes, behind a number that makes it unique.
    static void acceptDialog(test::BehaviorFixture& app) {
        const auto* dialog = app.page.findChild<QFileDialog*>();
        if (dialog == nullptr) { // An empty plot.
            return;
        }
        const QString proposed = dialog->selectedFiles().value(0);
        app.answer(QString("saved/%1 ").arg(app.files.names("saved").size()) + QFileInfo(proposed).fileName());
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    static void saveWhatIsOnShow(test::BehaviorFixture& app) {
        app.settle();
        for (const QWidget* button : app.page.findChildren<QWidget*>("saveFigure")) {
            for (const char* action : {"saveCsv", "savePng"}) {
                if (button->isVisible()) {
                    button->findChild<QAction*>(action)->trigger();
                    acceptDialog(app);
                }
            }
        }
        if (test::offersButton(app.page, "saveTable")) {
            app.press("saveTable");
            acceptDialog(app);
        }
    }

    static test::Files savedBy(const char* locale, const QString& language) {
        const test::AsUser user(locale, language);
        test::BehaviorFixture app;
        QDir().mkpath(app.files.path("saved"));
        app.open({app.writePoses("walk.csv")});
        app.page.model().editSettings({}, [](BehaviorSettings& settings) { settings.fps = 29.97; });
        app.press("tab:zones");
        app.press("drawArena");
        app.drag({50, 50}, {400, 160});
        app.press("addCentre");
        test::tourTabs(app.page, [&] { saveWhatIsOnShow(app); });
        return test::filesUnder(app.files.path("saved"));
    }

    const test::GermanLocale m_locale;
    test::Files m_english;

private Q_SLOTS:
    void initTestCase() {
        m_english = savedBy("C", "en");
        QVERIFY(m_english.size() > 20);
    }

    void inGerman() { PUGMARK_SAME_FILES(m_english, savedBy(test::GermanLocale::kName, "de")); }
    void inEnglishWithDecimalCommas() { PUGMARK_SAME_FILES(m_english, savedBy(test::GermanLocale::kName, "en")); }
};

PUGMARK_TEST(WindowFilesTest)

} // namespace pugmark

#include "window_files_test.moc"
