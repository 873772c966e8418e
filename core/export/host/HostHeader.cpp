#include "export/host/HostHeader.h"

#include "compiler/sources/StockLibrary.h"
#include "export/ForeignUpload.h"
#include "export/host/CText.h"
#include "export/host/ProjectNames.h"
#include "export/host/ReadOutRecipe.h"
#include "formats/Characters.h"
#include "insight/Lookup.h"
#include "language/Directives.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace edip {
namespace {

QString identifierFor(const QString &name)
{
    static const QRegularExpression others("[^A-Z0-9]+");
    static const QRegularExpression lastUnderscore("_$");
    QString spelt = "EDIP_" + name.toUpper();
    spelt.replace(u'Ä', "AE").replace(u'Ö', "OE").replace(u'Ü', "UE");
    return spelt.replace(others, "_").remove(lastUnderscore);
}

QString numberLiteral(int value)
{
    if (value == std::numeric_limits<int>::min())
        return QString("(%1 - 1)").arg(value + 1);
    return value < 0 ? QString("(%1)").arg(value) : QString::number(value);
}

/// Definitions in sections. A name that is taken by another value gets a number.
class HeaderText
{
public:
    explicit HeaderText(const QString &guard)
        : m_values{{guard, {}}}
    {}

    void startSection(const QString &title) { m_heading = "\n/* " + title + " */\n"; }

    /// Settles the identifier now, for a definition that is written later. Returns it.
    QString reserve(const QString &name, const QString &value)
    {
        QString identifier = identifierFor(name);
        for (int count = 2; m_values.value(identifier, value) != value; ++count)
            identifier = identifierFor(name + '_' + QString::number(count));
        m_values.insert(identifier, value);
        return identifier;
    }

    /// The remark must not hold ASCII of the user's, which could end it.
    void define(const QString &name, const QString &value, const QString &remark = {})
    {
        constexpr int NameColumns = 40;
        const QString identifier = reserve(name, value);
        if (m_written.contains(identifier))
            return;
        m_written.insert(identifier);
        m_text += std::exchange(m_heading, {}) + "#define " + identifier.leftJustified(NameColumns)
                  + ' ' + value + (remark.isEmpty() ? "" : " /* " + remark + " */") + '\n';
    }

    const QString &text() const { return m_text; }

private:
    QHash<QString, QString> m_values;
    QSet<QString> m_written;
    QString m_heading;
    QString m_text;
};

QString pagePrefix(int page)
{
    return page == 0 ? QString() : QString("PAGE_%1_").arg(page);
}

/// Once for each table of codes that has its characters.
void addStringConstant(HeaderText &header, const CompileResult &build, const QString &name)
{
    const CodedText &text = build.symbols.strings.find(name)->value.value();
    for (const auto &[page, table] : build.symbols.codes.tables) {
        const Result<CodedText> bound = build.symbols.codes.bind(text, page);
        if (bound && (page == 0 || hasOpenCodes(text)))
            header.define(pagePrefix(page) + name, cString(codesOf(*bound)));
    }
}

void addCharacters(HeaderText &header, const CompileResult &build)
{
    for (const auto &[page, table] : build.symbols.codes.tables) {
        header.startSection(
            page == 0
                ? "Codes of characters beyond ASCII. They may change with the project's texts."
                : QString("The codes on page %1, which has its own.").arg(page));
        QStringList pairs;
        for (const auto &[code, character] : table) {
            const QString digits = codePointText(character).sliced(2);
            const bool isShown =
                character >= 0x80 && QChar::isPrint(character) && !needsShaping(character);
            header.define(pagePrefix(page) + "CHAR_U" + digits, numberLiteral(code),
                          (isShown ? textOf(character) + ' ' : "") + codePointText(character));
            pairs.append(QString("{0x%1, %2}").arg(digits).arg(code));
        }
        if (!pairs.isEmpty())
            header.define(pagePrefix(page) + "CHARACTERS",
                          "{ \\\n    " + pairs.join(", \\\n    ") + '}');
    }
}

/// With the values that they have at the end.
void addConstants(HeaderText &header, const CompileResult &build)
{
    header.startSection("Constants");
    for (const SourceNote &note : build.index.notes()) {
        if (note.kind != SourceNote::Kind::Definition || isStockFile(note.location.file))
            continue;
        if (note.string)
            addStringConstant(header, build, note.text);
        else
            header.define(note.text,
                          numberLiteral(build.symbols.numbers.find(note.text)->value.value()));
    }
}

void addMacros(HeaderText &header, const CompileResult &build)
{
    header.startSection("Macros");
    for (const auto &[key, source] : build.sourceMap) {
        if (!isMacro(key.kind) || key.kind == ObjectKind::SystemMacro)
            continue;
        const QString name = constantOf(build, key);
        header.define(QString(directiveFor(key).keyword).replace("Macro", "_Macro") + '_'
                          + (name.isEmpty() ? QString::number(key.number) : name),
                      numberLiteral(key.number));
    }
}

QString nameOfCode(const ProjectName &code)
{
    if (code.kind == ProjectName::Kind::MenuItem)
        return "MENU_ITEM_" + code.name;
    const bool isNameless = identifierFor(code.name) == identifierFor({});
    return "KEY_" + (isNameless ? QString::number(code.number) : code.name);
}

/// Firmware depends on which of two equal names gets a number, so the sections do not decide that.
void addCodes(HeaderText &header, const CompileResult &build)
{
    const std::vector<ProjectName> codes = namesOfCodes(build);
    header.startSection("Codes that keys and menu items send to the host");
    for (const ProjectName &code : codes) {
        if (code.silence == ProjectName::Silence::AllPages)
            header.reserve(nameOfCode(code), numberLiteral(code.number));
        else
            header.define(nameOfCode(code), numberLiteral(code.number), remarkOnSilence(code));
    }
    header.startSection("Codes that the host never gets. They only name their keys in commands.");
    for (const ProjectName &code : codes) {
        if (code.silence == ProjectName::Silence::AllPages)
            header.define(nameOfCode(code), numberLiteral(code.number), remarkOnSilence(code));
    }
}

void addGauges(HeaderText &header, const CompileResult &build)
{
    header.startSection("Bargraphs, instruments and edit boxes that have names");
    for (const auto &[kind, name, number, silence] : namesOfControls(build)) {
        const QString prefix = kind == ProjectName::Kind::Bargraph  ? "BARGRAPH_"
                               : kind == ProjectName::Kind::EditBox ? "EDIT_BOX_"
                                                                    : "INSTRUMENT_";
        if (!name.isEmpty())
            header.define(prefix + name, numberLiteral(number));
    }
}

/// In the display's text mode, which needs no NUL and so fits a C string.
QByteArray asTextCommands(const std::vector<Command> &commands)
{
    QByteArray text;
    for (const Command &command : commands) {
        text += command.spec->name().toLatin1();
        for (const int number : command.numbers)
            text += QByteArray::number(number) + ',';
    }
    return text;
}

void addReadOuts(HeaderText &header, const CompileResult &build)
{
    header.startSection(
        "Read-outs. While its macro is on the screen, send START, the text and END.");
    const Design design(build);
    for (const ReadOutRecipe &recipe : readOutRecipes(design)) {
        const ReadOut &readOut = recipe.readOut;
        const QString name = "READOUT_" + readOut.name;
        header.define(name + "_MACRO", numberLiteral(readOut.macro.number));
        header.define(name + "_START", cString(asTextCommands(recipe.opening)));
        header.define(name + "_END", cString('\r' + asTextCommands(recipe.closing)));
        if (recipe.format.decimals) {
            header.define(name + "_DECIMALS", numberLiteral(*recipe.format.decimals));
            header.define(name + "_UNIT", cString(recipe.unit));
        }
    }
}

} // namespace

QByteArray hostHeader(const CompileResult &build, const QString &fileName)
{
    const Model &model = *build.model;
    const QString guard = identifierFor("HEADER_" + fileName);
    HeaderText header(guard);
    header.startSection("The display");
    header.define("MODEL", cString(model.name.toLatin1()));
    header.define("TITLE", cString(build.image.title()));
    header.define("SCREEN_WIDTH", numberLiteral(model.size.width()));
    header.define("SCREEN_HEIGHT", numberLiteral(model.size.height()));
    addConstants(header, build);
    addMacros(header, build);
    addCodes(header, build);
    addGauges(header, build);
    addReadOuts(header, build);
    if (build.symbols.textMode != TextMode::Vendor)
        addCharacters(header, build);
    return ("/* Written by eDIP Studio. Export it again instead of editing it. */\n#ifndef " + guard
            + "\n#define " + guard + '\n' + header.text() + "\n#endif\n")
        .toUtf8();
}

WrittenOutputs writeHostHeader(const CompileResult &build, const QString &path)
{
    const QByteArray header = hostHeader(build, QFileInfo(path).fileName());
    const bool isOurs = contentsOrNothing(path).startsWith(header.left(header.indexOf('\n')));
    return writeExport(build, {path, header}, isOurs ? Authorship::Ours : Authorship::Unknown);
}

} // namespace edip
