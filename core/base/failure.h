#pragma once

#include <QString>

#include <exception>

namespace pugmark {

/// For the user: an Error's own message, or what can be said about any other exception.
QString describeFailure(const std::exception& error);

} // namespace pugmark
