#include "core/base/english.h"
#include "tests/language/tour.h"
#include "tests/review/sample_project.h"
#include "tests/window/window_fixture.h"

#include <QTranslator>

namespace pugmark {

/// In a made-up language without Latin letters, any Latin word in the window has bypassed tr(), or is a name.
class WindowTextTest : public QObject {
    Q_OBJECT

    class Blotter : public QTranslator {
    public:
        bool isEmpty() const override { return false; }
        QString translate(const char* /*context*/, const char* source, const char* /*comment*/,
                          int /*count*/) const override {
            static const QRegularExpression letter("(?<!%)[A-Za-z]");
            return InEnglish::active() ? QString() : QString(source).replace(letter, "ж");
        }
    };

    static QStringList textsOf(const QWidget& widget) {
        QStringList texts{widget.toolTip(), widget.accessibleName()};
        if (qobject_cast<const QLabel*>(&widget) != nullptr ||
            qobject_cast<const QAbstractButton*>(&widget) != nullptr) {
            texts << widget.property("text").toString();
        }
        for (const char* property : {"placeholderText", "prefix", "suffix", "specialValueText", "title"}) {
            texts << widget.property(property).toString();
        }
        if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
            for (int index = 0; index < box->count(); ++index) {
                texts << box->itemText(index);
            }
        }
        for (const QAction* action : widget.actions()) {
            texts << action->text();
        }
        return texts;
    }

    /// Notes each text with a word that is none of `names`. Markup, paths, "float32", "HRNet" and "px" are no words.
    void inspect(const QWidget& window, const QStringList& names) {
        static const QRegularExpression noProse(R"(<[^>]*>|&\w+;|\S*[/_]\S*|\w+\.\w+|\w+\d\b|\w+[A-Z]\w+)");
        static const QRegularExpression word("[A-Za-z][a-z]{2,}");
        const QStringList known = names.join(' ').split(QRegularExpression("\\W"));
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            for (const QString& text : textsOf(*widget)) {
                m_translated += text.contains(u'ж') ? 1 : 0;
                for (const QRegularExpressionMatch& match : word.globalMatch(QString(text).remove(noProse))) {
                    if (!known.contains(match.captured())) {
                        m_bypassed << match.captured() + " in " + widget->objectName() + ": " + text.left(80);
                        break;
                    }
                }
            }
        }
    }

    QSet<QString> m_bypassed;
    int m_translated = 0;

private Q_SLOTS:
    void everyWorkspaceIsTranslatable() {
        Blotter blotter;
        QCoreApplication::installTranslator(&blotter);
        noteTranslationsInstalled(true);
        std::optional<test::SampleProject> made; // It outlives the window, but its store is the later one.
        test::WindowFixture app;
        const test::SampleProject& files = made.emplace();
        const QStringList names =
            topViewMouseSkeleton().keypoints +
            QStringList{"Pugmark English German Simplified Chinese Language Rules Rater Run", // English on purpose.
                        "clip tuned shifted starter-mouse snout leftear rightear rump"};
        inspect(app.window(), names);
        app.drop({files.project});
        QTRY_VERIFY_WITH_TIMEOUT(app.session().current() && app.session().current()->info, 120'000);
        app.drop({files.writePoses("clip_poses.csv")});
        QTRY_VERIFY_WITH_TIMEOUT(app.framesOnShow() > 0, 120'000);
        test::tourTabs(app.window(), [&] {
            QCoreApplication::processEvents();
            PUGMARK_CHECK(QTest::qWaitFor([&] { return app.idle(); }, 120'000));
            inspect(app.window(), names);
        });
        QVERIFY(m_translated > 1000);
        for (const QString& text : std::as_const(m_bypassed)) {
            qWarning().noquote() << text;
        }
        QVERIFY(m_bypassed.isEmpty());
    }
};

PUGMARK_TEST(WindowTextTest)

} // namespace pugmark

#include "window_text_test.moc"
