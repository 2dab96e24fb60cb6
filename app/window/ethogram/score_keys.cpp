#include "app/window/ethogram/score_keys.h"

#include <QApplication>
#include <QKeyEvent>

namespace pugmark {
namespace {

/// A key that is down for longer is held, not tapped.
constexpr quint64 kTapMilliseconds = 350;
/// How long a release waits for the press that would make it a repeat.
constexpr int kSettleMilliseconds = 50;

} // namespace

ScoreKeys::ScoreKeys(ScoreBook& book, QWidget& view) : m_book(book), m_view(view) {
    Session& session = book.session();
    const Playhead& playhead = session.playhead();
    connect(&playhead, &Playhead::frameChanged, this, [this, &session, &playhead](qint64 frame) {
        if (playhead.frames() > 0 && m_video == session.current()) {
            m_frame = frame;
        }
    });
    // Playing again would start from the first frame.
    connect(&playhead, &Playhead::playingChanged, this, [this, &playhead](bool playing) {
        if (!playing && playhead.frames() > 0 && playhead.frame() == playhead.frames() - 1) {
            m_frame = playhead.frame();
            endAll();
        }
    });
    connect(&session, &Session::currentChanged, this, [this, &session] {
        // A video that is leaving the project must not be brought back by its bout.
        const auto& videos = m_book.contents().videos;
        const bool gone = m_video && videos.contains(m_video->id) && videos.at(m_video->id).removed;
        if (gone || std::ranges::count(session.videos(), m_video) == 0) {
            dropAll();
        } else {
            endAll();
        }
    });
    connect(&session.document(), &ProjectDocument::replaced, this, &ScoreKeys::dropAll);
    m_settling.setSingleShot(true);
    m_settling.setInterval(kSettleMilliseconds);
    connect(&m_settling, &QTimer::timeout, this, &ScoreKeys::settleRelease);
    qApp->installEventFilter(this);
}

bool ScoreKeys::isOpen(const QString& behavior) const {
    return std::ranges::any_of(
        m_open, [&](const OpenBout& open) { return open.behavior == behavior && open.subject == m_subject; });
}

void ScoreKeys::toggle(const QString& behavior) {
    Session& session = m_book.session();
    if (isOpen(behavior)) {
        end([&](const OpenBout& open) { return open.behavior == behavior && open.subject == m_subject; });
    } else if (session.document().readOnly()) {
        session.report(Message::Kind::Warning, tr("The project is read-only. Save it under another name to score."));
    } else if (session.playhead().frames() > 0) {
        m_video = session.current();
        m_frame = session.playhead().frame();
        end([this](const OpenBout& open) { return m_exclusive && open.subject == m_subject; }, false);
        m_open.push_back({behavior, m_subject, m_frame});
        Q_EMIT openChanged();
    }
}

void ScoreKeys::end(const std::function<bool(const OpenBout&)>& which, bool withPresentFrame) {
    const auto rest = std::ranges::stable_partition(m_open, std::not_fn(which));
    const std::vector<OpenBout> ended(rest.begin(), rest.end());
    m_open.erase(rest.begin(), rest.end());
    for (const auto& [behavior, subject, start] : ended) {
        m_down.erase(behavior);
        const std::int64_t last = std::max(start, m_frame) - (withPresentFrame || m_frame < start ? 0 : 1);
        if (const Bout bout{std::min(start, m_frame), last + 1}; bout.length() > 0) {
            m_book.editBout(m_video, {behavior, subject}, {}, bout);
        }
    }
    if (!ended.empty()) {
        Q_EMIT openChanged();
    }
}

void ScoreKeys::endAll() {
    settleRelease();
    end([](const OpenBout&) { return true; });
}

void ScoreKeys::dropAll() {
    m_open.clear();
    m_down.clear();
    Q_EMIT openChanged();
}

bool ScoreKeys::onKey(QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape && !m_open.empty() && event.type() == QEvent::KeyPress) {
        dropAll();
        return true;
    }
    if (event.text().isEmpty() ||
        event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        return false;
    }
    const std::vector<ScoredBehavior> behaviors = m_book.behaviors();
    const auto found = std::ranges::find(behaviors, event.text().toUpper(), &ScoredBehavior::key);
    if (found == behaviors.end()) {
        return false;
    }
    event.accept(); // Also takes the key from a shortcut.
    if (event.type() == QEvent::KeyPress) {
        onPress(found->name, event);
    } else if (event.type() == QEvent::KeyRelease && !event.isAutoRepeat()) {
        settleRelease();
        m_release = {found->name, event.timestamp(), m_frame};
        m_settling.start();
    }
    return true;
}

void ScoreKeys::onPress(const QString& behavior, const QKeyEvent& event) {
    // X11 repeats a key as a release and a press of one instant. On a busy computer Qt does not mark them as a repeat.
    const bool cancelsRelease =
        m_release && m_release->behavior == behavior && m_release->time == event.timestamp() && m_release->time != 0;
    if (cancelsRelease) {
        m_release.reset();
    }
    settleRelease();
    if (!cancelsRelease && !event.isAutoRepeat()) {
        toggle(behavior);
        if (isOpen(behavior)) {
            m_down[behavior] = {event.timestamp(), false};
        }
    } else if (const auto down = m_down.find(behavior); down != m_down.end()) {
        down->second.second = true;
    }
}

void ScoreKeys::settleRelease() {
    const std::optional<Release> release = std::exchange(m_release, {});
    if (const auto down = release ? m_down.find(release->behavior) : m_down.end(); down != m_down.end()) {
        const auto [since, repeats] = down->second;
        m_down.erase(down);
        if ((repeats || release->time > since + kTapMilliseconds) && isOpen(release->behavior)) {
            const std::int64_t present = std::exchange(m_frame, release->frame);
            toggle(release->behavior);
            m_frame = present;
        }
    }
}

bool ScoreKeys::eventFilter(QObject* target, QEvent* event) {
    const QEvent::Type type = event->type();
    if ((type == QEvent::Hide && target == &m_view) || (type == QEvent::Close && target == m_view.window())) {
        endAll();
    }
    if ((type != QEvent::KeyPress && type != QEvent::KeyRelease && type != QEvent::ShortcutOverride) ||
        !target->isWidgetType() || !m_view.isVisible()) {
        return false;
    }
    const auto* widget = static_cast<QWidget*>(target);
    const QWidget* focus = m_view.window()->focusWidget();
    const bool typing = focus != nullptr && (focus->inherits("QLineEdit") || focus->inherits("QAbstractSpinBox"));
    return widget->window() == m_view.window() && !typing && onKey(*static_cast<QKeyEvent*>(event));
}

} // namespace pugmark
