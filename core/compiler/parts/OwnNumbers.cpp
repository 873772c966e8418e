#include "compiler/parts/OwnNumbers.h"

#include "device/Bytes.h"
#include "device/ObjectTypes.h"
#include "device/Reply.h"
#include "device/Tr.h"

#include <QCryptographicHash>

namespace edip {
namespace {

/// What a number tells apart.
enum class Numbered { Key, Bargraph, Instrument, EditBox, Animation, RadioGroup };

using OwnNumber = std::pair<Numbered, int>;

/// None for an argument that is no such number.
std::optional<Numbered> numberedBy(const Command &command, int argument)
{
    using enum CommandId;
    static const QHash<QString, Numbered> byParameter = {{"bar", Numbered::Bargraph},
                                                         {"gauge", Numbered::Instrument},
                                                         {"box", Numbered::EditBox},
                                                         {"player", Numbered::Animation},
                                                         {"group", Numbered::RadioGroup}};
    const Parameter &parameter = command.spec->parameters[argument];
    const CommandId id = command.id();
    if (parameter.kind == ParameterKind::ReturnCode || parameter.object == ObjectKind::TouchMacro
        || (argument == 0
            && (id == SetSwitch || id == BindSwitch || id == InvertKey || id == DeleteTouchByCode
                || id == SendSwitchState)))
        return Numbered::Key;
    const auto found = parameter.kind == ParameterKind::Number
                           ? byParameter.constFind(parameter.name)
                           : byParameter.cend();
    return found == byParameter.cend() ? std::nullopt : std::optional(*found);
}

/// Visits the arguments by which a command gives something a number, as opposed to naming one.
template <typename Visit>
void forEachDefinition(const Command &command, Visit visit)
{
    for (const int argument :
         command.id() == CommandId::SetRadioGroup ? std::vector{0} : ownNumberArguments(command)) {
        if (command.flag(argument))
            visit(argument,
                  OwnNumber(numberedBy(command, argument).value(), command.number(argument)));
    }
}

/// The first whose parameter the expression uses; null if there is none.
const PartArgument *argumentIn(const Expression &expression, const Placing &placing)
{
    for (std::vector<const Expression *> waiting = {&expression}; !waiting.empty();) {
        const Expression &each = *waiting.back();
        waiting.pop_back();
        for (const PartArgument &argument : placing.arguments) {
            if (each.kind == Expression::Kind::Constant && !argument.text
                && argument.parameter.compare(each.text, Qt::CaseInsensitive) == 0)
                return &argument;
        }
        for (const Expression &operand : each.operands)
            waiting.push_back(&operand);
    }
    return nullptr;
}

class NumberGiver
{
public:
    NumberGiver(SourceMap &sourceMap, Reporter &reporter)
        : m_map(sourceMap)
        , m_reporter(reporter)
    {}

    void run(const std::vector<PlacedPart> &all)
    {
        std::vector<const PlacedPart *> placed;
        for (const PlacedPart &each : all) {
            if (isStored(each)) {
                placed.push_back(&each);
                m_placings[each.key].placed = &each;
            }
        }
        for (const auto &[key, object] : m_map)
            noteDefinitions(key, object);
        for (const PlacedPart *each : placed)
            noteDefinitions(*each);

        // Any screen may call a plain macro, so what that has is taken on all of them.
        std::stable_partition(placed.begin(), placed.end(), [this](const PlacedPart *each) {
            return !m_map.at(macroOf(*each)).isScreen();
        });
        for (const PlacedPart *each : placed)
            chooseNumbers(*each, Pass::Others);
        for (const PlacedPart *each : placed)
            noteBehaviour(*each);
        for (const PlacedPart *each : placed)
            chooseNumbers(*each, Pass::Keys);
        for (const PlacedPart *each : placed)
            renumber(*each);
        m_map.merge(m_touchMacros);
    }

private:
    /// Whether keys can share a code depends on the other numbers that their macros name.
    enum class Pass { Others, Keys };

    struct Numbering {
        const PlacedPart *placed = nullptr;
        std::map<OwnNumber, int> numbers; ///< What it has got for those that its lines have.
    };

    /// What the keys of a placing do, with those of all the placings in it.
    struct Behaviour {
        QByteArray macros;
        QByteArray numbers; ///< Other than codes, which the macros may name.
    };

    ObjectKey macroOf(const PlacedPart &placed) const
    {
        return storedMacroOf(m_map, placed.key).value();
    }

    /// Removes a placing whose macro has been defined again. Its parent has come before it.
    bool isStored(const PlacedPart &placed)
    {
        const std::optional<CommandRef> caller = m_map.at(placed.key).placing.value().caller;
        if (!caller)
            return false;
        const auto owner = m_map.find(caller->macro);
        const Command *call = owner != m_map.end() && caller->index < owner->second.commands.size()
                                  ? &owner->second.commands.at(caller->index).command
                                  : nullptr;
        if (call && call->id() == CommandId::PlacePart && call->calledMacro() == placed.key)
            return storedMacroOf(m_map, placed.key).has_value();
        m_map.erase(placed.key);
        for (const PlacedPart::TouchMacro &macro : placed.touchMacros)
            m_map.erase(macro.key);
        return false;
    }

    /// What is not a placing's to change.
    void noteFixed(const ObjectKey &macro, const OwnNumber &number)
    {
        if (number.first == Numbered::Key)
            m_claimedCodes.insert(number.second);
        else
            m_fixed[m_map.at(macro).isScreen() ? std::optional(macro) : std::nullopt].insert(
                number);
    }

    void noteDefinitions(const ObjectKey &key, const ObjectSource &object)
    {
        if (key.kind == ObjectKind::TouchMacro)
            m_usedCodes.insert(key.number);
        for (const CommandSource &source : object.commands) {
            if (source.command.id() == CommandId::TouchEditBox)
                m_usedCodes.insert(source.command.numbers.begin() + 1,
                                   source.command.numbers.end());
            forEachDefinition(source.command, [&](int, const OwnNumber &number) {
                if (number.first == Numbered::Key)
                    m_usedCodes.insert(number.second);
                if (!object.placing)
                    noteFixed(key, number);
            });
        }
    }

    void noteDefinitions(const PlacedPart &placed)
    {
        for (const CommandSource &source : std::as_const(m_map.at(placed.key).commands)) {
            forEachDefinition(source.command, [&](int argument, const OwnNumber &number) {
                if (!ownerOf(placed, source.location, argument))
                    noteFixed(macroOf(placed), number);
            });
        }
    }

    /// The placing whose part has written a line's argument, which may have been handed down from
    /// there. Null if it comes from outside all parts.
    Numbering *ownerOf(const PlacedPart &placed, const SourceLocation &line, int argument)
    {
        Numbering *owner = &m_placings.at(placed.key);
        const std::vector<Expression> &arguments = placed.part->statementAt(line.line).arguments;
        const Expression *written =
            argument < std::ssize(arguments) ? &arguments[argument] : nullptr;
        while (written && owner->placed->part->usesParameter(*written)) {
            const Placing &placing = m_map.at(owner->placed->key).placing.value();
            const auto outer = m_placings.find(placing.caller.value().macro);
            const PartArgument *given = argumentIn(*written, placing);
            if (outer == m_placings.end() || !given)
                return nullptr;
            owner = &outer->second;
            written = &*std::ranges::find(
                owner->placed->part->statementAt(placing.lines.front().line).arguments,
                given->range, &Expression::range);
        }
        return owner;
    }

    std::optional<int> ownNumberFor(const PlacedPart &placed, const SourceLocation &line,
                                    int argument, const OwnNumber &written)
    {
        const Numbering *owner = ownerOf(placed, line, argument);
        return owner && owner->numbers.contains(written) ? std::optional(owner->numbers.at(written))
                                                         : std::nullopt;
    }

    static QByteArray fingerprintOf(const ObjectSource &macro)
    {
        QByteArray all;
        for (const CommandSource &source : macro.commands) {
            all += QByteArray::number(int(source.command.id()));
            for (const int number : source.command.numbers)
                all += ',' + QByteArray::number(number);
            all += sourceOf(source.text).toUtf8() + '\n';
        }
        return all;
    }

    ObjectKey outermostOf(ObjectKey placing) const
    {
        while (m_map.at(placing).placing.value().lines.size() > 1)
            placing = m_map.at(placing).placing.value().caller.value().macro;
        return placing;
    }

    void noteBehaviour(const PlacedPart &placed)
    {
        Behaviour &behaviour = m_behaviours[outermostOf(placed.key)];
        for (const PlacedPart::TouchMacro &each : placed.touchMacros)
            behaviour.macros += fingerprintOf(m_map.at(each.key)) + ';';
        for (const auto &[written, own] : m_placings.at(placed.key).numbers)
            behaviour.numbers += bytesOf({own});
    }

    /// The same for placings that can share their codes. A plain macro can be on show with any
    /// other, so only screens share with each other.
    QByteArray sharingOf(const PlacedPart &placed) const
    {
        const ObjectKey macro = macroOf(placed);
        QByteArray sharing = placed.identity.toUtf8();
        if (!m_map.at(macro).isScreen())
            sharing += bytesOf({int(macro.kind), macro.number});
        if (const Behaviour &own = m_behaviours.at(outermostOf(placed.key)); !own.macros.isEmpty())
            sharing += QCryptographicHash::hash(own.macros + own.numbers, QCryptographicHash::Sha1);
        return sharing;
    }

    std::optional<int> takeCode(const Numbering &numbering, int written)
    {
        const PlacedPart &placed = *numbering.placed;
        const auto [known, isNew] = m_codes.try_emplace({sharingOf(placed), written}, written);
        const bool hasTwoMacros =
            isOnAnyPage(m_map, ObjectKind::TouchMacro, written) && hasMacro(placed, written);
        if (!isNew
            || (!placed.unnumberedCodes.contains(written) && !hasTwoMacros
                && m_claimedCodes.insert(written).second))
            return known->second;
        while (m_usedCodes.contains(m_freeCode))
            --m_freeCode;
        known->second = m_freeCode;
        return m_freeCode > 0 ? std::optional(m_freeCode--) : std::nullopt;
    }

    std::optional<int> takeNumber(const PlacedPart &placed, const OwnNumber &written, Range range)
    {
        const ObjectKey macro = macroOf(placed);
        const bool isScreen = m_map.at(macro).isScreen();
        const auto isFree = [&](int number) {
            const auto has = [&](const auto &entry) {
                return entry.second.contains({written.first, number});
            };
            return isScreen ? !m_fixed[macro].contains({written.first, number})
                                  && !m_fixed[std::nullopt].contains({written.first, number})
                            : std::ranges::none_of(m_fixed, has);
        };
        int number = written.second;
        for (int next = 1; !isFree(number); number = next++) {
            if (next > range.maximum)
                return std::nullopt;
        }
        noteFixed(macro, {written.first, number});
        return number;
    }

    static bool hasMacro(const PlacedPart &placed, int code)
    {
        return std::ranges::any_of(placed.touchMacros, [code](const PlacedPart::TouchMacro &macro) {
            return macro.written.number == code;
        });
    }

    void chooseNumbers(const PlacedPart &placed, Pass pass)
    {
        const ObjectSource &object = m_map.at(placed.key);
        for (const CommandSource &source : object.commands) {
            forEachDefinition(source.command, [&](int argument, const OwnNumber &written) {
                const bool isKey = written.first == Numbered::Key;
                Numbering *owner = isKey == (pass == Pass::Keys)
                                       ? ownerOf(placed, source.location, argument)
                                       : nullptr;
                if (!owner || owner->numbers.contains(written))
                    return;
                const Range range = source.command.spec->parameters[argument].range;
                const std::optional<int> own =
                    isKey ? takeCode(*owner, written.second) : takeNumber(placed, written, range);
                owner->numbers[written] = own.value_or(written.second);
                if (own)
                    return;
                m_reporter.setPlacedAt(object.placedAt());
                m_reporter.errorAt(
                    source.location,
                    isKey ? Tr::tr("each placing needs a code of its own for this key, but all 255 "
                                   "are taken; give it one as an argument")
                          : Tr::tr("each placing needs a number of its own for this, but a screen "
                                   "has only %1")
                                .arg(range.maximum));
                m_reporter.setPlacedAt(nullptr);
            });
        }
    }

    void rewrite(const PlacedPart &placed, ObjectSource &object)
    {
        for (CommandSource &source : object.commands) {
            Command &command = source.command;
            for (int i = 0; i < std::min<qsizetype>(command.numbers.size(),
                                                    std::ssize(command.spec->parameters));
                 ++i) {
                if (const std::optional<Numbered> kind = numberedBy(command, i))
                    command.numbers[i] =
                        ownNumberFor(placed, source.location, i, {*kind, command.number(i)})
                            .value_or(command.number(i));
            }
        }
        for (const auto &[written, own] : m_placings.at(placed.key).numbers) {
            if (written.first == Numbered::Key)
                object.placing.value().writtenCodes[own] = written.second;
        }
    }

    /// A key's macro can send what the key would send without one.
    static void rewriteReplies(ObjectSource &macro, int written, int own)
    {
        for (CommandSource &source : macro.commands) {
            if (source.command.id() == CommandId::SendBytes
                && source.command.data == encodeReply(ReplyKind::Key, bytesOf({written}))) {
                source.command.data = encodeReply(ReplyKind::Key, bytesOf({own}));
                source.text = rawText(source.command.data);
            }
        }
    }

    /// Placings that share a code bring the same macro, unless an argument has given them the code.
    void addTouchMacro(const ObjectKey &key, ObjectSource macro)
    {
        const SourceMap &holder = m_map.contains(key) ? m_map : m_touchMacros;
        if (const auto other = holder.find(key); other == holder.end()) {
            m_touchMacros.emplace(key, std::move(macro));
        } else if (fingerprintOf(other->second) != fingerprintOf(macro)) {
            m_reporter.setPlacedAt(macro.placedAt());
            m_reporter.warnAt(Warning::Redefinition, macro.definition,
                              Tr::tr("this never runs, since the code %1 has another touch macro")
                                  .arg(key.number));
            m_reporter.setPlacedAt(nullptr);
        }
    }

    void renumber(const PlacedPart &placed)
    {
        ObjectSource &object = m_map.at(placed.key);
        if (const Placing &placing = object.placing.value();
            !m_placings.at(placed.key).numbers.empty() || placing.lines.size() > 1)
            rewrite(placed, object);

        for (const auto &[written, key] : placed.touchMacros) {
            ObjectSource macro = std::move(m_map.extract(key).mapped());
            const int code =
                ownNumberFor(placed, macro.definition, 0, {Numbered::Key, written.number})
                    .value_or(written.number);
            rewrite(placed, macro);
            rewriteReplies(macro, written.number, code);
            addTouchMacro({ObjectKind::TouchMacro, code, written.page}, std::move(macro));
        }

        // A macro that stands elsewhere is run by the key of each placing.
        for (const auto &[own, written] : object.placing.value().writtenCodes) {
            if (own == written || placed.unnumberedCodes.contains(written)
                || hasMacro(placed, written))
                continue;
            for (auto macro = m_map.lower_bound({ObjectKind::TouchMacro, written});
                 macro != m_map.end() && macro->first.kind == ObjectKind::TouchMacro
                 && macro->first.number == written;
                 ++macro) {
                ObjectSource copy = macro->second;
                copy.placing = Placing{.part = placed.part->name(), .lines = *object.placedAt()};
                rewriteReplies(copy, written, own);
                m_touchMacros.try_emplace({ObjectKind::TouchMacro, own, macro->first.page},
                                          std::move(copy));
            }
        }
    }

    SourceMap &m_map;
    Reporter &m_reporter;
    SourceMap m_touchMacros;
    std::map<ObjectKey, Numbering> m_placings;
    std::map<ObjectKey, Behaviour> m_behaviours;       ///< By the outermost placing.
    std::set<int> m_usedCodes;                         ///< Anywhere in the source.
    std::set<int> m_claimedCodes;                      ///< By a key that keeps it.
    std::map<std::pair<QByteArray, int>, int> m_codes; ///< By sharingOf() and written code.
    int m_freeCode = 255;
    std::map<std::optional<ObjectKey>, std::set<OwnNumber>> m_fixed; ///< By screen; none for all.
};

} // namespace

void giveOwnNumbers(const std::vector<PlacedPart> &placed, SourceMap &sourceMap, Reporter &reporter)
{
    if (!placed.empty())
        NumberGiver(sourceMap, reporter).run(placed);
}

} // namespace edip
