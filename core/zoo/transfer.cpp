#include "core/zoo/transfer.h"

#include "core/base/error.h"
#include "core/base/version.h"
#include "core/zoo/proxy.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QRegularExpression>
#include <QTimer>

#include <optional>

namespace pugmark {
namespace {

using End = TransferResult::End;

QNetworkRequest requestFrom(const QUrl& url, qint64 offset) {
    QNetworkRequest request(url);
    // Qt would follow redirects itself, but the checksum is in the redirect and each host may have its own proxy.
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    request.setRawHeader("User-Agent", QByteArray("Pugmark/") + version());
    request.setRawHeader("Accept-Encoding", "identity");
    if (offset > 0) {
        request.setRawHeader("Range", "bytes=" + QByteArray::number(offset) + '-');
    }
    return request;
}

/// Turns a reply, as it arrives, into bytes of the file and at last a result.
class Receiver {
public:
    Receiver(QNetworkReply& reply, QFile& file) : m_reply(reply), m_file(file) {}

    qint64 total() const { return m_total; }

    /// Takes what has arrived. No result means that more is to come.
    std::optional<TransferResult> receive() {
        const int status = m_reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        if (!m_accepted && status >= 200) {
            if (auto result = readHeaders(status)) {
                return result;
            }
            m_accepted = true;
        }
        if (m_accepted && m_reply.bytesAvailable() > 0) {
            const QByteArray block = m_reply.readAll();
            if (m_file.write(block) != block.size() || !m_file.flush()) {
                failToWrite();
            }
        }
        if (std::max(m_total, m_file.size()) > kMaxDownloadBytes) {
            return end(End::Refused, Text::tr("the file is over the limit of %1 bytes").arg(kMaxDownloadBytes));
        }
        if (!m_reply.isFinished()) {
            return std::nullopt;
        }
        if (m_reply.error() != QNetworkReply::NoError) {
            return end(End::Interrupted, m_reply.error() == QNetworkReply::RemoteHostClosedError
                                             ? Text::tr("the connection was closed early")
                                             : m_reply.errorString());
        }
        if (!m_accepted || m_file.size() < m_total) {
            return end(End::Interrupted, Text::tr("the connection was closed early"));
        }
        return end(End::Complete);
    }

    TransferResult end(End how, const QString& problem = {}) const {
        static const QRegularExpression checksum("^(?:W/)?\"?([0-9a-f]{64})\"?$");
        return {how, m_reply.url().resolved(QUrl::fromEncoded(m_reply.rawHeader("Location"))), problem,
                checksum.match(QString::fromLatin1(m_reply.rawHeader("X-Linked-Etag"))).captured(1)};
    }

private:
    std::optional<TransferResult> readHeaders(int status) {
        if (status / 100 == 3 && m_reply.hasRawHeader("Location")) {
            return end(End::Redirected);
        }
        if (status == 416 && m_file.size() > 0) {
            return end(End::Restart);
        }
        if (status != 200 && status != 206) {
            const QString reason = m_reply.attribute(QNetworkRequest::HttpReasonPhraseAttribute).toString();
            return end(End::Refused, Text::tr("the server answered %1 %2").arg(status).arg(reason.left(80)));
        }
        if (m_reply.rawHeader("Content-Type").startsWith("text/html")) {
            return end(End::Refused, Text::tr("the server sent a web page, perhaps to sign in to the network"));
        }
        if (status == 200) {
            m_total = m_reply.header(QNetworkRequest::ContentLengthHeader).toLongLong();
            if (!m_file.resize(0)) {
                failToWrite();
            }
            return std::nullopt;
        }
        static const QRegularExpression pattern(R"(^bytes (\d+)-\d+/(\d+|\*)$)");
        const auto range = pattern.match(QString::fromLatin1(m_reply.rawHeader("Content-Range")));
        if (!range.hasMatch() || range.captured(1).toLongLong() != m_file.size()) {
            return end(End::Restart);
        }
        m_total = range.captured(2).toLongLong();
        return std::nullopt;
    }

    [[noreturn]] void failToWrite() const {
        throw Error(m_file.fileName(), Text::tr("cannot be written (%1). Free some space, or set PUGMARK_MODELS to "
                                                "another folder.")
                                           .arg(m_file.errorString()));
    }

    QNetworkReply& m_reply;
    QFile& m_file;
    bool m_accepted = false;
    qint64 m_total = 0;
};

} // namespace

TransferResult transferRest(const QUrl& url, QFile& file, std::chrono::milliseconds stallTimeout, const QString& stage,
                            const JobControl& control) {
    QNetworkAccessManager network;
    network.setProxy(proxyFor(url));
    const std::unique_ptr<QNetworkReply> reply(network.get(requestFrom(url, file.size())));
    reply->setReadBufferSize(qint64{4} << 20);

    // The signals only wake the loop below, so that no exception has to pass through Qt's event dispatch.
    QEventLoop loop;
    QTimer poll;
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(&poll, &QTimer::timeout, &loop, &QEventLoop::quit);
    poll.start(50);

    Receiver receiver(*reply, file);
    QDeadlineTimer stall(stallTimeout);
    while (!control.stopRequested()) {
        loop.exec();
        const qint64 before = file.size();
        const auto result = receiver.receive();
        if (file.size() != before) {
            stall.setRemainingTime(stallTimeout);
            control.progress(stage, file.size(), receiver.total());
        }
        if (result) {
            return *result;
        }
        if (stall.hasExpired()) {
            return receiver.end(
                End::Interrupted,
                Text::tr("nothing arrived for %1 seconds").arg(std::chrono::duration<double>(stallTimeout).count()));
        }
    }
    return receiver.end(End::Stopped);
}

} // namespace pugmark
