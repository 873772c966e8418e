#include "map/TracedDisplay.h"

#include "compiler/widgets/Widgets.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/ObjectTypes.h"
#include "device/Reply.h"

namespace edip {

TracedDisplay::TracedDisplay(const CompileResult &build, int page, std::set<ObjectKey> &ranMacros)
    : m_build(build)
    , m_ranMacros(ranMacros)
    , m_display(build.upload.value())
{
    m_display.setObserver(this);
    m_display.pinPage(page);
    m_display.start();
    noteNewAreas();
}

TracedDisplay::TracedDisplay(const TracedDisplay &other)
    : EmulatorObserver(other)
    , m_build(other.m_build)
    , m_ranMacros(other.m_ranMacros)
    , m_display(other.m_display)
    , m_screen(other.m_screen)
    , m_beneath(other.m_beneath)
    , m_lastPlace(other.m_lastPlace)
    , m_newestArea(other.m_newestArea)
    , m_origins(other.m_origins)
    , m_history(other.m_history)
{
    m_display.setObserver(this);
    m_display.takeReplies();
}

void TracedDisplay::touch(TouchPhase phase, QPoint point)
{
    const QPoint onPanel = m_display.machine().screen.toPanel(point);
    perform({[phase, onPanel](Emulator &display) { display.touch({phase, onPanel}); }});
}

void TracedDisplay::advance(Milliseconds duration)
{
    perform({[duration](Emulator &display) { display.advance(duration); }, duration});
}

void TracedDisplay::call(int macro)
{
    const QByteArray bytes = encodeCommand({CommandTable::of(*m_build.model).find("MN"), {macro}});
    perform({[bytes](Emulator &display) { display.execute(bytes); }});
}

void TracedDisplay::repeat(const History &history)
{
    for (const Step &step : history) {
        m_display.takeReplies();
        for (int round = 0; round < step.times; ++round)
            perform({step.input, step.duration});
    }
}

void TracedDisplay::perform(const Step &step)
{
    if (step.duration && !m_history.empty() && m_history.back().duration == step.duration)
        ++m_history.back().times;
    else
        m_history.push_back(step);
    const qsizetype earlierBytes = m_display.machine().port.replies().size();
    step.input(m_display);
    servePopups(earlierBytes, true);
    noteNewAreas();
}

/// Opens and closes them as a host would, but only those that the source has. With `answers`, a
/// question gets a Yes.
void TracedDisplay::servePopups(qsizetype earlierBytes, bool answers)
{
    const QByteArray replies = m_display.machine().port.replies().mid(earlierBytes);
    const auto isPopup = [this](const ObjectKey &key) {
        const auto macro = m_build.sourceMap.find(key);
        return macro != m_build.sourceMap.end() && macro->second.isPopup();
    };
    const auto show = [this](const ObjectKey &screen) {
        m_display.execute(encodeCommand(*m_build.model, CommandId::RunMacro, {screen.number}));
        m_screen = screen;
    };
    if (!isPopup(m_screen))
        m_beneath = m_screen;
    else if (m_beneath
             && replies.contains(
                 encodeReply(ReplyKind::WidgetKey, bytesOf({int(WidgetKey::Cancel)}))))
        show(*m_beneath);

    const qsizetype wish = replies.lastIndexOf(bytesOf({Escape, int(ReplyKind::PopupWanted), 1}));
    if (wish < 0 || wish + 3 >= replies.size() || !m_build.panel)
        return;
    const ObjectKey popup{ObjectKind::Macro, byteAt(replies, wish + 3)};
    const std::map<int, int> &questions = m_build.panel->widgets.codesOfQuestions;
    if (isPopup(popup)) {
        show(popup);
    } else if (answers && questions.contains(popup.number)) {
        const qsizetype bytes = m_display.machine().port.replies().size();
        m_display.execute(
            encodeCommand(*m_build.model, CommandId::RunTouchMacro, {questions.at(popup.number)}));
        servePopups(bytes, false);
    }
}

TracedDisplay::Identity TracedDisplay::identity() const
{
    Identity identity{m_screen, {}};
    for (const TouchArea &touch : m_display.machine().touch.areas()) {
        // What lingers from earlier screens would make one screen many.
        if (!originOf(touch).isBuried) {
            identity.second.insert({int(touch.kind), touch.area.x(), touch.area.y(),
                                    touch.area.width(), touch.area.height(), touch.downCode,
                                    touch.upCode});
        }
    }
    return identity;
}

std::vector<const CommandSource *> TracedDisplay::buriedKeys() const
{
    std::vector<const CommandSource *> sources;
    for (const TouchArea &touch : m_display.machine().touch.areas()) {
        if (const AreaOrigin origin = originOf(touch); origin.isBuried && origin.source)
            sources.push_back(origin.source);
    }
    return sources;
}

TracedDisplay::AreaOrigin TracedDisplay::originOf(const TouchArea &touch) const
{
    const auto origin = m_origins.find(touch.id);
    return origin == m_origins.end() ? AreaOrigin() : origin->second;
}

bool TracedDisplay::holdsBefore(const MacroPlace &place)
{
    noteNewAreas();
    m_lastPlace = place;
    if (place.offset == 0)
        m_ranMacros.insert(place.macro);
    return false;
}

/// A picture as large as the display starts a screen too, but may be the face of its keys.
void TracedDisplay::drew(const Drawing &drawing)
{
    if (!drawing.command || !drawing.place)
        return;
    const bool coversAll = drawing.area == drawing.graphics->bounds()
                           && typeStartedBy(drawing.command->id()) == ObjectType::Picture;
    if (!wipesDisplay(drawing.command->id()) && !coversAll)
        return;
    m_screen = drawingMacro();
    for (auto &[id, origin] : m_origins)
        origin.isBuried = origin.isBuried || !coversAll;
}

void TracedDisplay::noteNewAreas()
{
    const std::span<const TouchArea> areas = m_display.machine().touch.areas();
    if (areas.empty() || areas.back().id <= m_newestArea)
        return;
    std::erase_if(m_origins, [areas](const auto &origin) {
        return std::ranges::count(areas, origin.first, &TouchArea::id) == 0;
    });
    m_newestArea = areas.back().id;
    m_origins[m_newestArea] = {commandAt(m_build.sourceMap, m_lastPlace.macro, m_lastPlace.offset)};
}

/// The innermost macro, unless it only prepares the screen for its caller to draw on.
ObjectKey TracedDisplay::drawingMacro() const
{
    const std::vector<MacroStack::Call> &calls = m_display.machine().macros.calls();
    ObjectKey macro = calls.back().key;
    for (auto call = calls.rbegin() + 1; call != calls.rend(); ++call) {
        const auto caller = m_build.sourceMap.find(call->key); // The compiler's own have no source.
        const bool goesOnDrawing =
            caller != m_build.sourceMap.end()
            && std::ranges::any_of(caller->second.commands, [call](const CommandSource &source) {
                   return source.offset >= call->offset && typeStartedBy(source.command.id());
               });
        if (goesOnDrawing)
            macro = call->key;
    }
    return macro;
}

} // namespace edip
