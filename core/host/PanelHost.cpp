#include "host/PanelHost.h"

#include "device/CommandCodec.h"
#include "device/ReplyDecoder.h"
#include "export/host/RuntimeTables.h"

#include <edip_widgets.h>

namespace edip {

/// The driver speaks the small protocol, so it talks to the display's end of that, right here. That
/// line is never slow and loses nothing, so its clock can stand still during an exchange.
struct PanelHost::Driver {
    explicit Driver(const RuntimeTables &project)
        : port(*project.model, {})
        , values(project.definitions)
        , tables(project.linked())
    {
        const EdipPort line{
            write, read,
            [](void *user) { return std::uint32_t(static_cast<Driver *>(user)->now.count()); },
            this};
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

    static void writeCell(void *user, EdipCell *cell)
    {
        const Driver &driver = *static_cast<Driver *>(user);
        const ListRows &rows = driver.lists.at(cell->list);
        const QString number = QString::number(cell->row + 1);
        const ListCell own =
            rows.cells.isEmpty()
                ? ListCell{cell->column == 0 ? driver.values[cell->list].baseName() + ' ' + number
                                             : number}
                : rows.cells.value(cell->row).value(cell->column);
        if (own.like)
            edipCellNumber(cell, *own.like, own.number);
        qstrncpy(cell->text, own.text.toUtf8().constData(), sizeof cell->text);
    }

    HostPort port;
    const QList<ValueDefinition> &values;
    Milliseconds now{0};
    std::map<int, ListRows> lists;
    EdipTables tables;
    Edip edip{};
    QByteArray answer;
    QByteArrayList packets;
};

PanelHost::PanelHost(SharedTables tables)
    : m_tables(std::move(tables))
    , m_driver(std::make_unique<Driver>(*m_tables))
{
    for (const int value : m_tables->widgets.listValues)
        setRows(value,
                {std::max(ListRows().count, content(value).number.value_or(0) % MaxListRows + 1)});
    for (const ChartHistory &history : m_tables->widgets.histories) {
        for (int member = 0; member < history.members; ++member)
            m_sampleCounts[history.curves.front().value + (history.members > 1 ? 1 : 0) + member] =
                0;
    }
}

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

void PanelHost::addSample(int value)
{
    edipAddSample(&m_driver->edip, value);
    ++m_sampleCounts[value];
}

void PanelHost::setRows(int value, const ListRows &rows)
{
    m_driver->lists[value] = rows;
    edipSetRows(&m_driver->edip, value, rows.count, Driver::writeCell);
}

PanelState PanelHost::state() const
{
    PanelState state{.screen = edipScreen(&m_driver->edip),
                     .language = edipLanguage(&m_driver->edip)};
    for (int value = 0; value < values().size(); ++value)
        state.values.append(content(value));

    const EdipState &own = m_driver->edip.state;
    state.popup = own.hasPopup ? std::optional<int>(own.popup) : std::nullopt;
    state.lists = m_driver->lists;
    state.sampleCounts = m_sampleCounts;
    state.samples = QByteArrayView(own.samples, m_tables->sampleBytes).toByteArray();
    return state;
}

void PanelHost::follow(const PanelState &before, const PanelState &after)
{
    for (const auto &[value, rows] : after.lists) {
        if (before.lists.at(value) != rows)
            setRows(value, rows);
    }
    for (int value = 0; value < values().size(); ++value) {
        if (before.values.at(value) != after.values.at(value))
            set(value, after.values[value]);
    }
    if (before.language != after.language)
        edipSetLanguage(&m_driver->edip, after.language);
    if (before.screen != after.screen)
        edipSetScreen(&m_driver->edip, after.screen);
    if (before.popup != after.popup)
        after.popup ? void(edipSetScreen(&m_driver->edip, *after.popup))
                    : edipClosePopup(&m_driver->edip);

    // One more sample is cheap to draw. After anything else the screen is drawn again.
    for (const auto &[value, count] : after.sampleCounts) {
        if (before.sampleCounts.at(value) != count)
            addSample(value);
    }
    if (before.samples != after.samples && state().samples != after.samples)
        takeSamples(after.samples);
}

void PanelHost::takeSamples(const QByteArray &samples)
{
    std::ranges::copy(samples, m_driver->edip.state.samples);
    if (!samples.isEmpty())
        redraw();
}

void PanelHost::learnFrom(const PanelHost &other)
{
    if (m_tables->widgets.histories == other.m_tables->widgets.histories)
        takeSamples(other.state().samples);
    for (const auto &[old, rows] : other.m_driver->lists) {
        const auto now =
            std::ranges::find(values(), other.values()[old].name, &ValueDefinition::name);
        if (const auto value = int(now - values().begin()); m_driver->lists.contains(value))
            setRows(value, {rows.count});
    }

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

QByteArrayList PanelHost::respond(const QByteArray &replies, Milliseconds now)
{
    Edip &edip = m_driver->edip;
    m_driver->now = now;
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
        const QByteArray commands = respond(replies, display.machine().now).join();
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
        const EdipState &state = m_driver->edip.state;
        const Milliseconds untilRepeat(std::int16_t(state.repeatsAt - now.count()));
        const Milliseconds untilEvent = display.nextEvent().value_or(now + duration) - now;
        const Milliseconds step =
            std::clamp(state.isRepeating ? std::min(untilEvent, untilRepeat) : untilEvent,
                       Milliseconds(1), duration);
        feed([step](Emulator &each) { each.advance(step); });
        duration -= step;
        if (state.isRepeating || !display.machine().port.replies().isEmpty())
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
