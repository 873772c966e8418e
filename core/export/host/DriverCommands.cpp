#include "device/CommandTable.h"
#include "export/host/CText.h"
#include "export/host/Driver.h"

#include <array>

namespace edip {
namespace {

QString functionName(CommandId id)
{
    static constexpr auto Names = std::to_array({
#include <CommandNames.inc>
    });
    static_assert(Names.size() == static_cast<std::size_t>(CommandId::ChooseMember) + 1);
    return QString("edip") + Names.at(static_cast<std::size_t>(id));
}

bool hasAlignedLabel(CommandId id)
{
    return definesLabelledKey(id) || id == CommandId::DefineMenuKey;
}

QString textUseOf(const CommandSpec &spec)
{
    using enum CommandId;
    if (hasAlignedLabel(spec.id) || spec.id == SetKeyboardLabel)
        return "EdipLabelText";
    if ((spec.id >= DrawTextLeft && spec.id <= DrawTextBox) || spec.id == ShowMenu)
        return "EdipDrawnText";
    return spec.id == PrintText ? "EdipTerminalText" : "EdipPlainText";
}

/// One function, a parameter at a time.
class FunctionText
{
public:
    explicit FunctionText(const CommandSpec &spec)
        : m_spec(spec)
    {
        for (const Parameter &parameter : spec.parameters)
            add(parameter);
    }

    QString text() const
    {
        const QString second = m_spec.letters.size() > 1 ? letter(m_spec.letters[1]) : "0";
        const QString ending = m_spec.id != CommandId::SelectPage
                                   ? "    return edipFinish(edip);\n"
                                   : "    const EdipStatus status = edipFinish(edip);\n"
                                     "    if (status == EdipOk)\n"
                                     "        edipAssumePage(edip, page);\n"
                                     "    return status;\n";
        return cComment(m_spec.name() + ": " + m_spec.summary()) + '\n' + m_help
               + "static inline EdipStatus " + functionName(m_spec.id) + "(Edip *edip" + m_signature
               + ")\n{\n" + wayToValue() + "    edipStartCommand(edip, " + letter(m_spec.letters[0])
               + ", " + second + ");\n" + m_body + ending + "}\n";
    }

private:
    /// The runtime would soon set a bound control back to its value.
    QString wayToValue() const
    {
        static const std::map<CommandId, const char *> controls = {
            {CommandId::SetBargraphValue, "EdipAtBargraph, bar, value"},
            {CommandId::SetInstrumentValue, "EdipAtInstrument, gauge, value"},
            {CommandId::SetSwitch, "EdipAtSwitch, code, on"}};
        const auto found = controls.find(m_spec.id);
        return found == controls.end()
                   ? QString()
                   : QString("#if EDIPDRV_VALUES > 0\n    if (edipSetBound(edip, %1))\n        "
                             "return EdipOk;\n#endif\n")
                         .arg(found->second);
    }

    static QString letter(char code) { return QString("'%1'").arg(code); }

    void declare(const QString &declaration) { m_signature += ", " + declaration; }
    void state(const QString &statement) { m_body += "    " + statement + '\n'; }

    void explain(const QString &name, const QString &help)
    {
        m_help += cComment("- " + name + ": " + help) + '\n';
    }

    void add(const Parameter &parameter)
    {
        const QString type = parameter.width == 1 ? "uint8_t" : "uint16_t";
        const QString put = parameter.width == 1 ? "edipPutByte" : "edipPutWord";
        const QString name = parameter.kind == ParameterKind::NumberList
                                 ? "values"
                                 : QString(parameter.name).remove('.');
        switch (parameter.kind) {
        case ParameterKind::Text:
        case ParameterKind::TerminalText: addText(parameter); return;
        case ParameterKind::Letter: addLetter("char", name); break;
        case ParameterKind::Image:
            declare("const uint8_t *" + name + ", size_t size");
            state("edipPutBytes(edip, " + name + ", size);");
            break;
        case ParameterKind::ByteList:
        case ParameterKind::NumberList:
            declare("const " + type + " *" + name + ", uint8_t count");
            state("edipPutByte(edip, count);");
            state("for (uint8_t i = 0; i < count; ++i)");
            state("    " + put + "(edip, " + name + "[i]);");
            break;
        case ParameterKind::ZeroEndedList:
            declare("const uint8_t *" + name + ", uint8_t count");
            state("for (uint8_t i = 0; i < count && " + name + "[i] != 0; ++i)");
            state("    edipPutByte(edip, " + name + "[i]);");
            state("edipPutByte(edip, 0);");
            break;
        default:
            declare((name == "on" || name == "erase" ? "bool" : type) + ' ' + name);
            state(put + "(edip, " + name + ");");
            explain(name, parameter.help + " (" + parameter.rangeText() + ')');
            return;
        }
        explain(name, parameter.help);
    }

    void addLetter(const QString &type, const QString &name)
    {
        declare(type + ' ' + name);
        state("edipPutByte(edip, (uint8_t)" + name + ");");
    }

    /// The letters that lead a label are parameters of their own, so that the text stays text.
    void addText(const Parameter &parameter)
    {
        if (m_spec.id == CommandId::DefineMenuKey)
            addLetter("EdipDirection", "direction");
        if (hasAlignedLabel(m_spec.id))
            addLetter("EdipAlignment", "alignment");
        const QString use = textUseOf(m_spec);
        declare("const char *" + parameter.name);
        state("edipPutText(edip, " + parameter.name + ", " + use + ");");
        explain(parameter.name, m_spec.id == CommandId::DefineMenuKey
                                    ? R"(UTF-8; the label, and \n before each item)"
                                : m_spec.id == CommandId::ShowMenu ? R"(UTF-8; \n separates them)"
                                : use == "EdipLabelText" || use == "EdipDrawnText"
                                    ? R"(UTF-8, shown as it is; \n starts a line)"
                                    : parameter.help);
    }

    const CommandSpec &m_spec;
    QString m_help;
    QString m_signature;
    QString m_body;
};

} // namespace

QString driverCommands(const Model &model)
{
    QString text = "// The commands of the " + model.name
                   + ". Only those that you call take room.\n\n"
                     "#ifndef EDIPDRV_COMMANDS_H\n#define EDIPDRV_COMMANDS_H\n\n"
                     "#include \"edip_project.h\"\n";
    QString group;
    for (const CommandSpec &spec : CommandTable::of(model).commands()) {
        if (spec.use == CommandUse::UploadOnly)
            continue;
        if (std::exchange(group, spec.group) != spec.group)
            text += '\n' + cComment("======== " + group + " ========") + '\n';
        text += '\n' + FunctionText(spec).text();
    }
    return text + "\n#endif\n";
}

} // namespace edip
