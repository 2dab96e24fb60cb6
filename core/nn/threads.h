#pragma once

namespace pugmark {

/// How many threads a network uses that is run from the calling thread.
int networkThreads();

/// Changes networkThreads() for the calling thread, and for threads that first run a network meanwhile. Limits must
/// end in the reverse order of their making.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);
    ~ThreadLimit();
    ThreadLimit(const ThreadLimit&) = delete;
    ThreadLimit& operator=(const ThreadLimit&) = delete;

private:
    int m_before;
};

} // namespace pugmark
