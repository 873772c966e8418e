#include "compiler/panel/PanelSurvey.h"

#include "compiler/flow/Routes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"

namespace edip {
namespace {

using enum CommandId;

class PanelSurvey
{
public:
    PanelSurvey(DrawingKit &kit, Widgets widgets)
        : m_kit(kit)
        , m_source(kit.source)
        , m_routes(m_source.model, m_source.sourceMap, m_source.image)
        , m_panel{.widgets = std::move(widgets)}
    {}

    Panel run()
    {
        std::set<int> pages = {0};
        std::set<int> macroPages = {0};
        for (const auto &[key, object] : m_source.sourceMap) {
            pages.insert(key.page);
            if (isMacro(key.kind))
                macroPages.insert(key.page);
            if (object.isScreen() && key.page == 0)
                m_screens.push_back(key);
            else if (isMacro(key.kind) && key.page != 0 && !object.commands.isEmpty()
                     && object.isScreen() != m_source.isScreen({key.kind, key.number}))
                m_source.reporter.errorAt(object.definition,
                                          Tr::tr("a screen needs a version for page 0, and all its "
                                                 "versions are written with 'Screen:'"));
        }
        for (const ValueDefinition &value : m_source.symbols.values) {
            for (const auto &[page, sample] : value.samples)
                pages.insert(page);
        }
        for (const int page : macroPages)
            m_routes.walkAll(page, m_stepsLeft, std::bind_front(&PanelSurvey::follow, this));
        if (std::ssize(m_screens) > MaxValues)
            m_source.reporter.error({}, Tr::tr("a project has at most %1 screens").arg(MaxValues));
        if (m_stepsLeft <= 0)
            m_source.reporter.error(
                {}, Tr::tr("the screens run more than %1 commands in all").arg(MostSurveySteps));

        findFirstScreen();
        findVaryingStyles();
        checkReadOuts(m_source, m_panel, pages);
        warnOfUnseenPlaces();
        return std::move(m_panel);
    }

private:
    /// The #MK of one walk that may yet turn out to be passing.
    struct PageSelections {
        std::optional<std::set<CommandRef>> sinceSaving;
        std::optional<CommandRef> lastOfScreen;
    };

    void notePage(const MacroWalker &walker, bool isInScreen, PageSelections &selections)
    {
        const CommandId id = walker.command().id();
        const CommandRef &own = walker.path().back();
        if (id == BeginScreen || !isInScreen)
            selections.lastOfScreen.reset();
        if (id == SavePage) {
            selections.sinceSaving.emplace();
        } else if (id == RestorePage && selections.sinceSaving) {
            m_panel.passingPages.merge(*selections.sinceSaving);
            selections.sinceSaving.reset();
        } else if (id == SelectPage && selections.sinceSaving) {
            selections.sinceSaving->insert(own);
        } else if (id == SelectPage && isInScreen) {
            if (selections.lastOfScreen && selections.lastOfScreen != own)
                m_panel.passingPages.insert(*selections.lastOfScreen);
            selections.lastOfScreen = own;
        }
    }

    void follow(MacroWalker &walker, const ObjectKey &start)
    {
        const auto isSurveyed = [&](const ObjectKey &screen) {
            return m_panel.screens.contains({screen.kind, screen.number, walker.page()});
        };
        const CommandSource *clearing = nullptr;
        std::size_t screenDepth = 0; // Of the screen that is running; 0 for none.
        PageSelections selections;
        std::optional<Drawings> drawings; // Of what is no screen.
        for (walker.start(start); walker.next();) {
            const Command &command = walker.command();
            const ObjectKey &macro = walker.path().back().macro;
            screenDepth = walker.path().size() < screenDepth ? 0 : screenDepth;
            if (command.id() == BeginScreen) {
                screenDepth = walker.path().size();
                clearing = nullptr;
                if (!isSurveyed(macro))
                    addScreen(macro, walker);
            } else if (walker.callee() && m_source.isScreen(*walker.callee())
                       && isSurveyed(*walker.callee())) {
                walker.skipCall();
                clearing = nullptr;
            }

            notePage(walker, screenDepth > 0, selections);
            const bool isStart = start.kind == ObjectKind::SystemMacro;
            m_panel.hasPauses =
                m_panel.hasPauses || (command.id() == Wait && (screenDepth > 0 || !isStart));
            if (screenDepth > 0 && isSetting(command))
                m_stylesOfScreens[command.id()].insert(
                    encodeCommand(*walker.settings().find(command.id())));
            if (screenDepth > 0)
                continue;
            if (!drawings)
                drawings.emplace(m_kit, walker, true);
            m_source.reporter.setPlacedAt(walker.owner().placedAt());
            drawings->see();
            m_source.reporter.setPlacedAt(nullptr);
            if (givesStates(command.id()))
                warnOfUnseen(walker.source());
            if (isStart)
                continue;
            m_panel.sharesTextStyle = m_panel.sharesTextStyle || drawsText(command.id())
                                      || std::ranges::count(ReadOutStyles, command.id()) > 0;
            if (wipesDisplay(command.id()))
                clearing = &walker.source();
        }
        if (clearing && !m_source.symbols.values.isEmpty()) {
            m_source.reporter.warnAt(
                Warning::OutsideScreen, clearing->location,
                Tr::tr("this clears the display, but the host does not hear of it and goes on "
                       "drawing its values; write the macro with 'Screen:'"));
        }
    }

    /// A page that takes the screen from page 0 gets the styles which that one starts with.
    void addScreen(const ObjectKey &macro, const MacroWalker &walker)
    {
        const auto own = m_panel.screens.find(macro);
        const ObjectKey key{macro.kind, macro.number, walker.page()};
        m_panel.screens[key] = surveyScreen(
            m_kit, m_panel.widgets, key,
            own == m_panel.screens.end() ? walker.settings() : own->second.entry, m_stepsLeft);
    }

    void findFirstScreen()
    {
        const ObjectKey powerOn = systemMacro(StartCause::PowerOn);
        std::optional<int> first;
        MacroWalker walker(m_source.sourceMap);
        for (const Routes::Start &start : m_routes.startsFrom({powerOn}, 0)) {
            for (walker.start(start.macro); walker.next();) {
                if (walker.command().id() == BeginScreen && !walker.owner().isPopup())
                    first = walker.path().back().macro.number;
            }
            if (first || start.macro == powerOn)
                m_panel.firstPage = walker.page();
            if (first)
                break;
        }
        m_panel.startsScreen = first.has_value();
        const auto plain = std::ranges::find_if(m_screens, [this](const ObjectKey &screen) {
            return !m_panel.widgets.popups.contains(screen.number);
        });
        m_panel.firstScreen = first.value_or(plain == m_screens.end() ? 0 : plain->number);
    }

    void findVaryingStyles()
    {
        for (const Command &style : std::as_const(m_panel.widgets.hostsStyles))
            m_stylesOfScreens[style.id()].insert(encodeCommand(style));
        for (const auto &[key, screen] : m_panel.screens) {
            for (const ValuePlace &place : screen.places) {
                if (const Command *colours = place.style.find(SetTextColours))
                    m_stylesOfScreens[SetTextColours].insert(encodeCommand(*colours));
                if (const Command *font = place.style.find(SetTextFont))
                    m_stylesOfScreens[SetTextFont].insert(encodeCommand(*font));
            }
        }
        for (auto &[id, settings] : m_stylesOfScreens) {
            for (const auto &[key, screen] : m_panel.screens)
                settings.insert(encodeCommand(*screen.entry.find(id)));
            if (settings.size() > 1
                && isStyleOfScreen(*m_panel.screens.begin()->second.entry.find(id)))
                m_panel.varyingStyles.insert(id);
        }
    }

    void warnOfUnseen(const CommandSource &source) const
    {
        m_source.reporter.warnAt(
            Warning::OutsideScreen, source.location,
            Tr::tr("no 'Screen:' draws this, so it will never show its value"));
    }

    void warnOfUnseenPlaces() const
    {
        std::set<const CommandSource *> seen;
        for (const auto &[key, screen] : m_panel.screens) {
            for (const ValuePlace &place : screen.places)
                seen.insert(&m_source.sourceOf(place.ref));
        }
        for (const auto &[key, macro] : std::as_const(m_source.sourceMap)) {
            for (const CommandSource &each : macro.commands) {
                if (needsPlace(each.command.id()) && !seen.contains(&each)
                    && storedMacroOf(m_source.sourceMap, key))
                    warnOfUnseen(each);
            }
        }
    }

    DrawingKit &m_kit;
    const PanelSource &m_source;
    Routes m_routes;
    std::vector<ObjectKey> m_screens; ///< On page 0.
    std::map<CommandId, std::set<QByteArray>> m_stylesOfScreens;
    int m_stepsLeft = MostSurveySteps;
    Panel m_panel;
};

} // namespace

Panel surveyPanel(DrawingKit &kit, Widgets widgets)
{
    return PanelSurvey(kit, std::move(widgets)).run();
}

} // namespace edip
