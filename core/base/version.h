#pragma once

namespace pugmark {

/// The release, as "major.minor.patch".
const char* version();

} // namespace pugmark
