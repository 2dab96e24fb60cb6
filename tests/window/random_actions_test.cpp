#include "tests/window/random_user.h"

namespace pugmark {

/// Opens, edits, undoes, starts, stops and closes in any order. PUGMARK_RANDOM_SEED and PUGMARK_RANDOM_STEPS choose
/// another run. A seed fixes what is drawn at each step, but not how far the window's threads have got by then.
class RandomActionsTest : public QObject {
    Q_OBJECT

    /// Then the user starts over in a new folder, because much happens only before the first edit.
    static constexpr int kStepsInAFolder = 2000;

    static int setting(const char* variable, int otherwise) {
        return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariableIntValue(variable) : otherwise;
    }

    const int m_seed = setting("PUGMARK_RANDOM_SEED", 1);
    const int m_steps = setting("PUGMARK_RANDOM_STEPS", 10'000);
    std::map<QString, int> m_taken;
    int m_done = 0;

private Q_SLOTS:
    void nothingCrashesAndNoEditIsLost_data() {
        QTest::addColumn<int>("first");
        for (int first = 0; first < m_steps; first += kStepsInAFolder) {
            QTest::addRow("%d", first) << first;
        }
    }

    void nothingCrashesAndNoEditIsLost() {
        QFETCH(const int, first);
        // It outlasts a crash.
        QFile trace(test::buildPath(QString("tests/random-actions-%1-%2.log").arg(m_seed).arg(first)));
        QVERIFY(trace.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        qInfo("Seed %d; the steps are listed in %s", m_seed, qPrintable(trace.fileName()));

        QStringList actions;
        int step = first;
        const auto note = [&](const QString& action) {
            actions << QString::number(step) + ' ' + action;
            trace.write(actions.last().toUtf8() + '\n');
        };
        try {
            test::RandomUser user(note);
            for (int draw = 0; step < std::min(m_steps, first + kStepsInAFolder); ++draw) {
                std::seed_seq sequence{m_seed, first, draw};
                if (const char* action = user.step(sequence)) {
                    ++m_taken[action];
                    ++m_done;
                    ++step;
                }
            }
            user.finish();
        } catch (const std::exception& failure) {
            for (const QString& action : actions.last(std::min<qsizetype>(40, actions.size()))) {
                qInfo("%s", qPrintable(action));
            }
            QFAIL(qPrintable(QString("Seed %1, step %2: %3").arg(m_seed).arg(step).arg(failure.what())));
        }
    }

    /// An action that is never on offer tests nothing.
    void cleanupTestCase() {
        QStringList tally;
        for (const test::RandomUser::Action& action : test::RandomUser::actions()) {
            tally << QString("%1: %2").arg(action.name).arg(m_taken[action.name]);
            QVERIFY2(m_done < 10'000 || m_taken[action.name] > 0, action.name);
        }
        qInfo("%d steps. %s", m_done, qPrintable(tally.join(", ")));
    }
};

PUGMARK_TEST(RandomActionsTest)

} // namespace pugmark

#include "random_actions_test.moc"
