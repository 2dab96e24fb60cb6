#include "core/base/english.h"

#include <QLocale>

#include <atomic>

namespace pugmark {
namespace {

thread_local bool englishWanted = false;
std::atomic<bool> translationsInstalled = false;

} // namespace

InEnglish::InEnglish() : m_wasActive(std::exchange(englishWanted, true)) {}

InEnglish::~InEnglish() {
    englishWanted = m_wasActive;
}

bool InEnglish::active() {
    return englishWanted;
}

bool isTranslating() {
    return translationsInstalled && !englishWanted;
}

bool isLocalized() {
    return isTranslating() || (!englishWanted && QLocale().toString(12345.5) != u"12345.5");
}

void noteTranslationsInstalled(bool installed) {
    translationsInstalled = installed;
}

} // namespace pugmark
