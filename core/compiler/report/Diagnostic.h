#pragma once

#include "device/Result.h"
#include "language/TextEdit.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace edip {

struct SourceLocation {
    QString file;
    int line = 0; ///< From 1; 0 means the file as a whole.
    TextRange range;

    bool operator==(const SourceLocation &) const = default;
};

enum class Severity { Error, Warning, Note };

enum class Warning {
    MisspeltKeyword,
    OutOfRange,
    Redefinition,
    OverwrittenDefine,
    ColourPicture,
    ExtendedStorage,
    ReplacedFont,
    LabelLetter,
    OffScreen,
    OverlappingKeys,
    WideLabel,
    MissingGlyph,
    Undefined,
    TooManyTouchAreas,
    DeepNesting,
    EndlessStart,
    MissingNumber,
    SvgElement,
    AnimationTrail,
    WrongGlyph,
    CutText,
    UnshapedText,
    MixedEncoding,
    Firmware,
    LeftRunning,
    IncompleteRole,
    OutsideScreen,
    NarrowReadOut,
    TransparentReadOut,
    StoppedTimer,
    GaugeReading,
    SharedStyle,
    CoveredWidget,
    UnderBanner,
    ShortChart,
    FontStyle,
};

/// As users see it, such as "out-of-range".
QString warningName(Warning warning);
const QStringList &warningNames();

/// Fails for an unknown name, and suggests the nearest.
Result<Warning> findWarning(const QString &name);

/// A change of the source that ends a problem.
struct Remedy {
    QString title;
    TextEdits edits;

    bool operator==(const Remedy &) const = default;
};

struct Diagnostic {
    Severity severity = Severity::Error;
    SourceLocation location;
    QString message;
    std::optional<Warning> warning;
    std::vector<SourceLocation> includeChain; ///< Innermost first.
    std::optional<Remedy> remedy;
    std::vector<SourceLocation> placedAt; ///< For a line of a part: the `Place:` lines, likewise.
    bool isMisfit = false; ///< A sound line of a widget that has no room or place where it is.

    /// The message, and the warning's name in brackets.
    QString text() const;

    bool operator==(const Diagnostic &) const = default;
};

/// "file:line:column: error: text", and a further line for each placing and include.
QString formatDiagnostic(const Diagnostic &diagnostic);

} // namespace edip
