#include "core/zoo/download.h"
#include "core/zoo/proxy.h"
#include "core/zoo/store.h"
#include "tests/support/test.h"
#include "tests/zoo/loopback_hub.h"
#include "tests/zoo/scratch_store.h"

#include <QLockFile>

namespace pugmark {

class DownloadTest : public QObject {
    Q_OBJECT

    using Hub = test::LoopbackHub;

    DownloadSummary download(const JobControl& control = {}) const { return downloadModel(m_options, control); }
    QString downloadError() const {
        return test::errorOf([&] { download(); });
    }
    QByteArray installedContent() const { return readFile(installedPath(m_options.entry.name), 1 << 20); }
    void serveContent() {
        m_hub->answer = [this](const Hub::Request& request) { return Hub::fileReply(request, m_content); };
    }

    QByteArray m_content;
    DownloadOptions m_options;
    std::optional<Hub> m_hub;
    std::optional<test::ScratchStore> m_store;

private Q_SLOTS:
    void init() {
        m_content = "PK\x03\x04";
        for (int number = 0; number < 20'000; ++number) {
            m_content += QByteArray::number(number);
        }
        m_content += "PK\x05\x06";
        m_options = {.entry = *findInCatalogue("superanimal_topviewmouse"), .termsAccepted = true};
        m_options.entry.sha256 = Hub::sha256(m_content);
        m_store.emplace();
        m_hub.emplace().becomeEndpoint();
        serveContent();
    }

    void installsTheCheckedFile() {
        Progress last;
        const auto note = [&](const Progress& progress) { last = progress.total > 0 ? progress : last; };
        const DownloadSummary summary = download({.onProgress = note});
        QCOMPARE(installedContent(), m_content);
        QCOMPARE(m_store->names("store"), QStringList{"superanimal_topviewmouse_hrnet_w32.pt"});
        QVERIFY(summary.checkedAgainst == ChecksumSource::Catalogue);
        QCOMPARE(last.done, m_content.size());
        QCOMPARE(last.total, m_content.size());
        QCOMPARE(m_hub->requests.at(0).target(), "/mwmathis/DeepLabCutModelZoo-SuperAnimal-TopViewMouse/resolve/" +
                                                     m_options.entry.revision +
                                                     "/superanimal_topviewmouse_hrnet_w32.pt");
    }

    void theBackboneHasAnotherNameOnTheHub() {
        m_options.entry = *findInCatalogue(kImageNetBackbone);
        QCOMPARE(missingFor(m_options.entry).size(), 1);
        PUGMARK_CONTAINS(downloadError(), "its checksum is");
        m_options.entry.sha256 = Hub::sha256(m_content);
        download();
        QCOMPARE(m_hub->requests.back().target(), "/timm/resnet18.a1_in1k/resolve/main/model.safetensors");
        QCOMPARE(m_store->names("store"), QStringList{"imagenet-resnet18.safetensors"});
        QCOMPARE(installedContent(), m_content);
    }

    void asksForNothingBeforeTheTermsAreAccepted() {
        m_options.termsAccepted = false;
        PUGMARK_CONTAINS(downloadError(), "accepted its terms");
        QVERIFY(m_hub->requests.empty());
    }

    void followsARedirectAndUsesItsChecksum() {
        m_options.entry.sha256.clear();
        Hub files;
        QByteArray served = m_content + "!";
        files.answer = [&](const Hub::Request& request) { return Hub::fileReply(request, served); };
        m_hub->answer = [&](const Hub::Request&) {
            return Hub::redirectReply(files.address() + "/a?b=%2F", m_content);
        };
        PUGMARK_CONTAINS(downloadError(), "checksum");
        served = m_content;
        QVERIFY(download().checkedAgainst == ChecksumSource::Hub);
        QCOMPARE(files.requests.back().target(), "/a?b=%2F");
        QCOMPARE(installedContent(), m_content);
    }

    void warnsIfNoChecksumIsKnown() {
        m_options.entry.sha256.clear();
        QString warning;
        QVERIFY(download({.onWarning = [&](const QString& text) { warning = text; }}).checkedAgainst ==
                ChecksumSource::None);
        PUGMARK_CONTAINS(warning, "No checksum is known");
    }

    void goesOnAfterADroppedConnection() {
        m_hub->answer = [&](const Hub::Request& request) { return Hub::fileReply(request, m_content).left(40'000); };
        download();
        QCOMPARE(installedContent(), m_content);
        QVERIFY(m_hub->requests.back().from() > 0);
    }

    void keepsWhatArrivedWhenStopped() {
        m_hub->hangs = true;
        m_hub->answer = [&](const Hub::Request& request) { return Hub::fileReply(request, m_content).left(40'000); };
        bool arrived = false;
        const DownloadSummary first =
            download({.onProgress = [&](const Progress&) { arrived = true; }, .shouldStop = [&] { return arrived; }});
        QVERIFY(first.stopped && first.bytes > 0);
        QVERIFY(installedPath(m_options.entry.name).isEmpty());

        serveContent();
        QCOMPARE(download().resumedFrom, first.bytes);
        QCOMPARE(m_hub->requests.back().from(), first.bytes);
        QCOMPARE(installedContent(), m_content);
    }

    void startsAgainIfTheServerCannotResume() {
        writeFile(partialDownloadPath(m_options.entry), m_content + "too long");
        download();
        QCOMPARE(installedContent(), m_content);

        writeFile(partialDownloadPath(m_options.entry), m_content.left(100));
        m_hub->answer = [&](const Hub::Request&) { return Hub::reply("200 OK", {}, m_content); };
        QCOMPARE(download().bytes, m_content.size());
    }

    void givesUpOnASilentServer() {
        m_hub->hangs = true;
        m_hub->answer = [](const Hub::Request&) { return QByteArray(); };
        m_options.stallTimeout = std::chrono::milliseconds(1);
        PUGMARK_CONTAINS(downloadError(), "nothing arrived");
    }

    void installsNothingFromABadAnswer_data() {
        QTest::addColumn<QByteArray>("reply");
        QTest::newRow("404 Not Found") << Hub::reply("404 Not Found");
        QTest::newRow("so it was deleted") << Hub::reply("200 OK", {}, "other bytes");
        QTest::newRow("web page") << Hub::reply("200 OK", "Content-Type: text/html\r\n", "<html>");
        QTest::newRow("redirects without end") << Hub::reply("302 Found", "Location: /again\r\n");
        QTest::newRow("unsafe address") << Hub::reply("302 Found", "Location: data:,weights\r\n");
        QTest::newRow("over the limit") << QByteArray("HTTP/1.1 200 OK\r\nContent-Length: 9000000000\r\n\r\n");
    }
    void installsNothingFromABadAnswer() {
        QFETCH(QByteArray, reply);
        m_hub->answer = [&](const Hub::Request&) { return reply; };
        PUGMARK_CONTAINS(downloadError(), QTest::currentDataTag());
        QCOMPARE(m_store->names("store"), QStringList{});
    }

    void refusesASecondDownloadOfTheSameFile() {
        QVERIFY(QDir().mkpath(storeFolder()));
        QLockFile lock(partialDownloadPath(m_options.entry) + ".lock");
        QVERIFY(lock.tryLock());
        PUGMARK_CONTAINS(downloadError(), "being downloaded already");
    }

    void refusesAnEndpointThatIsNoAddress() {
        qputenv("HF_ENDPOINT", "my mirror");
        PUGMARK_CONTAINS(test::errorOf([&] { downloadUrl(m_options.entry); }), "HF_ENDPOINT");
    }

    void goesThroughTheProxyUnlessExempt() {
        Hub proxy;
        proxy.answer = m_hub->answer;
        qputenv("http_proxy", proxy.address());
        download();
        QCOMPARE(proxy.requests.at(0).target(), downloadUrl(m_options.entry).toString());
        QVERIFY(m_hub->requests.empty());

        qputenv("NO_PROXY", "localhost, 127.0.0.1");
        download();
        QCOMPARE(proxy.requests.size(), 1U);
        QCOMPARE(m_hub->requests.size(), 1U);
    }

    void readsTheProxyVariables() {
        const QUrl url("https://hub.example/file");
        qputenv("ALL_PROXY", "socks5://me:secret@127.0.0.1");
        QCOMPARE(proxyFor(url), QNetworkProxy(QNetworkProxy::Socks5Proxy, "127.0.0.1", 1080, "me", "secret"));
        qputenv("https_proxy", "127.0.0.1:3128");
        qputenv("no_proxy", "b.example");
        QCOMPARE(proxyFor(url).port(), 3128);
        qputenv("no_proxy", ".example");
        QCOMPARE(proxyFor(url).type(), QNetworkProxy::NoProxy);
        qunsetenv("no_proxy");
        qputenv("https_proxy", "ftp://me:secret@127.0.0.1");
        const QString message = test::errorOf([&] { proxyFor(url); });
        PUGMARK_CONTAINS(message, "https_proxy");
        QVERIFY(!message.contains("secret"));
    }

    void aPoseModelBringsOneDetector() {
        const CatalogueEntry& pose = *findInCatalogue("superanimal_quadruped");
        QCOMPARE(missingFor(pose), (std::vector{&pose, detectorsFor(39).front()}));
        m_store->put("store/" + detectorsFor(39).back()->fileName());
        QCOMPARE(missingFor(pose), std::vector{&pose});
    }
};

PUGMARK_TEST(DownloadTest)

} // namespace pugmark

#include "download_test.moc"
