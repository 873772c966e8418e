#include "compiler/checks/CheckMemory.h"
#include "device/Tr.h"
#include "formats/Characters.h"

namespace edip {
namespace {

bool endsText(int code)
{
    return code == '\0' || code == '\n' || code == '\r';
}

QString unnameableString(int number)
{
    return Tr::tr("the byte %1 ends a text, so no text can name string %1; use another number")
        .arg(number);
}

class TextChecker
{
public:
    explicit TextChecker(const CheckedProject &project)
        : m_project(project)
    {}

    void checkString(const ObjectKey &key, const ObjectSource &string) const
    {
        if (endsText(key.number))
            warn(Warning::CutText, string.definition, unnameableString(key.number));
        checkEnd(string.drawnText(), false, string.definition);
        checkShaping(string.drawnText(), string.definition);
    }

    void checkCommand(const CommandSource &source) const
    {
        const CommandSpec &spec = *source.command.spec;
        if (!spec.hasText())
            return;
        const SourceLocation place = CheckedProject::placeOf(source, source.command.numbers.size());
        checkEnd(source.drawnText(), spec.parameters.back().kind == ParameterKind::Text, place);
        if (spec.id != CommandId::DefineKeyboard)
            checkShaping(source.drawnText(), place);
    }

private:
    void warn(Warning warning, const SourceLocation &place, const QString &message) const
    {
        m_project.reporter.warnAt(warning, place, message);
    }

    /// People write an end of their own after a text, which loses nothing.
    void checkEnd(const CodedText &text, bool endsWithLine, const SourceLocation &place) const
    {
        const auto ends = [endsWithLine](CodedCharacter each) {
            return endsWithLine ? endsText(each.code) : each.code == 0;
        };
        const auto end = std::ranges::find_if(text, ends);
        if (end == text.end())
            return;
        if (std::any_of(text.begin(), end, [this](CodedCharacter each) {
                return m_project.facts.stringCodes.contains(each.code);
            })) {
            warn(Warning::CutText, place, unnameableString(end->code));
        } else if (!std::all_of(end, text.end(), ends)) {
            warn(Warning::CutText, place,
                 (end->code == 0
                      ? Tr::tr("the byte %1 ends this text early; take it out")
                      : Tr::tr("the byte %1 ends this text early; write | for a new line"))
                     .arg(int(end->code)));
        }
    }

    void checkShaping(const CodedText &text, const SourceLocation &place) const
    {
        const auto first = std::ranges::find_if(text, [this](CodedCharacter each) {
            return each.character > 0xFF
                   && (each.origin != CodeOrigin::Table || m_project.textMode != TextMode::Shaped)
                   && !ClusterNumbers::isCluster(each.character) && needsShaping(each.character);
        });
        if (first == text.end())
            return;
        const QString fault =
            Tr::tr("%1 is written right to left or joined to its neighbours, but the display "
                   "draws letter by letter from the left")
                .arg(describeCharacter(first->character));
        if (m_project.textMode == TextMode::Shaped) {
            warn(Warning::UnshapedText, place,
                 fault + "; " + Tr::tr("what is typed, printed or sent cannot be shaped"));
            return;
        }
        m_project.reporter.warnAt(Warning::UnshapedText, place,
                                  fault + "; " + Tr::tr("add the line '%1'").arg("Shaping: 1"),
                                  {.remedy = m_project.definitions.shapingRemedy});
    }

    const CheckedProject &m_project;
};

} // namespace

void checkTexts(const CheckedProject &project, CheckMemory &memory)
{
    const TextChecker checker(project);
    memory.forEachObject(Check::Texts, [&](const ObjectKey &key, const ObjectSource &object) {
        if (key.kind == ObjectKind::String)
            checker.checkString(key, object);
        for (const CommandSource &source : object.commands)
            checker.checkCommand(source);
    });
}

} // namespace edip
