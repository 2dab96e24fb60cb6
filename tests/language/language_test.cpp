#include "app/window/window_language.h"
#include "core/base/english.h"
#include "core/proofing/suggestion_reasons.h"
#include "tests/language/german.h"
#include "tests/window/window_fixture.h"
#include "widgets/decimal_keys.h"

#include <QDoubleSpinBox>
#include <QMenu>

namespace pugmark {

class LanguageTest : public QObject {
    Q_OBJECT

    static QString analyzeWord() { return Text::tr("Analyze"); }

    const test::GermanLocale m_locale;

private Q_SLOTS:
    void cleanup() { useLanguage(languages().front()); }

    void theFirstWishThatWeHaveWins() {
        QCOMPARE(languageFor({"de-AT"}).code, "de");
        QCOMPARE(languageFor({"fr-FR", "zh-Hans-SG", "de"}).code, "zh_CN");
        QCOMPARE(languageFor({"en-GB", "de"}).code, "en");
        QCOMPARE(languageFor({"zh-TW", "zh", "de"}).code, "de");
        QCOMPARE(languageFor({"no such language"}).code, "en");
    }

    void englishIsForOneThreadAndOneScope() {
        const test::AsUser user(test::GermanLocale::kName, "de");
        const QString german = analyzeWord();
        QVERIFY(german != u"Analyze");
        {
            const InEnglish english;
            QCOMPARE(inEnglish(analyzeWord), "Analyze");
            QCOMPARE(Text::tr("Mean F1 %L1").arg(0.5), "Mean F1 0.5");
            QCOMPARE(std::async(std::launch::async, analyzeWord).get(), german);
        }
        QCOMPARE(analyzeWord(), german);
        PUGMARK_CONTAINS(Text::tr("Mean F1 %L1").arg(0.5), "0,5");
        QCOMPARE(std::to_string(0.5), "0.500000");
    }

    void aStoredReasonIsShownTranslated() {
        const test::AsUser user("C", "de");
        QCOMPARE(translatedReason("Odd length: nose to tail"), Text::tr(kOddLengthReason).arg("nose", "tail"));
        QVERIFY(translatedReason(kEvenlySpacedReason) != kEvenlySpacedReason);
        QCOMPARE(translatedReason("Of a later version"), "Of a later version");
    }

    void aNumberMayBeTypedWithEitherMark() {
        const test::AsUser user(test::GermanLocale::kName, "de");
        acceptDecimalPoints();
        for (const char* typed : {"1.250", "1,250"}) {
            QDoubleSpinBox box;
            box.setMaximum(1e6);
            box.setDecimals(3);
            box.selectAll();
            QTest::keyClicks(&box, typed);
            box.interpretText();
            QCOMPARE(box.value(), 1.25);
        }
    }

    void theMenuChoosesTheLanguageOfTheNextStart() {
        test::WindowFixture app;
        const auto start = [&] {
            useWindowLanguage();
            app.restart();
        };
        const auto action = [&](const char* name) -> QAction& { return *app.window().findChild<QAction*>(name); };
        start();
        QVERIFY(app.window().findChild<QMenu*>("languageMenu") != nullptr);
        QVERIFY(action("systemLanguage").isChecked());
        Q_EMIT app.window().findChild<QMenu*>("languageMenu")->aboutToShow();
        QCOMPARE(action("deLanguage").text(), "Deutsch (translated by a model)");
        action("deLanguage").trigger();
        PUGMARK_CONTAINS(app.message(), "in Deutsch from its next start");
        start();
        QVERIFY(action("deLanguage").isChecked());
        PUGMARK_CONTAINS(app.text(), "hier");
        action("systemLanguage").trigger();
        start();
        QCOMPARE(analyzeWord(), "Analyze");
    }
};

PUGMARK_TEST(LanguageTest)

} // namespace pugmark

#include "language_test.moc"
