#pragma once

#include "core/base/error.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>

#include <functional>

namespace pugmark::test {

/// A small HTTP server on this computer that stands in for the model hub, or for a proxy. It answers while its thread
/// runs an event loop.
class LoopbackHub {
public:
    struct Request {
        QString head; ///< The request line and the headers.

        QString target() const { return head.section(' ', 1, 1); }
        /// Where the Range header starts; 0 without one.
        qsizetype from() const { return QRegularExpression("Range: bytes=(\\d+)-").match(head).captured(1).toInt(); }
    };

    LoopbackHub() {
        PUGMARK_CHECK(m_server.listen(QHostAddress::LocalHost));
        QObject::connect(&m_server, &QTcpServer::newConnection, [this] {
            while (QTcpSocket* socket = m_server.nextPendingConnection()) {
                QObject::connect(socket, &QTcpSocket::readyRead, [this, socket] { serve(*socket); });
            }
        });
    }

    QByteArray address() const { return "http://127.0.0.1:" + QByteArray::number(m_server.serverPort()); }

    /// Sends every download of this process and its children here, and through no proxy.
    void becomeEndpoint() const {
        qputenv("HF_ENDPOINT", address());
        for (const QByteArray name : {"http_proxy", "https_proxy", "all_proxy", "no_proxy"}) {
            qunsetenv(name);
            qunsetenv(name.toUpper());
        }
    }

    static QByteArray reply(const QByteArray& status, const QByteArray& headers = {}, const QByteArray& body = {}) {
        return "HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: " + QByteArray::number(body.size()) +
               "\r\n" + headers + "\r\n" + body;
    }
    /// The part of `content` that was asked for.
    static QByteArray fileReply(const Request& request, const QByteArray& content) {
        if (request.from() == 0) {
            return reply("200 OK", {}, content);
        }
        if (request.from() >= content.size()) {
            return reply("416 Range Not Satisfiable");
        }
        const QString range = QString("Content-Range: bytes %1-%2/%3\r\n")
                                  .arg(request.from())
                                  .arg(content.size() - 1)
                                  .arg(content.size());
        return reply("206 Partial Content", range.toLatin1(), content.mid(request.from()));
    }
    /// As the hub answers for a large file: elsewhere, with the checksum.
    static QByteArray redirectReply(const QByteArray& location, const QByteArray& content) {
        return reply("302 Found", "Location: " + location + "\r\nX-Linked-Etag: \"" + sha256(content) + "\"\r\n");
    }
    static QByteArray sha256(const QByteArray& content) {
        return QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
    }

    std::function<QByteArray(const Request&)> answer = [](const Request&) { return reply("404 Not Found"); };
    bool hangs = false; ///< Leave the connection open after the answer.
    std::vector<Request> requests;

private:
    void serve(QTcpSocket& socket) {
        if (socket.peek(1 << 16).endsWith("\r\n\r\n")) {
            requests.push_back({QString::fromLatin1(socket.readAll())});
            socket.write(answer(requests.back()));
            if (!hangs) {
                socket.disconnectFromHost();
            }
        }
    }

    QTcpServer m_server;
};

} // namespace pugmark::test
