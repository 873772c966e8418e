#include "compiler/evaluation/CommandAssembler.h"

#include "compiler/report/Suggestion.h"
#include "device/CommandTable.h"
#include "device/ImageLength.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"

namespace edip {
namespace {

constexpr qsizetype MaxListLength = 255;

QString unknownCommandMessage(const Model &model, const Statement &statement)
{
    if (statement.name.isEmpty())
        return Tr::tr("expected the letters of a command after '#'");
    const QString name = '#' + statement.name;
    if (const ModelSet others = modelsWithCommand(statement.name.toLatin1())) {
        return Tr::tr("the %1 has no command %2; it exists on %3")
            .arg(model.name, name, modelNames(others));
    }

    // Many names are one letter away, so those whose parameters fit the line come first.
    QStringList fitting;
    QStringList rest;
    for (const CommandSpec &spec : CommandTable::of(model).commands()) {
        const bool fits = spec.parameters.size() == statement.arguments.size()
                          && (spec.parameters.empty()
                              || spec.parameters.back().isNumber()
                                     != Evaluator::isText(statement.arguments.back()));
        if (spec.use != CommandUse::UploadOnly)
            (fits ? fitting : rest).append(spec.name());
    }
    return withSuggestion(Tr::tr("there is no command %1").arg(name), name, fitting + rest);
}

class Assembler
{
public:
    Assembler(Evaluator &evaluator, const Statement &statement, const CommandSpec &spec)
        : m_evaluator(evaluator)
        , m_statement(statement)
        , m_rest(statement.arguments)
        , m_command{&spec}
    {}

    std::optional<AssembledCommand> run()
    {
        if (lacksNumberBeforeText())
            return takeNumberFromText();
        for (const Parameter &parameter : spec().parameters) {
            if (m_rest.empty() && parameter.isOptional) {
                m_command.numbers.append(usualArgument());
                if (parameter.kind == ParameterKind::Amount && m_value && !isStep())
                    checkLimits(usualArgument(), m_statement.range);
                continue;
            }
            if (m_rest.empty()) {
                const int end = m_statement.range.end;
                fail({end, end}, Tr::tr("'%1' is missing; expected %2")
                                     .arg(parameter.shownName(), spec().signature()));
                break;
            }
            take(parameter);
        }
        if (!m_rest.empty())
            fail(rangeOfRest(), Tr::tr("too many arguments; expected %1").arg(spec().signature()));
        return result();
    }

private:
    std::optional<AssembledCommand> result()
    {
        if (!m_isValid)
            return std::nullopt;
        return AssembledCommand{std::move(m_command), std::move(m_text)};
    }

    const CommandSpec &spec() const { return *m_command.spec; }
    TextRange rangeOfRest() const { return {m_rest.front().range.start, m_rest.back().range.end}; }

    void fail(TextRange range, const QString &message)
    {
        m_evaluator.reporter().error(range, message);
        m_isValid = false;
    }

    /// As in `#VE "0=0;5000=5"`. One of the vendor's own examples does this, so it has to compile.
    bool lacksNumberBeforeText() const
    {
        const std::vector<Parameter> &parameters = spec().parameters;
        return parameters.size() == 2 && parameters[0].isNumber() && parameters[0].width == 1
               && parameters[1].kind == ParameterKind::Text && m_rest.size() == 1
               && Evaluator::isText(m_rest.front());
    }

    std::optional<AssembledCommand> takeNumberFromText()
    {
        const TextRange range = rangeOfRest();
        const QString lack = Tr::tr("'%1' is missing; expected %2")
                                 .arg(spec().parameters[0].shownName(), spec().signature());
        if (takeBytes() == 0) {
            fail(range, lack);
            return std::nullopt;
        }
        m_evaluator.reporter().warn(Warning::MissingNumber, range,
                                    Tr::tr("%1; the first character takes its place").arg(lack));
        const std::optional<int> number = m_evaluator.settleCode(m_text.takeFirst(), range);
        m_isValid = number.has_value();
        m_command.numbers.append(number.value_or(0));
        m_command.data.remove(0, 1);
        return result();
    }

    bool isStep() const
    {
        return spec().id == CommandId::StepValue || spec().id == CommandId::DrawStepper;
    }

    int usualArgument() const
    {
        constexpr int Left = 4;
        constexpr int Right = 6;
        if ((spec().id >= CommandId::DrawLamp && spec().id <= CommandId::PictureByValue)
            || drawsChart(spec().id))
            return m_command.numbers.back();
        if (spec().id != CommandId::DrawReadOut)
            return spec().id == CommandId::DefinePress || spec().id == CommandId::DrawList ? 0 : 1;
        return m_value && m_value->format.kind == ValueKind::Number ? Right : Left;
    }

    void takeValue(const Expression &name)
    {
        const std::optional<int> index = m_evaluator.value(name);
        m_command.numbers.append(index.value_or(0));
        m_isValid = m_isValid && index;
        if (!index)
            return;
        const ValueDefinition &value = m_evaluator.symbols().values[*index];
        if (const QString expected = kindsExpectedBy(spec().id, value.format);
            !expected.isEmpty()) {
            fail(name.range,
                 Tr::tr("'%1' is of another kind; expected %2").arg(value.name, expected));
            return;
        }
        if (spec().id == CommandId::ChooseMember
            && (!value.set || (value.isSet && !m_evaluator.argumentFor(name))))
            fail(name.range, Tr::tr("expected one member of a set, such as %1").arg("Heat(2)"));
        m_value = &value;
        const ValueFormat &format = value.format;
        if (spec().id == CommandId::BindEditBox && format.kind == ValueKind::Number)
            m_text = rawText(format.initial.number ? format.textOf(format.initial).toLatin1() : "");
        else if (spec().id == CommandId::BindEditBox || spec().id == CommandId::DrawReadOut)
            m_text = value.shownSample(0);
        m_command.data = codesOf(m_text);
    }

    void takeAmount(const Expression &argument)
    {
        const std::optional<int> amount =
            m_value ? m_evaluator.amount(argument, m_value->format) : std::nullopt;
        m_command.numbers.append(amount.value_or(0));
        m_isValid = m_isValid && amount;
        if (amount && !isStep() && spec().id != CommandId::DrawLimitLine)
            checkLimits(*amount, argument.range);
    }

    void checkLimits(int amount, TextRange range)
    {
        const ValueFormat &format = m_value->format;
        const bool isThreshold = opensCondition(spec().id) && format.kind == ValueKind::Number;
        if (format.limits && !format.limits->contains(amount) && !isThreshold) {
            fail(range, Tr::tr("this is %1, but '%2' goes from %3 to %4")
                            .arg(format.kind == ValueKind::Number ? format.textOf({amount})
                                                                  : QString::number(amount),
                                 m_value->name, format.textOf({format.limits->minimum}),
                                 format.textOf({format.limits->maximum})));
        }
    }

    void take(const Parameter &parameter)
    {
        if (parameter.kind == ParameterKind::Value || parameter.kind == ParameterKind::Amount) {
            const Expression &argument = std::exchange(m_rest, m_rest.subspan(1)).front();
            parameter.kind == ParameterKind::Value ? takeValue(argument) : takeAmount(argument);
            return;
        }
        if (parameter.isNumber()) {
            takeNumber(parameter);
            return;
        }
        const TextRange range = rangeOfRest();
        const qsizetype length =
            parameter.kind == ParameterKind::NumberList ? takeNumbers(parameter) : takeBytes();
        const bool isCounted = parameter.kind == ParameterKind::ByteList
                               || parameter.kind == ParameterKind::NumberList;
        if (isCounted && length > MaxListLength)
            fail(range,
                 Tr::tr("these are %1 values; expected at most %2").arg(length).arg(MaxListLength));
        if (m_isValid && parameter.kind == ParameterKind::Image) {
            const ImageLength image = measureImage(m_evaluator.model().pixelFormat, m_command.data);
            if (image.state != ImageLength::State::Complete || image.bytes != length)
                fail(range, Tr::tr("expected exactly the bytes of one picture"));
        }
    }

    void takeNumber(const Parameter &parameter)
    {
        const Expression &argument = m_rest.front();
        m_rest = m_rest.subspan(1);
        const std::optional<int> value =
            m_evaluator.coordinate(argument, axisOf(m_command, int(m_command.numbers.size())));
        m_command.numbers.append(value.value_or(0));
        if (!value) {
            m_isValid = false;
            return;
        }

        const bool fits = *value >= 0 && *value < qint64(1) << (8 * parameter.width);
        if (fits && (parameter.isCoordinate() || !parameter.isNumber() || parameter.allows(*value)))
            return;
        if (fits && spec().id == CommandId::SetMenuFont
            && m_evaluator.model().dialect == Dialect::Tft)
            return; // It is left to checkMenuFont().
        const QString message = Tr::tr("'%1' is %2; expected %3")
                                    .arg(parameter.shownName())
                                    .arg(*value)
                                    .arg(parameter.rangeText());
        if (fits && !isStatement(spec().id))
            m_evaluator.reporter().warn(Warning::OutOfRange, argument.range, message);
        else
            fail(argument.range, message);
    }

    qsizetype takeNumbers(const Parameter &parameter)
    {
        const qsizetype count = std::ssize(m_rest);
        while (!m_rest.empty())
            takeNumber(parameter);
        return count;
    }

    qsizetype takeBytes()
    {
        std::optional<CodedText> text = m_evaluator.text(std::exchange(m_rest, {}));
        m_isValid = m_isValid && text;
        m_text = std::move(text).value_or(CodedText());
        m_command.data = codesOf(m_text);
        return m_command.data.size();
    }

    Evaluator &m_evaluator;
    const Statement &m_statement;
    std::span<const Expression> m_rest;
    Command m_command;
    CodedText m_text;
    const ValueDefinition *m_value = nullptr; ///< That a statement names.
    bool m_isValid = true;
};

} // namespace

std::optional<AssembledCommand> assembleCommand(Evaluator &evaluator, const Statement &statement)
{
    const CommandTable &table = CommandTable::of(evaluator.model());
    const CommandSpec *spec = statement.kind == Statement::Kind::Command
                                  ? table.find(statement.name.toLatin1())
                                  : table.findStatement(statement.name);
    if (spec && spec->use != CommandUse::UploadOnly)
        return Assembler(evaluator, statement, *spec).run();
    evaluator.reporter().error(statement.nameRange,
                               spec ? Tr::tr("%1 belongs only in upload files").arg(spec->name())
                                    : unknownCommandMessage(evaluator.model(), statement));
    return std::nullopt;
}

} // namespace edip
