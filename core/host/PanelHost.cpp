#include "host/PanelHost.h"

#include "device/CommandCodec.h"
#include "device/ReplyDecoder.h"
#include "export/host/RuntimeTables.h"

#include <edip_values.h>

namespace edip {

/// The driver speaks the small protocol, so it talks to the display's end of that, right here. That
/// line is never slow and loses nothing, so its clock can stand still.
struct PanelHost::Driver {
    explicit Driver(const RuntimeTables &project)
        : port(*project.model, {})
        , tables(project.linked())
    {
        const EdipPort line{write, read, [](void *) { return std::uint32_t(0); }, this};
        edipOpen(&edip, &line,
                 project.model->dialect == Dialect::Edip240 ? EdipMonochrome : EdipColour);
        edipUseTables(&edip, &tables);
    }

    static std::size_t write(void *user, const std::uint8_t *bytes, std::size_t count)
    {
        Driver &driver = *static_cast<Driver *>(user);
        for (const std::uint8_t byte : std::span(bytes, count))
            driver.port.receive(static_cast<char>(byte), {});
        if (!driver.port.input().isEmpty())
            driver.packets.append(driver.port.input().toByteArray());
        driver.port.consumeInput(driver.port.input().size());
        driver.answer += driver.port.takeTransmitted();
        return count;
    }

    static int read(void *user)
    {
        QByteArray &answer = static_cast<Driver *>(user)->answer;
        if (answer.isEmpty())
            return -1;
        const int byte = uchar(answer.front());
        answer.remove(0, 1);
        return byte;
    }

    HostPort port;
    EdipTables tables;
    Edip edip{};
    QByteArray answer;
    QByteArrayList packets;
};

PanelHost::PanelHost(SharedTables tables)
    : m_tables(std::move(tables))
    , m_driver(std::make_unique<Driver>(*m_tables))
{}

PanelHost::~PanelHost() = default;

const QList<ValueDefinition> &PanelHost::values() const
{
    return m_tables->definitions;
}

void PanelHost::set(int value, const ValueContent &content)
{
    if (values().at(value).format.kind == ValueKind::Text)
        edipSetText(&m_driver->edip, value, content.text.toUtf8().constData());
    else
        edipSetValue(&m_driver->edip, value, content.number.value_or(EdipUnset));
}

ValueContent PanelHost::content(int value) const
{
    if (values().at(value).format.kind == ValueKind::Text)
        return {.text = QString::fromUtf8(edipText(&m_driver->edip, value))};
    const int number = edipValue(&m_driver->edip, value);
    return number == EdipUnset ? ValueContent() : ValueContent{number};
}

PanelState PanelHost::state() const
{
    PanelState state{.screen = edipScreen(&m_driver->edip),
                     .language = edipLanguage(&m_driver->edip)};
    for (int value = 0; value < values().size(); ++value)
        state.values.append(content(value));
    return state;
}

void PanelHost::follow(const PanelState &before, const PanelState &after)
{
    for (int value = 0; value < values().size(); ++value) {
        if (before.values.at(value) != after.values.at(value))
            set(value, after.values[value]);
    }
    if (before.language != after.language)
        edipSetLanguage(&m_driver->edip, after.language);
    if (before.screen != after.screen)
        edipSetScreen(&m_driver->edip, after.screen);
}

void PanelHost::learnFrom(const PanelHost &other)
{
    for (int old = 0; old < other.values().size(); ++old) {
        const ValueDefinition &before = other.values()[old];
        const auto now = std::ranges::find(values(), before.name, &ValueDefinition::name);
        if (now == values().end() || now->format.kind != before.format.kind
            || other.content(old) == before.format.initial)
            continue;
        if (const Result<ValueContent> same =
                now->format.parse(before.format.textOf(other.content(old))))
            set(int(now - values().begin()), *same);
    }
}

QByteArrayList PanelHost::respond(const QByteArray &replies)
{
    Edip &edip = m_driver->edip;
    m_driver->port.queueReply(replies);
    edip.isUnasked = true;

    // The runtime sends in the poll after one that has left it idle.
    for (int idlePolls = 0; idlePolls < 2;) {
        if (m_pinnedPage && edipLanguage(&edip) != m_pinnedPage) {
            edipEnterLanguage(&edip, *m_pinnedPage);
            redraw();
        }
        EdipEvent event;
        const bool hasEvent = edipPoll(&edip, &event);
        if (hasEvent && event.kind == EdipEventValue && !m_changes.contains(event.number))
            m_changes.append(event.number);
        if (!m_driver->port.replies().isEmpty()
            || (!hasEvent && (edip.heldBytes > 0 || edip.stream != EdipInEvents)))
            edip.isUnasked = true;
        idlePolls = hasEvent || !edipIsIdle(&edip) ? 0 : idlePolls + 1;
    }
    return std::exchange(m_driver->packets, {});
}

QByteArray PanelHost::fitQuestion() const
{
    return m_tables->fitMacro
               ? encodeCommand(*m_tables->model, CommandId::RunMacro, {*m_tables->fitMacro})
               : QByteArray();
}

bool PanelHost::fits(const QByteArray &replies) const
{
    return !m_tables->fitMacro || replies.contains(encodeReply(ReplyKind::Fit, m_tables->fitMark));
}

void PanelHost::redraw()
{
    m_driver->edip.state.needsScreen |= m_driver->edip.state.hasScreen;
}

QByteArray PanelHost::handOver()
{
    edipWrite(&m_driver->edip, nullptr, 0);
    edipFlush(&m_driver->edip);
    return std::exchange(m_driver->packets, {}).join();
}

QByteArray PanelHost::farewell() const
{
    const EdipTables &head = m_tables->head;
    return head.firstGate > head.lastGate ? QByteArray()
                                          : encodeCommand(*m_tables->model, CommandId::EnableMacros,
                                                          {'N', head.firstGate, head.lastGate});
}

QByteArray PanelHost::serve(Emulator &display, const Feed &feed)
{
    // Some quiet rounds tell the runtime that its commands have run. Screens that call each other
    // through the host would never get there.
    constexpr int QuietRounds = 3;
    constexpr int MostRounds = 40;
    QByteArray all;
    for (int round = 0, quiet = 0; round < MostRounds && quiet < QuietRounds && !display.isHeld();
         ++round) {
        const QByteArray replies = display.takeReplies();
        const QByteArray commands = respond(replies).join();
        all += replies;
        quiet = replies.isEmpty() && commands.isEmpty() ? quiet + 1 : 0;
        if (!commands.isEmpty())
            feed([&commands](Emulator &each) { each.execute(commands); });
    }
    return all;
}

QByteArray PanelHost::advance(Emulator &display, Milliseconds duration, const Feed &feed)
{
    QByteArray all;
    while (duration.count() > 0 && !display.isHeld()) {
        const Milliseconds now = display.machine().now;
        const Milliseconds step = std::clamp(display.nextEvent().value_or(now + duration) - now,
                                             Milliseconds(1), duration);
        feed([step](Emulator &each) { each.advance(step); });
        duration -= step;
        if (!display.machine().port.replies().isEmpty())
            all += serve(display, feed);
    }
    return all;
}

QByteArray withoutReports(const Model &model, QByteArrayView replies)
{
    QByteArray rest;
    while (!replies.isEmpty()) {
        const DecodedReply reply = decodeReply(model, replies, MoreBytes::None);
        if (reply.kind != DecodedReply::Kind::Standard || !isReport(reply.letter))
            rest += replies.first(reply.length);
        replies = replies.sliced(reply.length);
    }
    return rest;
}

} // namespace edip
