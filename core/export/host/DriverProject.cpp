#include "compiler/flow/MacroWalker.h"
#include "compiler/text/TextSurvey.h"
#include "design/Languages.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "export/host/CText.h"
#include "export/host/Driver.h"
#include "export/host/ProjectNames.h"
#include "export/host/ReadOutRecipe.h"
#include "formats/Characters.h"
#include "insight/Lookup.h"
#include "language/CommandText.h"

namespace edip {
namespace {

/// An enum whose members start with its name. A name that another value has taken gets a number.
class EnumText
{
public:
    EnumText(QString type, QString comment)
        : m_type(std::move(type))
        , m_comment(std::move(comment))
    {}

    /// Returns the member's identifier.
    QString add(const QString &name, int value, const QString &remark = {})
    {
        constexpr int LongestName = 40;
        const QString spelt = camelCase(name).left(LongestName);
        const QString stem = m_type + (spelt.isEmpty() ? QString::number(value) : spelt);
        QString identifier = stem;
        for (int count = 2; m_values.value(identifier, value) != value; ++count)
            identifier = stem + '_' + QString::number(count);
        if (!m_values.contains(identifier)) {
            const QString note = (spelt.isEmpty() ? name + ' ' + remark : remark).trimmed();
            m_values.insert(identifier, value);
            m_members += "    " + identifier + " = " + QString::number(value) + ','
                         + (note.isEmpty() ? "" : ' ' + cComment(note)) + '\n';
        }
        return identifier;
    }

    bool isEmpty() const { return m_values.isEmpty(); }

    QString text() const
    {
        return isEmpty() ? QString()
                         : "\n/// " + m_comment + "\ntypedef enum " + m_type + " {\n" + m_members
                               + "} " + m_type + ";\n";
    }

private:
    QString m_type;
    QString m_comment;
    QHash<QString, int> m_values;
    QString m_members;
};

void addFunction(DriverProject &driver, const QString &comment, const QString &signature,
                 const QString &body)
{
    driver.header += '\n' + (comment.isEmpty() ? "" : "/// " + comment + '\n') + signature + ";\n";
    driver.source += '\n' + signature + "\n{\n" + body + "}\n";
}

QString romTable(const QString &name, const QString &rows)
{
    return "\nstatic const uint8_t " + name + "[] EDIPDRV_ROM = {\n" + rows + "};\n";
}

QString tableRow(const QByteArray &bytes, const QString &remark = {})
{
    return "    " + cBytes(bytes) + (remark.isEmpty() ? "" : ' ' + cComment(remark)) + '\n';
}

/// The codes that the compiler would give to a host's characters on that page, but for plain ASCII.
/// 0 is for a character that must not be sent.
std::map<char32_t, int> hostCharacters(const CompileResult &build, int page)
{
    const Symbols &symbols = build.symbols;
    CharactersByCode table = symbols.codes.onPage(page);
    const CharactersByCode named = symbols.namedCodes();
    table.insert(named.begin(), named.end());
    if (symbols.textMode == TextMode::Vendor)
        table.merge(charactersOf("windows-1252"));

    std::map<char32_t, int> codes;
    for (const auto &[code, character] : named) {
        if (holds(table, code, character))
            codes.try_emplace(character, code);
    }
    for (const auto &[code, character] : table)
        codes.try_emplace(character, code);
    if (symbols.textMode == TextMode::Unicode)
        codes.insert({{0x00A0, ' '}, {0x202F, ' '}}); // The blanks that stand before units.

    // After such a code the display would read the text as numbers of stored strings.
    for (const int code : stringCodesOf(build.sourceMap)) {
        std::erase_if(codes, [code](const auto &entry) { return entry.second == code; });
        if (code >= ' ' && code <= '~')
            codes.try_emplace(code, 0);
    }
    std::erase_if(codes, [](const auto &entry) {
        const auto &[character, code] = entry;
        return (code > 0 && code < ' ') || (code <= '~' && int(character) == code);
    });
    return codes;
}

void addCharacterTables(DriverProject &driver, const CompileResult &build)
{
    std::set<int> pages = {0};
    for (const auto &[page, table] : build.symbols.codes.tables)
        pages.insert(page);
    QString choice = "    switch (page) {\n";
    for (const int page : pages) {
        QString rows;
        for (const auto &[character, code] : hostCharacters(build, page)) {
            const QByteArray utf8 = textOf(character).toUtf8();
            rows += tableRow(bytesOf({int(utf8.size())}) + utf8 + bytesOf({code}),
                             codePointText(character));
        }
        const QString name = "charactersOfPage" + QString::number(page);
        driver.source += romTable(name, rows + "    0\n");
        choice += (page == 0 ? QString("    default") : QString("    case %1").arg(page))
                  + ": edipUseCharacters(edip, " + name + "); break;\n";
    }
    addFunction(
        driver,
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
    addFunction(driver, "Call it first. It copies the port, and sends nothing.",
                "void edipBegin(Edip *edip, const EdipPort *port)",
                QString("    edipOpen(edip, port, %1);\n    edipAssumePage(edip, %2);\n")
                    .arg(model.dialect == Dialect::Edip240 ? "EdipMonochrome" : "EdipColour")
                    .arg(start.page()));

    const FlashMemory &memory = build.upload->memory;
    const MemorySummary summary = summariseMemory(model, memory);
    const QString fingerprint = QString("    const EdipFingerprint project = {%1, 0x%2, 0x%3};\n")
                                    .arg(summary.usedBytes)
                                    .arg(checksumText(summary.storedCrc).sliced(1),
                                         checksumText(wholeChecksum(memory)).sliced(1));
    addFunction(driver,
                "Whether the display holds exactly this build: EdipOk, EdipOtherProject or "
                "EdipCannotTell.\n"
                "/// It waits for the answer, and drops the events that come before it.",
                "EdipStatus edipCheckProject(Edip *edip)",
                fingerprint + "    return edipCheckMemory(edip, &project);\n");
    addFunction(driver,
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
    if (names.isEmpty())
        return;
    QString body = "    switch (screen / 256) {\n";
    for (const auto &[kind, text] : cases)
        body += text;
    driver.header += names.text();
    addFunction(driver, {}, "EdipStatus edipShowScreen(Edip *edip, EdipScreen screen)",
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
            addFunction(driver, "While it is on the screen.",
                        "EdipStatus edipSetBar(Edip *edip, EdipBar bar, uint8_t value)",
                        "    return edipSetBargraphValue(edip, (uint8_t)bar, value);\n");
        } else if (kind == Kind::Instrument && !names.isEmpty()) {
            addFunction(driver, "While it is on the screen.",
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
                   "Write one only while its macro is on the screen. That leaves the text's font, "
                   "colours and\n/// zoom as the macro leaves them.");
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
            table, commandRows(recipe.opening, true)
                       + tableRow(bytesOf({decimals, recipe.decimalSign, int(unit.size())}) + unit,
                                  "decimals, their sign, the unit")
                       + commandRows(recipe.closing, false));
        if (recipe.format.decimals)
            numberCases +=
                "    case " + member + ": return edipDrawNumber(edip, " + table + ", value);\n";
        textCases += "    case " + member + ": return edipDrawWords(edip, " + table + ", text);\n";
    }
    if (names.isEmpty())
        return;
    const QString body = "    switch (readOut) {\n%1    default: return EdipInvalid;\n    }\n";
    driver.header += names.text();
    addFunction(
        driver,
        R"(With the decimals and the unit of its sample: for "20.5 V", 123 shows as "12.3 V".)",
        "EdipStatus edipSetReadOut(Edip *edip, EdipReadOut readOut, int32_t value)",
        (numberCases.isEmpty() ? "    (void)edip;\n    (void)value;\n" : "")
            + body.arg(numberCases));
    addFunction(driver, "From UTF-8, and without the unit.",
                "EdipStatus edipSetReadOutText(Edip *edip, EdipReadOut readOut, const char *text)",
                body.arg(textCases));
}

void addLanguageNames(DriverProject &driver, const Design &design)
{
    EnumText names("EdipLanguage", "Pages, for edipSelectPage(). Show the screen again after it.");
    const std::vector<Language> &languages = design.languages();
    for (const Language &language : languages)
        names.add(language.constant, language.page);
    if (languages.size() > 1)
        driver.header += names.text();
}

} // namespace

DriverProject driverProject(const CompileResult &build)
{
    const QString about =
        cComment("The project \"" + bytesAsText(build.image.title(), windowsLetters())
                 + "\" for the " + build.model->name + '.');
    DriverProject driver{about
                             + "\n\n#ifndef EDIPDRV_PROJECT_H\n#define EDIPDRV_PROJECT_H\n\n"
                               "#include \"edip_inquiry.h\"\n#include \"edip_text.h\"\n\n"
                               "#ifdef __cplusplus\nextern \"C\" {\n#endif\n",
                         about + "\n\n#include \"edip_commands.h\"\n"};
    const Design design(build);
    addBeginning(driver, build);
    addScreens(driver, design);
    addCodesAndControls(driver, build);
    addReadOutTables(driver, design);
    addLanguageNames(driver, design);
    addCharacterTables(driver, build);
    driver.header += "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n";
    return driver;
}

} // namespace edip
