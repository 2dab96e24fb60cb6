#include "core/zoo/discovery.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"
#include "tests/support/test.h"
#include "tests/zoo/scratch_store.h"

namespace pugmark {

class StoreTest : public QObject {
    Q_OBJECT

    QString modelFolder(const QString& name) const {
        for (const char* file : {"model.json", "pose.safetensors", "detector.safetensors", "log.txt"}) {
            m_store->put(name + '/' + file);
        }
        return m_store->path(name);
    }

    const QString m_mouse = "superanimal_topviewmouse_hrnet_w32";
    const QString m_resNet = "superanimal_topviewmouse_fasterrcnn_resnet50_fpn_v2";
    const QString m_mobileNet = "superanimal_topviewmouse_fasterrcnn_mobilenet_v3_large_fpn";
    std::optional<test::ScratchStore> m_store;

private Q_SLOTS:
    void init() { m_store.emplace(); }

    void storesListsExportsAndRemoves() {
        storeModel(m_store->put("snapshot.pt", "12345"), "souris à 2", false);
        QCOMPARE(listModels().size(), catalogue().size() + 1);
        QCOMPARE(listModels().back().name, "souris à 2");
        QCOMPARE(listModels().back().bytes, 5);

        exportModel("souris à 2", m_store->path("out/"));
        QCOMPARE(m_store->content("out/souris à 2.pt"), "12345");
        PUGMARK_CONTAINS(test::errorOf([&] { exportModel("souris à 2", m_store->path("out")); }), "exists already");

        removeModel("souris à 2");
        QCOMPARE(m_store->names("store"), QStringList{});
        QCOMPARE(m_store->content("snapshot.pt"), "12345");
    }

    void aFolderIsSharedWithoutItsUnfinishedRun() {
        const QStringList files{"README.md", "detector.pt",         "model.json",
                                "pose.pt",   "pytorch_config.yaml", "training.json"};
        for (const QString& file : files + QStringList{"resume/state.safetensors"}) {
            m_store->put("store/horse/" + file, R"({"architecture": "hrnet_w32", "keypoints": ["hoof", "ear"]})");
        }
        const ListedModel listed = listModels().back();
        QCOMPARE(listed.architecture, "hrnet_w32");
        QVERIFY(listed.keypoints == 2 && listed.unfinished);
        exportModel("horse", m_store->path("plain"));
        shareModel("horse", m_store->path("out/"));
        QCOMPARE(m_store->names("plain"), files);
        QCOMPARE(m_store->names("out/horse"), files);
        QCOMPARE(m_store->content("out/horse/README.md"), m_store->content("store/horse/README.md"));
        PUGMARK_CONTAINS(test::errorOf([&] { shareModel("horse", m_store->path("out")); }), "exists already");
    }

    void aCheckpointIsSharedWithACard() {
        const QString file = m_store->put("store/" + m_mouse + ".pt");
        const QString folder = shareModel("superanimal_topviewmouse", m_store->path("out"));
        QCOMPARE(sharedCheckpoint(folder), m_store->path("out/" + m_mouse + ".pt"));
        PUGMARK_CONTAINS(QString(m_store->content("out/README.md")), sha256OfFile(file));
        PUGMARK_CONTAINS(QString(m_store->content("out/README.md")), "non-commercial");
        QCOMPARE(sharedCheckpoint(storeFolder()), "");
    }

    void anyWishGivesAFreeName() {
        m_store->put("store/mice.pt");
        m_store->put("store/mice-2/resume/settings.json");
        QCOMPARE(freeModelName("mice"), "mice-3");
        QCOMPARE(freeModelName("../día <1>."), "día -1");
        for (const QString& wish : {QString(), QString("starter-mouse"), QString("🐭"), QString(300, 'x')}) {
            checkModelName(freeModelName(wish));
        }
    }

    void replacesOnlyOnRequest() {
        storeModel(m_store->put("first.pt", "first"), "mine", false);
        const QString folder = modelFolder("run");
        PUGMARK_CONTAINS(test::errorOf([&] { storeModel(folder, "mine", false); }), "installed already");
        PUGMARK_CONTAINS(test::errorOf([&] { storeModel(m_store->path("none.pt"), "mine", true); }), "cannot be read");
        QCOMPARE(m_store->content("store/mine.pt"), "first");
        storeModel(folder, "mine", true);
        QCOMPARE(m_store->names("store"), QStringList{"mine"});
        QCOMPARE(m_store->names("store/mine"), (QStringList{"detector.safetensors", "model.json", "pose.safetensors"}));
    }

    void namesStayInsideTheStore() {
        const QString outside = m_store->put("outside.pt");
        m_store->put("store/other.pt");
        for (const char* name : {"../outside", "", ".", "a/b", "starter-mouse", "SuperAnimal_Quadruped"}) {
            QVERIFY2(!test::errorOf([&] { storeModel(outside, name, true); }).isEmpty(), name);
            QVERIFY2(!test::errorOf([&] { removeModel(name); }).isEmpty(), name);
        }
        QVERIFY(QFile::exists(outside));
        QCOMPARE(m_store->names("store"), QStringList{"other.pt"});
    }

    void removingALinkLeavesWhatItPointsTo() {
        QVERIFY(QDir().mkpath(storeFolder()));
        QVERIFY(QFile::link(modelFolder("shared"), m_store->path("store/linked")));
        removeModel("linked");
        QCOMPARE(m_store->names("store"), QStringList{});
        QCOMPARE(m_store->names("shared").size(), 4);
    }

    void theDefaultIsSuperAnimalOnceItCanRun() {
        m_store->put("store/" + m_mouse + ".pt");
        QCOMPARE(resolveModel({}).name, "starter-mouse");
        m_store->put("store/" + m_mobileNet + ".pt");
        const ModelLocation model = resolveModel({});
        QCOMPARE(model.name, m_mouse);
        QCOMPARE(resolveDetector({}, model, 27).name, m_mobileNet);
        m_store->put("store/" + m_resNet + ".pt");
        QCOMPARE(resolveDetector({}, model, 27).name, m_resNet);
        QCOMPARE(resolveDetector("fasterrcnn_mobilenet_v3_large_fpn", model, 27).name, m_mobileNet);
        PUGMARK_CONTAINS(test::errorOf([&] { resolveDetector({}, model, 39); }), "models get superanimal_quadruped_");
    }

    void aFileCannotBorrowAKnownName() {
        const ModelLocation model = resolveModel(m_store->put(m_mouse + ".pt"));
        QCOMPARE(model.name, "local-" + m_mouse);
        const QString beside = m_store->put(m_mobileNet + ".pt");
        QCOMPARE(resolveDetector({}, model, 27).path, beside);
        QCOMPARE(resolveModel(modelFolder("starter-mouse") + '/').name, "local-starter-mouse");
    }

    void aModelFolderBringsItsDetector() {
        m_store->put("store/" + m_resNet + ".pt");
        QCOMPARE(resolveDetector({}, resolveModel(modelFolder("run")), 27).path,
                 m_store->path("run/detector.safetensors"));
    }

    void saysHowToGetWhatIsMissing() {
        const auto errorFor = [](const QString& name) { return test::errorOf([&] { resolveModel(name); }); };
        PUGMARK_CONTAINS(errorFor("superanimal_topviewmouse"), "pugmark models get " + m_mouse);
        PUGMARK_CONTAINS(errorFor("nonesuch"), "pugmark models list");
        PUGMARK_CONTAINS(errorFor(m_store->path("gone.pt")), "no such file");
        PUGMARK_CONTAINS(errorFor(m_resNet), "is a detector");
    }

    void findsWhatDeepLabCutDownloaded() {
        const QString conda = QDir::home().filePath("miniconda3/envs/dlc/lib/python3.10/site-packages/deeplabcut/"
                                                    "modelzoo/checkpoints/" +
                                                    m_mouse + ".pt");
        writeFile(conda, "weights");
        const QString cached = m_store->put("hf/hub/models--mwmathis--DeepLabCutModelZoo-SuperAnimal-TopViewMouse/"
                                            "snapshots/abc/" +
                                            m_resNet + ".pt");
        qputenv("HF_HOME", m_store->path("hf").toLocal8Bit());
        const QString named = m_store->put("usb/" + m_mobileNet + ".pt");
        QMultiMap<QString, QString> found;
        for (const FoundModel& model : findExistingModels({m_store->path("usb"), m_store->path("usb")})) {
            found.insert(model.path, model.entry->name);
        }
        QCOMPARE(found.values(conda), QStringList{m_mouse});
        QCOMPARE(found.values(cached), QStringList{m_resNet});
        QCOMPARE(found.values(named), QStringList{m_mobileNet});
    }
};

PUGMARK_TEST(StoreTest)

} // namespace pugmark

#include "store_test.moc"
