#include "insight/Choices.h"

#include "formats/pictures/DefaultColours.h"
#include "formats/pictures/PictureFile.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

/// As the stock library names the palette.
const QStringList &colourNames()
{
    static const QStringList names = {"TRANSPARENT", "BLACK",  "BLUE",     "RED",   "GREEN",
                                      "MAGENTA",     "CYAN",   "YELLOW",   "WHITE", "DARKGREY",
                                      "ORANGE",      "PURPLE", "DEEPPINK", "MINT",  "LAWNGREEN",
                                      "SKYBLUE",     "GREY"};
    return names;
}

} // namespace

std::vector<Choice> colourChoices(const CompileResult &build)
{
    std::map<int, Choice> choices;
    for (int entry = 0; entry < colourNames().size(); ++entry) {
        const auto *constant = build.symbols.numbers.find(colourNames()[entry]);
        choices[entry] = {entry, constant && constant->value == entry ? constant->name : QString(),
                          entry == 0
                              ? std::nullopt
                              : std::optional(fromRgb565(toRgb565(DefaultColours.at(entry - 1))))};
    }
    for (const auto &[key, source] : allCommands(build)) {
        const Command &command = source.command;
        if (command.id() != CommandId::DefineColour || command.number(0) < 1
            || command.number(0) > PaletteSize)
            continue;
        const QRgb colour = qRgb(command.number(1), command.number(2), command.number(3));
        choices[command.number(0)] = {command.number(0), constantAt(build, source, 0),
                                      fromRgb565(toRgb565(colour))};
    }
    std::vector<Choice> list;
    list.reserve(choices.size());
    for (const auto &[entry, choice] : choices)
        list.push_back(choice);
    return list;
}

std::vector<Choice> choicesFor(const CompileResult &build, const Parameter &parameter)
{
    if (parameter.kind == ParameterKind::Colour)
        return colourChoices(build);
    std::vector<Choice> choices;
    if (parameter.kind != ParameterKind::ReturnCode && !parameter.object)
        return choices;
    for (const auto &[key, source] : build.sourceMap) {
        if (key.kind == parameter.object.value_or(ObjectKind::TouchMacro)
            && (choices.empty() || choices.back().value != key.number))
            choices.push_back({key.number, constantOf(build, key), {}, key});
    }
    return choices;
}

std::optional<QRgb> paletteColour(const CompileResult &build, int entry)
{
    const std::vector<Choice> choices = colourChoices(build);
    const auto choice = std::ranges::find(choices, entry, &Choice::value);
    return choice == choices.end() ? std::nullopt : choice->colour;
}

int nearestPaletteEntry(const CompileResult &build, QRgb colour)
{
    return std::ranges::min(colourChoices(build), {},
                            [colour](const Choice &choice) {
                                if (!choice.colour)
                                    return std::numeric_limits<int>::max();
                                return std::abs(qRed(*choice.colour) - qRed(colour))
                                       + std::abs(qGreen(*choice.colour) - qGreen(colour))
                                       + std::abs(qBlue(*choice.colour) - qBlue(colour));
                            })
        .value;
}

} // namespace edip
