#include "core/figure/figure.h"

namespace pugmark {

QString FigureAxis::label() const {
    if (unit.isEmpty() || title.isEmpty()) {
        return title + unit;
    }
    return title + " (" + unit + ')';
}

} // namespace pugmark
