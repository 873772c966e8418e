#include "export/host/HostHeader.h"

#include "compiler/sources/StockLibrary.h"
#include "device/CommandTable.h"
#include "export/Outputs.h"
#include "formats/Characters.h"
#include "formats/fonts/TextLayout.h"
#include "insight/FontInForce.h"
#include "insight/ReadOuts.h"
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

/// A question mark could start a trigraph.
QString stringLiteral(const QByteArray &bytes)
{
    QString text = "\"";
    for (const char byte : bytes) {
        const bool isPlain = byte >= ' ' && byte <= '~' && !QByteArray("\"\\?").contains(byte);
        text += isPlain ? QString(byte) : QString("\\%1").arg(uchar(byte), 3, 8, QChar('0'));
    }
    return text + '"';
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

    /// The remark must not hold ASCII of the user's, which could end it.
    void define(const QString &name, const QString &value, const QString &remark = {})
    {
        constexpr int NameColumns = 40;
        QString identifier = identifierFor(name);
        for (int count = 2; m_values.value(identifier, value) != value; ++count)
            identifier = identifierFor(name + '_' + QString::number(count));
        if (m_values.contains(identifier))
            return;
        m_values.insert(identifier, value);
        m_text += std::exchange(m_heading, {}) + "#define " + identifier.leftJustified(NameColumns)
                  + ' ' + value + (remark.isEmpty() ? "" : " /* " + remark + " */") + '\n';
    }

    const QString &text() const { return m_text; }

private:
    QHash<QString, QString> m_values;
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
            header.define(pagePrefix(page) + name, stringLiteral(codesOf(*bound)));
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

/// Its constant, else the key's label, else the number.
QString nameOfCode(const CompileResult &build, const CommandSource &source, int argument,
                   const QByteArray &label, int page)
{
    const SourceLocation &place = source.location;
    QString written = textAt(build, {place.file, place.line, source.arguments[argument]});
    if (build.symbols.numbers.find(written))
        return written;
    const QString text = labelText(build, label, page);
    return identifierFor(text) == identifierFor({})
               ? QString::number(source.command.number(argument))
               : text;
}

void addCodes(HeaderText &header, const CompileResult &build)
{
    header.startSection(
        "Codes of keys and menu items. One that has a macro runs it, and is not sent.");
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            const Command &command = source.command;
            const std::vector<Parameter> &parameters = command.spec->parameters;
            const QByteArray label =
                definesLabelledKey(command.id()) && command.id() != CommandId::DefineMenuKey
                    ? parseKeyLabel(command.data).text
                    : QByteArray();
            for (int i = 0; i < std::ssize(parameters); ++i) {
                if (parameters[i].kind != ParameterKind::ReturnCode || command.number(i) == 0)
                    continue;
                const bool isUp = i > 0 && parameters[i - 1].kind == ParameterKind::ReturnCode;
                header.define("KEY_"
                                  + nameOfCode(build, source, i,
                                               isUp && !label.isEmpty() ? label + " up" : label,
                                               key.page),
                              numberLiteral(command.number(i)));
            }
            if (command.id() != CommandId::DefineMenuKey)
                continue;
            constexpr int FirstCode = 6;
            int code = command.number(FirstCode);
            for (const QByteArray &item : splitText(command.data, '|').mid(1))
                header.define("MENU_ITEM_" + labelText(build, item, key.page),
                              numberLiteral(code++ & 0xFF));
        }
    }
}

void addGauges(HeaderText &header, const CompileResult &build)
{
    header.startSection("Bargraphs, instruments and edit boxes that have names");
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            const CommandId id = source.command.id();
            const QString kind =
                id >= CommandId::DefineBargraphRight && id <= CommandId::DefineBargraphDown
                    ? "BARGRAPH_"
                : id >= CommandId::DefineEditBoxLeft && id <= CommandId::DefineEditBoxRight
                    ? "EDIT_BOX_"
                : id == CommandId::DefineInstrument ? "INSTRUMENT_"
                                                    : "";
            const SourceLocation &place = source.location;
            const QString name = kind.isEmpty()
                                     ? kind
                                     : textAt(build, {place.file, place.line, source.arguments[0]});
            if (build.symbols.numbers.find(name))
                header.define(kind + name, numberLiteral(source.command.number(0)));
        }
    }
}

/// In the display's text mode, which needs no NUL and so fits a C string.
QByteArray asTextCommand(const Command &command)
{
    QByteArray text = command.spec->name().toLatin1();
    for (const int number : command.numbers)
        text += QByteArray::number(number) + ',';
    return text;
}

void addReadOuts(HeaderText &header, const CompileResult &build)
{
    header.startSection(
        "Read-outs. While its macro is on the screen, send START, the text and END.");
    for (const ReadOut &readOut : readOutsOf(build)) {
        // END brings back the styles that the macro leaves, which other screens count on.
        QByteArray start;
        QByteArray end = "\r";
        for (const CommandId setting : {CommandId::SetTextFont, CommandId::SetTextColours,
                                        CommandId::SetTextMode, CommandId::SetTextZoom}) {
            if (!CommandTable::of(*build.model).find(setting))
                continue;
            start += asTextCommand(
                settingInForce(build, setting, CommandPlace{readOut.macro, readOut.text}));
            end += asTextCommand(settingInForce(build, setting, CommandPlace{readOut.macro}));
        }
        start += (readOut.clearing ? asTextCommand(readOut.clearing->command) : "")
                 + asTextCommand(readOut.text->command);

        const QString name = "READOUT_" + readOut.name;
        const ReadOutFormat format = readOutFormat(readableText(readOut.text->text));
        header.define(name + "_MACRO", numberLiteral(readOut.macro.number));
        header.define(name + "_START", stringLiteral(start));
        header.define(name + "_END", stringLiteral(end));
        if (format.decimals) {
            header.define(name + "_DECIMALS", numberLiteral(*format.decimals));
            header.define(name + "_UNIT", stringLiteral(readOut.text->command.data.right(
                                              format.unit.toUcs4().size())));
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
    header.define("MODEL", stringLiteral(model.name.toLatin1()));
    header.define("TITLE", stringLiteral(build.image.title()));
    header.define("SCREEN_WIDTH", numberLiteral(model.size.width()));
    header.define("SCREEN_HEIGHT", numberLiteral(model.size.height()));
    addConstants(header, build);
    addMacros(header, build);
    addCodes(header, build);
    addGauges(header, build);
    addReadOuts(header, build);
    if (build.symbols.textMode == TextMode::Unicode)
        addCharacters(header, build);
    return ("/* Written by eDIP Studio. Export it again instead of editing it. */\n#ifndef " + guard
            + "\n#define " + guard + '\n' + header.text() + "\n#endif\n")
        .toUtf8();
}

Status writeHostHeader(const CompileResult &build, const QString &path)
{
    const std::optional<Diagnostic> failure =
        writeSparingSources(build, {{path, hostHeader(build, QFileInfo(path).fileName())}});
    return failure ? Status(Failure{failure->message}) : Done{};
}

} // namespace edip
