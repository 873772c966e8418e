#include "compiler/checks/Extents.h"
#include "compiler/flow/LastingObjects.h"
#include "compiler/panel/PanelSource.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"

namespace edip {
namespace {

using enum CommandId;

KnownSettings readOutStyleIn(const KnownSettings &settings)
{
    KnownSettings style;
    for (const CommandId id : ReadOutStyles) {
        if (const Command *setting = settings.find(id))
            style.apply(*setting);
    }
    return style;
}

/// Sees the commands of one screen in order, and notes what its statements refer to.
class ScreenSurvey
{
public:
    ScreenSurvey(const PanelSource &source, const MacroWalker &walker)
        : m_source(source)
        , m_walker(walker)
    {}

    void see()
    {
        const Command &command = m_walker.command();
        if (showsValue(command.id()))
            addPlace();
        else if (changesValue(command.id()))
            fail(Tr::tr("a screen may be drawn again at any time, so it must not change a value; "
                        "leave that to a key"));
        else if (const std::optional<LastingObject> object = lastingObjectOf(command))
            m_controls[*object] = &command;

        switch (command.id()) {
        case DefineTouchSwitch:
        case DefinePictureSwitch:
        case DefineButtonSwitch:
            m_switches[command.number("down")] = {command.number("up"),
                                                  setting(SetRadioGroup, "group")};
            break;
        case TouchBargraph: m_touchable.insert({BindBargraph, command.number(0)}); break;
        case TouchInstrument: m_touchable.insert({BindInstrument, command.number(0)}); break;
        case ShowBargraphValue: m_readings.insert({BindBargraph, command.number(0)}); break;
        case ShowInstrumentValue: m_readings.insert({BindInstrument, command.number(0)}); break;
        case RunMacroLater:
        case RunMacrosOnce:
        case RunMacrosInCycle:
        case RunMacrosBackAndForth: m_timer = &m_walker.source(); break;
        case ActivateEditBox: m_activeBox = command.number("box"); break;
        case ShowKeyboard:
            m_activeBox = command.number("box") != 0 ? command.number("box") : m_activeBox;
            break;
        default: break;
        }
        if (m_source.model.hasColour())
            notePaint(command);
    }

    std::vector<ValuePlace> takePlaces()
    {
        for (ValuePlace &place : m_places) {
            place.restingBox = m_activeBox;
            const std::pair gauge(place.statement.id(), place.statement.number(0));
            const ValueDefinition &value = m_source.symbols.values[place.value()];
            if (m_readings.contains(gauge) && !value.format.initial.number)
                m_source.reporter.warnAt(
                    Warning::GaugeReading, m_source.sourceOf(place.ref).location,
                    Tr::tr("the gauge's own reading shows a number while '%1' is not known; use a "
                           "read-out in its place")
                        .arg(value.name));
            if (m_touchable.contains(gauge) && setting(SetValueReporting, "when") == 0)
                m_source.reporter.errorAt(
                    m_source.sourceOf(place.ref).location,
                    Tr::tr("after #AQ 0 the host cannot hear a finger set this gauge"));
        }
        if (m_timer && !m_places.empty())
            m_source.reporter.warnAt(
                Warning::StoppedTimer, m_timer->location,
                Tr::tr("this screen shows values, and each that the host sends stops this timer; "
                       "use a process, or let the firmware change the screen"));
        return std::move(m_places);
    }

private:
    struct Switch {
        int offCode = 0;
        int group = 0;
    };

    struct Paint {
        QRect area;
        std::optional<int> colour; ///< None for a picture or a pattern.
    };

    int setting(CommandId id, const char *parameter) const
    {
        return m_walker.settings().find(id)->number(parameter);
    }
    void fail(const QString &message) const
    {
        m_source.reporter.errorAt(m_walker.source().location, message);
    }

    const ImageSet *images(ObjectKind kind, int number) const
    {
        return m_source.definitions.findImages({kind, number, m_walker.page()});
    }

    void notePaint(const Command &command)
    {
        const QRect all(0, 0, 0x10000, 0x10000);
        const auto paint = [this](const QRect &area, std::optional<int> colour) {
            if (colour != 0)
                m_paints.push_back({area, colour});
        };
        switch (command.id()) {
        case BeginScreen:
        case ClearDisplay: paint(all, setting(SetDisplayColours, "background")); break;
        case FillDisplay: paint(all, setting(SetDisplayColours, "foreground")); break;
        case FillDisplayWithColour: paint(all, command.number("colour")); break;
        case ClearArea: paint(command.area(0), setting(SetDisplayColours, "background")); break;
        case FillArea: paint(command.area(0), setting(SetDisplayColours, "foreground")); break;
        case FillAreaWithColour: paint(command.area(0), command.number("colour")); break;
        case DrawBorder: paint(command.area(0), setting(SetBorderColours, "fill")); break;
        case DrawTextBox: paint(command.area(0), setting(SetTextColours, "background")); break;
        case DefineTouchKey:
        case DefineTouchSwitch: paint(command.area(0), setting(SetKeyColours, "fill")); break;
        case FillAreaWithPattern:
        case DrawPatternBox: paint(command.area(0), std::nullopt); break;
        case DrawPicture:
            paint(storedImageExtent(std::bind_front(&ScreenSurvey::images, this),
                                    m_walker.settings(), command),
                  std::nullopt);
            break;
        default: break;
        }
    }

    /// The plain colour that was last painted behind the area's middle.
    int groundOf(const QRect &area) const
    {
        for (auto paint = m_paints.rbegin(); paint != m_paints.rend(); ++paint) {
            if (!paint->area.contains(area.center()))
                continue;
            if (paint->colour)
                return *paint->colour;
            m_source.reporter.warnAt(
                Warning::TransparentReadOut, m_walker.source().location,
                Tr::tr("a read-out paints over its old text, and so over the picture or pattern "
                       "behind it; choose the colour for that with #FZ"));
        }
        return 1;
    }

    void describeReadOut(ValuePlace &place) const
    {
        const Model &model = m_source.model;
        place.style = readOutStyleIn(m_walker.settings());
        if (const Command *colours = place.style.find(SetTextColours);
            colours && colours->number("background") == 0) {
            Command opaque = *colours;
            opaque.set("background", groundOf(place.statement.area(0)));
            place.style.apply(opaque);
        }
        if (!hasCommand(model, DrawTextBox) && setting(SetTextAngle, "angle") != 0)
            fail(Tr::tr("the %1 cannot turn a read-out").arg(model.name));
        const ImageSet *font = images(ObjectKind::Font, setting(SetTextFont, "font"));
        const int height = hasCommand(model, DrawTextBox)
                               ? 0
                               : (font ? *font : terminalFont(model)).size().height()
                                     * setting(SetTextZoom, "zoomY");
        place.drawing = readOutCommands(model, place.statement, place.style, height);
    }

    /// A value without limits is shown as it is, in wholes.
    void describeGauge(ValuePlace &place, const Command &gauge) const
    {
        // The runtime multiplies that by a gauge's steps, in 32 bits.
        constexpr qint64 LargestSpan = 8'000'000;
        const ValueFormat &format = m_source.symbols.values[place.value()].format;
        const int start = std::min(gauge.number("start"), gauge.number("end"));
        const int end = std::max(gauge.number("start"), gauge.number("end"));
        const qint64 low = format.limits ? format.limits->minimum : qint64(start) * format.scale();
        const qint64 high = format.limits ? format.limits->maximum : qint64(end) * format.scale();
        if (start == end)
            fail(Tr::tr("the gauge starts and ends at %1, so it can show no value").arg(start));
        else if (high - low > LargestSpan || !std::in_range<int>(high))
            fail(Tr::tr("a gauge can show a value whose limits are at most %1 apart, counted in "
                        "its last decimal")
                     .arg(LargestSpan));
        else
            place.scale = {start, end, {int(low), int(high)}};
    }

    void describeSwitch(ValuePlace &place) const
    {
        const int code = place.statement.number("code");
        const auto found = m_switches.find(code);
        if (found == m_switches.end()) {
            fail(Tr::tr("no switch with the down code %1 comes before this on the screen")
                     .arg(code));
            return;
        }
        place.group = found->second.group;
        place.offCode = place.group == 0 ? found->second.offCode : 0;
        if (place.group == 0 && (place.offCode == 0 || place.offCode == code))
            fail(Tr::tr(
                "the switch needs an up code of its own, or the host cannot hear it go off"));
    }

    void addPlace()
    {
        ValuePlace place{m_walker.path().back(), m_walker.command()};
        const CommandId id = place.statement.id();
        if (id == DrawReadOut) {
            describeReadOut(place);
        } else if (id == BindSwitch) {
            describeSwitch(place);
        } else {
            const CommandId ending = id == BindBargraph     ? DeleteBargraph
                                     : id == BindInstrument ? DeleteInstrument
                                                            : DeleteEditBox;
            const auto control = m_controls.find({ending, place.statement.number(0)});
            if (control == m_controls.end())
                fail(Tr::tr(
                         "nothing of this kind with the number %1 comes before this on the screen")
                         .arg(place.statement.number(0)));
            else if (id == BindEditBox)
                place.length = control->second->number("length");
            else
                describeGauge(place, *control->second);
        }
        if (std::ssize(m_places) < MaxValues)
            m_places.push_back(std::move(place));
        else
            fail(Tr::tr("a screen shows values in at most %1 places").arg(MaxValues));
    }

    const PanelSource &m_source;
    const MacroWalker &m_walker;
    std::vector<ValuePlace> m_places;
    std::map<LastingObject, const Command *> m_controls;
    std::map<int, Switch> m_switches; ///< By their down codes.
    int m_activeBox = 0;
    std::set<std::pair<CommandId, int>> m_touchable; ///< Gauges, as their bindings name them.
    std::set<std::pair<CommandId, int>> m_readings;
    const CommandSource *m_timer = nullptr;
    std::vector<Paint> m_paints;
};

} // namespace

PanelScreen surveyScreen(const PanelSource &source, const ObjectKey &screen,
                         const KnownSettings &entry, int &stepsLeft)
{
    PanelScreen found{entry};
    MacroWalker walker(source.sourceMap,
                       {.page = screen.page, .keepsPage = true, .mostSteps = stepsLeft}, entry);
    ScreenSurvey survey(source, walker);
    bool leadsOn = false;
    for (walker.start(macroOnPage(source.sourceMap, screen, screen.page).value()); walker.next();) {
        found.depth = std::max(found.depth, walker.depth());
        leadsOn = leadsOn || (walker.command().id() == BeginScreen && walker.steps() > 1);
        source.reporter.setPlacedAt(walker.owner().placedAt());
        if (!leadsOn)
            survey.see();
    }
    source.reporter.setPlacedAt(nullptr);
    stepsLeft -= walker.steps();
    if (!leadsOn)
        found.places = survey.takePlaces();
    found.restingStyle = readOutStyleIn(walker.settings());
    return found;
}

} // namespace edip
