#include "app/window/session/remembered.h"

#include "app/window/session/preferences.h"

#include <QCheckBox>
#include <QComboBox>

namespace pugmark {

void rememberSetting(QCheckBox* box, const char* group) {
    const QString key = QString(group) + '/' + box->objectName();
    box->setChecked(Preferences().value(key, box->isChecked()).toBool());
    QObject::connect(box, &QCheckBox::toggled, box, [key](bool on) { Preferences().setValue(key, on); });
}

void rememberSetting(QComboBox* box, const char* group) {
    const QString key = QString(group) + '/' + box->objectName();
    if (const int index = box->findData(Preferences().value(key).toString()); index >= 0) {
        box->setCurrentIndex(index);
    }
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [box, key](int index) {
        if (index >= 0) {
            Preferences().setValue(key, box->currentData().toString());
        }
    });
}

} // namespace pugmark
