#include "app/window/background.h"

#include "core/base/error.h"

namespace pugmark {

QString failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const Error& error) {
        return error.message();
    } catch (const std::bad_alloc&) {
        return Text::tr("The memory ran out. Close other programs and try again.");
    } catch (const std::exception& error) {
        const QString cause = QString::fromUtf8(error.what()).section('\n', 0, 0);
        return Text::tr("An internal error occurred; please report it: %1").arg(cause);
    }
}

Background::Background() {
    m_pool.setMaxThreadCount(2);
}

Background::~Background() {
    m_pool.clear();
    m_pool.waitForDone();
}

} // namespace pugmark
