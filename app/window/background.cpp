#include "app/window/background.h"

#include "app/commands/command.h"

namespace pugmark {

QString failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const std::exception& error) {
        return describeFailure(error);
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
