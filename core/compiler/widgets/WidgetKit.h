#pragma once

#include "compiler/looks/Drawings.h"
#include "compiler/widgets/Icons.h"
#include "compiler/widgets/WidgetLanguages.h"
#include "compiler/widgets/Widgets.h"
#include "language/Roles.h"

namespace edip {

/// A command that is made for a widget. The field of a keypad or a keyboard has a plan.
struct MadeCommand {
    Command command;
    std::optional<FieldPlan> field;

    bool operator==(const MadeCommand &other) const
    {
        return command == other.command && field.has_value() == other.field.has_value()
               && (!field || field->keys == other.field->keys);
    }
};
using MadeCommands = QList<MadeCommand>;

/// What the widgets of a project share: the theme, and the macros, codes, pictures and strings that
/// the compiler adds for them. Each of those gets the highest number that is free.
class WidgetKit
{
public:
    WidgetKit(DrawingKit &drawing, Definitions &definitions, PageLanguages languages,
              FirmwareVersion firmware);

    /// Takes the theme from the settings of the first widget's screen and from UseTheme.
    void findTheme(const KnownSettings &settings);

    /// What follows is made for this line, which these settings are in force at.
    void beginLine(const CommandSource &line, const KnownSettings &settings);

    /// Keys that do the same share their code, but not on one screen.
    void beginScreen() { m_codesOnScreen.clear(); }

    void fail(const QString &message) const;
    void warn(Warning warning, const QString &message) const;

    // The theme. On the eDIP240 a colour is 0 for cleared pixels and 1 for set ones.
    const KnownSettings &theme() const { return m_theme; }
    int colour(ColourRole role) const;
    int font(FontRole role) const;

    /// A smooth font has its colours in its pixels, so this may be a copy.
    int fontFor(int font, int ink, int ground);
    int heightOf(int font) const;
    int widthOf(const QByteArray &text, int font, int page) const;
    int border();

    // Measures that suit the model.
    int gap() const;
    int fingerSize() const;
    QRect screen() const;

    /// The larger part of the screen that the banner leaves free.
    QRect roomForPopups() const;
    void failForRoom() const;

    // Languages.
    const PageLanguages &languages() const { return m_languages; }

    /// None if the font lacks one of its characters.
    std::optional<QByteArray> codesOf(const QString &text, int font, int page) const;
    QByteArray codesOf(const CodedText &text, int page) const;

    /// One text for all pages. If they differ it names a string, which fails without an `#ST`.
    std::optional<QByteArray> textForAllPages(const std::function<QByteArray(int page)> &textOn);

    // Stored objects.
    int picture(Icon icon, int side, int ink, int ground);
    int checkBox(int side);
    int veil();

    /// The code of a key that runs these commands.
    int codeFor(const QList<Command> &commands);

    /// The first of some menu macros in a row.
    int menuCodesFor(const QList<QList<Command>> &items);

    /// A macro that is stored once for its `name` and the way that the screen is turned, and on
    /// each page where it differs. A screen, and what a screen calls, is surveyed like the source's
    /// own. Any other is the host's to call.
    enum class MacroUse { Screen, ForScreens, ForHost };
    int macro(const QByteArray &name, MacroUse use,
              const std::function<MadeCommands(int page)> &commandsOn);

    /// The macros that are to join the source map.
    const std::map<ObjectKey, std::pair<SourceLocation, MadeCommands>> &madeMacros() const
    {
        return m_macros;
    }

    const PanelSource &source;
    const Model &model;
    const FirmwareVersion firmware;
    Widgets widgets;

private:
    int takeNumber(ObjectKind kind, int count = 1);
    int store(ObjectKind kind, const QByteArray &name, const std::function<ImageSet()> &make);
    const Font &fontOn(int font, int page) const;

    DrawingKit &m_drawing;
    Definitions &m_definitions;
    PageLanguages m_languages;
    KnownSettings m_theme;
    SourceLocation m_line;
    KnownSettings m_settings;
    std::map<ObjectKind, std::set<int>> m_taken;
    std::map<std::pair<ObjectKind, QByteArray>, int> m_numbers; ///< By their names.
    std::multimap<QByteArray, int> m_codes;                     ///< By their macros.
    std::set<int> m_codesOnScreen;
    std::map<ObjectKey, std::pair<SourceLocation, MadeCommands>> m_macros;
};

/// Tells apart lists of commands, which may have statements among them.
QByteArray fingerprintOf(const QList<Command> &commands);

} // namespace edip
