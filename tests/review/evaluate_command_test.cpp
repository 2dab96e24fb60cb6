#include "app/commands/parser.h"
#include "tests/review/sample_project.h"
#include "tests/support/test.h"

#include <QJsonArray>

using namespace pugmark;

class EvaluateCommandTest : public QObject {
    Q_OBJECT

    Outcome run(const QStringList& words) const {
        const Command command = evaluateCommand();
        return command.run(parseArguments(command.parameters, QStringList{m_sample->project} + words), {});
    }
    QString errorOf(const QStringList& words) const {
        return test::errorOf([&] { run(words); });
    }

    std::optional<test::SampleProject> m_sample;

private Q_SLOTS:
    void initTestCase() { m_sample.emplace(); }

    void aTrainedModelBringsItsTableAndItsSplit() {
        const Outcome outcome =
            run({"--model", "tuned", "--baseline", "starter-mouse", "--per-frame", m_sample->path("frames.csv")});
        const QJsonValue json = outcome.json;
        QCOMPARE(json["model"].toString(), "tuned");
        QCOMPARE(json["points"].toInt(), 12);
        QCOMPARE(json["splits"]["train"]["images"].toInt(), 1);
        QCOMPARE(json["splits"]["test"]["images"].toInt(), 2);
        QCOMPARE_LT(json["splits"]["train"]["mean_error"].toDouble(99), 4);
        QCOMPARE(json["worst_frames"][0]["image"].toString(), "labeled-data/clip/img0004.png");
        QCOMPARE(json["suspect_labels"][0]["keypoints"][0].toString(), "rump");

        QCOMPARE(json["baseline"]["table"]["rump"].toString(), "tail_base");
        QCOMPARE(json["baseline"]["map"].toDouble(-1), json["map"].toDouble(-2));
        QCOMPARE(json["forgetting"]["points"].toInt(), 3 * 23);
        QCOMPARE(json["forgetting"]["median_drift"].toDouble(-1), 0.0);
        QCOMPARE(m_sample->content("frames.csv").count('\n'), 1 + 2 * 3);
        PUGMARK_CONTAINS(outcome.text, "Test pictures (2): mean error");
    }

    void poseFilesAreMeasuredAndCompared() {
        const QString table = m_sample->put(
            "table.csv", "gt,MasterName\nsnout,nose\nleftear,left_ear\nrightear,right_ear\nrump,tail_base\n");
        const QJsonValue json = run({"--poses", m_sample->writePoses("clip_a.csv"), "--baseline-poses",
                                     m_sample->writePoses("clip_b.csv", 6), "--table", table, "--map", "leftear="})
                                    .json;
        QCOMPARE(json["per_keypoint"].toObject().keys(), (QStringList{"rightear", "rump", "snout"}));
        QCOMPARE_LT(std::abs(json["per_keypoint"]["snout"]["rmse"].toDouble() - 5), 1e-3);
        QCOMPARE_LT(std::abs(json["baseline"]["per_keypoint"]["snout"]["mean_error"].toDouble() - 20), 1e-3);
        QCOMPARE(json["disagreements"][0]["image"].toString(), "labeled-data/clip/img0006.png");
        QVERIFY(json["detector"].isNull());
    }

    void mistakesAreExplained() {
        const QString poses = m_sample->writePoses("clip_c.csv");
        PUGMARK_CONTAINS(errorOf({"--poses", poses, "--model", "tuned"}), "not both");
        PUGMARK_CONTAINS(errorOf({"--poses", poses, "--video", "other.mp4"}), "The labels are on: " + m_sample->video);
        PUGMARK_CONTAINS(errorOf({"--poses", poses, "--per-point", m_sample->project}), "Choose another name");
        PUGMARK_CONTAINS(errorOf({"--poses", poses, "--axis", "snout", "rump"}), "3 different labels");
        const QString late =
            m_sample->put("clip_d.csv", "scorer,n,n,n,n,n,n\nbodyparts,nose,nose,nose,left_ear,left_ear,left_ear\n"
                                        "coords,x,y,likelihood,x,y,likelihood\n7,1,2,1,3,4,1\n");
        PUGMARK_CONTAINS(errorOf({"--poses", late}), "none of its frames is labelled");

        const Command command = evaluateCommand();
        const QString empty =
            m_sample->put("empty.csv", "scorer,n,n,n,n\nbodyparts,nose,nose,neck,neck\ncoords,x,y,x,y\n");
        PUGMARK_CONTAINS(test::errorOf([&] { command.run(parseArguments(command.parameters, {empty}), {}); }),
                         "nothing in it is labelled");
    }
};

PUGMARK_TEST(EvaluateCommandTest)
#include "evaluate_command_test.moc"
