#include "core/nn/threads.h"

#include <ATen/Parallel.h>

namespace pugmark {

int networkThreads() {
    return at::get_num_threads();
}

ThreadLimit::ThreadLimit(int threads) : m_before(networkThreads()) {
    at::set_num_threads(threads);
}

ThreadLimit::~ThreadLimit() {
    at::set_num_threads(m_before);
}

} // namespace pugmark
