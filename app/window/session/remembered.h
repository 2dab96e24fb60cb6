#pragma once

class QCheckBox;
class QComboBox;

// Settings that outlast the window. Each takes the value that it last had, and stores every change, as `group/` and its
// object name in the preferences.
namespace pugmark {

void rememberSetting(QCheckBox* box, const char* group);
/// By its entries' data. A value that is no longer among them is passed over.
void rememberSetting(QComboBox* box, const char* group);

} // namespace pugmark
