#include "core/formats/dlc_csv_writer.h"
#include "core/formats/dlc_hdf5_writer.h"
#include "core/formats/timestamps_writer.h"
#include "core/pose/vocabularies.h"
#include "tests/formats/scratch.h"

#include <QScopeGuard>

#include <csignal>
#include <future>
#include <sys/resource.h>

namespace pugmark::test {

class WritersTest : public QObject {
    Q_OBJECT

    /// Its frames are consecutive, with points present, missing and bridged.
    static Tracks sample(const Skeleton& skeleton, const QStringList& individuals, int frames) {
        Tracks tracks(skeleton, individuals, 3);
        for (int frame = 0; frame < frames; ++frame) {
            std::vector<Pose> poses(individuals.size(), Pose(skeleton.size()));
            for (int slot = 0; slot < individuals.size() * skeleton.size(); ++slot) {
                const auto x = static_cast<float>(frame + 1) / 3;
                const Keypoint point{x, static_cast<float>(slot) - 0.1F, slot % 3 == 1 ? 0 : 0.7F};
                poses[slot / skeleton.size()][slot % skeleton.size()] = (slot + frame) % 4 == 3 ? Keypoint{} : point;
            }
            tracks.append(poses);
        }
        return tracks;
    }

    static void write(const QString& path, const Tracks& tracks, const DlcWriterOptions& options = {},
                      bool finish = true) {
        const auto stream = [&](auto&& writer) {
            for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
                std::vector<Pose> poses;
                for (int individual = 0; individual < tracks.individualCount(); ++individual) {
                    poses.emplace_back(tracks.pose(frame, individual).begin(), tracks.pose(frame, individual).end());
                }
                writer.append(frame, tracks.rowNames.value(frame - tracks.firstFrame()), poses);
            }
            if (finish) {
                writer.finish();
            }
        };
        if (path.endsWith(".csv")) {
            stream(DlcCsvWriter(path, "net", tracks.skeleton(), tracks.individuals(), options));
        } else {
            stream(DlcHdf5Writer(path, "net", tracks.skeleton(), tracks.individuals(), options));
        }
    }

    static bool sameBits(const Tracks& a, const Tracks& b) {
        const auto same = [](const Keypoint& p, const Keypoint& q) {
            return p.present() ? p.x == q.x && p.y == q.y && p.confidence == q.confidence : !q.present();
        };
        bool alike =
            a.frameCount() == b.frameCount() && a.skeleton() == b.skeleton() && a.individuals() == b.individuals();
        for (std::int64_t row = 0; alike && row < a.frameCount() * a.individualCount(); ++row) {
            const auto pose = [&](const Tracks& tracks) {
                return tracks.pose(tracks.firstFrame() + row / a.individualCount(),
                                   static_cast<int>(row % a.individualCount()));
            };
            alike = std::ranges::equal(pose(a), pose(b), same);
        }
        return alike;
    }

private Q_SLOTS:
    void spellsDeepLabCutsLayout() {
        const Scratch scratch;
        const QString path = scratch.folder.filePath("a.csv");
        write(path, sample({{"nose", "=1+1"}}, {"m"}, 3));
        QCOMPARE(readFile(path, 1000), "scorer,net,net,net,net,net,net\n"
                                       "individuals,m,m,m,m,m,m\n"
                                       "bodyparts,nose,nose,nose,'=1+1,'=1+1,'=1+1\n"
                                       "coords,x,y,likelihood,x,y,likelihood\n"
                                       "3,0.33333334,-0.1,0.7,0.33333334,0.9,0\n"
                                       "4,0.6666667,-0.1,0.7,0.6666667,0.9,0\n"
                                       "5,1,-0.1,0.7,,,\n");
    }

    void roundTrips() {
        const Skeleton awkward{{"=cmd", "'-a", "b,\"c\"", "d;e", "ř\\u0041🐭", "two\nlines"}};
        Tracks named = sample(awkward, {"@one", "zoë"}, 3);
        named.rowNames = QStringList{"-1.png", "a, b.png", "é.png"};
        const Scratch scratch;
        for (const char* name : {"é 1.csv", "é 1.h5"}) {
            const QString path = scratch.folder.filePath(name);
            // Many chunks; column names past 64 KB; no rows; names that need escaping.
            for (const Tracks& tracks :
                 {sample(topViewMouseSkeleton(), {"a"}, 5000), sample(quadrupedSkeleton(), defaultIndividuals(20), 5),
                  sample(awkward, {"a"}, 0), named}) {
                write(path, tracks);
                const Tracks back = readTracks(path);
                QVERIFY2(sameBits(tracks, back), name);
                QCOMPARE(back.scorer, "net");
                QCOMPARE(back.rowNames, tracks.rowNames);
                QCOMPARE(back.firstFrame(), tracks.frameCount() > 0 && tracks.rowNames.isEmpty() ? 3 : 0);
                QCOMPARE(fileKind(path), FileKind::Tracks);
            }
            write(path, sample(awkward, {"unwritten"}, 2), {.singleAnimalLayout = true});
            QVERIFY(sameBits(readTracks(path), sample(awkward, {"animal0"}, 2)));
        }
    }

    void keepsTheOldFileUnlessFinished() {
        const Tracks tracks = sample(topViewMouseSkeleton(), {"a"}, 3000);
        for (const char* name : {"a.csv", "a.h5"}) {
            const Scratch scratch;
            const QString path = scratch.write(name, "old");
            write(path, tracks, {}, false);
            {
                // A limit on the size of files stands in for a full disk.
                rlimit usual{};
                getrlimit(RLIMIT_FSIZE, &usual);
                const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
                const rlimit small{200'000, usual.rlim_max};
                std::signal(SIGXFSZ, SIG_IGN);
                setrlimit(RLIMIT_FSIZE, &small);
                PUGMARK_CONTAINS(errorOf([&] { write(path, tracks); }), path + ": cannot be written");
            }
            QCOMPARE(readFile(path, 10), "old");
            QCOMPARE(QDir(scratch.folder.path()).entryList(QDir::Files), QStringList{name});
            write(path, tracks);
            QVERIFY(sameBits(readTracks(path), tracks));
        }
    }

    void aChangedNumberIsNoticed() {
        const Scratch scratch;
        const QString path = scratch.folder.filePath("a.h5");
        write(path, sample({{"nose"}}, {"a"}, 3));
        const auto bytesOf = [](double value) {
            return QByteArray(reinterpret_cast<const char*>(&value), sizeof value);
        };
        writeFile(path, readFile(path, 1 << 20).replace(bytesOf(0.6666667), bytesOf(5)));
        PUGMARK_CONTAINS(errorOf([&] { readTracks(path); }), "damaged");
    }

    void worksOnSeveralThreads() {
        const Scratch scratch;
        const Tracks tracks = sample(topViewMouseSkeleton(), {"a"}, 300);
        std::vector<std::future<bool>> results;
        for (int thread = 0; thread < 4; ++thread) {
            results.push_back(std::async(std::launch::async, [&, thread] {
                const QString path = scratch.folder.filePath(QString::number(thread) + ".h5");
                write(path, tracks);
                return sameBits(readTracks(path), tracks);
            }));
        }
        QVERIFY(std::ranges::all_of(results, &std::future<bool>::get));
    }

    void writesTimestamps() {
        const Scratch scratch;
        const QString path = scratch.folder.filePath("times.csv");
        TimestampsWriter writer(path);
        writer.append(0, 0);
        writer.append(1, 1.0 / 30);
        writer.append(2, std::nan(""));
        writer.finish();
        QCOMPARE(readFile(path, 100), "frame,seconds\n0,0.000000\n1,0.033333\n2,\n");
    }
};

PUGMARK_TEST(WritersTest)

} // namespace pugmark::test

#include "writers_test.moc"
