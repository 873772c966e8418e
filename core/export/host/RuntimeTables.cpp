#include "export/host/RuntimeTables.h"

#include "compiler/looks/Drawings.h"
#include "design/Design.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "export/host/HostCharacters.h"
#include "export/host/ReadOutRuler.h"
#include "export/host/WidgetRows.h"

namespace edip {
namespace {

using enum CommandId;

constexpr int Largest = std::numeric_limits<int>::max();
constexpr int LongestNumber = 15; // With all its signs.
constexpr int LongestMark = 3;

class TableMaker
{
public:
    explicit TableMaker(const Design &design)
        : m_design(design)
        , m_build(design.build())
        , m_panel(m_build.panel.value())
        , m_values(m_build.symbols.values)
    {
        m_tables.model = m_build.model;
        m_tables.definitions = m_values;
        m_tables.fitMacro = m_panel.fitMacro;
        m_tables.fitMark = m_panel.fitMark;
        m_tables.bytes.append('\0'); // No style may be at 0.
        m_widgetRows.emplace(m_panel.widgets, m_tables, m_bytes);
        findStyles();
    }

    RuntimeTables run()
    {
        std::vector<int> pages = m_design.pages();
        for (const ValueDefinition &value : m_values)
            pages.push_back(value.samples.rbegin()->first);
        for (const auto &[page, table] : m_build.symbols.codes.tables)
            pages.push_back(page);
        for (int page = 0; page <= std::ranges::max(pages); ++page)
            addPage(page);
        for (const ValueDefinition &value : m_values)
            addValue(value);
        for (const Command &change : m_panel.changes)
            addChange(change);

        EdipTables &head = m_tables.head;
        const Range gates = m_panel.gates.value_or(Range{1, 0});
        head.valueCount = Byte(m_values.size());
        head.pageCount = Byte(m_tables.pages.size());
        head.changeCount = Byte(m_tables.changes.size());
        head.styleCommands = Byte(m_styles.size());
        head.firstGate = Byte(gates.minimum);
        head.lastGate = Byte(gates.maximum);
        head.hasLanguages = head.pageCount > 1;
        head.sharesTextStyle = m_panel.sharesTextStyle;
        head.hasPauses = m_panel.hasPauses;
        head.startsScreen = m_panel.startsScreen;
        head.firstScreen = Byte(m_panel.firstScreen);
        head.firstPage = Byte(m_panel.firstPage);
        return std::move(m_tables);
    }

private:
    struct MadeScreen {
        int page = 0;
        EdipTableScreen row;
    };

    /// Firmware that draws texts of its own sets font and colours. The other settings count only
    /// if the project has more than one value for them.
    void findStyles()
    {
        const KnownSettings constant = KnownSettings::atAnyTime(*m_build.model, m_build.sourceMap);
        for (const CommandId id : ReadOutStyles) {
            const bool isCommon = id == SetTextFont || id == SetTextColours || id == SetTextMode;
            if (hasCommand(*m_build.model, id)
                && (isCommon || !constant.find(id) || m_panel.varyingStyles.contains(id)))
                m_styles.push_back(id);
        }
    }

    Word addStyle(const KnownSettings &style)
    {
        QByteArray commands;
        for (const CommandId id : m_styles)
            commands += counted(encodeCommand(*style.find(id)));
        return m_bytes.add(commands);
    }

    void addValue(const ValueDefinition &value)
    {
        if (value.isSet) {
            const ValueSet &set = value.set.value();
            m_tables.values.push_back({.minimum = set.numbers.minimum,
                                       .maximum = set.numbers.maximum,
                                       .textStart = Word(set.chooser),
                                       .holds = EdipHoldsSet});
            return;
        }
        const ValueFormat &format = value.format;
        const Range limits = format.limits.value_or(Range{-Largest, Largest});
        EdipTableValue row{.initial = format.initial.number.value_or(-Largest - 1),
                           .minimum = limits.minimum,
                           .maximum = limits.maximum,
                           .holds =
                               Byte(format.names.isEmpty() ? EdipHoldsNumber : EdipHoldsChoice),
                           .decimals = Byte(format.look.decimals),
                           .wholeDigits = Byte(format.look.wholeDigits),
                           .look = Byte((format.look.showsPlus ? EdipShowsPlus : 0)
                                        | (format.look.hasLeadingZeros ? EdipShowsZeros : 0)),
                           .nameCount = Byte(format.names.size())};
        if (format.kind == ValueKind::Text) {
            row = {.initial = m_bytes.add(counted(format.initial.text.toUtf8())),
                   .textStart = Word(m_tables.textBytes),
                   .textBytes = Byte(format.textBytes),
                   .holds = EdipHoldsText};
            m_tables.textBytes += format.textBytes + 1;
        }
        m_tables.values.push_back(row);
    }

    void addChange(const Command &change)
    {
        const int value = change.number("value");
        if (change.id() == ChooseMember) {
            const ValueSet &set = m_values[value].set.value();
            const bool isChosen = m_values[value].isSet; // Already, so this is a step by nothing.
            m_tables.changes.push_back(
                {isChosen ? 0 : set.numberOf(value), Byte(set.chooser), isChosen});
            return;
        }
        const auto names = int(m_values[value].format.names.size());
        int amount = change.id() == ToggleValue ? 1 : change.numbers.back();
        if (change.id() != SetValue && names > 0)
            amount = (amount % names + names) % names;
        m_tables.changes.push_back({amount, Byte(value), change.id() != SetValue});
    }

    Wording wordingOf(const ValueDefinition &value, int page) const
    {
        Wording wording;
        for (const CodedText &words : value.format.kind == ValueKind::Text
                                          ? std::vector<CodedText>()
                                          : value.wordsOn(page)) {
            const Result<CodedText> bound = m_build.symbols.codes.bind(words, page);
            wording.words.append(bound ? codesOf(*bound) : QByteArray());
        }
        if (value.format.kind != ValueKind::Number)
            return wording;
        const auto language = std::ranges::find(m_design.languages(), page, &Language::page);
        const NumberSample look =
            value.lookOn(page, language != m_design.languages().end() ? language->known : nullptr);
        wording.decimalSign = look.decimalSign;
        wording.groupSign = look.groupSign;
        return wording;
    }

    /// A font of digits may lack the language's signs. The compiler has checked it for the
    /// sample's.
    void keepToFont(Wording &wording, const ValuePlace &place, int page) const
    {
        const ReadOutRuler ruler(m_build, place, page);
        const NumberSample &look = m_values[place.value()].format.look;
        if ((look.decimals > 0 && !ruler.has(wording.decimalSign))
            || (wording.groupSign && !ruler.has(*wording.groupSign))) {
            wording.decimalSign = look.decimalSign;
            wording.groupSign = look.groupSign;
        }
    }

    /// One screen on one page.
    struct Showing {
        const PanelScreen &screen;
        const std::vector<Wording> &wordings;
        int page = 0;
        std::vector<EdipTablePlace> rows;
    };

    void addPlace(Showing &showing, const ValuePlace &place)
    {
        const CommandId id = place.statement.id();
        if (id != DrawReadOut && id != DrawList) {
            showing.rows.push_back(drawsChart(id)
                                       ? m_widgetRows.value().chartFor(place, showing.screen)
                                       : controlFor(place, showing.screen));
            return;
        }
        const Word readOut = readOutFor(place, showing.wordings[place.value()], showing.page);
        showing.rows.push_back(id == DrawList ? m_widgetRows.value().listFor(place, readOut)
                               : m_panel.widgets.fields.contains(place.ref)
                                   ? m_widgetRows.value().fieldFor(place, readOut)
                                   : EdipTablePlace{Byte(place.value()), EdipAtReadOut, readOut});
    }

    /// A stepper's key that is removed or defined anew under a finger reports no release, so this
    /// does.
    void addDrawing(Showing &showing, QByteArray bytes, const QList<Command> &commands)
    {
        const std::set<int> &steppers = m_panel.widgets.stepperCodes;
        const auto endsHold = [&steppers](const Command &each) {
            return each.id() == DefineTouchKey ? steppers.contains(each.number("down"))
                   : each.id() == DeleteTouchByCode
                       ? steppers.contains(each.number(0))
                       : each.id() == DeleteTouchAt && !steppers.empty();
        };
        const auto reporting = [this](ReplyKind kind, int number) {
            return encodeCommand(*m_tables.model, SendBytes, {},
                                 encodeReply(kind, bytesOf({number})));
        };
        if (std::ranges::any_of(commands, endsHold))
            bytes += reporting(ReplyKind::WidgetKey, int(WidgetKey::Release));

        // An open menu whose key is defined anew may never tell that it is cancelled, and the
        // values would wait for ever.
        if (std::ranges::count(commands, DefineMenuKey, &Command::id) > 0)
            bytes.prepend(encodeCommand(*m_tables.model, CancelMenu)
                          + reporting(ReplyKind::Menu, 0));
        showing.rows.push_back({MaxValues, EdipAtDrawing, m_bytes.add(counted(bytes))});
        m_tables.needRoomFor(int(bytes.size()) + bytesOfStyle(showing.screen.restingStyle));
    }

    /// After its rules.
    void addGroup(Showing &showing, const RedrawGroup &group)
    {
        const auto start = int(showing.rows.size() + group.rules.size());
        for (const auto &[condition, first, last] : group.rules) {
            const bool isInside =
                condition.holdsFor(m_values[condition.value].format.initial.number)
                != condition.isNegated;
            showing.rows.push_back(
                {Byte(condition.value), EdipAtRule,
                 m_rules.add({{condition.numbers.minimum, condition.numbers.maximum, isInside,
                               !condition.isNegated, Byte(start + first), Byte(start + last),
                               Byte(start), Byte(start + group.members.size() - 1)}})});
        }
        for (const RedrawGroup::Member &member : group.members) {
            if (member.place)
                addPlace(showing, showing.screen.places[*member.place]);
            else
                addDrawing(showing, member.bytes, member.commands);
        }
    }

    /// Those by themselves come first, and then the groups.
    void addPlaces(Showing &showing, bool areUnderBanner)
    {
        for (const ValuePlace &place : showing.screen.places) {
            if (!place.isInGroup && place.isUnderBanner == areUnderBanner)
                addPlace(showing, place);
        }
        for (const RedrawGroup &group : showing.screen.groups) {
            if (group.isUnderBanner == areUnderBanner)
                addGroup(showing, group);
        }
    }

    /// One rule shows the banner while its value is not 0, and the next hides what it covers.
    void addBanner(Showing &showing, const BannerPlan &banner)
    {
        enum : Byte { Revealing, Hiding, Ground, Message, Covered };
        const ValuePlace &message = m_panel.screenOn(banner.macro, showing.page).places.at(0);
        QByteArray commands;
        for (const Command &command : showing.screen.bannerCommands)
            commands += encodeCommand(command);

        std::vector<EdipTablePlace> &rows = showing.rows;
        rows.assign(Ground, {Byte(message.value()), EdipAtRule});
        addDrawing(showing, commands, showing.screen.bannerCommands);
        addPlace(showing, message);
        addPlaces(showing, true);
        rows[Revealing].details =
            m_rules.add({{0, 0, true, false, Ground, Message, Ground, Message}});
        rows[Hiding].details =
            m_rules.add({{0, 0, true, true, Covered, Byte(rows.size() - 1), 1, 0}});
    }

    std::vector<EdipTablePlace> placesOf(const PanelScreen &screen,
                                         const std::vector<Wording> &wordings, int page)
    {
        const std::optional<BannerPlan> &banner = m_panel.widgets.banner;
        m_tables.hasStates = m_tables.hasStates || banner || !screen.groups.empty()
                             || !screen.keysUnderValues.isEmpty();
        Showing showing{screen, wordings, page};
        if (banner && !screen.bannerCommands.isEmpty())
            addBanner(showing, *banner);
        addPlaces(showing, false);
        return showing.rows;
    }

    int bytesOfStyle(const KnownSettings &style) const
    {
        int bytes = 0;
        for (const CommandId id : m_styles)
            bytes += int(encodeCommand(*style.find(id)).size());
        return bytes;
    }

    /// Null unless an earlier page shows the screen with the same fonts and words, as most do.
    const EdipTableScreen *findAlike(const PanelScreen &screen,
                                     const std::vector<Wording> &wordings, int page) const
    {
        const auto fontOn = [this](const ValuePlace &place, int which) {
            return findOnPage(m_build.assets, {ObjectKind::Font, place.font, which});
        };
        for (auto [each, end] = m_madeScreens.equal_range(&screen); each != end; ++each) {
            const int earlier = each->second.page;
            const auto isAlike = [&](const ValuePlace &place) {
                const int value = place.value();
                return wordings[value] == m_wordingsByPage[earlier][value]
                       && fontOn(place, page) == fontOn(place, earlier);
            };
            const std::optional<BannerPlan> &banner = m_panel.widgets.banner;
            if (std::ranges::all_of(screen.places, isAlike)
                && (!banner || isAlike(m_panel.screenOn(banner->macro, page).places.at(0))))
                return &each->second.row;
        }
        return nullptr;
    }

    void addPage(int page)
    {
        std::vector<const PanelScreen *> screens;
        std::vector<Wording> wordings;
        for (const ValueDefinition &value : m_values)
            wordings.push_back(wordingOf(value, page));
        std::vector<EdipTableScreen> screenRows;
        std::map<int, std::set<int>> written; // The values that read-outs show, with their fonts.
        for (const auto &[key, own] : m_panel.screens) {
            if (key.page != 0)
                continue;
            const PanelScreen &screen = m_panel.screenOn(key.number, page);
            if (!m_panel.widgets.banner || m_panel.widgets.banner->macro != key.number) {
                screens.push_back(&screen);
                screenRows.push_back(
                    {.styleAt = addStyle(screen.restingStyle), .macro = Byte(key.number)});
            }
            for (const ValuePlace &place : screen.places) {
                if (place.statement.id() == DrawReadOut
                    && written[place.value()].insert(place.font).second)
                    keepToFont(wordings[place.value()], place, page);
            }
        }
        m_wordingsByPage.push_back(wordings);
        for (std::size_t i = 0; i < screens.size(); ++i) {
            if (const EdipTableScreen *alike = findAlike(*screens[i], wordings, page)) {
                screenRows[i] = *alike;
                continue;
            }
            const std::vector<EdipTablePlace> places = placesOf(*screens[i], wordings, page);
            screenRows[i].placeCount = Byte(places.size());
            screenRows[i].firstPlace = m_places.add(places);
            m_madeScreens.insert({screens[i], {page, screenRows[i]}});
        }

        std::vector<EdipTableWording> wordingRows;
        for (const Wording &wording : wordings) {
            QByteArray words;
            const auto value = int(wordingRows.size()); // A list can show a number like any value.
            const bool isWritten = written.contains(value)
                                   || (!m_panel.widgets.lists.empty()
                                       && m_values[value].format.kind == ValueKind::Number);
            for (const QByteArray &each : wording.words)
                words += isWritten ? counted(each) : QByteArray();
            wordingRows.push_back({m_bytes.add(words), Byte(wording.decimalSign),
                                   Byte(wording.groupSign.value_or(0))});
        }
        QByteArray characters;
        for (const auto &[character, code] : hostCharacters(m_build, page))
            characters += characterEntry(character, code);
        m_tables.head.screenCount = Byte(screens.size());
        m_tables.pages.push_back({m_screens.add(screenRows), m_wordings.add(wordingRows),
                                  m_characters.add(characters + '\0')});
    }

    /// The display's own keyboard types into an edit box, and a list places its texts itself.
    QByteArray openingOf(const ValuePlace &place) const
    {
        QByteArray opening;
        const auto field = m_panel.widgets.fields.find(place.ref);
        if (field != m_panel.widgets.fields.end() && field->second.keys.isEmpty()) {
            opening = encodeCommand(*m_build.model, TypeCharacter, {'\f'})
                      + encodeCommand(*m_build.model, TypeText);
        } else {
            for (Command command : place.drawing) {
                command.data.clear();
                opening += encodeCommand(command);
            }
        }
        return opening.left(opening.size() - 1);
    }

    Word readOutFor(const ValuePlace &place, const Wording &wording, int page)
    {
        const QByteArray opening = openingOf(place);
        EdipTableReadOut row{addStyle(place.style), m_bytes.add(counted(opening))};

        const bool isList = place.statement.id() == DrawList;
        const ValueFormat format =
            isList ? ValueFormat{.textBytes = MaxValueTextBytes} : m_values[place.value()].format;
        const ReadOutRuler ruler(m_build, place, page);
        if (format.kind == ValueKind::Text) {
            row.markAt = m_bytes.add(counted(ruler.mark(".-")));
            row.room = Word(place.room());
            row.widthsAt = m_bytes.add(ruler.widths());
        } else if (format.kind == ValueKind::Number) {
            row.markAt = m_bytes.add(counted(ruler.mark("#-")));
            if (const std::optional<Command> command = ruler.overwriting(wording)) {
                row.overwritingAt = m_bytes.add(counted(encodeCommand(*command).chopped(1)));
                row.overwritesShorter = command->id() == DrawTextRight && !format.look.showsPlus
                                        && ruler.widthOf("-") <= ruler.widthOf("0");
            }
            row.digits = Byte(ruler.digitsThatFit(format.look, wording, false));
            row.signedDigits = Byte(ruler.digitsThatFit(format.look, wording, true));
        }

        // A list fills the row first, and a keyboard calls its layout.
        constexpr int BeforeCell = 19;
        constexpr int BeforeField = 5;
        int text = format.kind == ValueKind::Text
                       ? std::min(2 * format.textBytes, MaxValueTextBytes) + LongestMark
                       : 0;
        for (const QByteArray &words : wording.words)
            text = std::max(text, LongestNumber + int(words.size()));
        text += isList ? BeforeCell : m_panel.widgets.fields.contains(place.ref) ? BeforeField : 0;
        m_tables.needRoomFor((m_panel.sharesTextStyle ? 2 : 1) * bytesOfStyle(place.style)
                             + int(opening.size()) + 1 + text);
        return m_readOuts.add({row});
    }

    bool groupHasEachName(const ValuePlace &own, const PanelScreen &screen) const
    {
        std::set<int> choices;
        for (const ValuePlace &place : screen.places) {
            if (place.statement.id() == BindSwitch && place.group == own.group
                && place.value() == own.value())
                choices.insert(place.statement.number("choice"));
        }
        return own.group != 0 && std::ssize(choices) == m_values[own.value()].format.names.size();
    }

    EdipTablePlace controlFor(const ValuePlace &place, const PanelScreen &screen)
    {
        const CommandId id = place.statement.id();
        EdipTableControl row{place.scale.values.minimum, place.scale.values.maximum,
                             Byte(place.statement.number(0)), Byte(place.scale.start),
                             Byte(place.scale.end)};
        if (id == BindSwitch) {
            const Range limits = m_values[place.value()].format.limits.value_or(Range{0, 1});
            row.low = place.statement.number("choice");
            row.high = row.low == limits.minimum ? row.low + 1 : limits.minimum;
            row.offCode = Byte(place.offCode);
            row.isTurnedOffByGroup = groupHasEachName(place, screen);
        } else if (id == BindEditBox) {
            row.end = Byte(place.length == 0 ? 0xFF : place.length);
            row.restingBox = Byte(place.restingBox);
            constexpr int AroundText = 16;
            const ValueFormat &format = m_values[place.value()].format;
            const int text = format.kind == ValueKind::Text ? format.textBytes : LongestNumber;
            m_tables.needRoomFor(AroundText + text);
            m_tables.longestTyped = std::max(m_tables.longestTyped, text + 1);
        }
        const Byte kind = id == BindBargraph     ? EdipAtBargraph
                          : id == BindInstrument ? EdipAtInstrument
                          : id == BindSwitch     ? EdipAtSwitch
                                                 : EdipAtEditBox;
        return {Byte(place.value()), kind, m_controls.add({row})};
    }

    const Design &m_design;
    const CompileResult &m_build;
    const Panel &m_panel;
    const QList<ValueDefinition> &m_values;
    std::vector<CommandId> m_styles;
    std::vector<std::vector<Wording>> m_wordingsByPage;
    std::multimap<const PanelScreen *, MadeScreen> m_madeScreens;
    RuntimeTables m_tables;
    BytePool m_bytes{m_tables.bytes};
    BytePool m_characters{m_tables.characters};
    RowPool<EdipTableWording> m_wordings{m_tables.wordings};
    RowPool<EdipTableScreen> m_screens{m_tables.screens};
    RowPool<EdipTablePlace> m_places{m_tables.places};
    RowPool<EdipTableReadOut> m_readOuts{m_tables.readOuts};
    RowPool<EdipTableControl> m_controls{m_tables.controls};
    RowPool<EdipTableRule> m_rules{m_tables.rules};
    std::optional<WidgetRows> m_widgetRows;
};

} // namespace

Result<SharedTables> RuntimeTables::of(const Design &design)
{
    constexpr std::size_t MostRows = std::numeric_limits<Word>::max();
    if (design.build().symbols.values.isEmpty())
        return SharedTables();
    auto tables = std::make_shared<const RuntimeTables>(TableMaker(design).run());
    if (std::max({std::size_t(tables->bytes.size()), std::size_t(tables->characters.size()),
                  tables->places.size(), tables->readOuts.size(), tables->controls.size(),
                  tables->rules.size()})
        > MostRows)
        return Failure{Tr::tr("the values, with their names and places in all languages, need a "
                              "table of more than %1 entries")
                           .arg(MostRows)};
    return SharedTables(tables);
}

} // namespace edip
