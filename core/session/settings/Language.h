#pragma once

#include <QSettings>

namespace edip {

/// "en" or "de"; anything else leaves the choice to the locale.
constexpr auto LanguageKey = "window/language";

/// Call it once, before any text is made: the command table keeps its help.
void installTranslations(const QSettings &settings);

/// The code has only the plural of a text with a count, so English needs a catalogue too.
void installEnglish();

} // namespace edip
