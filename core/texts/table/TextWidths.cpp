#include "texts/table/TextWidths.h"

#include "compiler/checks/Extents.h"
#include "compiler/checks/ProjectFacts.h"
#include "compiler/evaluation/Definitions.h"
#include "compiler/flow/KnownSettings.h"
#include "compiler/flow/Routes.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"
#include "formats/fonts/TextLayout.h"

#include <QFileInfo>

#include <set>

namespace edip {
namespace {

/// Goes through the macros as one page has them, and notes the room of each label, and
/// those that do not fit.
class LabelMeasurer
{
public:
    LabelMeasurer(const Design &design, int page)
        : m_build(design.build())
        , m_routes(design.routes())
        , m_page(page)
    {}

    struct Findings {
        std::map<const CommandSource *, Overflow> overflows;
        std::map<const CommandSource *, TextRoom> rooms; ///< Only for page 0.
    };

    Findings run()
    {
        // What power-on does not lead to is started by the host or by an input. Callers come before
        // the macros that they call.
        const ProjectFacts facts = ProjectFacts::of(*m_build.model, m_build.sourceMap);
        std::vector<ObjectKey> roots = {systemMacro(StartCause::PowerOn)};
        for (const bool isCalled : {false, true}) {
            for (const auto &[key, macro] : m_build.sourceMap) {
                if (isMacro(key.kind)
                    && facts.calledMacros.contains({key.kind, key.number}) == isCalled
                    && macroOnPage(m_build.sourceMap, key, m_page) == key)
                    roots.push_back(key);
            }
        }
        WalkOptions options{.page = m_page, .keepsPage = true};
        KnownSettings forRoots = KnownSettings::afterReset(*m_build.model);
        std::vector<KnownSettings> ends;
        for (const Routes::Start &start : m_routes.startsFrom(roots, m_page)) {
            MacroWalker walker(m_build.sourceMap, options,
                               start.after ? ends[*start.after] : forRoots);
            m_settings = &walker.settings();
            for (walker.start(start.macro); walker.next();) {
                if (wipesDisplay(walker.command().id()) || walker.command().id() == BeginScreen)
                    narrowRooms();
                else if (const std::optional<int> corner = areaArgument(walker.command()))
                    m_areas.append(walker.command().area(*corner));
                if (showsLabel(walker.command().id()))
                    measure(walker.source());
            }
            narrowRooms();
            options.mostSteps -= walker.steps();
            if (ends.empty())
                forRoots = withoutUncertainFonts(walker.settings(), facts);
            ends.push_back(*std::exchange(m_settings, nullptr));
        }
        return m_findings;
    }

private:
    using enum CommandId;

    /// At any later time a font is known only if no macro selects another.
    static KnownSettings withoutUncertainFonts(KnownSettings settings, const ProjectFacts &facts)
    {
        for (const CommandId font : {SetTextFont, SetLabelFont}) {
            if (facts.selectedFonts.at(font) != std::set{settings.find(font)->number(0)})
                settings.forget(font);
        }
        return settings;
    }

    int setting(CommandId id, int index = 0) const
    {
        const Command *found = m_settings->find(id);
        return found ? found->numbers.value(index) : 0;
    }

    const ImageSet *images(ObjectKind kind, int number) const
    {
        const SharedAsset *asset = findOnPage(m_build.assets, {kind, number, m_page});
        if (asset && *asset)
            return &(*asset)->images;
        return kind == ObjectKind::Font && number == 0 ? &terminalFont(*m_build.model) : nullptr;
    }

    int widthOf(const QByteArray &text, const LayoutSettings &kind) const
    {
        const Font *font =
            m_settings->find(kind.font) ? images(ObjectKind::Font, setting(kind.font)) : nullptr;
        return font ? layOutText(text, *font, 1, metricsOf(*m_build.model, *m_settings, kind))
                          .size.width()
                    : 0;
    }

    void measureKey(const CommandSource &source, const QByteArray &whole)
    {
        const Command &command = source.command;
        const QRect key =
            areaArgument(command)
                ? command.area(0)
                : storedImageExtent(
                    [this](ObjectKind kind, int number) { return images(kind, number); },
                    *m_settings, command);
        if (key.isEmpty())
            return;
        const int room = setting(SetLabelAngle) % 2 == 0 ? key.width() : key.height();
        noteRoom(source, room, SettingsOfLabels);
        for (const QByteArray &label : labelsOnKey(*m_build.model, command.id(), whole))
            note(source, Overflow::Room::Key, widthOf(label, SettingsOfLabels) - room);
    }

    void measure(const CommandSource &source)
    {
        const Command &command = source.command;
        const QByteArray text =
            expandStrings(command.data, setting(SetStringCode), m_build.image, m_page);
        if (definesLabelledKey(command.id()) || command.id() == DefineMenuKey) {
            measureKey(source, text);
            return;
        }
        if (command.id() == DrawWrappedText)
            noteRoom(source, command.area(0).width(), SettingsOfTexts, command.area(0).height());
        if (command.id() == DrawCheckBox)
            noteRoom(source, command.area(0).width() - command.area(0).height(), SettingsOfTexts);
        if (command.id() == ShowMenu || command.id() == SetKeyboardLabel
            || isStatement(command.id()))
            return;

        // Blanks at the end only wipe out an earlier text.
        const int width = widthOf(text.trimmed(), SettingsOfTexts);
        const bool isUpright = setting(SetTextAngle) % 2 == 0;
        if (command.id() == DrawTextBox) {
            const QRect box = command.area(0);
            const int room = isUpright ? box.width() : box.height();
            noteRoom(source, room, SettingsOfTexts);
            note(source, Overflow::Room::Box, width - room);
            return;
        }
        const QSize panel = m_build.model->size;
        const int screen =
            (setting(SetOrientation) % 2 == 0) == isUpright ? panel.width() : panel.height();
        int excess = width - screen;
        if (setting(SetTextAngle) == 0) {
            const int left = command.number(0)
                             - (command.id() == DrawTextCentred ? width / 2
                                : command.id() == DrawTextRight ? width - 1
                                                                : 0);
            excess = std::max(0, -left) + std::max(0, left + width - screen);
            noteRoom(source, screen, SettingsOfTexts);
            m_plainTexts.insert(&source);
        }
        // The last column of a glyph is its gap.
        note(source, Overflow::Room::Screen, excess > 1 ? excess : 0);
    }

    /// Once a screen is whole: a text without a box ends where the next edge of anything is.
    void narrowRooms()
    {
        constexpr int InsideLine = 6; // Below a text's top, in any font.
        for (const CommandSource *source : std::exchange(m_plainTexts, {})) {
            const auto found = m_findings.rooms.find(source);
            if (found == m_findings.rooms.end())
                continue;
            TextRoom &room = found->second;
            const QPoint anchor = source->command.point(0) + QPoint(0, InsideLine);
            int toLeft = anchor.x() + 1;
            int toRight = room.pixels - anchor.x();
            for (const QRect &area : std::as_const(m_areas)) {
                for (const int edge : {area.left(), area.right() + 1}) {
                    if (area.top() > anchor.y() || area.bottom() < anchor.y())
                        continue;
                    if (edge > anchor.x() + 1)
                        toRight = std::min(toRight, edge - anchor.x());
                    else if (edge < anchor.x())
                        toLeft = std::min(toLeft, anchor.x() + 1 - edge);
                }
            }
            const CommandId id = source->command.id();
            const int pixels = std::max(id == DrawTextCentred ? 2 * std::min(toLeft, toRight)
                                        : id == DrawTextRight ? toLeft
                                                              : toRight,
                                        1);
            room = {pixels, room.letters * pixels / room.pixels};
        }
        m_areas.clear();
    }

    /// `height` is that of a box that wraps.
    void noteRoom(const CommandSource &source, int pixels, const LayoutSettings &kind,
                  int height = 0)
    {
        const QByteArray sample = "translation example";
        const int width = widthOf(sample, kind);
        if (width <= 0 || pixels <= 0 || m_page != 0)
            return;
        const int line = images(ObjectKind::Font, setting(kind.font))->size().height()
                         * metricsOf(*m_build.model, *m_settings, kind).zoom.height();
        m_findings.rooms[&source] = {pixels, int(pixels * sample.size() / width),
                                     std::max(height / std::max(line, 1), 1)};
    }

    void note(const CommandSource &source, Overflow::Room room, int excess)
    {
        if (excess > 0 && excess > m_findings.overflows[&source].excess)
            m_findings.overflows[&source] = {room, excess, source.location};
    }

    const CompileResult &m_build;
    const Routes &m_routes;
    int m_page;
    const KnownSettings *m_settings = nullptr; ///< Of the walk that is under way.
    Findings m_findings;

    // Of the screen that is being drawn.
    QList<QRect> m_areas;
    std::set<const CommandSource *> m_plainTexts;
};

} // namespace

QString Overflow::description() const
{
    const QString pattern =
        room == Room::Key
            ? Tr::tr("%n pixels wider than its key, in line %1 of %2", nullptr, excess)
        : room == Room::Box
            ? Tr::tr("%n pixels wider than its box, in line %1 of %2", nullptr, excess)
            : Tr::tr("runs %n pixels off the screen, in line %1 of %2", nullptr, excess);
    return pattern.arg(command.line).arg(QFileInfo(command.file).fileName());
}

QString TextRoom::description() const
{
    const QString line = Tr::tr("%1 pixels, about %n letters", nullptr, letters).arg(pixels);
    return lines == 1 ? line : Tr::tr("%1 lines of %2").arg(QString::number(lines), line);
}

QHash<QString, TextRoom> findRooms(const Design &design, const TextTable &table)
{
    const std::map<const CommandSource *, TextRoom> found = LabelMeasurer(design, 0).run().rooms;
    const auto sizeOf = [](const TextRoom &room) { return room.letters * room.lines; };
    QHash<QString, TextRoom> smallest;
    for (const TextRow &row : table.rows) {
        for (const CommandLabel &label : row.labels) {
            const auto room = found.find(label.source);
            if (room != found.end()
                && (!smallest.contains(row.name)
                    || sizeOf(room->second) < sizeOf(smallest[row.name])))
                smallest[row.name] = room->second;
        }
    }
    return smallest;
}

Overflows findOverflows(const Design &design, const TextTable &table)
{
    Overflows worst;
    for (const Language &language : table.languages) {
        const std::map<const CommandSource *, Overflow> found =
            LabelMeasurer(design, language.page).run().overflows;
        for (const TextRow &row : table.rows) {
            if (row.cells.at(language.page).state != TextCell::State::Given)
                continue;
            for (const CommandLabel &label : row.labels) {
                const auto overflow = found.find(label.source);
                if (overflow == found.end())
                    continue;
                Overflow &entry = worst[{row.name, language.page}];
                if (overflow->second.excess > entry.excess)
                    entry = overflow->second;
            }
        }
    }
    return worst;
}

} // namespace edip
