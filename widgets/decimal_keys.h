#pragma once

namespace pugmark {

/// Where the locale has a decimal comma, makes every QDoubleSpinBox take a typed or pasted point for it. Qt would take
/// that point for a separator of thousands, and read 1.5 as 15. Call it once the QApplication exists.
void acceptDecimalPoints();

} // namespace pugmark
