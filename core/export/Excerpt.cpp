#include "export/Excerpt.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"

namespace edip {
namespace {

/// Calls within calls multiply. This many take minutes to send.
constexpr int MaxCommands = 100000;

class Expander
{
public:
    Expander(const SourceMap &map, int page)
        : m_map(map)
        , m_page(page)
    {}

    Status add(const CommandSource &source, int depth = 0)
    {
        const Command &command = source.command;
        if (++m_commandCount > MaxCommands)
            return Failure{Tr::tr("this expands to more than %1 commands").arg(MaxCommands)};
        if (callsMacro(command.id()))
            return addMacro(command.calledMacro(m_page),
                            depth + (command.id() == CommandId::PlacePart ? 0 : 1));
        if (command.id() == CommandId::SelectPage)
            m_page = command.number(0);
        else if (command.id() == CommandId::SavePage)
            m_savedPage = m_page;
        else if (command.id() == CommandId::RestorePage)
            m_page = m_savedPage;
        for (const Command &each : source.isExpanded() ? source.expansion : QList{command})
            m_bytes += encodeCommand(each);
        return Done{};
    }

    Status addMacro(ObjectKey key, int depth)
    {
        if (!m_map.contains(key))
            key.page = 0;
        const auto macro = m_map.find(key);
        if (macro == m_map.end())
            return Failure{Tr::tr("%1 is not defined").arg(describe(key))};
        if (depth > MaxMacroDepth) {
            return Failure{Tr::tr("the calls loop, or nest more than %1 deep, at %2")
                               .arg(MaxMacroDepth)
                               .arg(describe(key))};
        }
        for (const CommandSource &source : macro->second.commands) {
            if (Status added = add(source, depth); !added)
                return added;
        }
        return Done{};
    }

    const QByteArray &bytes() const { return m_bytes; }

private:
    const SourceMap &m_map;
    int m_page;
    int m_savedPage = 0;
    int m_commandCount = 0;
    QByteArray m_bytes;
};

Status addLines(Expander &expander, const SourceMap &map, const Excerpt &excerpt)
{
    std::map<int, const CommandSource *> byLine;
    for (const auto &[key, object] : map) {
        for (const CommandSource &source : object.commands) {
            const SourceLocation &place = source.location;
            if (place.line >= excerpt.firstLine && place.line <= excerpt.lastLine
                && place.file == excerpt.file)
                byLine.emplace(place.line, &source);
        }
    }
    if (byLine.empty())
        return Failure{Tr::tr("there is no command in these lines")};
    for (const auto &[line, command] : byLine) {
        if (Status added = expander.add(*command); !added)
            return added;
    }
    return Done{};
}

} // namespace

Result<QByteArray> expandExcerpt(const SourceMap &map, const Excerpt &excerpt)
{
    const std::optional<ObjectKey> macro = macroAt(map, excerpt.file, excerpt.firstLine);
    if (excerpt.extent == Excerpt::Extent::Macro && !macro)
        return Failure{Tr::tr("this line is in no macro")};
    Expander expander(map, macro ? macro->page : 0);
    const Status added = excerpt.extent == Excerpt::Extent::Macro
                             ? expander.addMacro(*macro, 1)
                             : addLines(expander, map, excerpt);
    return added ? Result<QByteArray>(expander.bytes()) : added.failure();
}

} // namespace edip
