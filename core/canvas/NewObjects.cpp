#include "canvas/NewObjects.h"

#include "canvas/FreeNumbers.h"
#include "canvas/KeyboardLayouts.h"
#include "canvas/MacroDraft.h"
#include "canvas/ReadableStyle.h"
#include "device/CommandTable.h"
#include "formats/pictures/PictureFile.h"
#include "insight/AssetLines.h"
#include "insight/Choices.h"

namespace edip {
namespace {

const PaletteEntry &entryOf(NewObject object)
{
    return *std::ranges::find(paletteEntries(), object, &PaletteEntry::object);
}

QString pointText(QPoint point)
{
    return QString("%1,%2").arg(point.x()).arg(point.y());
}

QString areaText(const QRect &area)
{
    return pointText(area.topLeft()) + ", " + pointText(area.bottomRight());
}

/// Writes the commands of a new object. The labels are source, and so stay in English.
class Maker
{
public:
    Maker(const Scene &scene, QPoint from, QPoint to)
        : m_scene(scene)
        , m_numbers(scene)
        , m_from(from)
        , m_to(to)
        , m_area(QRect::span(from, to))
        , m_isMonochrome(scene.model().isMonochrome())
    {}

    void make(NewObject object)
    {
        const QString area = areaText(m_area);
        const QString point = pointText(m_area.topLeft());
        switch (object) {
        case NewObject::Key: add("#AT " + area + ", " + code() + ",0, \"CKey\""); break;
        case NewObject::Switch: addSwitch(m_area, code(), true, 0, "Switch"); break;
        case NewObject::RadioGroup: addRadioGroup(); break;
        case NewObject::BitmapButton: addBitmapButton(point); break;
        case NewObject::Menu:
            add("#AM " + area + ", 0,0," + take(m_numbers.menuCodes(3))
                + ", \"UCMenu|One|Two|Three\"");
            break;
        case NewObject::Bargraph: addBargraph(area); break;
        case NewObject::Instrument: addInstrument(point); break;
        case NewObject::EditBox: addEditBox(area); break;
        case NewObject::NumericKeyboard: addKeyboard(KeyboardPreset::Numeric); break;
        case NewObject::QwertyKeyboard: addKeyboard(KeyboardPreset::Qwerty); break;
        case NewObject::QwertzKeyboard: addKeyboard(KeyboardPreset::Qwertz); break;
        case NewObject::Text: add("#ZL " + point + ", \"Text\""); break;
        case NewObject::TextBox: add("#ZB " + area + ", 5, \"Text\""); break;
        case NewObject::Line: add("#GD " + pointText(m_from) + ", " + pointText(m_to)); break;
        case NewObject::Rectangle: add("#GR " + area); break;
        case NewObject::FilledArea:
            add(m_isMonochrome ? "#RS " + area : "#RF " + area + ", 9");
            break;
        case NewObject::Border: add("#RR " + area + (m_isMonochrome ? ", 7" : "")); break;
        case NewObject::Picture: add("#UI " + point + ", " + asset(ObjectKind::Picture)); break;
        case NewObject::Animation: addAnimation(point); break;
        case NewObject::DrawingArea: add("#AD " + area + (m_isMonochrome ? ", 1" : ", 2,3")); break;
        case NewObject::FreeArea: add("#AH " + area); break;
        }
    }

    std::vector<PortableLine> lines;
    QStringList assetLines;
    std::optional<Failure> failure;

private:
    void add(const QString &text) { lines.emplace_back(m_scene.model(), text); }

    void want(const QString &setting)
    {
        const Command command = PortableLine(m_scene.model(), setting).command();
        lines.back().styles[command.id()] = command;
    }

    QString take(const Result<int> &number)
    {
        if (!number)
            failure = number.failure();
        return QString::number(number ? *number : 1);
    }

    QString code() { return take(m_numbers.keyCode()); }
    QString number(CommandId id)
    {
        return take(m_numbers.numberFor(*CommandTable::of(m_scene.model()).find(id)));
    }

    std::optional<int> firstAsset(ObjectKind kind, std::size_t frames) const
    {
        for (const auto &[key, asset] : m_scene.build().assets) {
            if (key.kind == kind && asset->images.frames.size() >= frames)
                return key.number;
        }
        return std::nullopt;
    }

    QString asset(ObjectKind kind)
    {
        const std::optional<int> first = firstAsset(kind, 1);
        return take(first ? Result<int>(*first)
                          : Failure{kind == ObjectKind::Instrument
                                        ? Tr::tr("the project has no instrument yet; make one with "
                                                 "Design > New Instrument")
                                        : Tr::tr("the project has no picture or animation for this "
                                                 "yet; add one in the Assets panel")});
    }

    void addSwitch(const QRect &area, const QString &down, bool hasUpCode, int group,
                   const QString &label)
    {
        add("#AK " + areaText(area) + ", " + down + ',' + (hasUpCode ? code() : "0") + ", \"C"
            + label + '"');
        want("#AR " + QString::number(group));
    }

    void addRadioGroup()
    {
        constexpr int Count = 3;
        constexpr int Gap = 2;
        const int group = take(m_numbers.radioGroup()).toInt();
        const bool isRow = m_area.width() > 2 * m_area.height();
        const int pitch =
            std::max(((isRow ? m_area.width() : m_area.height()) + Gap) / Count, Gap + 1);
        const QSize size =
            isRow ? QSize(pitch - Gap, m_area.height()) : QSize(m_area.width(), pitch - Gap);
        const QStringList labels = {"One", "Two", "Three"};
        const QString first = code();
        const QPoint step = isRow ? QPoint(pitch, 0) : QPoint(0, pitch);
        const QPoint last =
            m_area.topLeft() + (Count - 1) * step + QPoint(size.width(), size.height());
        const QPoint origin = m_area.topLeft()
                              - QPoint(std::max(last.x() - m_scene.picture().width(), 0),
                                       std::max(last.y() - m_scene.picture().height(), 0));
        for (int i = 0; i < Count; ++i) {
            addSwitch({origin + i * step, size}, i == 0 ? first : code(), false, group, labels[i]);
        }
        add("#AP " + first + ",1");
    }

    void addBitmapButton(const QString &point)
    {
        const ObjectKind kind = m_isMonochrome ? ObjectKind::Picture : ObjectKind::Button;
        const std::optional<int> stored = firstAsset(kind, m_isMonochrome ? 2 : 1);
        const QString picture = take(stored ? *stored : freeObjectNumber(m_scene.build(), kind));
        if (!stored) {
            assetLines.append(QString(R"(%1: %2, <%3_0.bmp>, <%3_1.bmp>)")
                                  .arg(m_isMonochrome ? "Picture" : "Button", picture,
                                       R"(BITMAPS\monochrome\Button\Round34x34)"));
        }
        add("#AU " + point + ", " + (m_isMonochrome ? picture + ", " : "") + code() + ",0, \"\"");
        if (!m_isMonochrome)
            want("#AC " + picture + ",0,1,1");
    }

    void addAnimation(const QString &point)
    {
        add("#WD " + number(CommandId::StartAnimation) + ", " + point + ", "
            + asset(ObjectKind::Animation) + ", 2,255");
        const auto &assets = m_scene.build().assets;
        const auto shown = assets.find({ObjectKind::Animation, lines.back().command().number(3)});
        if (shown == assets.end() || shown->second->trail == Trail::None)
            return;
        const QPoint corner = m_area.topLeft();
        const QRgb behind = fromRgb565(m_scene.picture().at(corner.x(), corner.y()));
        want("#WT 3");
        want("#FW 1," + QString::number(nearestPaletteEntry(m_scene.build(), behind)));
    }

    void addBargraph(const QString &area)
    {
        const QString bar = number(CommandId::DefineBargraphRight);
        add((m_area.width() >= m_area.height() ? "#BR " : "#BO ") + bar + ", " + area + ", 0,100, 1"
            + (m_isMonochrome ? ",1" : ""));
        add("#BA " + bar + ",50");
        add("#AB " + bar);
    }

    void addInstrument(const QString &point)
    {
        const QString gauge = number(CommandId::DefineInstrument);
        add("#IP " + gauge + ", " + point + ", " + asset(ObjectKind::Instrument) + ",0, 0,100");
        add("#IA " + gauge + ",50");
        add("#A+ " + gauge);
    }

    void addEditBox(const QString &area)
    {
        const QString box = number(CommandId::DefineEditBoxLeft);
        add("#EL " + box + ",0, " + area + ", \"\"");
        if (m_scene
                .settingBefore(static_cast<int>(m_scene.steps().size()), CommandId::SetEditMargins)
                .number(0)
            == 0)
            want("#EO 4,4,4,4");
        add("#ET " + box + ",0,0");
    }

    void addKeyboard(KeyboardPreset preset)
    {
        int box = 0;
        for (const SceneObject &object : m_scene.objects()) {
            if (object.type == ObjectType::Keyboard)
                failure = Failure{Tr::tr("a screen has only one keyboard")};
            if (object.type == ObjectType::EditBox)
                box = m_scene.mainStep(object).command().number(0);
        }
        int layout = 0;
        for (const QString &keys : layoutsOf(preset))
            add("#KB " + QString::number(++layout) + ", \"" + keys + '"');

        // The labels are those of all keyboards, so a project that has its own keeps them.
        const auto labelsKeys = [](const auto &entry) {
            return std::ranges::any_of(entry.second.commands, [](const CommandSource &source) {
                return source.command.id() == CommandId::SetKeyboardLabel;
            });
        };
        if (std::ranges::none_of(m_scene.build().sourceMap, labelsKeys)) {
            for (const char *label :
                 {"#KL 5, \"Shift\"", "#KL 8, \"Del\"", "#KL 12, \"Clear\"", "#KL 13, \"Enter\""})
                add(label);
        }
        add("#KP " + areaText(m_area) + ", 4");
        add("#KS 1," + QString::number(box));
    }

    const Scene &m_scene;
    FreeNumbers m_numbers;
    QPoint m_from;
    QPoint m_to;
    QRect m_area;
    bool m_isMonochrome;
};

} // namespace

const std::vector<PaletteEntry> &paletteEntries()
{
    using enum NewObject;
    static const std::vector<PaletteEntry> entries = {
        {Key, "key", typeName(ObjectType::Key), AllModels, {60, 22}},
        {Switch, "switch", typeName(ObjectType::Switch), AllModels, {60, 22}},
        {RadioGroup, "radioGroup", Tr::tr("Radio group"), AllModels, {60, 66}},
        {BitmapButton, "bitmapButton", Tr::tr("Bitmap button"), AllModels, {20, 20}},
        {Menu, "menu", typeName(ObjectType::Menu), ModelsWithMenus, {60, 22}},
        {Bargraph, "bargraph", typeName(ObjectType::Bargraph), AllModels, {110, 16}},
        {Instrument, "instrument", typeName(ObjectType::Instrument), ColourModels, {60, 60}},
        {EditBox, "editBox", typeName(ObjectType::EditBox), ModelId::Tft70, {160, 22}},
        {QwertyKeyboard, "qwerty", Tr::tr("Keyboard, QWERTY"), ModelId::Tft70, {300, 120}},
        {QwertzKeyboard, "qwertz", Tr::tr("Keyboard, QWERTZ"), ModelId::Tft70, {300, 120}},
        {NumericKeyboard,
         "numericKeyboard",
         Tr::tr("Keyboard, numeric"),
         ModelId::Tft70,
         {130, 110}},
        {Text, "text", typeName(ObjectType::Text), AllModels, {24, 10}},
        {TextBox, "textBox", typeName(ObjectType::TextBox), ColourModels, {80, 22}},
        {Line, "line", typeName(ObjectType::Line), AllModels, {80, 0}},
        {Rectangle, "rectangle", typeName(ObjectType::Rectangle), AllModels, {70, 44}},
        {FilledArea, "filledArea", typeName(ObjectType::FilledArea), AllModels, {70, 44}},
        {Border, "border", typeName(ObjectType::Border), AllModels, {70, 44}},
        {Picture, "picture", typeName(ObjectType::Picture), AllModels, {20, 20}},
        {Animation, "animation", typeName(ObjectType::Animation), ColourModels, {20, 20}},
        {DrawingArea, "drawingArea", typeName(ObjectType::DrawingArea), AllModels, {90, 60}},
        {FreeArea, "freeArea", typeName(ObjectType::FreeArea), AllModels, {90, 60}},
    };
    return entries;
}

QRect usualArea(const Scene &scene, NewObject object, QPoint middle)
{
    const QRect screen = scene.picture().bounds();
    const double scale = scene.model().isMonochrome()         ? 1
                         : scene.model().id == ModelId::Tft70 ? 2
                                                              : 1.5;
    QRect area({}, (entryOf(object).size * scale).expandedTo({1, 1}).boundedTo(screen.size()));
    area.moveCenter(middle);
    area.moveTo(std::clamp(area.left(), 0, screen.width() - area.width()),
                std::clamp(area.top(), 0, screen.height() - area.height()));
    return area;
}

Result<Change> place(const Scene &scene, NewObject object, QPoint from, QPoint to)
{
    if (!scene.model().isIn(entryOf(object).models))
        return Failure{Tr::tr("the %1 has no such object").arg(scene.model().name)};
    const auto onScreen = [screen = scene.picture().size()](QPoint point) {
        return QPoint(std::clamp(point.x(), 0, screen.width() - 1),
                      std::clamp(point.y(), 0, screen.height() - 1));
    };
    Maker maker(scene, onScreen(from), onScreen(to));
    maker.make(object);
    if (maker.failure)
        return *maker.failure;

    MacroDraft draft(scene, scene.macro());
    const int index = draft.endIndex();
    const QStringList stock = dress(scene, draft.stepOf(index), QRect::span(from, to), maker.lines);
    draft.insert(index, maker.lines);
    Result<Change> change = draft.finish();
    if (const QStringList assets = stock + maker.assetLines; change && !assets.isEmpty())
        change->edits.insert(change->edits.begin(),
                             insertAssetLines(scene.build(), assets.join('\n')));
    return change;
}

} // namespace edip
