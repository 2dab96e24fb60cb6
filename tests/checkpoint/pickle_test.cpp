#include "core/checkpoint/pickle.h"
#include "tests/support/test.h"

namespace pugmark {

class PickleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsTextAndBinaryProtocols_data() {
        // Python's pickle.dumps({"n": -70000, "f": 1.5, "s": "é€", "l": [True, None, (2**40,)]}, protocol).
        QTest::addColumn<QByteArray>("hex");
        QTest::newRow("0") << QByteArray(
            "286470300a566e0a70310a492d37303030300a7356660a70320a46312e350a7356730a70330a56e95c75323061630a70340a73566c"
            "0a70350a286c70360a4930310a614e61284c313039393531313632373737364c0a7470370a61732e");
        QTest::newRow("2") << QByteArray(
            "80027d71002858010000006e71014a90eefeff5801000000667102473ff800000000000058010000007371035805000000c3a9e282"
            "ac710458010000006c71055d710628884e8a0600000000000185710765752e");
        QTest::newRow("5") << QByteArray("8005953b000000000000007d94288c016e944a90eefeff8c016694473ff80000000000008c017"
                                         "3948c05c3a9e282ac948c016c945d9428884e8a06000000000001859465752e");
    }
    void readsTextAndBinaryProtocols() {
        QFETCH(QByteArray, hex);
        const Pickle pickle(QByteArray::fromHex(hex), "data.pkl");
        const PickleValue& root = pickle.root();
        QCOMPARE(root.entries.size(), 4U);
        QCOMPARE(root.find("n")->integer, -70000);
        QCOMPARE(root.find("f")->real, 1.5);
        QCOMPARE(root.find("s")->text(), "é€");
        const auto& items = root.find("l")->items;
        QCOMPARE(items.size(), 3U);
        QVERIFY(items[0]->kind == PickleValue::Kind::Bool && items[0]->integer == 1);
        QVERIFY(items[1]->kind == PickleValue::Kind::None);
        QCOMPARE(items[2]->items.at(0)->integer, std::int64_t{1} << 40);
    }

    void describesACallWithoutMakingIt() {
        const Pickle pickle("cbuiltins\nlen\n(Vabc\ntR.", "data.pkl");
        QVERIFY(pickle.root().kind == PickleValue::Kind::Object);
        QCOMPARE(pickle.root().bytes, "builtins.len");
        QCOMPARE(pickle.root().items.at(0)->text(), "abc");
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("data");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& data, const char* message) {
            QTest::newRow(name) << data << QString(message);
        };
        row("no end", "N", "ends too soon");
        row("a length past the end", "\x8d\xff\xff\xff\xff\xff\xff\xff\x7f.", "ends too soon");
        row("an unknown instruction", "\xff.", "is unknown");
        row("a later protocol", "\x80\x06N.", "newer than 5");
        row("an empty stack", "R.", "lacks its operands");
        row("an unknown memo", "h\x05.", "lacks its operands");
        row("a list that holds itself", "]2a.", "contains itself");
        row("deep nesting", "N" + QByteArray(100'000, '\x85') + ".", "nests deeper");
        row("sharing that doubles 60 times", "N" + QByteArray("2\x86").repeated(60) + ".", "more values than");
    }
    void refuses() {
        QFETCH(QByteArray, data);
        QFETCH(QString, message);
        PUGMARK_CONTAINS(test::errorOf([&] { const Pickle pickle(data, "data.pkl"); }), message);
    }
};

PUGMARK_TEST(PickleTest)

} // namespace pugmark

#include "pickle_test.moc"
