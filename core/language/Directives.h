#pragma once

#include "device/CommandSpec.h"
#include "device/Model.h"

#include <span>

namespace edip {

/// What the vendor's manuals call compiler options: the lines that start with a keyword.
enum class DirectiveId {
    Simulation,
    Destination,
    Include,
    Path,
    CodeTable,
    Unicode,
    Shaping,
    AutoScan,
    ComPort,
    Usb,
    BusAddress,
    Verify,
    ExportMacro,
    Asset,
    WinFont,
    String,
    Characters,
    LogFontWidth,
    ExportOverview,
    ExportWinFont,
    MaxSize,
    MaxColourDepth,
    Dithering,
    MakeTransparent,
    RemoveBorder,
    AlphaThreshold,
    BlendColour,
    SvgSize,
    Gamma,
    RunLengthCoding,
    CompressAnimations,
    Macro,
    SystemMacro,
    Screen,
    Value,
    Part,
};

enum class ArgumentKind {
    Number,
    Name,   ///< That the line introduces. It need not be a constant.
    Amount, ///< A value's own number, or a string as the value is shown.
    Colour, ///< As $RRGGBB. Unlike a number, never a string of one character.
    String,
    Sample, ///< One string, or one string constant.
    FileName,
    Text,    ///< All further strings and numbers, as bytes.
    Regions, ///< Character codes; all further arguments but the last.
};

struct DirectiveParameter {
    enum class Count { One, Optional, OneOrMore };

    QString name;
    QString help;
    ArgumentKind kind = ArgumentKind::Number;
    Range range;
    Count count = Count::One;

    /// In the user's language.
    QString shownName() const;
};

struct DirectiveSpec {
    DirectiveId id;
    QString keyword;
    ModelSet models;
    QString help;
    std::vector<DirectiveParameter> parameters;
    std::optional<ObjectKey> object; ///< The kind it defines; for a system macro the number too.

    /// Whether the model must have been named before it.
    bool needsModel() const { return id >= DirectiveId::Asset; }

    /// Whether the commands below it are its own, as those of a macro or a part are.
    bool isHeading() const { return id == DirectiveId::Part || (object && isMacro(object->kind)); }

    /// The keyword with all parameters: "Font: number, <file>".
    QString signature() const;
};

/// Rows with one keyword differ in their models.
std::span<const DirectiveSpec> allDirectives();

struct DirectiveMatch {
    const DirectiveSpec *spec = nullptr;
    bool isMisspelt = false; ///< A slip that the vendor's compiler lets pass.
};

/// Ignores letter case and takes the German spellings. Prefers the row for `model`, so a row for
/// other models means that this one lacks the keyword.
DirectiveMatch findDirective(const QString &keyword, const Model &model);

/// Whether some model has a statement with this keyword; see CommandTable::statements().
bool isStatementKeyword(const QString &keyword);

struct Statement;

/// Whether the line is a command, or has such a keyword.
bool isRunByMacro(const Statement &statement);

/// The directive that defines an object like this one.
const DirectiveSpec &directiveFor(const ObjectKey &key);

} // namespace edip
