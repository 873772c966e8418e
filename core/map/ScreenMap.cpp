#include "map/ScreenMap.h"

#include "design/ScreenMacros.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"
#include "emulator/Explanation.h"
#include "insight/Lookup.h"
#include "map/TracedDisplay.h"

#include <list>

namespace edip {
namespace {

/// One that no newer area hides.
std::optional<QPoint> pointIn(const TouchPanel &panel, const TouchArea &touch)
{
    const QRect &area = touch.area;
    for (const int y : {area.center().y(), area.top(), area.bottom()}) {
        for (const int x : {area.center().x(), area.left(), area.right()}) {
            if (panel.findAt({x, y}) == &touch)
                return QPoint(x, y);
        }
    }
    return std::nullopt;
}

ScreenThumbnail thumbnailOf(const TracedDisplay &state)
{
    return {state.display().uprightScreen(), state.display().model().pixelFormat};
}

class Explorer
{
public:
    Explorer(const CompileResult &build, int page, const MapBudget &budget,
             const std::atomic_bool &isCancelled)
        : m_build(build)
        , m_budget(budget)
        , m_isCancelled(isCancelled)
        , m_map{build.model, page}
        , m_start(build, page, m_ranMacros)
    {}

    ScreenMap run()
    {
        add(m_start, {});
        exploreAll();
        for (const auto &[key, source] : m_build.sourceMap) {
            if (key.kind != ObjectKind::Macro || !isUnreached(key) || !clearsDisplay(m_build, key)
                || !mayGoOn())
                continue;
            TracedDisplay called = m_start;
            called.advance(m_budget.patience);
            called.call(key.number);
            add(called, {.isHostOnly = true});
            exploreAll();
        }
        if (m_map.isComplete)
            reportGaps();
        return std::move(m_map);
    }

private:
    struct WaitingScreen {
        int index = 0;
        TracedDisplay::History history;
        std::unique_ptr<TracedDisplay> state; ///< Null if it is not kept.
    };

    bool mayGoOn()
    {
        m_map.isComplete =
            m_map.isComplete && !m_isCancelled && m_map.pressCount < m_budget.presses;
        return m_map.isComplete;
    }

    bool isUnreached(const ObjectKey &key) const
    {
        return macroOnPage(m_build.sourceMap, key, m_map.page) == key && m_build.image.find(key)
               && !m_ranMacros.contains(key);
    }

    /// Returns the screen's index, unless it is new and there is no room for it.
    std::optional<int> add(const TracedDisplay &state, MappedScreen screen)
    {
        const TracedDisplay::Identity identity = state.identity();
        for (const CommandSource *source : state.buriedKeys()) {
            if (m_buriedKeys.insert(source).second) {
                m_map.findings.push_back(
                    {MapFinding::Kind::BuriedKey,
                     Tr::tr("This touch area still reacts under the screen of %1")
                         .arg(titleOf(m_build, identity.first)),
                     source->location});
            }
        }
        if (const auto known = m_indexes.find(identity); known != m_indexes.end())
            return known->second;
        const auto index = static_cast<int>(m_map.screens.size());
        if (index >= m_budget.screens) {
            m_map.isComplete = false;
            return std::nullopt;
        }
        screen.macro = identity.first;
        screen.picture = thumbnailOf(state);
        const auto earlier = std::ranges::count(m_map.screens, screen.macro, &MappedScreen::macro);
        const QString title = titleOf(m_build, screen.macro);
        m_map.screens.push_back(std::move(screen));
        m_map.titles.append(
            earlier == 0 ? title : Tr::tr("%1, state %2").arg(title, QString::number(earlier + 1)));
        m_indexes[identity] = index;
        const auto kept = std::ranges::count_if(
            m_waiting, [](const WaitingScreen &each) { return each.state != nullptr; });
        m_waiting.push_back(
            {index, state.history(),
             kept < m_budget.keptStates ? std::make_unique<TracedDisplay>(state) : nullptr});
        return index;
    }

    void arrive(int from, const TracedDisplay &state, const QString &label)
    {
        const MappedScreen &origin = m_map.screens[from];
        const std::optional<int> to =
            add(state, {.distance = origin.distance + 1, .isHostOnly = origin.isHostOnly});
        if (to && to != from)
            m_map.arrows.push_back({from, *to, label});
    }

    void exploreAll()
    {
        for (; !m_waiting.empty() && mayGoOn(); m_waiting.pop_front()) {
            auto &[index, history, kept] = m_waiting.front();
            if (!kept) {
                kept = std::make_unique<TracedDisplay>(m_start);
                kept->repeat(history);
            }
            const TracedDisplay &state = *kept;
            TracedDisplay waited = state;
            const std::optional<Milliseconds> delay =
                waitForChange(waited, state.identity(), false);
            if (delay)
                arrive(index, waited, Tr::tr("after %1 s").arg(double(delay->count()) / 1000));
            else if (state.isBusy())
                m_map.screens[index].picture = thumbnailOf(waited);
            if (!delay || !state.isBusy())
                pressAll(index, state.isBusy() ? waited : state);
        }
    }

    /// Returns how long it took until another screen came.
    std::optional<Milliseconds> waitForChange(TracedDisplay &state,
                                              const TracedDisplay::Identity &from,
                                              bool stopsWhenIdle) const
    {
        constexpr Milliseconds Slice{100};
        for (Milliseconds passed{0}; passed <= m_budget.patience && !m_isCancelled;
             passed += Slice) {
            if (state.identity() != from)
                return passed;
            if (stopsWhenIdle ? !state.isBusy() : !state.display().nextEvent())
                break;
            state.advance(Slice);
        }
        return std::nullopt;
    }

    void pressAll(int index, const TracedDisplay &state)
    {
        const TouchPanel &panel = state.display().machine().touch;
        for (const TouchArea &touch : panel.areas()) {
            const std::optional<QPoint> point = pointIn(panel, touch);
            const QString name = titleOfKey(state, touch);
            if (!point)
                continue;
            if (touch.kind == TouchKind::MenuKey) {
                for (int item = 0; item <= touch.menu.items.size(); ++item)
                    press(index, state, *point,
                          item == 0 ? name : quoted(touch.menu.items[item - 1]), {.item = item});
            } else if (touch.kind == TouchKind::Key || touch.kind == TouchKind::EditBox) {
                press(index, state, *point, name, {});
            } else if (touch.kind == TouchKind::Switch) {
                press(index, state, *point, name, {.times = 2});
            }
        }
    }

    struct Press {
        int times = 1;
        std::optional<int> item; ///< Of a menu; 0 leaves it without a choice.
    };

    void press(int from, TracedDisplay state, QPoint point, const QString &label, Press how)
    {
        const TracedDisplay::Identity before = state.identity();
        for (int round = 0; round < how.times && mayGoOn(); ++round) {
            ++m_map.pressCount;
            state.touch(TouchPhase::Down, point);
            if (const std::optional<Menu> &menu = state.display().machine().menu.open;
                menu && how.item)
                state.touch(TouchPhase::Move,
                            how.item > 0 ? menu->areaOf(*how.item).center() : QPoint(-1, -1));
            state.touch(TouchPhase::Up, point);
            const bool hasLeft = waitForChange(state, before, true).has_value();
            arrive(from, state, label);
            if (hasLeft)
                break;
        }
    }

    /// Its name, with its label unless the name tells that; or else its kind and code.
    QString titleOfKey(const TracedDisplay &state, const TouchArea &touch) const
    {
        const QByteArray label = QByteArray(touch.look.face.labels[0]).replace('|', ' ').trimmed();
        const CommandSource *source = state.sourceOf(touch);
        const std::optional<int> argument = source && downCodeArgument(source->command)
                                                ? namingArgument(source->command)
                                                : std::nullopt;
        const QString name = argument ? constantAt(m_build, *source, *argument) : QString();
        if (name.isEmpty())
            return label.isEmpty() ? describe(touch) : quoted(label);
        const bool repeatsLabel =
            name.startsWith(nameFrom(labelText(m_build, label, m_map.page)), Qt::CaseInsensitive);
        return repeatsLabel ? name : quoted(label) + " (" + name + ')';
    }

    QString quoted(const QByteArray &label) const
    {
        return '"' + labelText(m_build, label.trimmed(), m_map.page) + '"';
    }

    void reportGaps()
    {
        for (int i = 0; i < std::ssize(m_map.screens) && m_map.screens.size() > 1; ++i) {
            const auto source = m_build.sourceMap.find(m_map.screens[i].macro);
            if (std::ranges::count(m_map.arrows, i, &MapArrow::from) == 0
                && source != m_build.sourceMap.end()) {
                m_map.findings.push_back(
                    {MapFinding::Kind::DeadEnd,
                     Tr::tr("Dead end: no touch leaves the screen of %1").arg(m_map.titles[i]),
                     source->second.definition});
            }
        }
        for (const auto &[key, source] : m_build.sourceMap) {
            if (key.kind == ObjectKind::TouchMacro && isUnreached(key)) {
                m_map.findings.push_back({MapFinding::Kind::UnreachedMacro,
                                          Tr::tr("No press has run %1").arg(titleOf(m_build, key)),
                                          source.definition});
            }
        }
    }

    const CompileResult &m_build;
    const MapBudget &m_budget;
    const std::atomic_bool &m_isCancelled;
    ScreenMap m_map;
    std::set<ObjectKey> m_ranMacros;
    const TracedDisplay m_start;
    std::set<const CommandSource *> m_buriedKeys;
    std::map<TracedDisplay::Identity, int> m_indexes;
    std::list<WaitingScreen> m_waiting;
};

} // namespace

ScreenMap mapScreens(const CompileResult &build, int page, const MapBudget &budget,
                     const std::atomic_bool &isCancelled)
{
    return Explorer(build, page, budget, isCancelled).run();
}

} // namespace edip
