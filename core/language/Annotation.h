#pragma once

#include "language/Token.h"

#include <QStringList>

#include <optional>

namespace edip {

/// A block of constants at the top of the main file, under a comment with its name.
enum class Section { Values, Screens, Parts, Keys, Gauges, Colours, Pictures };

/// What a comment marks its line as.
enum class Mark : std::uint8_t {
    None,
    ReadOut,         ///< `read-out: Room`: a text that the host replaces.
    MisspeltReadOut, ///< Nearly that, which gets a warning.
    WayBack,         ///< `the way back`: a line that the canvas rewrites for Back keys.
    KeptWhileInUse,  ///< `kept while in use`: a constant that the canvas removes once it is unused.
};

/// All that a comment can mean. A mark is the whole comment, but for a `nowarn:` before or after
/// it.
struct Annotation {
    Mark mark = Mark::None;
    std::optional<Section> heading;
    QString name; ///< Of a read-out.
    TextRange nameRange;
    QStringList silencedWarnings;
};

/// `comment` is trimmed, lacks its semicolon, and starts at `column` of its line.
Annotation parseAnnotation(const QString &comment, int column);

// The other way round, without the semicolon. These are source, and so stay in English.
QString commentFor(Mark mark, const QString &name = {});
QString commentFor(Section section);
QString commentSilencing(const QString &warning);

} // namespace edip
