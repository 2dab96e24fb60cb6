#pragma once

#include <optional>
#include <utility>

// What goes into a file must not depend on the user's language, so that two labs' files can be pooled and compared.
// Text that only files hold is not translated, nor is a default name that becomes data, such as a behaviour's. Text
// that both the screen and a file show is made under InEnglish for the file.
namespace pugmark {

/// While one lives, tr() on its thread returns English, and %L1 in that text is spelt as %1 is.
class InEnglish {
public:
    InEnglish();
    ~InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;

    static bool active();

private:
    bool m_wasActive;
};

/// What `make` returns in English.
template <typename Make>
auto inEnglish(const Make& make) {
    const InEnglish english;
    return make();
}

/// Whether tr() gives another language than English on this thread now.
bool isTranslating();
/// The same, or the locale spells numbers in another way than files do.
bool isLocalized();
/// For whoever installs the translations.
void noteTranslationsInstalled(bool installed);

/// Something with text in it, as the screen shows it and as a file holds it.
template <typename Value>
struct Bilingual {
    /// With no `english`, files get what is shown.
    Bilingual(Value shown, std::optional<Value> english) : shown(std::move(shown)), english(std::move(english)) {}

    const Value& forFiles() const { return english ? *english : shown; }

    Value shown;
    std::optional<Value> english;
};

/// Calls `make`, and once more in English if that can make a difference.
template <typename Make>
auto bilingual(const Make& make) -> Bilingual<decltype(make())> {
    return {make(), isLocalized() ? std::optional(inEnglish(make)) : std::nullopt};
}

} // namespace pugmark
