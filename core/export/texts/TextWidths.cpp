#include "export/texts/TextWidths.h"

#include "compiler/evaluation/Definitions.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"
#include "formats/fonts/TextLayout.h"

#include <QFileInfo>

#include <deque>
#include <set>

namespace edip {
namespace {

/// Goes through the macros as one page has them, and notes the labels that do not fit.
class LabelMeasurer
{
public:
    LabelMeasurer(const CompileResult &build, int page)
        : m_build(build)
        , m_page(page)
    {}

    std::map<const CommandSource *, Overflow> run()
    {
        for (const Command &command : CommandTable::of(*m_build.model).resetCommands())
            m_defaults.push_back(command);
        for (const Command &command : m_defaults)
            m_settings[command.id()] = &command;
        Settings afterStart = runFrom(systemMacro(StartCause::PowerOn), m_settings);
        runKeys();

        // What is left is started by the host or by an input. Callers come before their helpers.
        // Its fonts are known only if it selects them, or no macro selects others.
        std::set<ObjectKey> called;
        for (const auto &[key, macro] : m_build.sourceMap) {
            for (const CommandSource &source : macro.commands) {
                const Command &command = source.command;
                if (callsMacro(command.id()))
                    called.insert(command.calledMacro());
                const auto font = afterStart.find(command.id());
                if ((command.id() == SetTextFont || command.id() == SetLabelFont)
                    && font != afterStart.end() && font->second->numbers != command.numbers)
                    afterStart.erase(font);
            }
        }
        for (const bool isHelper : {false, true}) {
            for (const auto &[key, macro] : m_build.sourceMap) {
                const ObjectKey plain{key.kind, key.number};
                if (isMacro(key.kind) && called.contains(plain) == isHelper) {
                    runFrom(plain, afterStart);
                    runKeys();
                }
            }
        }
        return m_overflows;
    }

private:
    using enum CommandId;
    using Settings = std::map<CommandId, const Command *>;

    struct Style {
        CommandId font;
        CommandId zoom;
        CommandId spacing;
    };

    Settings runFrom(const ObjectKey &macro, const Settings &settings)
    {
        if (m_seen.contains(macro))
            return settings;
        m_settings = settings;
        follow(macro);
        for (const int code : std::exchange(m_keyCodes, {}))
            m_waiting.emplace_back(ObjectKey{ObjectKind::TouchMacro, code}, m_settings);
        return m_settings;
    }

    void runKeys()
    {
        for (; !m_waiting.empty(); m_waiting.pop_front())
            runFrom(m_waiting.front().first, m_waiting.front().second);
    }

    void follow(const ObjectKey &key)
    {
        m_seen.insert(key);
        const bool isOwn = m_build.image.find({key.kind, key.number, m_page}) != nullptr;
        const auto macro = m_build.sourceMap.find({key.kind, key.number, isOwn ? m_page : 0});
        if (macro == m_build.sourceMap.end() || std::ssize(m_running) >= MaxMacroDepth
            || !m_running.insert(key).second)
            return;
        for (const CommandSource &source : macro->second.commands) {
            const Command &command = source.command;
            if (m_stepsLeft-- <= 0)
                break;
            if (callsMacro(command.id()))
                follow(command.calledMacro());
            else if (showsLabel(command.id()))
                measure(source);
            else
                m_settings[command.id()] = &command;
        }
        m_running.erase(key);
    }

    int setting(CommandId id, int index = 0) const
    {
        const auto found = m_settings.find(id);
        return found == m_settings.end() ? 0 : found->second->numbers.value(index);
    }

    const ImageSet *images(ObjectKind kind, int number) const
    {
        const SharedAsset *asset = findOnPage(m_build.assets, {kind, number, m_page});
        if (asset && *asset)
            return &(*asset)->images;
        return kind == ObjectKind::Font && number == 0 ? &terminalFont(*m_build.model) : nullptr;
    }

    int widthOf(const QByteArray &text, const Style &style) const
    {
        const Font *font = m_settings.contains(style.font)
                               ? images(ObjectKind::Font, setting(style.font))
                               : nullptr;
        const bool isText = style.font == SetTextFont;
        const TextMetrics metrics{
            .zoom = {std::max(1, setting(style.zoom)), 1},
            .padding = {m_build.model->dialect == Dialect::Edip240 ? 0 : setting(style.spacing), 0},
            .spaceWidth = isText ? setting(SetSpaceWidth) : 0,
            .hasFlashMarks = m_build.model->hasFlashing && isText};
        return font ? layOutText(text, *font, 1, metrics).size.width() : 0;
    }

    /// Empty if it cannot be told.
    QSize sizeOfKey(const Command &command) const
    {
        if (command.id() == DefinePictureKey || command.id() == DefinePictureSwitch) {
            const ImageSet *picture = images(ObjectKind::Picture, command.number(2));
            return picture ? picture->size() : QSize();
        }
        if (command.id() != DefineButtonKey && command.id() != DefineButtonSwitch)
            return command.area(0).size();
        const ImageSet *button = images(ObjectKind::Button, setting(SetKeyButton));
        if (!button)
            return {};
        const QSize size(button->size().width() * setting(SetKeyButton, 2),
                         button->size().height() * setting(SetKeyButton, 3));
        return setting(SetKeyButton, 1) % 2 == 0 ? size : size.transposed();
    }

    void measureKey(const CommandSource &source, const QByteArray &whole)
    {
        const Command &command = source.command;
        for (qsizetype i = 0; i < command.numbers.size(); ++i) {
            if (command.spec->parameters[i].kind == ParameterKind::ReturnCode)
                m_keyCodes.insert(command.numbers[i]);
        }
        const QSize key = sizeOfKey(command);
        if (key.isEmpty())
            return;
        const QByteArray text = command.id() == DefineMenuKey ? splitText(whole.mid(2), '|').front()
                                                              : parseKeyLabel(whole).text;
        const int room = setting(SetLabelAngle) % 2 == 0 ? key.width() : key.height();
        for (const QByteArray &label :
             m_build.model->invertsKeys ? QByteArrayList{text} : splitText(text, '~')) {
            note(source, Overflow::Room::Key,
                 widthOf(label, {SetLabelFont, SetLabelZoom, SetLabelSpacing}) - room);
        }
    }

    void measure(const CommandSource &source)
    {
        const Command &command = source.command;
        const QByteArray text =
            expandStrings(command.data, setting(SetStringCode), m_build.image, m_page);
        if (definesLabelledKey(command.id()) || command.id() == DefineMenuKey) {
            measureKey(source, text);
            return;
        }
        if (command.id() == ShowMenu || command.id() == SetKeyboardLabel)
            return;

        // Blanks at the end only wipe out an earlier text.
        const Style style{SetTextFont, SetTextZoom, SetTextSpacing};
        const int width = widthOf(text.trimmed(), style);
        const bool isUpright = setting(SetTextAngle) % 2 == 0;
        if (command.id() == DrawTextBox) {
            const QRect box = command.area(0);
            note(source, Overflow::Room::Box, width - (isUpright ? box.width() : box.height()));
            return;
        }
        const QSize panel = m_build.model->size;
        const int screen =
            (setting(SetOrientation) % 2 == 0) == isUpright ? panel.width() : panel.height();
        int excess = width - screen;
        if (setting(SetTextAngle) == 0) {
            const int left = command.number(0)
                             - (command.id() == DrawTextCentred ? width / 2
                                : command.id() == DrawTextRight ? width - 1
                                                                : 0);
            excess = std::max(0, -left) + std::max(0, left + width - screen);
        }
        // The last column of a glyph is its gap.
        note(source, Overflow::Room::Screen, excess > 1 ? excess : 0);
    }

    void note(const CommandSource &source, Overflow::Room room, int excess)
    {
        if (excess > 0 && excess > m_overflows[&source].excess)
            m_overflows[&source] = {room, excess, source.location};
    }

    const CompileResult &m_build;
    int m_page;
    std::vector<Command> m_defaults;
    Settings m_settings;
    std::set<ObjectKey> m_seen;
    std::set<ObjectKey> m_running;
    std::set<int> m_keyCodes;
    std::deque<std::pair<ObjectKey, Settings>> m_waiting;
    int m_stepsLeft = 300000; ///< Calls can multiply.
    std::map<const CommandSource *, Overflow> m_overflows;
};

} // namespace

QString Overflow::description() const
{
    const QString pattern =
        room == Room::Key
            ? Tr::tr("%n pixels wider than its key, in line %1 of %2", nullptr, excess)
        : room == Room::Box
            ? Tr::tr("%n pixels wider than its box, in line %1 of %2", nullptr, excess)
            : Tr::tr("runs %n pixels off the screen, in line %1 of %2", nullptr, excess);
    return pattern.arg(command.line).arg(QFileInfo(command.file).fileName());
}

Overflows findOverflows(const CompileResult &build, const TextTable &table)
{
    Overflows worst;
    for (const Language &language : table.languages) {
        const std::map<const CommandSource *, Overflow> found =
            LabelMeasurer(build, language.page).run();
        for (const TextRow &row : table.rows) {
            if (row.cells.at(language.page).state != TextCell::State::Given)
                continue;
            for (const CommandLabel &label : row.labels) {
                const auto overflow = found.find(label.source);
                if (overflow == found.end())
                    continue;
                Overflow &entry = worst[{row.name, language.page}];
                if (overflow->second.excess > entry.excess)
                    entry = overflow->second;
            }
        }
    }
    return worst;
}

} // namespace edip
