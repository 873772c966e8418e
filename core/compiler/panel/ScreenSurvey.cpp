#include "compiler/checks/Extents.h"
#include "compiler/flow/LastingObjects.h"
#include "compiler/looks/StateGroups.h"
#include "compiler/panel/PanelSurvey.h"
#include "device/CommandTable.h"
#include "device/ObjectTypes.h"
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
    ScreenSurvey(const DrawingKit &kit, const MacroWalker &walker, const Drawings &drawings)
        : m_kit(kit)
        , m_source(kit.source)
        , m_walker(walker)
        , m_drawings(drawings)
    {}

    void see()
    {
        const Command &command = m_walker.command();
        if (needsPlace(command.id()))
            addPlaces();
        else if (m_walker.callee() && m_source.sourceMap.at(*m_walker.callee()).isPopup())
            fail(Tr::tr("a screen may be drawn again at any time, so it must not open a pop-up; "
                        "leave that to a key or to the firmware"));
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

    int setting(CommandId id, const char *parameter) const
    {
        return m_walker.settings().find(id)->number(parameter);
    }
    void fail(const QString &message) const
    {
        m_source.reporter.errorAt(m_walker.source().location, message);
    }

    /// The plain colour that was last painted behind the area's middle.
    int groundOf(const QRect &area) const
    {
        const std::vector<Drawn> &all = m_drawings.all();
        for (const Drawn *ground = &all.back();
             (ground = m_drawings.groundAt(area.center(), ground - all.data())) != nullptr;) {
            if (!ground->isPatterned)
                return ground->usualFill;
            m_source.reporter.warnAt(
                Warning::TransparentReadOut, m_walker.source().location,
                Tr::tr("a read-out paints over its old text, and so over the picture or pattern "
                       "behind it; choose the colour for that with #FZ"));
        }
        return 1;
    }

    void describeReadOut(ValuePlace &place, const Variant &variant) const
    {
        const Model &model = m_source.model;
        place.font = setting(SetTextFont, "font");
        if (const auto original = m_kit.originalFonts.find(place.font);
            original != m_kit.originalFonts.end())
            place.font = original->second;
        place.style = readOutStyleIn(m_walker.settings());
        for (const Command &style : variant.styles)
            place.style.apply(style);
        if (const Command *colours = place.style.find(SetTextColours);
            colours && colours->number("background") == 0) {
            Command opaque = *colours;
            opaque.set("background", groundOf(place.statement.area(0)));
            place.style.apply(opaque);
        }
        if (!hasCommand(model, DrawTextBox) && setting(SetTextAngle, "angle") != 0)
            fail(Tr::tr("the %1 cannot turn a read-out").arg(model.name));
        place.drawing = variant.commands;
    }

    /// Its texts are drawn over a row that is filled first, and on the eDIP240 may be selected.
    void describeList(ValuePlace &place) const
    {
        constexpr int Invert = 3;
        place.font = setting(SetTextFont, "font");
        place.style = readOutStyleIn(m_walker.settings());
        place.style.apply(m_source.command(SetTextZoom, {1, 1}));
        place.style.apply(m_source.command(SetTextAngle, {0}));
        place.style.apply(m_source.model.hasColour() ? m_source.command(
                              SetTextColours, {setting(SetTextColours, "foreground"), 0})
                                                     : m_source.command(SetTextMode, {Invert}));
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

    /// One for each look.
    void addPlaces()
    {
        const QList<Variant> &variants = m_drawings.all().back().variants;
        for (qsizetype i = 0; i < variants.size(); ++i) {
            if (variants[i].isBinding || m_walker.command().id() == DrawReadOut)
                addPlace(
                    {m_walker.path().back(), m_walker.command(), m_drawings.all().size() - 1, i},
                    variants[i]);
        }
    }

    void addPlace(ValuePlace place, const Variant &variant)
    {
        const CommandId id = place.statement.id();
        if (id == DrawReadOut) {
            describeReadOut(place, variant);
        } else if (id == BindSwitch) {
            describeSwitch(place);
        } else if (id == DrawList) {
            describeList(place);
        } else if (!drawsChart(id)) {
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

    const DrawingKit &m_kit;
    const PanelSource &m_source;
    const MacroWalker &m_walker;
    const Drawings &m_drawings;
    std::vector<ValuePlace> m_places;
    std::map<LastingObject, const Command *> m_controls;
    std::map<int, Switch> m_switches; ///< By their down codes.
    int m_activeBox = 0;
    std::set<std::pair<CommandId, int>> m_touchable; ///< Gauges, as their bindings name them.
    std::set<std::pair<CommandId, int>> m_readings;
    const CommandSource *m_timer = nullptr;
};

QRect hostsAreaOf(const Widgets &widgets, const ValuePlace &place)
{
    const auto chart = widgets.charts.find(place.ref);
    return chart != widgets.charts.end() ? chart->second.plot : place.statement.area(0);
}

/// The host erases and moves all within a chart's plot or a list's rows.
void warnOfCoveredWidgets(const PanelSource &source, const Widgets &widgets,
                          const std::vector<Drawn> &drawn, const PanelScreen &screen)
{
    for (const ValuePlace &place : screen.places) {
        const Drawn &widget = drawn[place.drawn];
        for (std::size_t i = place.drawn + 1; isWidget(widget.command->id()) && i < drawn.size();
             ++i) {
            if (drawn[i].command->id() != EndIf && touches(drawn[i], hostsAreaOf(widgets, place))
                && (widget.shownIf.isEmpty() || drawn[i].shownIf.isEmpty()
                    || widget.shownIf == drawn[i].shownIf))
                source.reporter.warnAt(
                    Warning::CoveredWidget, source.sourceOf(drawn[i].ref).location,
                    Tr::tr("this lies on a chart or a list, which the host will draw over it"));
        }
    }
}

/// A key draws itself anew at each touch. On the colour models, one that is only an outline leaves
/// its inside alone.
QList<Command> keysUnderValues(const Model &model, const std::vector<Drawn> &drawn)
{
    QList<Command> keys;
    for (auto key = drawn.begin(); key != drawn.end(); ++key) {
        if (!downCodeArgument(*key->command)
            || (key->command->id() == DefinePress && model.hasColour()))
            continue;
        const auto liesOnIt = [&key](const Drawn &other) {
            const bool isLive = other.command->id() == DrawReadOut
                                || (other.followsValue() && other.command->id() != EndIf
                                    && !downCodeArgument(*other.command));
            return isLive && !companionRole(other.command->id())
                   && (key->extent.contains(other.extent.center())
                       || (other.shownIf != key->shownIf && !other.shownIf.isEmpty()
                           && key->extent.intersects(other.extent)));
        };
        const bool isPress = key->command->id() == DefinePress;
        if (std::any_of(isPress ? drawn.begin() : key + 1, drawn.end(), liesOnIt))
            keys.append(key->variants.front().commands.front());
    }
    return keys;
}

PanelScreen surveyScreen(DrawingKit &kit, const Widgets &widgets, const ObjectKey &screen,
                         const KnownSettings &entry, int &stepsLeft, bool isThorough)
{
    const PanelSource &source = kit.source;
    PanelScreen found{entry};
    MacroWalker walker(source.sourceMap,
                       {.page = screen.page, .keepsPage = true, .mostSteps = stepsLeft}, entry);
    Drawings drawings(kit, walker, isThorough);
    ScreenSurvey survey(kit, walker, drawings);
    bool leadsOn = false;
    for (walker.start(macroOnPage(source.sourceMap, screen, screen.page).value()); walker.next();) {
        found.depth = std::max(found.depth, walker.depth());
        leadsOn = leadsOn || (walker.command().id() == BeginScreen && walker.steps() > 1);
        source.reporter.setPlacedAt(walker.owner().placedAt());
        drawings.see();
        if (!leadsOn)
            survey.see();
    }
    source.reporter.setPlacedAt(nullptr);
    stepsLeft -= walker.steps();
    found.restingStyle = walker.settings();
    if (leadsOn)
        return found;

    found.keysUnderValues = keysUnderValues(source.model, drawings.all());
    if (!isThorough && !found.keysUnderValues.isEmpty())
        return surveyScreen(kit, widgets, screen, entry, stepsLeft, true);
    found.places = survey.takePlaces();
    if (isThorough)
        addStateGroups(source, drawings, walker.settings(), found);
    if (widgets.banner && widgets.banner->macro != screen.number)
        coverWithBanner(source, *widgets.banner, drawings, found);
    if (isThorough)
        warnOfCoveredWidgets(source, widgets, drawings.all(), found);
    return found;
}

} // namespace

PanelScreen surveyScreen(DrawingKit &kit, const Widgets &widgets, const ObjectKey &screen,
                         const KnownSettings &entry, int &stepsLeft)
{
    const SourceMap &macros = kit.source.sourceMap;
    return surveyScreen(kit, widgets, screen, entry, stepsLeft,
                        widgets.banner || needsThoroughSurvey(macros, {screen.kind, screen.number})
                            || (screen.page != 0 && needsThoroughSurvey(macros, screen)));
}

} // namespace edip
