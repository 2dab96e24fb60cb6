#include "core/zoo/proxy.h"

#include "core/base/error.h"

#include <algorithm>

namespace pugmark {
namespace {

QString proxyVariable(const QString& name) {
    const QString lower = qEnvironmentVariable(qPrintable(name));
    return (lower.isEmpty() ? qEnvironmentVariable(qPrintable(name.toUpper())) : lower).trimmed();
}

bool exempts(const QString& pattern, const QUrl& url) {
    QString domain = pattern.trimmed().toLower();
    if (domain == "*") {
        return true;
    }
    if (domain.contains('/')) {
        return QHostAddress(url.host()).isInSubnet(QHostAddress::parseSubnet(domain));
    }
    while (domain.startsWith('*') || domain.startsWith('.')) {
        domain.remove(0, 1);
    }
    const QString host = '.' + url.host();
    const QString withPort = host + ':' + QString::number(url.port(url.scheme() == "https" ? 443 : 80));
    return !domain.isEmpty() && (host.endsWith('.' + domain) || withPort.endsWith('.' + domain));
}

} // namespace

QNetworkProxy proxyFor(const QUrl& url) {
    QString variable = url.scheme() + "_proxy";
    if (proxyVariable(variable).isEmpty()) {
        variable = "all_proxy";
    }
    const QString value = proxyVariable(variable);
    const QStringList exemptions = proxyVariable("no_proxy").split(',');
    if (value.isEmpty() || std::ranges::any_of(exemptions, [&](const QString& item) { return exempts(item, url); })) {
        return {QNetworkProxy::NoProxy};
    }
    const QUrl proxy(value.contains("://") ? value : "http://" + value);
    const bool socks = proxy.scheme() == "socks5" || proxy.scheme() == "socks5h";
    if (proxy.host().isEmpty() || (!socks && proxy.scheme() != "http")) {
        // The value is not shown, as it may hold a password.
        throw Error(Text::tr("The variable %1 names no usable proxy. Set it to http://HOST:PORT or socks5://HOST:PORT.")
                        .arg(variable));
    }
    return {socks ? QNetworkProxy::Socks5Proxy : QNetworkProxy::HttpProxy, proxy.host(),
            static_cast<quint16>(proxy.port(socks ? 1080 : 80)), proxy.userName(), proxy.password()};
}

} // namespace pugmark
