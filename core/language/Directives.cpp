#include "language/Directives.h"

#include "device/CommandTable.h"
#include "device/ParameterNames.h"
#include "device/Tr.h"
#include "language/Syntax.h"

#include <QRegularExpression>

namespace edip {
namespace {

using Count = DirectiveParameter::Count;

struct Table {
    std::vector<DirectiveSpec> rows;

    void add(DirectiveId id, const char *keyword, ModelSet models, const QString &help,
             const std::vector<DirectiveParameter> &parameters = {},
             std::optional<ObjectKey> object = {})
    {
        rows.push_back({id, keyword, models, help, parameters, object});
    }
};

DirectiveParameter number(const char *name, const QString &help, Range range = {})
{
    return {name, help, ArgumentKind::Number, range};
}

DirectiveParameter colour(const char *name, const QString &help)
{
    return {name, help, ArgumentKind::Colour, {0, 0xFFFFFF}};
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

DirectiveParameter repeated(DirectiveParameter parameter)
{
    parameter.count = Count::OneOrMore;
    return parameter;
}

DirectiveParameter onOff()
{
    return number("on", Tr::tr("0 off, 1 on"), {0, 1});
}

void addGeneral(Table &table)
{
    table.add(DirectiveId::Simulation, "Simulation", AllModels,
              Tr::tr("Ask for the simulator, which always runs in eDIP Studio"));
    table.add(DirectiveId::Destination, "Destination", AllModels, Tr::tr("Name the upload file"),
              {file("<file>", Tr::tr("relative to the project's folder"))});
    table.add(DirectiveId::Include, "Include", AllModels,
              Tr::tr("Compile another source file at this point"),
              {file("<file>", Tr::tr("usually ends in .kmi")),
               optional(number("times", Tr::tr("how often"), {0, 65535}))});
    table.add(DirectiveId::Path, "Path", AllModels,
              Tr::tr("Set the folder of the files that the rest of this file names"),
              {file("<folder>", Tr::tr("relative to this file"))});
    table.add(DirectiveId::CodeTable, "CodeTable", AllModels,
              Tr::tr("Select the table that gives characters their codes"),
              {number("table", Tr::tr("0 for none; lines like 'ä' = $84 fill it"))});
    table.add(DirectiveId::Unicode, "Unicode", AllModels,
              Tr::tr("Let the compiler choose the codes of characters, and fit the fonts to them"),
              {number("on", Tr::tr("1 switches it on for the whole project"), {0, 1})});
    table.add(DirectiveId::Shaping, "Shaping", AllModels,
              Tr::tr("Order and join Arabic, Hebrew, Thai and Indic texts; includes Unicode"),
              {number("on", Tr::tr("1 switches it on for the whole project"), {0, 1})});
}

void addTransfer(Table &table)
{
    const DirectiveParameter baud = number("baud", Tr::tr("bits a second"), {1, 4000000});
    table.add(DirectiveId::AutoScan, "AutoScan", AllModels,
              Tr::tr("Search for the display's baud rate before burning"), {onOff()});
    table.add(DirectiveId::ComPort, "COM1", AllModels,
              Tr::tr("Name the serial port for burning, as COM1, COM2 and so on"), {baud});
    table.add(DirectiveId::Usb, "USB", AllModels, Tr::tr("Name the USB adapter for burning"),
              {optional(baud), optional(string("\"device\"", Tr::tr("its description")))});
    table.add(DirectiveId::BusAddress, "RS485Adr", AllModels,
              Tr::tr("Select one display on an RS-485 bus for burning"),
              {number("address", Tr::tr("the display's address"))});
    table.add(DirectiveId::Verify, "Verify", AllModels,
              Tr::tr("Check the display's memory after burning"));
}

void addFonts(Table &table)
{
    for (const ModelSet models : {MonochromeModels, ColourModels}) {
        const Model &model = *std::ranges::find_if(
            allModels(), [models](const Model &each) { return each.isIn(models); });
        const bool takesG16 = model.imageCoding == ImageCoding::G16;
        const DirectiveParameter font = number("number", Tr::tr("by which #ZF selects it"),
                                               {takesG16 ? 0 : 1, model.maxFontNumber});
        const Range heights{4, model.maxFontHeight};
        table.add(
            DirectiveId::Asset, "Font", models, Tr::tr("Store a font"),
            {font,
             file("<file>", takesG16 ? Tr::tr("a TTF, OTF, TTC, BDF, PCF, FXT or G16 font")
                                     : Tr::tr("a TTF, OTF, TTC, BDF, PCF or FXT font")),
             optional(number("height", Tr::tr("of a TTF, OTF or TTC font, in pixels"), heights)),
             optional(
                 colour("ink", Tr::tr("as $RRGGBB; makes the font smooth, on a colour model"))),
             optional(colour("background", Tr::tr("as $RRGGBB; what the edges are blended with"))),
             optional({"\"characters\"", Tr::tr("the only ones to store; they fill the height"),
                       ArgumentKind::Text}),
             optional(file("<second>", Tr::tr("a font for the characters that the first lacks")))},
            ObjectKey{ObjectKind::Font});
        table.add(DirectiveId::WinFont, "WinFont", models,
                  Tr::tr("Store a font that is installed on this computer"),
                  {font,
                   string("\"name\"", Tr::tr("the font's family")),
                   number("script",
                          Tr::tr("a Windows character set, such as 0 Western or 204 "
                                 "Cyrillic; or minus the first code, for Unicode regions"),
                          {-255, 255}),
                   number("style", Tr::tr("0 regular, 1 bold, 2 italic, 3 both"), {0, 3}),
                   {"regions",
                    Tr::tr("the characters, as in 48-57 + 65"),
                    ArgumentKind::Regions,
                    {0, 0x10FFFF}},
                   number("height", Tr::tr("in pixels"), heights)},
                  ObjectKey{ObjectKind::Font});
    }
    table.add(DirectiveId::Characters, "Characters", AllModels,
              Tr::tr("Give the fonts characters that only the host sends"),
              {{"text", Tr::tr("for all pages, unless [page] follows"), ArgumentKind::Text}});
    table.add(DirectiveId::LogFontWidth, "LogFontWidth", AllModels,
              Tr::tr("List the character widths of the following fonts in the log"),
              {number("columns", Tr::tr("0 for no list"))});
    table.add(DirectiveId::ExportOverview, "ExportOverview", AllModels,
              Tr::tr("Write a picture of each following font or animation"),
              {number("what", Tr::tr("0 nothing, 1 fonts, 2 animations, 3 both"), {0, 3})});
    table.add(DirectiveId::ExportWinFont, "ExportWinFont", AllModels,
              Tr::tr("Write each following WinFont as an FXT file"), {onOff()});
}

void addAssets(Table &table)
{
    const DirectiveParameter pressed =
        optional(file("<pressed>", Tr::tr("its look as a pressed key")));
    const DirectiveParameter width =
        optional(number("width", Tr::tr("to scale it to; 0 follows from the height"), {0, 8192}));
    const DirectiveParameter height =
        optional(number("height", Tr::tr("to scale it to; 0 follows from the width"), {0, 8192}));
    table.add(DirectiveId::Asset, "Picture", MonochromeModels, Tr::tr("Store a picture"),
              {number("number", Tr::tr("by which #UI draws it")),
               file("<file>", Tr::tr("black and white, as BMP, PNG or SVG")), pressed, width,
               height},
              ObjectKey{ObjectKind::Picture});

    const auto tinted = [](std::vector<DirectiveParameter> parameters) {
        parameters.insert(
            parameters.end(),
            {optional(colour("ink", Tr::tr("as $RRGGBB, in place of black"))),
             optional(colour("background", Tr::tr("in place of white, and behind soft edges"))),
             optional(colour("second", Tr::tr("in place of red"))),
             optional(colour("third", Tr::tr("in place of blue")))});
        return parameters;
    };
    const DirectiveParameter id =
        number("number", Tr::tr("by which commands name it; [page] may follow"));
    const DirectiveParameter picture =
        file("<file>", Tr::tr("BMP, GIF, JPG, TGA, PNG, SVG or G16"));
    const auto asset = [&table](const char *keyword, ObjectKind kind, const QString &help,
                                const std::vector<DirectiveParameter> &parameters) {
        table.add(DirectiveId::Asset, keyword, ColourModels, help, parameters, ObjectKey{kind});
    };
    asset("Picture", ObjectKind::Picture, Tr::tr("Store a picture"),
          tinted({id, picture, width, height}));
    asset("Button", ObjectKind::Button, Tr::tr("Store a picture for keys"),
          tinted({id, picture, pressed, width, height}));
    asset("Pattern", ObjectKind::Pattern, Tr::tr("Store a pattern of 8x8 pixels"), {id, picture});
    asset("Border", ObjectKind::Border, Tr::tr("Store a border of 24x24 pixels"),
          {id, picture, pressed});
    asset(
        "Animation", ObjectKind::Animation, Tr::tr("Store an animation"),
        {id, repeated(file("<file>...",
                           Tr::tr("an animated GIF, PNG or G16, or one picture for each frame")))});
    asset("Instrument", ObjectKind::Instrument, Tr::tr("Store an instrument"),
          tinted({id, file("<file>",
                           Tr::tr("an I16 file, or numbered pictures such as dial_???.png"))}));
    table.add(DirectiveId::String, "String", ColourModels,
              Tr::tr("Store a text that other texts can name"),
              {number("number", id.help, {1, 255}),
               {"text", Tr::tr("strings and character codes"), ArgumentKind::Text}},
              ObjectKey{ObjectKind::String});
}

void addBitmapOptions(Table &table)
{
    table.add(
        DirectiveId::MaxSize, "MaxSize", ColourModels,
        Tr::tr("Shrink the following pictures if they are larger"),
        {number("width", Tr::tr("in pixels"), {1, 8192}),
         number("height", Tr::tr("in pixels"), {1, 8192}),
         number("proportional", Tr::tr("1 keeps the shape, 0 squeezes to this size"), {0, 1})});
    table.add(DirectiveId::MaxColourDepth, "MaxColorDepth", ColourModels,
              Tr::tr("Limit the colours of the following pictures"),
              {number("bits", Tr::tr("1, 4, 8 or 16 a pixel"), {1, 16})});
    table.add(DirectiveId::Dithering, "Dithering", ColourModels,
              Tr::tr("Choose which pictures are dithered to the display's colours"),
              {number("which", Tr::tr("0 none, 1 true-colour ones, 2 those with a palette, 3 all"),
                      {0, 3})});
    table.add(
        DirectiveId::MakeTransparent, "MakeTransparent", ColourModels,
        Tr::tr("Make the colour at one place of the following pictures transparent"),
        {number("place", Tr::tr("0 none, 1 top left to 9 bottom right, row by row"), {0, 9})});
    table.add(DirectiveId::RemoveBorder, "RemoveBorder", ColourModels,
              Tr::tr("Cut an empty margin off the following pictures"),
              {number("which",
                      Tr::tr("0 none, 1 of one colour, 3 transparent; 2 and 4 the same, but only "
                             "before shrinking"),
                      {0, 4})});
    table.add(DirectiveId::AlphaThreshold, "AlphaThreshold", ColourModels,
              Tr::tr("Set the alpha below which a pixel is transparent"),
              {number("alpha", Tr::tr("0 ignores alpha"))});
    table.add(DirectiveId::BlendColour, "BlendColor", ColourModels,
              Tr::tr("Blend the soft edges of the following pictures with a background"),
              {optional(colour("colour", Tr::tr("as $RRGGBB; without one, edges are cut again")))});
    table.add(
        DirectiveId::SvgSize, "SvgSize", AllModels,
        Tr::tr("Set the size at which the following SVG files are drawn"),
        {number("width", Tr::tr("in pixels; 0 follows from the height, or the file"), {0, 8192}),
         optional(number("height", Tr::tr("in pixels; 0 follows from the width"), {0, 8192}))});
    table.add(DirectiveId::Gamma, "DoGamma", ColourModels,
              Tr::tr("Apply the gamma that a PNG file names"), {onOff()});
    table.add(DirectiveId::RunLengthCoding, "DoRLE", ColourModels,
              Tr::tr("Choose when pictures and fonts are compressed"),
              {number("when", Tr::tr("0 never, 1 always, 2 where it is shorter"), {0, 2})});
    table.add(DirectiveId::CompressAnimations, "Compress", ColourModels,
              Tr::tr("Store only what changes from frame to frame; for cyclic animations"),
              {onOff()});
}

void addMacros(Table &table)
{
    table.add(DirectiveId::ExportMacro, "ExportMacro", AllModels,
              Tr::tr("Write the following macros to files for the host's firmware"),
              {number("form", Tr::tr("0 none, 1 C header, 2 binary, 3 both"), {0, 3}),
               optional(string("\"type\"", Tr::tr("C type of the array's elements"))),
               optional(file("<file>", Tr::tr("one file for all of them")))});

    const auto macro = [&table](const char *keyword, ObjectKind kind, ModelSet models,
                                const QString &help) {
        table.add(DirectiveId::Macro, keyword, models, help,
                  {number("number", Tr::tr("macro number"))}, ObjectKey{kind});
    };
    macro("Macro", ObjectKind::Macro, AllModels, Tr::tr("Start a macro, which #MN runs"));
    macro("TouchMacro", ObjectKind::TouchMacro, AllModels,
          Tr::tr("Start a macro that a key with this code runs"));
    macro("MenuMacro", ObjectKind::MenuMacro, ModelsWithMenus,
          Tr::tr("Start a macro that a menu item with this code runs"));
    macro("PortMacro", ObjectKind::PortMacro, ColourModels,
          Tr::tr("Start a macro that runs when the inputs show this number"));
    macro("BitMacro", ObjectKind::BitMacro, ColourModels,
          Tr::tr("Start a macro for an input: 1..8 run when it falls, 9..16 when it rises"));
    macro("MatrixMacro", ObjectKind::MatrixMacro, ColourModels,
          Tr::tr("Start a macro for a key of the matrix keypad; 0 runs on release"));
    macro("AnalogMacro", ObjectKind::AnalogMacro, ColourModels,
          Tr::tr("Start a macro for an event at an analogue input"));
    macro("ProcessMacro", ObjectKind::ProcessMacro, ColourModels,
          Tr::tr("Start a macro that a process of #MD runs"));

    const auto system = [&table](const char *keyword, StartCause cause, const QString &help) {
        table.add(DirectiveId::SystemMacro, keyword, AllModels, help, {}, systemMacro(cause));
    };
    system("PowerOnMacro", StartCause::PowerOn, Tr::tr("Start the macro that runs at power-on"));
    system("ResetMacro", StartCause::Reset, Tr::tr("Start the macro that runs after a reset"));
    system("WatchdogMacro", StartCause::Watchdog,
           Tr::tr("Start the macro that runs after the firmware hung"));
    system("BrownOutMacro", StartCause::BrownOut,
           Tr::tr("Start the macro that runs after a dip in the supply"));
}

void addScreensAndValues(Table &table)
{
    table.add(DirectiveId::Screen, "Screen", AllModels,
              Tr::tr("Start a macro that first ends the screen before, and tells the host"),
              {number("name", Tr::tr("a constant, or a new name that gets a free number"))},
              ObjectKey{ObjectKind::Macro});
    table.add(
        DirectiveId::Value, "Value", AllModels,
        Tr::tr("Name something that the firmware sets and reads, and the panel shows"),
        {{"name",
          Tr::tr("also in C; Heat(Zone) is a set, with one for each Zone; [page] may follow, for "
                 "that language's unit or names"),
          ArgumentKind::Name},
         {"\"sample\"",
          Tr::tr(R"(a number such as "--.- °C", "off", "Low|High", or any other text)"),
          ArgumentKind::Sample},
         optional({"minimum",
                   Tr::tr("the least that the user can set; or alone, the most bytes of a text"),
                   ArgumentKind::Amount}),
         optional(
             {"maximum",
              Tr::tr(R"(both count in the last decimal, as 305, or are written as shown: "30.5")"),
              ArgumentKind::Amount})});
    table.add(
        DirectiveId::Part, "Part", AllModels,
        Tr::tr("Start a group of commands that 'Place:' draws anywhere, as often as you like"),
        {{"name", Tr::tr("by which it is placed"), ArgumentKind::Name},
         optional({"parameters...",
                   Tr::tr("!Name! for a text; a plain name for a number or a value"),
                   ArgumentKind::Name})});
}

} // namespace

QString DirectiveParameter::shownName() const
{
    return translatedName(name);
}

QString DirectiveSpec::signature() const
{
    QStringList names;
    for (const DirectiveParameter &parameter : parameters)
        names.append(parameter.count == Count::Optional ? '[' + parameter.shownName() + ']'
                                                        : parameter.shownName());
    return (keyword + ": " + names.join(", ")).trimmed();
}

std::span<const DirectiveSpec> allDirectives()
{
    static const Table directives = [] {
        Table table;
        addGeneral(table);
        addTransfer(table);
        addFonts(table);
        addAssets(table);
        addBitmapOptions(table);
        addMacros(table);
        addScreensAndValues(table);
        return table;
    }();
    return directives.rows;
}

DirectiveMatch findDirective(const QString &keyword, const Model &model)
{
    static const QRegularExpression comPort("^com[0-9]{1,3}$");
    static const auto byKeyword = [] {
        QHash<QString, std::vector<const DirectiveSpec *>> all;
        for (const DirectiveSpec &spec : allDirectives())
            all[spec.keyword.toLower()].push_back(&spec);
        return all;
    }();

    DirectiveMatch match;
    QString word = keyword.toLower();
    if (!byKeyword.contains(word)) {
        word.replace("makro", "macro")
            .replace("menue", "menu")
            .replace("analoge", "analog")
            .replace(comPort, "com1");
        match = {nullptr, word.endsWith("marco")};
        word.replace("marco", "macro");
    }
    for (const DirectiveSpec *spec : byKeyword.value(word)) {
        if (!match.spec || model.isIn(spec->models))
            match.spec = spec;
    }
    return match;
}

bool isStatementKeyword(const QString &keyword)
{
    return CommandTable::of(allModels().back()).findStatement(keyword) != nullptr;
}

const DirectiveSpec &directiveFor(const ObjectKey &key)
{
    const ObjectKey wanted{key.kind, key.kind == ObjectKind::SystemMacro ? key.number : 0};
    return *std::ranges::find(allDirectives(), wanted, &DirectiveSpec::object);
}

bool isRunByMacro(const Statement &statement)
{
    return statement.kind == Statement::Kind::Command
           || (statement.kind == Statement::Kind::Directive && isStatementKeyword(statement.name));
}

} // namespace edip
