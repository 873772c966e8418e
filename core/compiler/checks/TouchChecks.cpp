#include "compiler/checks/TouchChecks.h"

#include "device/ObjectTypes.h"
#include "device/Tr.h"

#include <QFileInfo>

#include <algorithm>

namespace edip {
namespace {

/// Neighbouring keys often share their edge.
constexpr int HarmlessOverlap = 2;

constexpr QRect AnyScreen(0, 0, 0x20000, 0x20000);

/// Defining a key again is the usual way to change its label or look.
bool definesSameArea(const Command &one, const Command &other)
{
    const auto codesOf = [](const Command &key) {
        return std::pair(key.numbers[key.numbers.size() - 2], key.numbers.back());
    };
    return one.spec == other.spec && !isWidget(one.id())
           && (!definesLabelledKey(one.id()) || codesOf(one) == codesOf(other));
}

} // namespace

void TouchChecks::see(const CommandSource &source, const KnownSettings &settings,
                      const QRect &extent)
{
    using enum CommandId;
    const Command &command = source.command;
    const auto addKey = [&](const QRect &rectangle, int codesFromEnd) {
        const int codes = static_cast<int>(command.numbers.size()) - codesFromEnd;
        add({{Kind::Key, 0},
             rectangle,
             &source,
             {command.number(codes), command.number(codes + 1)}});
    };
    switch (command.id()) {
    case DefineTouchKey:
    case DefineTouchSwitch: addKey(command.area(0), 2); break;
    case DefinePictureKey:
    case DefinePictureSwitch:
    case DefineButtonKey:
    case DefineButtonSwitch: addKey(extent, 2); break;
    case DefinePress:
        for (const Command &key : source.expansion) {
            if (key.id() == DefineTouchKey) // Keys may lie on it.
                add({{Kind::Key, 0},
                     key.area(0),
                     &source,
                     {command.number(0), command.number(1)},
                     true});
        }
        break;
    case DrawList:
    case DrawStepper:
    case DrawEntry:
    case DrawDropDown:
    case DrawCheckBox: addAreasOfWidget(source); break;
    case DefineMenuKey: addKey(command.area(0), 3); break;
    case DefineDrawingArea: add({{Kind::Plain, 0}, command.area(0), &source}); break;
    case DefineFreeArea: {
        // One over the whole screen is there for the touches that miss all others.
        const QSize size = command.area(0).size() + QSize(HarmlessOverlap, HarmlessOverlap);
        const QSize screen = m_project.model.size;
        const bool catchesAll =
            size.expandedTo(screen) == size || size.expandedTo(screen.transposed()) == size;
        add({{Kind::Plain, 0}, command.area(0), &source, {}, catchesAll});
        break;
    }

    case DefineBargraphRight:
    case DefineBargraphLeft:
    case DefineBargraphUp:
    case DefineBargraphDown: place({Kind::Bargraph, command.number(0)}, command.area(1)); break;
    case TouchBargraph: makeTouchable({Kind::Bargraph, command.number(0)}, source); break;
    case DeleteBargraph: remove({Kind::Bargraph, command.number(0)}); break;

    case DefineInstrument: place({Kind::Instrument, command.number(0)}, extent); break;
    case TouchInstrument: makeTouchable({Kind::Instrument, command.number(0)}, source); break;
    case DeleteInstrument: remove({Kind::Instrument, command.number(0)}); break;

    case DefineEditBoxLeft:
    case DefineEditBoxCentred:
    case DefineEditBoxRight: place({Kind::EditBox, command.number(0)}, command.area(2)); break;
    case TouchEditBox: makeTouchable({Kind::EditBox, command.number(0)}, source); break;
    case DeleteEditBox: remove({Kind::EditBox, command.number(0)}); break;

    case PlaceKeyboard: m_places[{Kind::Keyboard, 0}] = command.area(0); break;
    case ShowKeyboard: {
        const Command *background = settings.find(SetKeyboardBackground);
        makeTouchable({Kind::Keyboard, 0}, source, !background || background->flag(0));
        break;
    }
    case HideKeyboard: remove({Kind::Keyboard, 0}); break;

    case BeginScreen: m_areas.clear(); break;
    case DeleteTouchByCode:
        std::erase_if(m_areas, [code = command.number(0)](const Area &area) {
            return code == 0 || std::ranges::count(area.codes, code) > 0;
        });
        break;
    case DeleteTouchAt:
        std::erase_if(m_areas, [&command](const Area &area) {
            return area.rectangle.contains(command.point(0));
        });
        break;

    case ClearDisplay:
    case FillDisplay:
    case FillDisplayWithColour:
    case Wait: releaseWithin(AnyScreen); break;
    case ClearArea:
    case FillArea:
    case FillAreaWithColour: releaseWithin(command.area(0)); break;
    case DrawPicture: releaseWithin(extent); break;
    default: break;
    }
}

/// Only a check box has one area on another, which is its switch.
void TouchChecks::addAreasOfWidget(const CommandSource &source)
{
    QList<Command> commands = source.expansion;
    for (const LineLook &look : source.looks)
        commands += look.commands;
    for (const Command &each : std::as_const(commands)) {
        if (each.id() == CommandId::DefineButtonSwitch)
            add({{Kind::Key, 0}, {each.point(0), QSize(1, 1)}, &source, {}, true});
        else if (downCodeArgument(each) || each.id() == CommandId::DefineFreeArea)
            add({{Kind::Key, 0}, each.area(0), &source});
    }
}

/// A control that is defined anew loses its touch area.
void TouchChecks::place(Control control, const QRect &rectangle)
{
    remove(control);
    m_places[control] = rectangle;
}

void TouchChecks::makeTouchable(Control control, const CommandSource &source, bool isMeantToCover)
{
    remove(control);
    add({control, m_places[control], &source, {}, isMeantToCover});
}

/// The number 0 stands for all of that kind.
void TouchChecks::remove(Control control)
{
    std::erase_if(m_areas, [control](const Area &area) {
        return area.control == control
               || (control.second == 0 && area.control.first == control.first);
    });
}

void TouchChecks::releaseWithin(const QRect &rectangle)
{
    for (Area &area : m_areas)
        area.mayBeReplaced = area.mayBeReplaced || rectangle.contains(area.rectangle);
}

void TouchChecks::add(Area area)
{
    const int capacity = m_project.model.maxTouchAreas;
    if (std::ssize(m_areas) <= capacity)
        checkOverlap(area);

    // The display keeps only the newest of two areas with one rectangle.
    std::erase_if(m_areas, [&area](const Area &other) {
        return area.rectangle.isEmpty()
                   ? other.source->command.spec == area.source->command.spec
                         && other.source->command.numbers == area.source->command.numbers
                   : other.rectangle == area.rectangle;
    });
    if (std::ssize(m_areas) > capacity)
        return;
    if (std::ssize(m_areas) == capacity) {
        m_project.warn(Warning::TooManyTouchAreas, *area.source, {},
                       Tr::tr("this is touch area %1, but the %2 has only %3")
                           .arg(capacity + 1)
                           .arg(m_project.model.name)
                           .arg(capacity));
    }
    m_areas.push_back(std::move(area));
}

void TouchChecks::checkOverlap(const Area &area) const
{
    for (const Area &other : m_areas) {
        const QRect shared = other.rectangle & area.rectangle;
        const bool isSamePlace = other.rectangle == area.rectangle;
        const bool isChange =
            isSamePlace
            && (other.mayBeReplaced
                || (other.control == area.control
                    && definesSameArea(other.source->command, area.source->command)));
        if (shared.width() <= HarmlessOverlap || shared.height() <= HarmlessOverlap || isChange
            || (area.source == other.source && isWidget(area.source->command.id()))
            || area.isMeantToCover || other.isMeantToCover
            || (!area.source->looks.isEmpty() && !other.source->looks.isEmpty()))
            continue;
        const bool areKeys = area.control.first == Kind::Key && other.control.first == Kind::Key;
        const QString message =
            isSamePlace ? Tr::tr("this touch area takes the place of the one in line %1 of %2")
            : areKeys   ? Tr::tr("this key overlaps the one in line %1 of %2")
                        : Tr::tr("this touch area overlaps the one in line %1 of %2");
        const SourceLocation &place = other.source->location;
        m_project.warn(Warning::OverlappingKeys, *area.source, {},
                       message.arg(place.line).arg(QFileInfo(place.file).fileName()));
        return;
    }
}

} // namespace edip
