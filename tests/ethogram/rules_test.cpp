#include "core/ethogram/rules.h"
#include "tests/ethogram/made_animals.h"
#include "tests/support/test.h"

#include <QJsonDocument>

namespace pugmark {

class RulesTest : public QObject {
    Q_OBJECT

    using Stance = test::Stance;

    /// Speeds are taken over a few frames, which blurs the edges by as many.
    static bool isAbout(const BehaviorRow* row, const Bouts& expected) {
        const bool fits = row != nullptr && std::ranges::equal(row->bouts, expected, [](Bout a, Bout b) {
                              return std::abs(a.start - b.start) <= 6 && std::abs(a.end - b.end) <= 6;
                          });
        for (const Bout& bout : fits || row == nullptr ? Bouts() : row->bouts) {
            qWarning("Found %lld to %lld", qint64{bout.start}, qint64{bout.end});
        }
        return fits;
    }
    /// Rests, walks 300 pixels, rests, and turns on the spot: 60 frames each.
    static Stance stroll(int frame) {
        return {{5.0 * std::clamp(frame - 60, 0, 60), 0}, 0.1 * std::max(frame - 180, 0)};
    }
    static Stance sitting(int /*frame*/) { return {}; }
    static RuleSet rulesOf(const QByteArray& json) {
        return rulesFromJson(QJsonDocument::fromJson(json).object(), "rules.json");
    }

private Q_SLOTS:
    void defaultsFindRestWalkAndTurn() {
        test::Warnings warnings;
        const Ethogram found =
            applyRules(test::madeRecording({stroll}, 240, test::kMadePoints, 1000), defaultRules(), warnings.control);
        QCOMPARE(found.behaviors(), (QStringList{"moving", "immobile", "freezing", "turning"}));
        QVERIFY(isAbout(found.find("moving"), {{1060, 1120}}));
        QVERIFY(isAbout(found.find("immobile"), {{1000, 1060}, {1120, 1240}}));
        QVERIFY(isAbout(found.find("freezing"), {{1000, 1060}, {1120, 1180}}));
        QVERIFY(isAbout(found.find("turning"), {{1180, 1240}}));
        QCOMPARE(warnings.text, "");
    }

    void namelessPointsStillMove() {
        test::Warnings warnings;
        const Ethogram found = applyRules(test::madeRecording({stroll}, 180, {"p1", "p2", "p3", "p4", "p5"}),
                                          defaultRules(), warnings.control);
        QVERIFY(isAbout(found.find("moving"), {{60, 120}}));
        QVERIFY(isAbout(found.find("freezing"), {{0, 60}, {120, 180}}));
        PUGMARK_CONTAINS(warnings.text, "\"turning\" is left out");
    }

    void aLostAnimalIsNotImmobile() {
        const auto lost = [](int frame) { return frame / 60 == 1 ? Stance{{kNoValue, kNoValue}} : Stance(); };
        const Ethogram found = applyRules(test::madeRecording({lost}, 180), defaultRules());
        QCOMPARE(found.find("freezing")->bouts, (Bouts{{0, 60}, {120, 180}}));
        QCOMPARE(found.find("moving")->unknown, (Bouts{{60, 120}}));
    }

    void zonesAndObjects() {
        TrackedRecording recording = test::madeRecording({stroll}, 180);
        recording.settings.zones = {{.name = "lane", .corners = {{100, -200}, {200, -200}, {200, 200}, {100, 200}}},
                                    {.name = "ahead", .shape = Zone::Shape::Circle, .centre = {380, 0}, .radius = 20},
                                    {.name = "aside", .shape = Zone::Shape::Circle, .centre = {300, 50}, .radius = 48}};
        const Ethogram found = applyRules(recording, defaultRules());
        QVERIFY(isAbout(found.find("in zone: lane"), {{80, 100}}));
        QVERIFY(isAbout(found.find("near object: ahead"), {{117, 180}}));
        QVERIFY(found.find("near object: aside")->bouts.back().end < 120); // Still near, but no longer ahead.
        QVERIFY(found.find("near object: lane") == nullptr);
    }

    void approachAndLeaveAreOfTheOneThatMoves() {
        const auto visitor = [](int frame) {
            return Stance{{100 + 4.0 * std::max(std::abs(frame - 100) - 20, 0), 0}, M_PI};
        };
        const Ethogram found = applyRules(test::madeRecording({visitor, sitting}, 200), defaultRules());
        QVERIFY(isAbout(found.find("approach", "a", "b"), {{30, 80}}));
        QVERIFY(isAbout(found.find("leave", "a", "b"), {{120, 170}}));
        QVERIFY(isAbout(found.find("nose to nose", "a", "b"), {{74, 126}}));
        QVERIFY(isAbout(found.find("nose to nose", "b", "a"), {{74, 126}}));
        for (const char* behavior : {"approach", "leave", "following", "nose to tail", "nose to body"}) {
            QVERIFY(isAbout(found.find(behavior, "b", "a"), {}));
        }
    }

    void theNearestPartNamesAContact() {
        const auto sniffer = [](int frame) { return Stance{{frame < 30 ? 0.0 : -50.0, -60}, M_PI / 2}; };
        const Ethogram found = applyRules(test::madeRecording({sniffer, sitting}, 60), defaultRules());
        QVERIFY(isAbout(found.find("nose to body", "a", "b"), {{0, 30}}));
        QVERIFY(isAbout(found.find("nose to tail", "a", "b"), {{30, 60}}));
        QVERIFY(isAbout(found.find("nose to nose", "a", "b"), {}));
    }

    void theHipsArePartOfTheBody() {
        // The second point lies 10 pixels to the side, 25 from the sniffer's nose; the midline is 35 away.
        const auto sniffer = [](int) { return Stance{{30, -85}, M_PI / 2}; };
        const auto contacts = [&](const QString& second) {
            const QStringList points{"nose", second, "right_ear", "body", "tail_base"};
            return applyRules(test::madeRecording({sniffer, sitting}, 30, points), defaultRules())
                .row("nose to body", "a", "b")
                .bouts;
        };
        QCOMPARE(contacts("left_hip"), (Bouts{{0, 30}}));
        QCOMPARE(contacts("left_ear"), Bouts());
    }

    void onlyTheOneBehindFollows() {
        const auto behind = [](int frame) { return Stance{stroll(frame).centre - QPointF(150, 0)}; };
        const Ethogram found = applyRules(test::madeRecording({stroll, behind}, 180), defaultRules());
        QVERIFY(isAbout(found.find("following", "b", "a"), {{60, 120}}));
        QVERIFY(isAbout(found.find("following", "a", "b"), {}));
        QVERIFY(isAbout(found.find("approach", "b", "a"), {}));
    }

    void rulesInCentimetresNeedAScale() {
        const RuleSet rules = rulesOf(R"({"version": 1, "rules": [
            {"kind": "moving", "name": "trot", "unit": "scale", "speed": 14},
            {"kind": "moving", "name": "gallop", "unit": "scale", "speed": 16}]})");
        TrackedRecording recording = test::madeRecording({stroll}, 180);
        test::Warnings warnings;
        QVERIFY(applyRules(recording, rules, warnings.control).rows.empty());
        PUGMARK_CONTAINS(warnings.text, "needs a scale");
        recording.settings.scale = {.to = {10, 0}, .length = 1};
        QVERIFY(isAbout(applyRules(recording, rules).find("trot"), {{60, 120}}));
        QVERIFY(isAbout(applyRules(recording, rules).find("gallop"), {}));
    }

    void rulesSurviveTheirFile() {
        RuleSet rules = defaultRules();
        rules.rules[5] = {"sniff", RuleKind::NearObject, false, RuleUnit::Pixels, 0, 12, 30, 1, 2, "cup", "nose"};
        const QTemporaryDir folder;
        writeRules(folder.filePath("rules.json"), rules);
        QCOMPARE(readRules(folder.filePath("rules.json")), rules);
        QCOMPARE(rulesOf("{}"), defaultRules());
    }

    void badRulesAreNamed() {
        const auto errorOf = [](const QByteArray& rule, const QByteArray& version = "1") {
            return test::errorOf([&] { rulesOf("{\"version\": " + version + ", \"rules\": [" + rule + "]}"); });
        };
        PUGMARK_CONTAINS(errorOf("", "2"), "newer Pugmark");
        PUGMARK_CONTAINS(errorOf(R"({"kind": "flying"})"), "rules.json: rule 1: \"kind\"");
        PUGMARK_CONTAINS(errorOf(R"({"kind": "moving", "sped": 1})"), "\"sped\"");
        PUGMARK_CONTAINS(errorOf(R"({"kind": "moving", "speed": -1})"), "speed must be");
        PUGMARK_CONTAINS(errorOf(R"({"kind": "moving", "unit": "pixels"})"), "\"speed\" is needed");
    }

    void noFramesAndAStopGiveNoRows() {
        QVERIFY(applyRules(test::madeRecording({stroll}, 0), defaultRules()).rows.empty());
        QVERIFY(applyRules(test::madeRecording({stroll}, 9), defaultRules(), {.shouldStop = [] { return true; }})
                    .rows.empty());
    }
};

PUGMARK_TEST(RulesTest)

} // namespace pugmark

#include "rules_test.moc"
