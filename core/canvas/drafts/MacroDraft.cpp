#include "canvas/drafts/MacroDraft.h"

#include "canvas/objects/EditableKind.h"

namespace edip {
namespace {

bool setsDuringCall(const Scene &scene, int call, CommandId id)
{
    const std::vector<Step> &steps = scene.steps();
    return std::any_of(steps.begin() + call, steps.begin() + steps[call].end,
                       [id](const Step &step) { return step.command().id() == id; });
}

} // namespace

MacroDraft::MacroDraft(const Scene &scene, const ObjectKey &macro)
    : m_scene(scene)
    , m_macro(macro)
    , m_source(scene.design().sourceOf(macro))
{
    const std::vector<Step> &steps = scene.steps();
    auto step = static_cast<int>(std::ranges::find(steps, CommandRef{macro, 0}, &Step::ref)
                                 - steps.begin());
    if (m_source.commands.isEmpty() && scene.target() == macro && scene.openedPlacing())
        step = scene.openedPlacing().value() + 1;
    for (const CommandSource &source : m_source.commands) {
        m_lines.push_back({static_cast<int>(m_steps.size()), source.command});
        m_steps.push_back(step);
        step = steps.at(step).end;
    }
    m_steps.push_back(step);
}

MacroDraft::Lines::iterator MacroDraft::find(int index)
{
    return std::ranges::find(m_lines, index, &Line::index);
}

void MacroDraft::remove(int index)
{
    find(index)->isRemoved = true;
    for (const CommandId style : stylesOf(m_scene.model(), find(index)->command.id()))
        m_touchedStyles.insert(style);
}

void MacroDraft::restyle(int index, const Command &setting)
{
    find(index)->wanted[setting.id()] = setting;
    m_touchedStyles.insert(setting.id());
}

void MacroDraft::insert(int index, const Result<std::vector<PortableLine>> &lines)
{
    if (!lines) {
        m_status = lines.failure();
        return;
    }
    for (const PortableLine &line : *lines) {
        Styles wanted = line.styles;
        for (const CommandId style : stylesOf(m_scene.model(), line.command().id())) {
            wanted.try_emplace(style, m_scene.settingBefore(m_steps[index], style));
            m_touchedStyles.insert(style);
        }
        for (const auto &[style, setting] : line.styles)
            m_touchedStyles.insert(style);
        m_lines.insert(find(index), {.command = line.command(),
                                     .portable = line,
                                     .wanted = wanted,
                                     .step = m_steps[index]});
    }
}

int MacroDraft::endIndex() const
{
    const QList<CommandSource> &commands = m_source.commands;
    auto end = static_cast<int>(commands.size());

    // With a theme, the settings at the end only restore its styles, and belong to what is before.
    const bool hasTheme = m_scene.theme().macro.has_value();
    const auto followsDrawing = [hasTheme](const Command &command) {
        return (isSetting(command) && !hasTheme && !companionRole(command.id()))
               || (command.id() >= CommandId::RunMacroLater && command.id() <= CommandId::Wait);
    };
    while (end > 0 && followsDrawing(commands[end - 1].command))
        --end;

    // Where only settings follow the clearing of the screen, they are meant for what is to come.
    const bool hasObjects =
        std::any_of(commands.begin(), commands.begin() + end, [](const CommandSource &source) {
            return typeStartedBy(source.command.id()) || callsMacro(source.command.id());
        });
    while (!hasObjects && end < std::ssize(commands) && isSetting(commands[end].command))
        ++end;

    const auto isBlocked = [&](int index) {
        const CommandSource *next = index < std::ssize(commands) ? &commands[index] : nullptr;
        return !gapAfter(m_scene.lines(), commands[index - 1], next)
               && !(next && m_scene.lines().canInsertAt(next->location));
    };
    while (end > 0 && isBlocked(end))
        --end;
    return end;
}

/// One that sets all of it, and that we may change.
bool MacroDraft::isSetter(const Line &line, CommandId id) const
{
    return line.command.id() == id
           && settingAfter(m_scene.before().setting(id), line.command).numbers
                  == line.command.numbers
           && (!line.index || m_scene.lines().lockOf(m_source.commands[*line.index]).isEmpty());
}

bool MacroDraft::needs(const Line &line, CommandId id) const
{
    const CommandId own = line.command.id();
    const bool mayRunMacros = callsMacro(own) || own == CommandId::CloseMenuAndRun;
    return mayRunMacros || own == id || std::ranges::count(stylesOf(m_scene.model(), own), id) > 0;
}

Command MacroDraft::wantedBy(const Line &line, CommandId id) const
{
    return line.wanted.contains(id)
               ? line.wanted.at(id)
               : m_scene.settingBefore(line.index ? m_steps[*line.index] : line.step, id);
}

Command MacroDraft::after(const Line &line, const Command &before) const
{
    if (line.command.id() == before.id())
        return settingAfter(before, line.command);
    return callsMacro(line.command.id()) && line.index
               ? m_scene.settingBefore(m_steps[line.index.value() + 1], before.id())
               : before;
}

/// Whether the macro finds this in force however the display gets there: every macro that sets it
/// leaves it so, and none calls this one while it is otherwise.
bool MacroDraft::isAlwaysInherited(const Command &setting) const
{
    for (const auto &[key, macro] : m_scene.build().sourceMap) {
        bool isSame = true;
        for (const CommandSource &source : macro.commands) {
            if (source.command.id() == setting.id())
                isSame = settingAfter(setting, source.command).numbers == setting.numbers;
            else if (!isSame && callsMacro(source.command.id()))
                return false;
        }
        if (!isSame)
            return false;
    }

    // It must be in force from the start, and not only since an earlier run of this very macro.
    if (!m_scene.build().sourceMap.contains(systemMacro(StartCause::PowerOn)))
        return true;
    if (!m_powerOn)
        m_powerOn = std::make_shared<const Scene>(
            sceneOf(m_scene.sharedDesign(), systemMacro(StartCause::PowerOn), m_scene.page()));
    const Scene &start = *m_powerOn;
    const auto firstRun = std::ranges::find_if(
        start.steps(), [this](const Step &step) { return step.ref.macro == m_macro; });
    return start.settingBefore(static_cast<int>(firstRun - start.steps().begin()), setting.id())
               .numbers
           == setting.numbers;
}

void MacroDraft::provide(CommandId id)
{
    Command current = m_scene.settingBefore(m_steps.front(), id);
    bool isCertain = isAlwaysInherited(current);
    bool lasts = false;
    Line *pending = nullptr;
    auto afterLastUser = m_lines.begin();
    const auto ensure = [&](const Command &wanted, Lines::iterator line, bool isChanged) {
        if (wanted.numbers == current.numbers
            && (isCertain || line == m_lines.end() || line->index))
            return;
        if (pending)
            pending->command = wanted;
        else
            m_lines.insert(
                isChanged ? line : afterLastUser,
                {.command = wanted, .sticksToNext = isChanged && line->index.has_value()});
        current = wanted;
        isCertain = true;
    };

    for (auto line = m_lines.begin(); line != m_lines.end(); ++line) {
        if (line->isRemoved)
            continue;
        if (isSetter(*line, id)) {
            pending = &*line;
        } else if (needs(*line, id)) {
            ensure(wantedBy(*line, id), line, line->wanted.contains(id));
            pending = nullptr;
            afterLastUser = std::next(line);
            lasts = line->command.id() == CommandId::ShowKeyboard;
        }
        isCertain = isCertain || line->command.id() == id
                    || (callsMacro(line->command.id()) && line->index
                        && setsDuringCall(m_scene, m_steps[line->index.value()], id));
        current = after(*line, current);
    }

    // A keyboard draws its keys anew at each touch, with what is in force then.
    if (!lasts)
        ensure(m_scene.settingBefore(m_steps.back(), id), m_lines.end(), false);
}

/// Those that are set again before anything needs them, and those that change nothing.
std::vector<MacroDraft::Line *> MacroDraft::uselessSetters(Lines &lines, CommandId id) const
{
    std::vector<Line *> useless;
    Command current = m_scene.settingBefore(m_steps.front(), id);
    bool isCertain = isAlwaysInherited(current);
    Line *pending = nullptr;
    const auto settle = [&] {
        if (pending && isCertain && pending->command.numbers == current.numbers)
            useless.push_back(pending);
        if (pending) {
            current = std::exchange(pending, nullptr)->command;
            isCertain = true;
        }
    };
    for (Line &line : lines) {
        if (line.isRemoved)
            continue;
        if (isSetter(line, id)) {
            if (pending)
                useless.push_back(pending);
            pending = &line;
        } else if (needs(line, id)) {
            settle();
            current = after(line, current);
        }
    }
    settle();
    return useless;
}

Result<Change> MacroDraft::finish()
{
    Lines original = MacroDraft(m_scene, m_macro).m_lines;
    for (const CommandId id : m_touchedStyles) {
        provide(id);
        const std::vector<Line *> usersOwn = uselessSetters(original, id);
        for (Line *line : uselessSetters(m_lines, id)) {
            line->isRemoved = std::ranges::none_of(usersOwn, [line](const Line *own) {
                return own->index == line->index && own->command.numbers == line->command.numbers;
            });
        }
    }

    const Result<TextEdits> edits =
        m_status ? writeDraft(m_scene.lines(), m_source, m_lines) : m_status.failure();
    if (!edits)
        return edits.failure();
    const auto isNew = [](const Line &line) { return line.portable.has_value(); };
    return Change{.edits = *edits, .selectsNewObjects = std::ranges::any_of(m_lines, isNew)};
}

} // namespace edip
