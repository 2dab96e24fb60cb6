#include "core/base/version.h"

namespace pugmark {

const char* version() {
    return PUGMARK_VERSION;
}

} // namespace pugmark
