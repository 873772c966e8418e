#include "design/NumberNames.h"

#include "design/SourceLines.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

/// What a number identifies.
enum class Numbered { Nothing, Key, RadioGroup, Bargraph, Instrument, EditBox, Page, Frame, Font };

Numbered numberedBy(const CommandSpec &command, const Parameter &parameter)
{
    using enum CommandId;
    static const QHash<QString, Numbered> byName = {
        {"group", Numbered::RadioGroup}, {"bar", Numbered::Bargraph},
        {"gauge", Numbered::Instrument}, {"box", Numbered::EditBox},
        {"page", Numbered::Page},        {"frame", Numbered::Frame},
        {"font", Numbered::Font}};
    const bool namesKey =
        command.id == SetSwitch || command.id == BindSwitch || command.id == DeleteTouchByCode;
    if (parameter.kind == ParameterKind::ReturnCode || (namesKey && parameter.name == "code"))
        return Numbered::Key;
    if (parameter.name == "frame" && !parameter.ownTranslation.isEmpty())
        return Numbered::Nothing; // That of an animation, which only shares the word.
    const bool isPlain =
        parameter.kind == ParameterKind::Number || parameter.kind == ParameterKind::Object;
    return isPlain ? byName.value(parameter.name, Numbered::Nothing) : Numbered::Nothing;
}

QString usualName(const CompileResult &build, Numbered kind, int value)
{
    // Except for a page, 0 means none or all.
    if (kind == Numbered::Nothing || (value == 0 && kind != Numbered::Page))
        return {};
    QString found;
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.body()) {
            const CommandSpec &spec = *source.command.spec;
            const auto count =
                std::min<qsizetype>({std::ssize(spec.parameters), source.command.numbers.size(),
                                     std::ssize(source.arguments)});
            for (int i = 0; i < count; ++i) {
                if (source.command.number(i) != value
                    || numberedBy(spec, spec.parameters[i]) != kind)
                    continue;
                const QString name = constantAt(build, source, i);
                if (!name.isEmpty() && !found.isEmpty() && !isSameName(name, found))
                    return {};
                found = found.isEmpty() ? name : found;
            }
        }
    }
    return found;
}

} // namespace

QString usualNameOf(const CompileResult &build, const CommandSpec &command, int parameter,
                    int value)
{
    return usualName(build, numberedBy(command, command.parameters.at(parameter)), value);
}

QString usualNameOfKeyCode(const CompileResult &build, int code)
{
    return usualName(build, Numbered::Key, code);
}

} // namespace edip
