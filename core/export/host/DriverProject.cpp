#include "compiler/flow/MacroWalker.h"
#include "compiler/text/TextSurvey.h"
#include "design/Languages.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "export/host/CText.h"
#include "export/host/Driver.h"
#include "export/host/HostCharacters.h"
#include "export/host/ProjectNames.h"
#include "export/host/ReadOutRecipe.h"
#include "export/host/RuntimeTables.h"
#include "formats/Characters.h"
#include "insight/Lookup.h"
#include "language/CommandText.h"

namespace edip {
namespace {

void addCharacterTables(DriverProject &driver, const CompileResult &build)
{
    std::set<int> pages = {0};
    for (const auto &[page, table] : build.symbols.codes.tables)
        pages.insert(page);
    QString choice = "    switch (page) {\n";
    for (const int page : pages) {
        QString rows;
        for (const auto &[character, code] : hostCharacters(build, page))
            rows += tableRow(characterEntry(character, code), codePointText(character));
        const QString name = "charactersOfPage" + QString::number(page);
        driver.source += romTable("uint8_t", name, rows + "    0\n");
        choice += (page == 0 ? QString("    default") : QString("    case %1").arg(page))
                  + ": edipUseCharacters(edip, " + name + "); break;\n";
    }
    driver.addFunction(
        QString("For when the display changes the page by itself; edipSelectPage() calls it.\n/// ")
            + (pages.size() > 1
                   ? "The pages of this project have different codes, so texts depend on it."
                   : "All pages of this project have the same codes, so it is not needed."),
        "void edipAssumePage(Edip *edip, uint8_t page)", choice + "    }\n");
}

void addBeginning(DriverProject &driver, const CompileResult &build)
{
    const Model &model = *build.model;
    MacroWalker start(build.sourceMap);
    for (start.start(systemMacro(StartCause::PowerOn)); start.next();)
        continue;
    driver.addFunction("Call it first. It copies the port, and sends nothing.",
                       "void edipBegin(Edip *edip, const EdipPort *port)",
                       QString("    edipOpen(edip, port, %1);\n    %2;\n")
                           .arg(model.dialect == Dialect::Edip240 ? "EdipMonochrome" : "EdipColour",
                                build.symbols.values.isEmpty()
                                    ? QString("edipAssumePage(edip, %1)").arg(start.page())
                                    : "edipUseTables(edip, tables)"));
    if (build.panel && build.panel->fitMacro) {
        driver.addFunction(
            "Whether the display's project fits this firmware: EdipOk, "
            "EdipOtherProject or a failure of the\n"
            "/// line. Labels and pictures may differ, and so may the way in which it was burnt.\n"
            "/// It waits for the answer, and drops the events that come before it. It asks by\n"
            "/// running macro "
                + QString::number(*build.panel->fitMacro)
                + ", which another project may use otherwise.",
            "EdipStatus edipCheckFit(Edip *edip)",
            QString("    return edipCheckMark(edip, %1, 0x%2);\n")
                .arg(*build.panel->fitMacro)
                .arg(numberAt(build.panel->fitMark, 0, 3), 0, 16));
    }

    const FlashMemory &memory = build.upload->memory;
    const MemorySummary summary = summariseMemory(model, memory);
    const QString fingerprint = QString("    const EdipFingerprint project = {%1, 0x%2, 0x%3};\n")
                                    .arg(summary.usedBytes)
                                    .arg(checksumText(summary.storedCrc).sliced(1),
                                         checksumText(wholeChecksum(memory)).sliced(1));
    driver.addFunction("Whether the display holds exactly this build: EdipOk, EdipOtherProject or "
                       "EdipCannotTell.\n"
                       "/// It waits for the answer, and drops the events that come before it.",
                       "EdipStatus edipCheckProject(Edip *edip)",
                       fingerprint + "    return edipCheckMemory(edip, &project);\n");
    driver.addFunction(
        "The same without waiting, from the event that edipSendInformation() brings.",
        "EdipStatus edipJudgeProject(const EdipEvent *event)",
        fingerprint
            + "    EdipInformation information;\n"
              "    return edipReadInformation(event, &information) ? "
              "edipCompare(&information, &project)\n"
              "                                                    : EdipCannotTell;\n");
}

/// A screen's value is its macro's number, with 256 added for each kind after the plain one.
void addScreens(DriverProject &driver, const Design &design)
{
    static const std::map<ObjectKind, QString> calls = {
        {ObjectKind::Macro, "edipRunMacro"},
        {ObjectKind::TouchMacro, "edipRunTouchMacro"},
        {ObjectKind::MenuMacro, "edipRunMenuMacro"}};
    EnumText names("EdipScreen", "The macros that draw a screen.");
    std::map<int, QString> cases;
    for (const ObjectKey &screen : design.screens()) {
        if (!calls.contains(screen.kind))
            continue;
        const int kind = static_cast<int>(screen.kind) - static_cast<int>(ObjectKind::Macro);
        names.add(constantOf(design.build(), screen), 256 * kind + screen.number);
        cases[kind] = QString("    case %1: return %2(edip, (uint8_t)screen);\n")
                          .arg(kind)
                          .arg(calls.at(screen.kind));
    }

    // A conversion moves the screen of a key's macro X to the screen XScreen.
    for (const auto &[key, macro] : design.build().sourceMap) {
        const std::optional<ObjectKey> screen = macro.onlyCallee();
        if (!design.build().panel || !screen || key.kind == ObjectKind::Macro
            || !calls.contains(key.kind))
            continue;
        if (const QString name = constantOf(design.build(), key);
            !name.isEmpty() && constantOf(design.build(), *screen) == name + "Screen")
            names.add(name, screen->number);
    }
    if (names.isEmpty())
        return;
    QString body = design.build().symbols.values.isEmpty()
                       ? ""
                       : "    if (screen / 256 == 0 && edipCallScreen(edip, (uint8_t)screen) == "
                         "EdipOk)\n        return EdipOk;\n";
    body += "    switch (screen / 256) {\n";
    for (const auto &[kind, text] : cases)
        body += text;
    driver.header += names.text();
    driver.addFunction({}, "EdipStatus edipShowScreen(Edip *edip, EdipScreen screen)",
                       body + "    default: return EdipInvalid;\n    }\n");
}

void addCodesAndControls(DriverProject &driver, const CompileResult &build)
{
    using Kind = ProjectName::Kind;
    std::map<Kind, EnumText> enums = {
        {Kind::Key, {"EdipKey", "The number of an EdipEventKey, unless a remark says otherwise."}},
        {Kind::MenuItem,
         {"EdipMenuItem", "The number of an EdipEventMenuItem, unless a remark says otherwise."}},
        {Kind::Bargraph, {"EdipBar", "Also the number of an EdipEventBargraph."}},
        {Kind::Instrument, {"EdipDial", "Also the number of an EdipEventInstrument."}},
        {Kind::EditBox, {"EdipEditBox", "The number of an EdipEventEditText."}}};
    for (const ProjectName &code : namesOfCodes(build))
        enums.at(code.kind).add(code.name, code.number, remarkOnSilence(code));
    for (const ProjectName &control : namesOfControls(build))
        enums.at(control.kind).add(control.name, control.number);

    for (const auto &[kind, names] : enums) {
        driver.header += names.text();
        if (kind == Kind::Bargraph && !names.isEmpty()) {
            driver.addFunction("While it is on the screen.",
                               "EdipStatus edipSetBar(Edip *edip, EdipBar bar, uint8_t value)",
                               "    return edipSetBargraphValue(edip, (uint8_t)bar, value);\n");
        } else if (kind == Kind::Instrument && !names.isEmpty()) {
            driver.addFunction("While it is on the screen.",
                               "EdipStatus edipSetDial(Edip *edip, EdipDial dial, uint8_t value)",
                               "    return edipSetInstrumentValue(edip, (uint8_t)dial, value);\n");
        }
    }
}

/// After their length. The last of an `opening` is left open for its text.
QString commandRows(std::vector<Command> commands, bool isOpening)
{
    QString rows;
    int length = 0;
    for (Command &command : commands) {
        command.data.clear();
        const bool isOpen = isOpening && &command == &commands.back();
        const QByteArray bytes = encodeCommand(command).chopped(isOpen ? 1 : 0);
        rows += tableRow(bytes, commandAsSource(command));
        length += int(bytes.size());
    }
    return "    " + QString::number(length) + ",\n" + rows;
}

void addReadOutTables(DriverProject &driver, const Design &design)
{
    constexpr int LongestPart = 200;
    EnumText names("EdipReadOut",
                   "Unless it is a value, write one only while its macro is on the screen. That "
                   "leaves the text's\n/// font, colours and zoom as the macro leaves them.");
    QString numberCases;
    QString textCases;
    int count = 0;
    for (const ReadOutRecipe &recipe : readOutRecipes(design)) {
        const ReadOut &readOut = recipe.readOut;
        const QByteArray unit = recipe.unit.left(LongestPart);
        const int decimals = std::min(recipe.format.decimals.value_or(0), LongestPart);
        const QString table = "readOut" + QString::number(count);
        const QString member = names.add(readOut.name, count++,
                                         '"' + readableText(readOut.text->text) + "\" in "
                                             + titleOf(design.build(), readOut.macro)
                                             + (recipe.format.decimals ? "" : "; for texts only"));
        driver.source += romTable(
            "uint8_t", table,
            commandRows(recipe.opening, true)
                + tableRow(bytesOf({decimals, recipe.decimalSign, int(unit.size())}) + unit,
                           "decimals, their sign, the unit")
                + commandRows(recipe.closing, false));
        if (recipe.format.decimals)
            numberCases +=
                "    case " + member + ": return edipDrawNumber(edip, " + table + ", value);\n";
        textCases += "    case " + member + ": return edipDrawWords(edip, " + table + ", text);\n";
    }
    // Firmware that was written before its project had values goes on working.
    std::set<int> shownValues;
    for (const auto &[key, source] : allCommands(design.build())) {
        if (source.command.id() == CommandId::DrawReadOut
            && !design.build().symbols.values[source.command.number("value")].set)
            shownValues.insert(source.command.number("value"));
    }
    for (const int value : shownValues) {
        const QString member = names.add(design.build().symbols.values[value].name, count++,
                                         "sets the value of this name, at any time");
        numberCases +=
            QString("    case %1: return edipSetValue(edip, %2, value);\n").arg(member).arg(value);
        textCases +=
            QString("    case %1: return edipSetText(edip, %2, text);\n").arg(member).arg(value);
    }
    if (names.isEmpty())
        return;
    const QString body = "    switch (readOut) {\n%1    default: return EdipInvalid;\n    }\n";
    driver.header += names.text();
    driver.addFunction(
        R"(With the decimals and the unit of its sample: for "20.5 V", 123 shows as "12.3 V".)",
        "EdipStatus edipSetReadOut(Edip *edip, EdipReadOut readOut, int32_t value)",
        (numberCases.isEmpty() ? "    (void)edip;\n    (void)value;\n" : "")
            + body.arg(numberCases));
    driver.addFunction(
        "From UTF-8, and without the unit.",
        "EdipStatus edipSetReadOutText(Edip *edip, EdipReadOut readOut, const char *text)",
        body.arg(textCases));
}

void addLanguageNames(DriverProject &driver, const Design &design)
{
    EnumText names("EdipLanguage",
                   design.build().symbols.values.isEmpty()
                       ? "Pages, for edipSelectPage(). Show the screen again after it."
                       : "For edipSetLanguage().");
    const std::vector<Language> &languages = design.languages();
    for (const Language &language : languages)
        names.add(language.constant, language.page);
    if (languages.size() > 1)
        driver.header += names.text();
}

} // namespace

Result<DriverProject> driverProject(const CompileResult &build)
{
    const QString about =
        cComment("The project \"" + bytesAsText(build.image.title(), windowsLetters())
                 + "\" for the " + build.model->name + '.');
    DriverProject driver{about
                             + "\n\n#ifndef EDIPDRV_PROJECT_H\n#define EDIPDRV_PROJECT_H\n\n"
                               "#include \"edip_inquiry.h\"\n#include \"edip_widgets.h\"\n\n"
                               "#ifdef __cplusplus\nextern \"C\" {\n#endif\n",
                         about + "\n\n#include \"edip_commands.h\"\n"};
    const Design design(build);
    const Result<SharedTables> tables = RuntimeTables::of(design);
    if (!tables)
        return tables.failure();
    driver.features = driverFeatures(build, tables->get());
    if (*tables)
        addValues(driver, **tables);
    addBeginning(driver, build);
    addScreens(driver, design);
    addCodesAndControls(driver, build);
    addReadOutTables(driver, design);
    addLanguageNames(driver, design);
    if (!*tables)
        addCharacterTables(driver, build);
    driver.header += "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n";
    return driver;
}

} // namespace edip
