#include "language/Directives.h"

#include "device/Tr.h"

#include <QRegularExpression>

namespace edip {
namespace {

using Count = DirectiveParameter::Count;
using Table = std::vector<DirectiveSpec>;

DirectiveParameter number(const char *name, const QString &help, Range range = {})
{
    return {name, help, ArgumentKind::Number, range};
}

DirectiveParameter file(const char *name, const QString &help)
{
    return {name, help, ArgumentKind::FileName};
}

DirectiveParameter string(const char *name, const QString &help)
{
    return {name, help, ArgumentKind::String};
}

DirectiveParameter optional(DirectiveParameter parameter)
{
    parameter.count = Count::Optional;
    return parameter;
}

void addGeneral(Table &table)
{
    table.push_back({DirectiveId::Simulation, "Simulation", AllModels,
                     Tr::tr("Ask for the simulator, which always runs in eDIP Studio")});
    table.push_back({DirectiveId::Destination,
                     "Destination",
                     AllModels,
                     Tr::tr("Name the upload file"),
                     {file("<file>", Tr::tr("relative to the project's folder"))}});
    table.push_back({DirectiveId::Include,
                     "Include",
                     AllModels,
                     Tr::tr("Compile another source file at this point"),
                     {file("<file>", Tr::tr("usually ends in .kmi")),
                      optional(number("times", Tr::tr("how often"), {0, 65535}))}});
    table.push_back({DirectiveId::Path,
                     "Path",
                     AllModels,
                     Tr::tr("Set the folder of the files that the rest of this file names"),
                     {file("<folder>", Tr::tr("relative to this file"))}});
    table.push_back({DirectiveId::CodeTable,
                     "CodeTable",
                     AllModels,
                     Tr::tr("Select the table that gives characters their codes"),
                     {number("table", Tr::tr("0 for none; lines like 'ä' = $84 fill it"))}});
}

void addTransfer(Table &table)
{
    const DirectiveParameter baud = number("baud", Tr::tr("bits a second"), {1, 4000000});
    table.push_back({DirectiveId::AutoScan,
                     "AutoScan",
                     AllModels,
                     Tr::tr("Search for the display's baud rate before burning"),
                     {number("on", Tr::tr("0 off, 1 on"), {0, 1})}});
    table.push_back({DirectiveId::ComPort,
                     "COM1",
                     AllModels,
                     Tr::tr("Name the serial port for burning, as COM1, COM2 and so on"),
                     {baud}});
    table.push_back({DirectiveId::Usb,
                     "USB",
                     AllModels,
                     Tr::tr("Name the USB adapter for burning"),
                     {optional(baud), optional(string("\"device\"", Tr::tr("its description")))}});
    table.push_back({DirectiveId::BusAddress,
                     "RS485Adr",
                     AllModels,
                     Tr::tr("Select one display on an RS-485 bus for burning"),
                     {number("address", Tr::tr("the display's address"))}});
    table.push_back({DirectiveId::Verify, "Verify", AllModels,
                     Tr::tr("Check the display's memory after burning")});
}

void addAssets(Table &table)
{
    table.push_back({DirectiveId::Asset,
                     "Font",
                     MonochromeModels,
                     Tr::tr("Store a font"),
                     {number("number", Tr::tr("by which #ZF selects it"), {1, 15}),
                      file("<file>", Tr::tr("an FXT font"))},
                     ObjectKey{ObjectKind::Font}});
    table.push_back({DirectiveId::Asset,
                     "Picture",
                     MonochromeModels,
                     Tr::tr("Store a picture"),
                     {number("number", Tr::tr("by which #UI draws it")),
                      file("<file>", Tr::tr("a black-and-white BMP")),
                      optional(file("<pressed>", Tr::tr("its look as a pressed key")))},
                     ObjectKey{ObjectKind::Picture}});
}

void addMacros(Table &table)
{
    table.push_back({DirectiveId::ExportMacro,
                     "ExportMacro",
                     AllModels,
                     Tr::tr("Write the following macros to files for the host's firmware"),
                     {number("form", Tr::tr("0 none, 1 C header, 2 binary, 3 both"), {0, 3}),
                      optional(string("\"type\"", Tr::tr("C type of the array's elements"))),
                      optional(file("<file>", Tr::tr("one file for all of them")))}});

    const auto macro = [&table](const char *keyword, ObjectKind kind, ModelSet models,
                                const QString &help) {
        table.push_back({DirectiveId::Macro,
                         keyword,
                         models,
                         help,
                         {number("number", Tr::tr("macro number"))},
                         ObjectKey{kind}});
    };
    macro("Macro", ObjectKind::Macro, AllModels, Tr::tr("Start a macro, which #MN runs"));
    macro("TouchMacro", ObjectKind::TouchMacro, AllModels,
          Tr::tr("Start a macro that a key with this code runs"));
    macro("MenuMacro", ObjectKind::MenuMacro, ModelsWithMenus,
          Tr::tr("Start a macro that a menu item with this code runs"));

    const auto system = [&table](const char *keyword, StartCause cause, const QString &help) {
        table.push_back(
            {DirectiveId::SystemMacro, keyword, AllModels, help, {}, systemMacro(cause)});
    };
    system("PowerOnMacro", StartCause::PowerOn, Tr::tr("Start the macro that runs at power-on"));
    system("ResetMacro", StartCause::Reset, Tr::tr("Start the macro that runs after a reset"));
    system("WatchdogMacro", StartCause::Watchdog,
           Tr::tr("Start the macro that runs after the firmware hung"));
    system("BrownOutMacro", StartCause::BrownOut,
           Tr::tr("Start the macro that runs after a dip in the supply"));
}

} // namespace

QString DirectiveSpec::signature() const
{
    QStringList names;
    for (const DirectiveParameter &parameter : parameters)
        names.append(parameter.count == Count::One ? parameter.name : '[' + parameter.name + ']');
    return (keyword + ": " + names.join(", ")).trimmed();
}

std::span<const DirectiveSpec> allDirectives()
{
    static const Table directives = [] {
        Table table;
        addGeneral(table);
        addTransfer(table);
        addAssets(table);
        addMacros(table);
        return table;
    }();
    return directives;
}

DirectiveMatch findDirective(const QString &keyword, const Model &model)
{
    static const QRegularExpression comPort("^com[0-9]{1,3}$");
    QString word = keyword.toLower();
    word.replace("makro", "macro").replace("menue", "menu").replace(comPort, "com1");

    DirectiveMatch match{nullptr, word.endsWith("marco")};
    word.replace("marco", "macro");
    for (const DirectiveSpec &spec : allDirectives()) {
        if (spec.keyword.compare(word, Qt::CaseInsensitive) == 0
            && (!match.spec || model.isIn(spec.models))) {
            match.spec = &spec;
        }
    }
    return match;
}

const DirectiveSpec &directiveFor(const ObjectKey &key)
{
    const ObjectKey wanted{key.kind, key.kind == ObjectKind::SystemMacro ? key.number : 0};
    return *std::ranges::find(allDirectives(), wanted, &DirectiveSpec::object);
}

} // namespace edip
