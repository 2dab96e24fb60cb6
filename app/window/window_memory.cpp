#include "app/window/window_memory.h"

#include "app/window/session/preferences.h"

#include <QApplication>
#include <QScreen>
#include <QSplitter>

#include <array>

namespace pugmark {
namespace {

constexpr auto kCutoffPreference = "display/cutoff";
constexpr auto kSplitKeyProperty = "preference";
constexpr std::array kDisplayFlags{std::pair{"display/trails", &DisplayOptions::trails},
                                   std::pair{"display/names", &DisplayOptions::names},
                                   std::pair{"display/bridged", &DisplayOptions::bridged}};

/// Such as "splitters/BehaviorWorkspace-1-v2": the nearest of our classes that holds it, the number of splitters in
/// between, its direction and its number of panes. A page that is built otherwise thus starts afresh.
QString splitKeyOf(const QSplitter& splitter) {
    int depth = 0;
    const QWidget* owner = splitter.parentWidget();
    const auto className = [&owner] { return QString(owner->metaObject()->className()); };
    for (; !owner->isWindow() && !className().startsWith("pugmark::"); owner = owner->parentWidget()) {
        depth += owner->inherits("QSplitter") ? 1 : 0;
    }
    return QString("splitters/%1-%2-%3%4")
        .arg(className().section("::", -1), QString::number(depth), splitter.orientation() == Qt::Vertical ? "v" : "h",
             QString::number(splitter.count()));
}

} // namespace

WindowMemory::WindowMemory(QWidget& window, TrackView& view) : m_window(window), m_view(view) {
    const Preferences preferences;
    if (!window.restoreGeometry(preferences.value(Preferences::kGeometry).toByteArray())) {
        window.resize(QSize(1360, 820).boundedTo(window.screen()->availableSize()));
    }
    DisplayOptions options = view.options();
    bool isNumber = false;
    if (const float cutoff = preferences.value(kCutoffPreference).toFloat(&isNumber);
        isNumber && cutoff >= 0 && cutoff <= 1) {
        options.cutoff = cutoff;
    }
    for (const auto& [key, flag] : kDisplayFlags) {
        options.*flag = preferences.value(key, options.*flag).toBool();
    }
    view.setOptions(options);
    qApp->installEventFilter(this);
}

void WindowMemory::save() {
    Preferences preferences;
    preferences.setValue(Preferences::kGeometry, m_window.saveGeometry());
    for (const auto& [key, state] : m_dragged.asKeyValueRange()) {
        preferences.setValue(key, state);
    }
    preferences.setValue(kCutoffPreference, QString::number(m_view.options().cutoff));
    for (const auto& [key, flag] : kDisplayFlags) {
        preferences.setValue(key, m_view.options().*flag);
    }
}

bool WindowMemory::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Show) {
        auto* splitter = qobject_cast<QSplitter*>(watched);
        if (splitter != nullptr && splitter->window() == &m_window &&
            !splitter->property(kSplitKeyProperty).isValid()) {
            restore(*splitter);
        }
    }
    return false;
}

void WindowMemory::restore(QSplitter& splitter) {
    const QString key = splitKeyOf(splitter);
    splitter.setProperty(kSplitKeyProperty, key);
    if (const QByteArray state = m_dragged.value(key, Preferences().value(key).toByteArray()); !state.isEmpty()) {
        splitter.restoreState(state);
    }
    connect(&splitter, &QSplitter::splitterMoved, this,
            [this, key, &splitter] { m_dragged[key] = splitter.saveState(); });
}

} // namespace pugmark
