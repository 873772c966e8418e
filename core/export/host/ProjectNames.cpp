#include "export/host/ProjectNames.h"

#include "device/Bytes.h"
#include "device/ObjectTypes.h"
#include "device/Reply.h"
#include "formats/fonts/TextLayout.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

/// In a part, a number is also named after its placing. Its constant alone names the placing that
/// has kept the constant's value.
void addName(std::vector<ProjectName> &names, const CompileResult &build, const ObjectSource &macro,
             const CommandSource &source, int argument, ProjectName name)
{
    bool isConstantsValue = false;
    for (const SourceNote &note : build.index.notesOfLine(source.location, source.readAt)) {
        const bool isConstant = note.kind == SourceNote::Kind::Use;
        if ((isConstant || note.kind == SourceNote::Kind::CodeName)
            && note.location.range == source.arguments.at(argument)) {
            name.name = note.text;
            isConstantsValue = isConstant && note.value == name.number;
        }
    }
    if (!macro.placing || isConstantsValue)
        names.push_back(name);
    if (macro.placing && macro.placing->caller)
        names.push_back(
            {name.kind, (macro.placing->name + ' ' + name.name).trimmed(), name.number});
}

void addKeyCodes(std::vector<ProjectName> &names, const CompileResult &build,
                 const CommandSource &source, const ObjectKey &macro)
{
    const Command &command = source.command;
    const std::vector<Parameter> &parameters = command.spec->parameters;
    const QByteArray label =
        definesLabelledKey(command.id()) ? parseKeyLabel(command.data).text : QByteArray();
    for (int i = 0; i < std::ssize(parameters); ++i) {
        if (parameters[i].kind != ParameterKind::ReturnCode || command.number(i) == 0)
            continue;
        const bool isUp = i > 0 && parameters[i - 1].kind == ParameterKind::ReturnCode;
        addName(names, build, build.sourceMap.at(macro), source, i,
                {ProjectName::Kind::Key,
                 labelText(build, isUp && !label.isEmpty() ? label + " up" : label, macro.page),
                 command.number(i)});
    }
}

std::optional<ProjectName::Kind> controlDefinedBy(CommandId id)
{
    const std::optional<ObjectType> type = typeStartedBy(id);
    if (type == ObjectType::Bargraph)
        return ProjectName::Kind::Bargraph;
    if (type == ObjectType::EditBox)
        return ProjectName::Kind::EditBox;
    return type == ObjectType::Instrument ? std::optional(ProjectName::Kind::Instrument)
                                          : std::nullopt;
}

void markSilentCodes(std::vector<ProjectName> &names, const CompileResult &build)
{
    using enum ProjectName::Silence;
    std::map<std::pair<ObjectKind, int>, ProjectName::Silence> silences;
    QByteArray sent;
    for (const auto &[key, macro] : build.sourceMap) {
        // A macro on page 0 serves every page that lacks its own.
        ProjectName::Silence &silence = silences[{key.kind, key.number}];
        silence = std::max(silence, key.page == 0 ? AllPages : SomePages);
        for (const CommandSource &source : macro.commands) {
            if (source.command.id() == CommandId::SendBytes)
                sent += source.command.data;
        }
    }
    for (auto &[object, silence] : silences) {
        const auto [kind, code] = object;
        const ReplyKind reply =
            kind == ObjectKind::MenuMacro ? ReplyKind::MenuItem : ReplyKind::Key;
        if (sent.contains(encodeReply(reply, bytesOf({code}))))
            silence = None;
    }
    for (ProjectName &name : names) {
        const bool isKey = name.kind == ProjectName::Kind::Key;
        name.silence =
            silences[{isKey ? ObjectKind::TouchMacro : ObjectKind::MenuMacro, name.number}];
    }
}

} // namespace

std::vector<ProjectName> namesOfCodes(const CompileResult &build)
{
    std::vector<ProjectName> names;
    for (const auto &[key, source] : allCommands(build)) {
        addKeyCodes(names, build, source, key);
        if (source.command.id() != CommandId::DefineMenuKey)
            continue;
        int code = source.command.number("first");
        for (const QByteArray &item : splitText(source.command.data, '|').mid(1))
            names.push_back(
                {ProjectName::Kind::MenuItem, labelText(build, item, key.page), code++ & 0xFF});
    }
    if (!build.panel) // There each key's macro sends its code.
        markSilentCodes(names, build);
    return names;
}

std::vector<ProjectName> namesOfControls(const CompileResult &build)
{
    std::vector<ProjectName> names;
    for (const auto &[key, source] : allCommands(build)) {
        if (const std::optional<ProjectName::Kind> kind = controlDefinedBy(source.command.id()))
            addName(names, build, build.sourceMap.at(key), source, 0,
                    {*kind, {}, source.command.number(0)});
    }
    return names;
}

QString remarkOnSilence(const ProjectName &name)
{
    if (name.silence == ProjectName::Silence::None)
        return {};
    return QString(name.silence == ProjectName::Silence::AllPages
                       ? "never arrives: %1 macro %2 runs instead"
                       : "does not arrive on the pages where %1 macro %2 runs instead")
        .arg(name.kind == ProjectName::Kind::Key ? "touch" : "menu")
        .arg(name.number);
}

} // namespace edip
