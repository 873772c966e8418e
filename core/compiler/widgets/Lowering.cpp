#include "compiler/widgets/Lowering.h"

#include "compiler/flow/Routes.h"
#include "compiler/widgets/WidgetKinds.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"

#include <algorithm>

namespace edip {

using enum CommandId;

LoweredWidgets::LoweredWidgets(WidgetKit &kit)
    : m_kit(kit)
    , m_source(kit.source)
{
    for (const auto &[key, macro] : std::as_const(m_source.sourceMap)) {
        if (macro.digest.hasWidget)
            m_originals[key] = macro;
        if (macro.isPopup())
            kit.widgets.popups.insert(key.number);
    }
    if (m_originals.empty())
        return;
    findBanner();
    walk();
    insertAll();
}

/// The pop-ups that the compiler makes keep clear of it.
void LoweredWidgets::findBanner()
{
    const Command *first = nullptr;
    for (const auto &[key, macro] : m_originals) {
        for (const CommandSource &line : macro.commands) {
            if (line.command.id() != DrawBanner)
                continue;
            if (first && *first != line.command)
                m_source.reporter.misfitAt(
                    line.location, Tr::tr("a project has one banner, which lies over all screens"));
            first = &line.command;
            m_kit.widgets.banner = {.area = first->area(0)};
        }
    }
}

/// A widget has to leave the styles as it finds them, so each is lowered where a route meets it.
void LoweredWidgets::walk()
{
    std::set<int> pages;
    for (const auto &[key, macro] : m_originals)
        pages.insert(storedMacroOf(m_source.sourceMap, key).value_or(key).page);

    int stepsLeft = MostSurveySteps;
    const Routes routes(m_source.model, m_source.sourceMap, m_source.image);
    for (const int page : pages) {
        std::set<ObjectKey> seenScreens;
        routes.walkAll(page, stepsLeft, [&](MacroWalker &walker, const ObjectKey &start) {
            for (walker.start(start); walker.next();) {
                if (walker.callee() && seenScreens.contains(*walker.callee()))
                    walker.skipCall();
                if (walker.command().id() == BeginScreen) {
                    if (m_lines.empty())
                        m_kit.findTheme(walker.settings());
                    seenScreens.insert(walker.path().back().macro);
                    m_kit.beginScreen();
                }
                if (isWidget(walker.command().id()))
                    see(walker.path().back(), walker.settings());
            }
        });
    }

    // The canvas shows a part that nobody places.
    for (const auto &[key, macro] : m_originals) {
        MacroWalker walker(m_source.sourceMap, {.entersOnce = true},
                           m_kit.theme() == KnownSettings()
                               ? KnownSettings::afterReset(m_source.model)
                               : m_kit.theme());
        for (walker.start(key); macro.placing && !macro.placing->caller && walker.next();) {
            if (isWidget(walker.command().id()))
                see(walker.path().back(), walker.settings());
        }
    }
}

void LoweredWidgets::see(const CommandRef &ref, const KnownSettings &settings)
{
    if (m_kit.theme() == KnownSettings())
        m_kit.findTheme(settings);
    Reporter &reporter = m_source.reporter;
    reporter.setPlacedAt(m_source.sourceMap.at(ref.macro).placedAt());
    const CommandSource &line = m_source.sourceOf(ref);
    m_kit.beginLine(line, settings);

    const auto known = m_lines.find(ref);
    if (m_source.symbols.values.isEmpty()) {
        m_kit.fail(Tr::tr("this needs the runtime, which only a project with a 'Value:' has"));
    } else if (known == m_lines.end()) {
        lower(ref, settings);
    } else if (std::ranges::any_of(known->second.restoring, [&](const Command &each) {
                   return each != *settings.find(each.id());
               })) {
        reporter.warnAt(Warning::SharedStyle, line.location,
                        Tr::tr("this macro is called with different styles, but is made for one; "
                               "set them in it, or make it a part"));
    }
    reporter.setPlacedAt(nullptr);
}

void LoweredWidgets::lower(const CommandRef &ref, const KnownSettings &settings)
{
    const ObjectSource &macro = m_source.sourceMap.at(ref.macro);
    const Command &statement = m_source.sourceOf(ref).command;
    const Command *colours = settings.find(SetTextColours);
    const WidgetLine line{statement, settings.find(SetTextFont)->number("font"),
                          colours ? colours->number("foreground") : 1};
    if (areaArgument(statement) && !m_kit.screen().contains(line.area())) {
        m_lines[ref];
        m_kit.fail(Tr::tr("a widget must lie wholly on the screen"));
        return;
    }

    WidgetWriter writer(m_kit, settings);
    Lowered &lowered = m_lines[ref];
    switch (statement.id()) {
    case DrawChart:
    case DrawSweepChart:
        lowered.chart = writeChart(writer, statement, limitsAfter(ref), lowered.preview);
        break;
    case DrawList: lowered.list = writeList(writer, line, lowered.preview); break;
    case DrawStepper: writeStepper(writer, line); break;
    case DrawEntry: writeEntry(writer, line); break;
    case DrawDropDown: writeDropDown(writer, line); break;
    case DrawCheckBox: writeCheckBox(writer, line); break;
    case DrawBanner: addBanner(m_kit, statement, lowered.preview); break;
    case ConfirmKey: confirm(ref); break;
    case EditValue: writer.add(RunMacro, {addEditor(m_kit, line.value())}); break;
    case ClosePopup:
        m_kit.widgets.closesPopups = true;
        writer.add(SendBytes, {}, writer.report(WidgetKey::Cancel).data);
        break;
    case DrawLimitLine: m_kit.fail(Tr::tr("expected a chart just before this")); break;
    default:
        if (!macro.isScreen()
            || !m_source.sourceMap.at({ref.macro.kind, ref.macro.number}).isPopup())
            m_kit.fail(
                Tr::tr("this must stand in a 'Screen:' itself, and in each of its versions"));
        writer.popup(line.area());
        break;
    }

    lowered.restoring = writer.restoring();
    lowered.commands = writer.commands();
    for (const Command &setting : std::as_const(lowered.restoring))
        lowered.commands.append({setting});
    for (const Command &each : QList(lowered.preview)) {
        if (isSetting(each))
            lowered.preview.append(*settings.find(each.id()));
    }
}

QList<Command> LoweredWidgets::limitsAfter(const CommandRef &chart)
{
    const QList<CommandSource> &commands = m_source.sourceMap.at(chart.macro).commands;
    QList<Command> limits;
    for (int i = chart.index + 1; i < commands.size(); ++i) {
        const Command &next = commands[i].command;
        if (next.id() == DrawLimitLine) {
            limits.append(next);
            m_lines[{chart.macro, i}];
        } else if (!isSetting(next)) {
            break;
        }
    }
    return limits;
}

/// The key gets a code that opens the question. Its own goes to the question's Yes, so that neither
/// its macro nor the firmware hears of it before.
void LoweredWidgets::confirm(const CommandRef &ref)
{
    const QList<CommandSource> &commands = m_source.sourceMap.at(ref.macro).commands;
    int index = ref.index - 1;
    const auto belongsToKey = [](const Command &each) {
        return isSetting(each) || each.id() == ColourByValue || each.id() == DrawCaption
               || each.id() == DrawPicture;
    };
    while (index >= 0 && belongsToKey(commands[index].command))
        --index;

    Command key = index < 0 ? m_source.sourceOf(ref).command : commands[index].command;
    const bool isKey = typeStartedBy(key.id()) == ObjectType::Key || key.id() == DefinePress;
    const std::optional<int> argument = isKey ? namingArgument(key) : std::nullopt;
    if (!argument || (key.number("down") != 0 && key.number("up") != 0)) {
        m_kit.fail(Tr::tr("expected a key with one code just before this"));
        return;
    }

    const int code = key.number(*argument);
    MacroWalker walker(m_source.sourceMap);
    for (walker.start({ObjectKind::TouchMacro, code}); walker.next();) {
        if (walker.depth() == MaxMacroDepth) // The key of the question calls it.
            m_source.reporter.warnAt(
                Warning::DeepNesting, m_source.sourceOf(ref).location,
                Tr::tr("this call can nest macros more than %1 deep").arg(MaxMacroDepth));
    }

    const int question = addQuestion(m_kit, m_source.sourceOf(ref).command.data, code);
    m_kit.widgets.codesOfQuestions[question] = code;
    key.numbers[*argument] = WidgetWriter(m_kit).opening(question).down;
    m_lines[{ref.macro, index}].replacement = key;
}

void LoweredWidgets::append(const ObjectKey &key, ObjectSource &macro, const CommandSource &line,
                            const MadeCommands &commands)
{
    for (const MadeCommand &each : commands) {
        if (each.field)
            m_kit.widgets.fields[{key, int(macro.commands.size())}] = *each.field;
        macro.commands.append({.offset = line.offset,
                               .location = line.location,
                               .command = each.command,
                               .text = each.command.data == line.command.data
                                           ? line.text
                                           : rawText(each.command.data),
                               .isMade = true});
        macro.digest.add(macro.commands.back());
    }
}

void LoweredWidgets::insertAll()
{
    for (const auto &[key, original] : m_originals) {
        ObjectSource &macro = m_source.sourceMap.at(key);
        macro.commands.clear();
        for (int index = 0; index < original.commands.size(); ++index) {
            CommandSource line = original.commands[index];
            const Lowered &lowered = m_lines[{key, index}];
            append(key, macro, line, lowered.commands);
            const CommandRef ref{key, int(macro.commands.size())};
            if (lowered.chart)
                m_kit.widgets.charts[ref] = *lowered.chart;
            if (lowered.list)
                m_kit.widgets.lists[ref] = *lowered.list;
            line.command = lowered.replacement.value_or(line.command);
            line.isMade = lowered.replacement.has_value();
            macro.commands.append(line);
        }
    }

    for (const auto &[key, made] : m_kit.madeMacros()) {
        ObjectSource &macro = m_source.sourceMap[key] = {.definition = made.first};
        append(key, macro, {.location = made.first}, made.second);
    }
}

/// A widget has looks only if a value decides any of them.
void LoweredWidgets::fold(const ObjectKey &key, ObjectSource &original) const
{
    const CommandSource *next = m_source.sourceMap.at(key).commands.constData();
    for (int index = 0; index < original.commands.size(); ++index) {
        CommandSource &line = original.commands[index];
        const Lowered &lowered = m_lines.at({key, index});
        line.offset = next->offset;
        line.preview = lowered.preview;
        for (qsizetype i = 0; i < lowered.commands.size(); ++i, ++next) {
            const QList<Command> commands = next->isExpanded() && !next->expansion.isEmpty()
                                                ? next->expansion
                                            : next->looks.isEmpty() ? QList{next->command}
                                                                    : QList<Command>();
            line.expansion += commands;
            line.looks += next->looks.isEmpty() ? QList{LineLook{{}, commands}} : next->looks;
        }
        line.expansion += next->expansion;
        line.looks += next->looks;
        ++next;
        if (!lowered.commands.isEmpty()
            && std::ranges::all_of(line.looks, &QList<Condition>::isEmpty, &LineLook::conditions))
            line.looks.clear();
    }
}

LoweredWidgets::~LoweredWidgets()
{
    for (auto &[key, original] : m_originals) {
        fold(key, original);
        m_source.sourceMap[key] = std::move(original);
    }
    for (const auto &[key, made] : m_kit.madeMacros())
        m_source.sourceMap.erase(key);
}

} // namespace edip
