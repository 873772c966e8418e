#include "compiler/checks/CheckMemory.h"
#include "device/Bytes.h"
#include "device/CommandTable.h"
#include "device/Tr.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// "Reset" is a word, and "CReset" or "COK" an aligned label. In capitals only a list can tell.
bool looksLikeOneWord(const QString &label)
{
    static const QRegularExpression word(
        "^[CLR](?=\\p{Latin})\\p{Ll}"
        "|^(CANCEL|CLEAR|CLOSE|CLR|CONFIG|CONTINUE|COPY|LANGUAGE|LED|LEFT|LIGHT|LINKS|LOAD|LOCK"
        "|LOW|READ|READY|RECHTS|RESET|RESTART|RETURN|RIGHT|RUN)\\b|^[CLR]$");
    return word.match(label).hasMatch();
}

void checkLabel(const CheckedProject &project, const CommandSource &source)
{
    const Command &command = source.command;
    if (!definesLabelledKey(command.id()))
        return;
    const QString label = readableText(source.text);
    if (!looksLikeOneWord(label))
        return;
    project.warn(
        Warning::LabelLetter, source, command.numbers.size(),
        Tr::tr(R"(the first letter is taken for the alignment, so this shows as "%1"; write "C%2")")
            .arg(label.sliced(1), label));
}

/// Why a letter, a tune or a list of jingles is not one that the display takes. A text is not
/// judged from one of the `stringCodes` on, since the numbers of stored strings follow there.
std::optional<QString> faultInItems(const Parameter &parameter, const QByteArray &items,
                                    const std::set<int> &stringCodes)
{
    const bool isText = parameter.kind == ParameterKind::Text;
    int count = 0;
    for (const char item : items) {
        const int code = static_cast<std::uint8_t>(item);
        if (code == 0 && !parameter.isNumber())
            break;
        if (isText && stringCodes.contains(code))
            break;
        if (parameter.letters.isEmpty() && !parameter.allows(code)) {
            return Tr::tr("'%1' is %2; expected %3")
                .arg(parameter.shownName())
                .arg(code)
                .arg(parameter.rangeText());
        }
        if (!parameter.letters.isEmpty() && !parameter.letters.contains(item)) {
            const bool isReadable = code >= ' ' && code <= '~';
            return Tr::tr("'%1' has %2; expected only %3")
                .arg(parameter.shownName(),
                     isReadable ? QString("'%1'").arg(item) : QString::number(code),
                     QString::fromLatin1(parameter.letters));
        }
        count += isText && item >= '0' && item <= '9' ? 0 : 1;
    }
    if (count > parameter.maxItems.value_or(count))
        return Tr::tr("these are %1 values; expected at most %2")
            .arg(count)
            .arg(parameter.maxItems.value_or(0));
    return std::nullopt;
}

void checkItems(const CheckedProject &project, const CommandSource &source)
{
    const Command &command = source.command;
    for (std::size_t i = 0; i < command.spec->parameters.size(); ++i) {
        const Parameter &parameter = command.spec->parameters[i];
        if (parameter.letters.isEmpty() && !parameter.maxItems)
            continue;
        const QByteArray items =
            parameter.isNumber() ? bytesOf({command.number(int(i))}) : command.data;
        if (const std::optional<QString> fault =
                faultInItems(parameter, items, project.facts.stringCodes))
            project.warn(Warning::OutOfRange, source, i, *fault);
    }
}

/// The eDIPTFT70's themes of version 088a8ff all give menus a font that they cannot take. That does
/// no harm to a project without menus, which shall go on building with `--strict`.
void checkMenuFont(const CheckedProject &project, const CommandSource &source)
{
    const Command &command = source.command;
    if (command.id() != CommandId::SetMenuFont || !project.facts.hasMenus
        || project.model.dialect == Dialect::Edip240)
        return;
    if (const Parameter &font = command.spec->parameters.front(); !font.allows(command.number(0)))
        project.warn(Warning::OutOfRange, source, 0,
                     Tr::tr("menus take only the fonts %1; give font %2 such a number")
                         .arg(font.rangeText())
                         .arg(command.number(0)));
}

/// For some kinds 0 means none, or something built in.
bool isReference(const Command &command, ObjectKind kind, int number)
{
    const bool hasNone = kind == ObjectKind::Font || kind == ObjectKind::Pattern
                         || kind == ObjectKind::Border || command.id() == CommandId::TouchEditBox
                         || command.id() == CommandId::SetKeyboardMacro;
    return number != 0 || !hasNone;
}

void checkReferences(const CheckedProject &project, const CommandSource &source)
{
    const std::vector<Parameter> &parameters = source.command.spec->parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const std::optional<ObjectKind> kind = parameters[i].object;
        const int number = kind ? source.command.number(int(i)) : 0;
        if (kind && isReference(source.command, *kind, number)
            && !isOnAnyPage(project.sourceMap, *kind, number))
            project.warn(Warning::Undefined, source, i,
                         Tr::tr("%1 is not defined").arg(describe({*kind, number})));
    }
}

} // namespace

/// One past the edge is common, and harmless.
void checkCoordinates(const CheckedProject &project, const CommandSource &source, QSize screen)
{
    const std::vector<Parameter> &parameters = source.command.spec->parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const ParameterKind kind = parameters[i].kind;
        const int limit = kind == ParameterKind::X ? screen.width() : screen.height();
        if (parameters[i].isCoordinate() && source.command.number(int(i)) > limit) {
            project.warn(Warning::OffScreen, source, i,
                         Tr::tr("'%1' is %2, but the screen ends at %3")
                             .arg(parameters[i].shownName())
                             .arg(source.command.number(int(i)))
                             .arg(limit - 1));
        }
    }
}

void checkCommands(const CheckedProject &project, CheckMemory &memory)
{
    const QSize size = project.model.size;
    const QSize screen = project.facts.canTurn ? size.expandedTo(size.transposed()) : size;
    memory.forEachObject(Check::Commands, [&](const ObjectKey &, const ObjectSource &macro) {
        for (const CommandSource &source : macro.commands) {
            checkLabel(project, source);
            checkCoordinates(project, source, screen);
            checkItems(project, source);
            checkMenuFont(project, source);
            checkReferences(project, source);
        }
    });
}

void checkFirmware(const CheckedProject &project, CheckMemory &memory)
{
    if (project.firmware >= LatestFirmware)
        return;
    memory.forEachObject(Check::Firmware, [&](const ObjectKey &, const ObjectSource &macro) {
        for (const CommandSource &source : macro.commands) {
            if (const auto lack = lackInFirmware(source.command, project.firmware))
                project.warn(Warning::Firmware, source, std::nullopt, *lack);
            for (const Command &each : source.expansion) {
                if (const auto lack = drawsText(each.id()) ? lackInFirmware(each, project.firmware)
                                                           : std::nullopt)
                    project.warn(Warning::Firmware, source, std::nullopt, *lack);
            }
        }
    });
}

} // namespace edip
