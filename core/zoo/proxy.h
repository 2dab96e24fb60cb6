#pragma once

#include <QNetworkProxy>
#include <QUrl>

namespace pugmark {

/// The proxy that https_proxy, http_proxy, all_proxy and no_proxy (in either case) choose for `url`. Throws Error if
/// the variable that applies names no HTTP or SOCKS 5 proxy.
QNetworkProxy proxyFor(const QUrl& url);

} // namespace pugmark
