#include "core/base/atomic_file.h"
#include "core/checkpoint/safetensors.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace pugmark {

class SafetensorsTest : public QObject {
    Q_OBJECT

    /// One array "a" of that type, shape and place, in the format's own words.
    static QByteArray fileOf(const QByteArray& type, const QByteArray& shape, const QByteArray& offsets,
                             const QByteArray& data) {
        QByteArray header = "{'__metadata__':{'by':'test'},'a':{'dtype':'" + type + "','shape':[" + shape +
                            "],'data_offsets':[" + offsets + "]}}";
        header.replace('\'', '"');
        return static_cast<char>(header.size()) + QByteArray(7, '\0') + header + data;
    }
    QString path() const { return m_folder.filePath("weights.safetensors"); }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void readsThePublishedLayout() {
        writeFile(path(), fileOf("BF16", "1,2", "0,4", QByteArray::fromHex("c03f00c0")));
        const Weights weights = readSafetensors(path());
        QCOMPARE(weights.size(), 1U);
        QCOMPARE(weights.at("a").shape, (std::vector<std::int64_t>{1, 2}));
        QCOMPARE(weights.at("a").values, (std::vector<float>{1.5, -2}));
    }

    void readsBackWhatItWrites() {
        const Weights weights{{"b", {{2}, {0.1F, -3}}}, {"empty", {{0, 5}, {}}}, {"scalar", {{}, {7}}}};
        writeSafetensors(path(), weights, StoredType::Float32);
        const Weights whole = readSafetensors(path());
        for (const auto& [name, array] : weights) {
            QCOMPARE(whole.at(name).shape, array.shape);
            QCOMPARE(whole.at(name).values, array.values);
        }
        writeSafetensors(path(), weights, StoredType::Float16);
        QCOMPARE(readSafetensors(path()).at("b").values, (std::vector<float>{0.0999755859375F, -3}));
    }

    void keepsTheOldFileIfHalfPrecisionOverflows() {
        writeSafetensors(path(), {{"a", {{1}, {1}}}}, StoredType::Float16);
        PUGMARK_CONTAINS(test::errorOf([&] {
                             writeSafetensors(path(), {{"a", {{1}, {1e5}}}}, StoredType::Float16);
                         }),
                         "too large for float16");
        QCOMPARE(readSafetensors(path()).at("a").values.at(0), 1.0F);
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("truncated") << fileOf("F32", "2", "0,8", "1234");
        QTest::newRow("bytes after the last array") << fileOf("F32", "1", "0,4", "12345");
        QTest::newRow("does not fit its data") << fileOf("F32", "4000000000,4000000000", "0,4", "1234");
        QTest::newRow("out of place") << fileOf("F32", "1", "4,8", "12345678");
        QTest::newRow("unsupported type") << fileOf("C64", "1", "0,8", "12345678");
        QTest::newRow("not JSON") << fileOf("F32", "1,,", "0,4", "1234");
        QTest::newRow("ending .pt") << QByteArray("PK\x03\x04 and so on");
    }
    void refuses() {
        QFETCH(QByteArray, content);
        writeFile(path(), content);
        PUGMARK_CONTAINS(test::errorOf([&] { readSafetensors(path()); }), QTest::currentDataTag());
    }
};

PUGMARK_TEST(SafetensorsTest)

} // namespace pugmark

#include "safetensors_test.moc"
