#include "app/window/behavior/behavior_view.h"

#include <utility>

namespace pugmark {

BehaviorView::BehaviorView(BehaviorModel& model) : m_model(model), m_inspector(new QWidget) {
    connect(&model, &BehaviorModel::dataChanged, this, &BehaviorView::invalidate);
}

BehaviorView::~BehaviorView() {
    delete m_inspector.data();
}

void BehaviorView::invalidate() {
    m_stale = !isVisible();
    if (!m_stale) {
        refresh();
    }
}

void BehaviorView::showEvent(QShowEvent* /*event*/) {
    if (std::exchange(m_stale, false)) {
        refresh();
    }
}

} // namespace pugmark
