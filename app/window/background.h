#pragma once

#include <QThreadPool>

#include <functional>

namespace pugmark {

/// Runs `work`, and returns the user's message for whatever it throws; empty if it throws nothing.
QString failureOf(const std::function<void()>& work);

/// Short work, such as reading a file, that must not hold up the window but needs no place in the job panel.
class Background : public QObject {
    Q_OBJECT
public:
    Background();
    /// Waits for the work that has begun, and drops its results.
    ~Background() override;

    /// Calls `work` on another thread, then `done` with its result on this one; or emits failed().
    template <typename Work, typename Done>
    void run(Work work, Done done) {
        m_pool.start([this, work, done] {
            const QString failure = failureOf([&] {
                QMetaObject::invokeMethod(
                    this, [done, result = work()] { done(result); }, Qt::QueuedConnection);
            });
            if (!failure.isEmpty()) {
                QMetaObject::invokeMethod(
                    this, [this, failure] { Q_EMIT failed(failure); }, Qt::QueuedConnection);
            }
        });
    }

Q_SIGNALS:
    void failed(const QString& message);

private:
    QThreadPool m_pool;
};

} // namespace pugmark
