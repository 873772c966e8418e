#pragma once

#include "compiler/widgets/WidgetKit.h"

namespace edip {

struct KeyCodes {
    int down = 0;
    int up = 0;
};

/// The positions of `#ZB` that are halfway down.
enum class TextSide { Left = 4, Centre = 5, Right = 6 };

/// Writes the commands of a widget in the look of the theme, for either family of displays. It sets
/// each style where it is needed, unless that is in force already.
class WidgetWriter
{
public:
    /// Without settings, none is taken to be in force.
    explicit WidgetWriter(WidgetKit &kit, const KnownSettings &settings = {})
        : kit(kit)
        , m_before(settings)
        , m_now(settings)
    {}

    void add(CommandId id, std::initializer_list<int> numbers = {}, const QByteArray &data = {});
    void add(CommandId id, const QRect &area, std::initializer_list<int> more = {},
             const QByteArray &data = {});

    /// Does nothing on a model that lacks the setting.
    void set(CommandId id, std::initializer_list<int> numbers);
    void useTheme(CommandId drawing, std::initializer_list<CommandId> except = {});

    void fill(const QRect &area, int colour);
    void panel(const QRect &area, ColourRole inside, ColourRole outline);

    /// Dims the whole screen, which the eDIP240 cannot.
    void veil();

    /// The veil, and a pop-up's panel.
    void popup(const QRect &area);

    /// Plain text in a font and a colour. `ground` is what it is drawn on, and is painted if
    /// `isOpaque`.
    void textStyle(int font, int ink, int ground, bool isOpaque);
    void text(const QRect &area, TextSide side, const QByteArray &text);
    void readOut(const QRect &area, int value, TextSide side,
                 const std::optional<FieldPlan> &field = {});
    void icon(Icon icon, const QRect &area, ColourRole ink, ColourRole ground);

    void key(const QRect &area, KeyCodes codes, const QByteArray &label,
             CommandId id = CommandId::DefineTouchKey);
    void iconKey(const QRect &area, KeyCodes codes, Icon shown, bool isMain = false);
    void facelessKey(const QRect &area, KeyCodes codes);

    /// A key with other things on it, which `drawContents` draws. `defineKey` adds the key itself.
    void keyBeneath(const QRect &area, ColourRole inside, const std::function<void()> &drawContents,
                    const std::function<void()> &defineKey);

    // For the macro of a key.
    Command report(WidgetKey key, int offset = 0) const;
    KeyCodes reporting(WidgetKey key, int offset = 0)
    {
        return {kit.codeFor({report(key, offset)})};
    }
    KeyCodes opening(int popup);

    /// Those that it has changed, as they were.
    QList<Command> restoring() const;
    const MadeCommands &commands() const { return m_commands; }
    QList<Command> plainCommands() const;

    WidgetKit &kit;

private:
    void set(const Command &setting);
    int fontInForce() const { return m_now.find(CommandId::SetTextFont)->number("font"); }

    KnownSettings m_before;
    KnownSettings m_now;
    std::set<CommandId> m_changed;
    MadeCommands m_commands;
};

/// One of some equal cells in a row or a column, with `gap` between them. It spans `span` cells.
QRect columnOf(const QRect &area, int index, int count, int gap, int span = 1);
QRect rowOf(const QRect &area, int index, int count, int gap, int span = 1);
QRect centredIn(const QRect &area, QSize size);
QRect inset(const QRect &area, int margin);

} // namespace edip
