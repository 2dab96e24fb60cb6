#include "widgets/decimal_keys.h"

#include <QApplication>
#include <QClipboard>
#include <QDoubleSpinBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace pugmark {
namespace {

class DecimalKeyFilter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* target, QEvent* event) override {
        const auto* box = event->type() == QEvent::KeyPress ? qobject_cast<QDoubleSpinBox*>(target) : nullptr;
        if (box == nullptr || box->isReadOnly()) {
            return false;
        }
        const auto* key = static_cast<QKeyEvent*>(event);
        const QString mark = box->locale().decimalPoint();
        QString text = key->matches(QKeySequence::Paste) ? QApplication::clipboard()->text() : key->text();
        if (!text.contains('.') || text.contains(mark)) {
            return false;
        }
        box->findChild<QLineEdit*>()->insert(text.replace('.', mark));
        return true;
    }
};

} // namespace

void acceptDecimalPoints() {
    if (QLocale().decimalPoint() != u".") {
        qApp->installEventFilter(new DecimalKeyFilter(qApp));
    }
}

} // namespace pugmark
