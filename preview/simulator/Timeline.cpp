#include "preview/simulator/Timeline.h"

#include "device/Bytes.h"
#include "device/Reply.h"
#include "emulator/Explanation.h"

#include <QScopedValueRollback>

namespace edip {

Timeline::Timeline()
    : m_project{&allModels().front()}
    , m_display(allModels().front())
{
    m_display.start();
}

void Timeline::load(const Upload &project, const SharedTables &tables)
{
    const bool isAnother = project.model != m_project.model || project.memory.size() == 0;
    if (isAnother)
        m_pinnedPage.reset();
    m_project = project;
    m_tables = tables;
    startAfresh(projectMemory(), isAnother ? Pins() : m_display.machine().retained.pins);
}

bool Timeline::update(const Upload &project, const SharedTables &tables)
{
    if (project.model != m_project.model || m_project.memory.size() == 0) {
        load(project, tables);
        return true;
    }
    if (project.memory == m_project.memory && project.layout == m_project.layout
        && tables == m_tables)
        return false;
    m_project = project;
    m_tables = tables;
    replay(projectMemory());
    return true;
}

void Timeline::restart()
{
    startAfresh(m_display.memory(), m_display.machine().retained.pins);
}

void Timeline::setTraits(const DisplayTraits &traits)
{
    const DisplayTraits former = std::exchange(m_traits, traits);
    const bool readsAlike = former.adapted(m_project.layout) == traits.adapted(m_project.layout);
    if (former != traits)
        replay(readsAlike ? m_display.memory() : projectMemory());
}

/// In the layout that this display reads.
FlashMemory Timeline::projectMemory() const
{
    const FlashLayout layout = m_traits.adapted(m_project.layout);
    if (layout == m_project.layout)
        return m_project.memory;
    const Result<FlashMemory> memory = inOtherLayout(m_project, layout);
    return memory ? *memory : m_project.memory;
}

void Timeline::pinPage(std::optional<int> page)
{
    m_pinnedPage = page;
    replay(m_display.memory());
}

void Timeline::startAfresh(const FlashMemory &memory, const Pins &pins)
{
    m_history = {};
    m_pinsAtStart = pins;
    if (m_hold == Hold::FingerLifted)
        m_hold = Hold::Held;
    boot(memory);
}

void Timeline::replay(const FlashMemory &memory)
{
    const QScopedValueRollback phase(m_phase, Phase::Replaying);
    const std::unique_ptr<PanelHost> former = std::move(m_host);
    boot(memory);
    m_history.replay([this](Milliseconds pause) { advance(pause); },
                     [this](const Stimulus &stimulus) {
                         stimulus.applyTo(m_display);
                         serve();
                     });
    if (m_host && former)
        m_host->learnFrom(*former);
    serve();
    takeReplies(); // The user has seen these.
}

void Timeline::boot(const FlashMemory &memory)
{
    emit restarted();
    m_stepper.forget();
    Emulator next(*m_project.model, memory, m_traits, m_project.layout);
    next.learnFrom(m_display);
    m_display = std::move(next);
    m_display.setObserver(this);
    m_display.setPins(m_pinsAtStart);
    m_display.pinPage(m_pinnedPage);
    m_host = m_tables && !m_hasOtherHost ? std::make_unique<PanelHost>(m_tables) : nullptr;
    if (m_host)
        m_host->pinLanguage(m_pinnedPage);
    m_display.start();
    serve();
}

void Timeline::setOtherHost(bool hasOtherHost)
{
    if (std::exchange(m_hasOtherHost, hasOtherHost) != hasOtherHost && m_tables)
        replay(m_display.memory());
}

void Timeline::feed(const std::function<void(Emulator &)> &input)
{
    m_stepper.forgetBursts();
    input(m_display);
}

void Timeline::serve()
{
    if (m_host)
        m_hostsReplies += m_host->serve(m_display, std::bind_front(&Timeline::feed, this));
}

void Timeline::advance(Milliseconds duration)
{
    if (m_host)
        m_hostsReplies +=
            m_host->advance(m_display, duration, std::bind_front(&Timeline::feed, this));
    else
        m_display.advance(duration);
}

void Timeline::follow(const PanelState &before, const PanelState &after)
{
    m_host->follow(before, after);
    for (int value = 0; value < after.values.size(); ++value) {
        if (before.values[value] != after.values[value])
            emit valueSet(value);
    }
    for (const auto &[value, count] : after.sampleCounts) {
        if (before.sampleCounts.at(value) != count)
            emit sampleAdded(value);
    }
    for (const auto &[value, rows] : after.lists) {
        if (before.lists.at(value) != rows)
            emit rowsSet(value, rows.count);
    }
    m_stepper.beginBurst();
    serve();
}

void Timeline::go(Stride stride)
{
    m_stepper.go(stride);
    serve();
}

void Timeline::pass(Milliseconds duration)
{
    if (m_display.isHeld())
        return;
    m_history.pass(duration);
    emit timePassed(duration);
    m_stepper.beginBurst();
    advance(duration);
}

bool Timeline::stimulate(const Stimulus &stimulus)
{
    const bool isTouch = stimulus.kind == Stimulus::Kind::Touch;
    const bool lands = isTouch && stimulus.touch.phase == TouchPhase::Down;
    if (isTouch && m_display.isHeld()) {
        // Stepping back would lose it, and leave the key pressed.
        if (stimulus.touch.phase == TouchPhase::Up)
            m_hold = Hold::FingerLifted;
        if (lands)
            emit explained(tr("The debugger is holding the display."));
        return false;
    }
    if (lands)
        emit explained(whyTouchIsIdle(m_display, stimulus.touch.position));
    m_history.add(stimulus);
    emit stimulated(stimulus);
    m_stepper.beginBurst();
    stimulus.applyTo(m_display);
    serve();
    return true;
}

void Timeline::execute(const QByteArray &commands)
{
    m_stepper.beginBurst();
    m_display.execute((m_host ? m_host->handOver() : QByteArray()) + commands);
    serve();
}

void Timeline::receive(const QByteArray &bytes)
{
    m_stepper.beginBurst();
    m_display.receive(bytes);
}

void Timeline::setBreakpoints(std::set<MacroPlace> places)
{
    m_stepper.setBreakpoints(std::move(places));
}

void Timeline::goBack()
{
    const QScopedValueRollback phase(m_phase, Phase::Rewinding);
    m_stepper.goBack();
    m_hold = Hold::FingerLifted; // It may have, since the moment that is restored.
    m_changedAreas = {m_display.machine().screen.graphics.bounds()};
}

Timeline::Hold Timeline::renewHold()
{
    const Hold earlier = m_hold;
    if (!m_display.isHeld())
        m_hold = Hold::None;
    else if (m_hold == Hold::None)
        m_hold = Hold::Held;
    return earlier;
}

QByteArray Timeline::takeReplies()
{
    return std::exchange(m_hostsReplies, {})
           + (m_display.isHeld() || m_host ? QByteArray() : m_display.takeReplies());
}

void Timeline::started(StartCause /*cause*/)
{
    m_faults.clear();
    m_origins = {};
}

bool Timeline::holdsBefore(const MacroPlace &place)
{
    return m_phase != Phase::Replaying && m_stepper.holdsBefore(place);
}

void Timeline::drew(const Drawing &drawing)
{
    constexpr int MaxAreas = 32;
    m_origins.note(drawing);
    if (m_changedAreas.size() < MaxAreas)
        m_changedAreas.append(drawing.area);
    else
        m_changedAreas.back() |= drawing.area;
}

void Timeline::sounded(const Sound &sound)
{
    if (m_phase == Phase::Live)
        emit soundStarted(sound);
}

void Timeline::touchWentTo(const ObjectKey &macro)
{
    const QByteArray *body = m_display.machine().flash.macrosAndStrings().find(macro);
    const bool sendsCode =
        body
        && body->contains(
            encodeReply(macro.kind == ObjectKind::MenuMacro ? ReplyKind::MenuItem : ReplyKind::Key,
                        bytesOf({macro.number})));
    const auto reports = [body](ReplyKind kind) {
        return body && body->contains(encodeReply(kind, QByteArray(1, 0)).chopped(1));
    };
    const bool tellsRuntime = reports(ReplyKind::PopupWanted) || reports(ReplyKind::WidgetKey)
                              || reports(ReplyKind::Change);
    if (m_phase != Phase::Replaying && !sendsCode && !tellsRuntime)
        emit explained(tr("Nothing to the host: %1 takes this code.").arg(describe(macro)));
}

void Timeline::faultOccurred(const QString &message)
{
    if (!m_faults.contains(message)) {
        m_faults.insert(message);
        emit faulted(message);
    }
}

} // namespace edip
