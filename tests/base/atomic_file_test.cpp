#include "core/base/atomic_file.h"
#include "tests/support/test.h"

#include <QDir>
#include <QTemporaryDir>

using namespace pugmark;

class AtomicFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void replacesOnlyOnCommit() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("new folder/résultat.csv");
        writeFile(path, "old");
        for (const bool commit : {false, true}) {
            {
                AtomicFile file(path);
                QFile temporary(file.temporaryPath());
                QVERIFY(temporary.open(QIODevice::WriteOnly));
                temporary.write("new");
                temporary.close();
                QCOMPARE(readFile(path, 10), "old");
                if (commit) {
                    file.commit();
                }
            }
            QCOMPARE(readFile(path, 10), commit ? "new" : "old");
            QCOMPARE(QFileInfo(path).dir().entryList(QDir::Files | QDir::Hidden), QStringList{"résultat.csv"});
        }
    }

    void namesWhatCannotBeWrittenOrRead() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("file");
        writeFile(path, "0123456789");
        PUGMARK_CONTAINS(test::errorOf([&] { writeFile(path + "/below", "x"); }), path);
        PUGMARK_CONTAINS(test::errorOf([&] { readFile(path, 9); }), path);
        PUGMARK_CONTAINS(test::errorOf([&] { readFile(path + "-missing", 9); }), path + "-missing");
        PUGMARK_CONTAINS(test::errorOf([&] { readFile(folder.path(), 9); }), folder.path());
    }
};

PUGMARK_TEST(AtomicFileTest)
#include "atomic_file_test.moc"
