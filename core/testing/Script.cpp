#include "testing/Script.h"

#include "compiler/SingleLine.h"
#include "compiler/report/Suggestion.h"
#include "compiler/sources/FileLocator.h"
#include "device/CommandSpec.h"
#include "device/Tr.h"
#include "emulator/io/Inputs.h"
#include "formats/GitTraces.h"
#include "formats/TextFile.h"
#include "language/ExpressionParser.h"

#include <QMap>
#include <QRegularExpression>

namespace edip {
namespace {

using Kind = ScriptStep::Kind;

constexpr std::size_t MaxScriptErrors = 200;
constexpr int MostShownOfAWord = 60;
constexpr int MostCells = 4;

/// A short line can send a long string constant.
constexpr qsizetype MaxCommandBytes = 64 * 1024 * 1024;

constexpr Stimulus Lift{.touch = {TouchPhase::Up}};

ScriptStep stepOf(std::vector<Stimulus> stimuli)
{
    return {.kind = Kind::Stimulate, .stimuli = std::move(stimuli)};
}

ScriptStep startStep(StartCause cause)
{
    return stepOf({{.kind = Stimulus::Kind::Start, .cause = cause}});
}

/// Reads the words of one line, and keeps the first error.
class StepReader
{
public:
    StepReader(QStringView line, ScriptContext &context)
        : m_line(line)
        , m_context(context)
    {}

    bool atEnd()
    {
        while (m_position < m_line.size() && isSeparator(m_line[m_position]))
            ++m_position;
        return m_position == m_line.size() || m_line[m_position] == ';';
    }

    ScriptStep read()
    {
        using Reader = ScriptStep (*)(StepReader &);
        static const QMap<QString, Reader> readers = {
            {"touch",
             [](StepReader &r) {
                 return stepOf({r.finger(TouchPhase::Down), Lift});
             }},
            {"down", [](StepReader &r) { return stepOf({r.finger(TouchPhase::Down)}); }},
            {"move", [](StepReader &r) { return stepOf({r.finger(TouchPhase::Move)}); }},
            {"up", [](StepReader &) { return stepOf({Lift}); }},
            {"wait", [](StepReader &r) { return r.waitStep(); }},
            {"power", [](StepReader &) { return startStep(StartCause::PowerOn); }},
            {"reset", [](StepReader &) { return startStep(StartCause::Reset); }},
            {"watchdog", [](StepReader &) { return startStep(StartCause::Watchdog); }},
            {"brownout", [](StepReader &) { return startStep(StartCause::BrownOut); }},
            {"page", [](StepReader &r) { return r.pageStep(); }},
            {"send", [](StepReader &r) { return r.commandStep(); }},
            {"bytes", [](StepReader &r) { return r.bytesStep(Kind::SendBytes); }},
            {"host", [](StepReader &r) { return r.bytesStep(Kind::HostBytes); }},
            {"input",
             [](StepReader &r) {
                 return r.pinStep(Stimulus::Kind::Input, {1, InputCount}, {0, 1});
             }},
            {"analog",
             [](StepReader &r) {
                 return r.pinStep(Stimulus::Kind::Voltage, {1, AnalogChannelCount},
                                  {0, MaxMillivolts});
             }},
            {"matrix",
             [](StepReader &r) {
                 return r.pinStep(Stimulus::Kind::MatrixKey, {0, 64}, {});
             }},
            {"screen", [](StepReader &r) { return r.fileStep(Kind::Screen); }},
            {"expect-screen", [](StepReader &r) { return r.fileStep(Kind::ExpectScreen); }},
            {"wait-screen", [](StepReader &r) { return r.screenWaitStep(); }},
            {"set", [](StepReader &r) { return r.valueStep(Kind::SetValue); }},
            {"expect-value", [](StepReader &r) { return r.valueStep(Kind::ExpectValue); }},
            {"sample", [](StepReader &r) { return r.sampleStep(); }},
            {"rows", [](StepReader &r) { return r.rowsStep(); }},
            {"expect-reply", [](StepReader &r) { return r.bytesStep(Kind::ExpectReply); }},
        };

        const QString name = word().left(MostShownOfAWord).toString();
        const TextRange nameRange = m_word;
        const Reader reader = readers.value(name.toLower());
        if (!reader)
            fail(withSuggestion(Tr::tr("there is no step '%1'").arg(name), name, readers.keys()));
        ScriptStep step = reader ? reader(*this) : ScriptStep{};
        if (const QStringView extra = word(); !extra.isEmpty())
            fail(Tr::tr("expected the end of the line, found '%1'")
                     .arg(extra.left(MostShownOfAWord)));
        step.location.range = nameRange;
        return step;
    }

    const std::optional<SyntaxError> &error() const { return m_error; }

private:
    static bool isSeparator(QChar c) { return c.isSpace() || c == ',' || c == DosEndOfFile; }

    QStringView word()
    {
        const bool isMissing = atEnd();
        m_word.start = m_position;
        while (!isMissing && m_position < m_line.size() && !isSeparator(m_line[m_position])
               && m_line[m_position] != ';') {
            ++m_position;
        }
        m_word.end = m_position;
        return m_line.sliced(m_word.start, m_word.length());
    }

    QStringView rest()
    {
        atEnd();
        m_word = {m_position, static_cast<int>(m_line.size())};
        m_position = m_word.end;
        return m_line.sliced(m_word.start);
    }

    void fail(const QString &message)
    {
        if (!m_error)
            m_error = {m_word, message};
    }

    int number(const QString &name, Range range)
    {
        bool isNumber = false;
        const int value = word().toInt(&isNumber);
        if (!isNumber || !range.contains(value))
            fail(Tr::tr("expected %1, a number from %2 to %3")
                     .arg(name)
                     .arg(range.minimum)
                     .arg(range.maximum));
        return value;
    }

    QPoint point(const QString &suffix = {})
    {
        const QSize size = m_context.model.size;
        return {number('X' + suffix, {0, size.width() - 1}),
                number('Y' + suffix, {0, size.height() - 1})};
    }

    Stimulus finger(TouchPhase phase) { return {.touch = {phase, point()}}; }

    ScriptStep screenWaitStep()
    {
        constexpr int LongestTimeout = 600'000;
        const Milliseconds timeout(number("MS", {0, LongestTimeout}));
        const int start = m_position;
        const QStringView next = word();
        const bool hasArea =
            !next.isEmpty() && std::ranges::all_of(next, [](QChar c) { return c.isDigit(); });
        m_position = start;
        const QPoint corner = hasArea ? point("1") : QPoint();
        const QRect area = hasArea ? QRect::span(corner, point("2")) : QRect();
        ScriptStep step = fileStep(Kind::WaitScreen);
        step.duration = timeout;
        step.area = area;
        return step;
    }

    ScriptStep waitStep()
    {
        return {.kind = Kind::Wait,
                .duration = Milliseconds(number("MS", {0, int(LongestWait.count())}))};
    }

    ScriptStep pageStep()
    {
        return {.kind = Kind::Page, .page = number("N", {0, m_context.model.pageCount - 1})};
    }

    ScriptStep pinStep(Stimulus::Kind kind, Range pins, Range levels)
    {
        if (!m_context.model.hasInputs)
            fail(Tr::tr("the %1 has no inputs").arg(m_context.model.name));
        const int pin = number(kind == Stimulus::Kind::Voltage ? "CH" : "N", pins);
        const int level =
            kind == Stimulus::Kind::MatrixKey ? 0 : number(Tr::tr("the level"), levels);
        return stepOf({{.kind = kind, .pin = pin, .level = level}});
    }

    ScriptStep commandStep()
    {
        const AssembledLine command = assembleLine(m_context.model, rest(), m_context.symbols);
        if (command.error) {
            m_word = {m_word.start + command.error->range.start,
                      m_word.start + command.error->range.end};
            fail(command.error->message);
        }
        ScriptStep step{Kind::Send};
        step.commandByPage.assign(m_context.model.pageCount,
                                  command.bytesOnPage(m_context.symbols.codes, 0));
        for (const auto &[page, table] : m_context.symbols.codes.tables) {
            if (page != 0)
                step.commandByPage.at(page) = command.bytesOnPage(m_context.symbols.codes, page);
        }
        if (std::ranges::none_of(step.commandByPage, &Result<QByteArray>::operator bool))
            fail(step.commandByPage.front().message());
        return step;
    }

    ScriptStep bytesStep(Kind kind)
    {
        ScriptStep step{kind};
        while (!m_error && (!atEnd() || (kind != Kind::ExpectReply && step.bytes.isEmpty()))) {
            const QStringView digits = word();
            bool isNumber = false;
            step.bytes.append(static_cast<char>(digits.toUInt(&isNumber, 16)));
            if (!isNumber || digits.size() > 2)
                fail(Tr::tr("expected a byte in hexadecimal, such as 1B"));
        }
        return step;
    }

    /// None after an error.
    std::optional<int> valueName()
    {
        const Symbols &symbols = m_context.symbols;
        const QString name = word().left(MostShownOfAWord).toString();
        const std::optional<int> value = symbols.findValue(name);
        if (!value) {
            fail(name.isEmpty() ? Tr::tr("expected the name of a value")
                 : symbols.values.isEmpty()
                     ? Tr::tr("this step needs the source of a project that has values")
                     : withSuggestion(Tr::tr("the project has no value '%1'").arg(name), name,
                                      symbols.valueNames()));
            return {};
        }
        if (symbols.values[*value].isSet)
            fail(Tr::tr("expected one member of a set, such as %1")
                     .arg(symbols.values[*value + 1].name));
        return value;
    }

    ScriptStep sampleStep()
    {
        const std::optional<int> value = valueName();
        ScriptStep step{.kind = Kind::AddSamples, .value = value.value_or(0)};
        while (value && !m_error && !atEnd()) {
            const Result<ValueContent> content =
                m_context.symbols.values[*value].format.parse(word().toString());
            content ? step.samples.append(*content) : fail(content.message());
        }
        return step;
    }

    /// As in `Setpoint=950`, a cell can be a number that is written like a value.
    ListCell cellOf(const QString &text)
    {
        const std::optional<int> like = text.contains('=')
                                            ? m_context.symbols.findValue(text.section('=', 0, 0))
                                            : std::nullopt;
        if (!like || m_context.symbols.values[*like].format.kind != ValueKind::Number)
            return {text};
        const Result<ValueContent> content =
            m_context.symbols.values[*like].format.parse(text.section('=', 1));
        if (!content)
            fail(content.message());
        return {{}, like, content ? content->number.value_or(INT_MIN) : 0};
    }

    /// A count, or each row in quotation marks.
    ScriptStep rowsStep()
    {
        ScriptStep step{.kind = Kind::SetRows, .value = valueName().value_or(0)};
        if (atEnd() || m_line[m_position] != '"') {
            step.rows.count = number("N", {0, MaxListRows});
            return step;
        }

        while (!m_error && !atEnd()) {
            qsizetype end = m_line.indexOf('"', m_position + 1);
            while (end >= 0 && m_line.sliced(end).startsWith(u"\"\""))
                end = m_line.indexOf('"', end + 2);
            m_word = {m_position, int(end < 0 ? m_line.size() : end + 1)};
            if (m_line[m_position] != '"' || end < 0 || step.rows.cells.size() == MaxListRows) {
                fail(Tr::tr("expected up to %1 rows, each in quotation marks").arg(MaxListRows));
                break;
            }
            QString row = m_line.sliced(m_position + 1, end - m_position - 1).toString();
            m_position = m_word.end;
            step.rows.cells.emplace_back();
            for (const QString &text : row.replace("\"\"", "\"").split('|').mid(0, MostCells))
                step.rows.cells.back().append(cellOf(text));
        }
        step.rows.count = int(step.rows.cells.size());
        return step;
    }

    /// In quotation marks, a doubled one stands for itself.
    ScriptStep valueStep(Kind kind)
    {
        static const QRegularExpression quoted(R"re(^"((?:[^"]|"")*+)"\s*+(?:;|$))re");
        const Symbols &symbols = m_context.symbols;
        const std::optional<int> value = valueName();
        if (!value)
            return {};
        const QString text = rest().toString();
        const QRegularExpressionMatch match = quoted.match(text);
        if (!match.hasMatch() && (text.startsWith('"') || text.section(';', 0, 0).isEmpty()))
            fail(Tr::tr("expected the value as it is shown, or in quotation marks"));
        const Result<ValueContent> content = symbols.values[*value].format.parse(
            match.hasMatch() ? match.captured(1).replace("\"\"", "\"")
                             : text.section(';', 0, 0).trimmed());
        if (!content)
            fail(content.message());
        return {.kind = kind, .value = *value, .content = content ? *content : ValueContent()};
    }

    ScriptStep fileStep(Kind kind)
    {
        const QString text = rest().toString();
        const QString name =
            text.startsWith('"') ? text.section('"', 1, 1) : text.section(';', 0, 0).trimmed();
        if (name.isEmpty())
            fail(Tr::tr("expected the name of a picture file"));
        if (const Status checked = checkFileNameLength(name); !checked)
            fail(checked.message());
        return {.kind = kind, .path = joinPath(m_context.folder, name)};
    }

    QStringView m_line;
    ScriptContext &m_context;
    int m_position = 0;
    TextRange m_word;
    std::optional<SyntaxError> m_error;
};

/// Pages with the same codes share their bytes.
qsizetype commandBytesOf(const ScriptStep &step, const CharacterCodes &codes)
{
    qsizetype bytes = 0;
    for (int page = 0; const Result<QByteArray> &command : step.commandByPage) {
        if (command && (page == 0 || codes.tables.contains(page)))
            bytes += command->size();
        ++page;
    }
    return bytes;
}

} // namespace

QString valueStepText(const ValueDefinition &value, const ValueContent &content)
{
    QString text = value.format.textOf(content);
    const bool isPlain = value.format.kind != ValueKind::Text && !text.isEmpty()
                         && !text.contains(';') && !text.contains('"');
    return value.name + ' ' + (isPlain ? text : '"' + text.replace('"', "\"\"") + '"');
}

Script parseScript(QStringView text, ScriptContext context, int firstLine)
{
    const auto refusal = [&context](qsizetype line, const QString &message) {
        return Script{{}, {{Severity::Error, {context.fileName, int(line)}, message}}};
    };
    const QList<QStringView> lines = splitLines(text.left(MaxScriptCharacters));
    if (lines.size() - (lines.back().isEmpty() ? 1 : 0) > MaxScriptLines)
        return refusal(firstLine + MaxScriptLines,
                       Tr::tr("the script has more than %1 lines").arg(MaxScriptLines));
    if (text.size() > MaxScriptCharacters)
        return refusal(firstLine + lines.size() - 1,
                       Tr::tr("the script is larger than %1 MB").arg(MaxScriptCharacters >> 20));

    Script script;
    qsizetype commandBytes = 0;
    int number = firstLine - 1;
    for (const QStringView line : lines) {
        ++number;
        StepReader reader(line, context);
        if (reader.atEnd())
            continue;
        ScriptStep step = reader.read();
        commandBytes += commandBytesOf(step, context.symbols.codes);
        if (commandBytes > MaxCommandBytes)
            return refusal(
                number,
                Tr::tr("the script's commands take more than %1 MB").arg(MaxCommandBytes >> 20));
        step.location = {context.fileName, number, step.location.range};
        if (const Status own = reader.error() ? checkIsNoMergeMarker(line) : Done{}; !own)
            script.errors.push_back({Severity::Error, {context.fileName, number}, own.message()});
        else if (const std::optional<SyntaxError> &error = reader.error())
            script.errors.push_back(
                {Severity::Error, {context.fileName, number, error->range}, error->message});
        else
            script.steps.push_back(std::move(step));
        if (script.errors.size() == MaxScriptErrors)
            break;
    }
    return script;
}

} // namespace edip
