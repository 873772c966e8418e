#include "compiler/flow/LastingObjects.h"
#include "compiler/panel/PanelSurvey.h"
#include "compiler/widgets/WidgetKit.h"
#include "device/CommandCodec.h"
#include "formats/TextFile.h"

#include <QCryptographicHash>

namespace edip {
namespace {

template <typename Numbers = std::initializer_list<int>>
std::string listOf(const Numbers &numbers)
{
    std::string text;
    for (const int number : numbers)
        (text += ' ') += std::to_string(number);
    return text;
}

/// The numbers that firmware has names for, with those names.
void addNames(QStringList &facts, const SourceMap &macros,
              const QHash<QString, QString> &sourceTexts)
{
    QHash<QString, QList<QStringView>> lines;
    for (const auto &[file, text] : sourceTexts.asKeyValueRange())
        lines.insert(file, splitLines(text));
    for (const auto &entry : macros) {
        const ObjectKey &key = entry.first;
        const ObjectSource &macro = entry.second;
        for (const CommandSource &source : macro.commands) {
            if (source.isMade && source.arguments.empty())
                continue;
            const auto add = [&](TextRange range, int number) {
                const QStringView line =
                    lines[source.location.file].value(source.location.line - 1);
                facts.append(line.mid(range.start, range.length()).toString().toUpper().remove(' ')
                             + (macro.placing ? macro.placing->name : QString()) + ' '
                             + QString::number(number));
            };
            const Command &command = source.command;
            if (command.id() == CommandId::BeginScreen)
                add(source.location.range, key.number);
            for (int i = 0; i < std::ssize(command.spec->parameters); ++i) {
                if (command.spec->parameters[i].kind == ParameterKind::ReturnCode)
                    add(source.arguments[i], command.number(i));
            }
            if (const auto object = lastingObjectOf(command); object && object->number != 0)
                add(source.arguments[0], object->number);
        }
    }
}

std::string factsOf(const ValuePlace &place)
{
    std::string facts = place.statement.spec->name().toStdString() + listOf(place.statement.numbers)
                        + listOf({place.scale.start, place.scale.end, place.offCode, place.length,
                                  place.restingBox});
    for (const CommandId id : ReadOutStyles) {
        if (const Command *setting = place.style.find(id))
            facts += listOf(setting->numbers);
    }
    return facts;
}

std::string factsOf(const Widgets &widgets)
{
    std::string facts = listOf(widgets.popups) + ';' + listOf(widgets.confirmedCodes());
    for (const ChartHistory &history : widgets.histories)
        facts += listOf({history.length, history.steps});
    for (const auto &[ref, chart] : widgets.charts)
        facts += listOf({chart.plot.x(), chart.plot.y(), chart.across, chart.groundMacro})
                 + fingerprintOf(chart.curveStyles).toStdString();
    for (const auto &[ref, list] : widgets.lists)
        facts +=
            listOf(list.edges) + listOf({list.top, list.rowHeight, list.ground, list.selected});
    for (const auto &[ref, field] : widgets.fields)
        facts += listOf(field.macros) + field.keys.join().toHex().toStdString();
    return facts;
}

/// The tables say how much fits into a read-out, and where a number's digits end.
std::string measuresOf(const ImageSet &font)
{
    QList<int> measures = {font.size().height()};
    for (int code = 1; code <= 0xFF; ++code)
        measures.append(font.frame(code) ? font.frame(code)->pixels.width() : 0);
    return listOf(measures);
}

} // namespace

QByteArray fitMarkOf(const PanelSource &source, const Panel &panel,
                     const QHash<QString, QString> &sourceTexts)
{
    QStringList names;
    addNames(names, source.sourceMap, sourceTexts);
    names.sort();
    names.removeDuplicates();

    std::string facts = names.join('\n').toStdString();
    const auto add = [&facts](const std::string &fact) {
        (facts += facts.empty() ? "" : "\n") += fact;
    };
    const Range gates = panel.gates.value_or(Range{0, 0});
    add(source.model.name.toStdString()
        + listOf({gates.minimum, gates.maximum, int(panel.sharesTextStyle), int(panel.hasPauses)}));
    for (const ValueDefinition &value : source.symbols.values) {
        const Range limits = value.format.limits.value_or(Range{0, 0});
        add(value.name.toUpper().toStdString()
            + listOf({limits.minimum, limits.maximum, value.format.textBytes})
            + (value.isSet ? listOf({value.set->chooser}) : ""));
        for (const auto &[page, sample] : value.samples)
            add(readableText(sample).toStdString() + listOf({page}));
    }
    std::set<ObjectKey> fonts;
    for (const auto &[key, screen] : panel.screens) {
        for (const ValuePlace &place : screen.places) {
            add(listOf({key.number, key.page}) + factsOf(place));
            if (place.statement.id() == CommandId::DrawReadOut
                || place.statement.id() == CommandId::DrawList)
                fonts.insert({ObjectKind::Font, place.font, key.page});
        }
        if (!screen.bannerCommands.isEmpty())
            add(fingerprintOf(screen.bannerCommands).toStdString());
        for (const RedrawGroup &group : screen.groups) {
            for (const auto &[condition, first, last] : group.rules)
                add(listOf({condition.value, condition.numbers.minimum, condition.numbers.maximum,
                            int(condition.isNegated), first, last}));
            for (const RedrawGroup::Member &member : group.members)
                add(QString::fromLatin1(member.bytes).toStdString());
        }
    }
    if (!panel.widgets.isEmpty())
        add(factsOf(panel.widgets));
    for (const ObjectKey &key : fonts) {
        if (const ImageSet *font = source.definitions.findImages(key))
            add(measuresOf(*font));
    }
    for (const Command &change : panel.changes)
        add(change.spec->name().toStdString() + listOf(change.numbers));
    for (const auto &[page, table] : source.symbols.codes.tables) {
        for (const auto &[code, character] : table)
            add(listOf({page, code, int(character)}));
    }

    for (const auto &[page, table] : source.symbols.codes.clusterTables) {
        for (const auto &[code, cluster] : table)
            add(listOf({page, code, int(cluster)}));
    }

    // With its highest bit set, no byte is an ESC.
    QByteArray mark =
        QCryptographicHash::hash(QByteArrayView(facts), QCryptographicHash::Sha1).first(3);
    for (char &byte : mark)
        byte = static_cast<char>(byte | 0x80);
    return mark;
}

} // namespace edip
