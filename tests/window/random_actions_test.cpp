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

private Q_SLOTS:
    void nothingCrashesAndNoEditIsLost() {
        const int seed = setting("PUGMARK_RANDOM_SEED", 1);
        const int steps = setting("PUGMARK_RANDOM_STEPS", 10'000);
        QFile trace(test::buildPath(QString("tests/random-actions-%1.log").arg(seed))); // It outlasts a crash.
        QVERIFY(trace.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        qInfo("Seed %d, %d steps, listed in %s", seed, steps, qPrintable(trace.fileName()));

        QStringList actions;
        std::map<QString, int> taken;
        int done = 0;
        const auto note = [&](const QString& action) {
            actions << QString::number(done) + ' ' + action;
            trace.write(actions.last().toUtf8() + '\n');
        };
        try {
            for (int draw = 0; done < steps;) {
                test::RandomUser user(note);
                for (const int end = std::min(steps, done + kStepsInAFolder); done < end;) {
                    std::seed_seq sequence{seed, draw++};
                    if (const char* action = user.step(sequence)) {
                        ++taken[action];
                        ++done;
                    }
                }
                user.finish();
            }
        } catch (const std::exception& failure) {
            note(failure.what());
            for (const QString& action : actions.last(std::min<qsizetype>(40, actions.size()))) {
                qInfo("%s", qPrintable(action));
            }
            QFAIL(qPrintable(QString("Seed %1, step %2: %3").arg(seed).arg(done).arg(failure.what())));
        }

        QStringList tally;
        for (const test::RandomUser::Action& action : test::RandomUser::actions()) {
            tally << QString("%1: %2").arg(action.name).arg(taken[action.name]);
            QVERIFY2(steps < 10'000 || taken[action.name] > 0, action.name);
        }
        qInfo("%s", qPrintable(tally.join(", ")));
    }
};

PUGMARK_TEST(RandomActionsTest)

} // namespace pugmark

#include "random_actions_test.moc"
