#include "canvas/objects/ObjectWriter.h"

#include "canvas/Declarations.h"
#include "canvas/FreeNumbers.h"
#include "canvas/objects/Keyboard.h"
#include "canvas/pictures/Sizing.h"
#include "canvas/themes/Colours.h"
#include "design/ReadOuts.h"
#include "device/CommandTable.h"
#include "edit/AssetLines.h"
#include "edit/FreeNames.h"
#include "formats/pictures/PictureFile.h"
#include "insight/Choices.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

/// Writes the commands of a new object. The labels are source, and so stay in English.
class Maker
{
public:
    Maker(const Scene &scene, QPoint from, QPoint to, std::optional<int> asset)
        : m_scene(scene)
        , m_numbers(scene)
        , m_from(from)
        , m_to(to)
        , m_area(QRect::span(from, to))
        , m_isEdip240(scene.model().dialect == Dialect::Edip240)
        , m_hasRoles(scene.theme().hasColours())
        , m_asset(asset)
    {}

    void make(NewObject object)
    {
        const QString area = areaText(m_area);
        const QString point = pointText(m_area.topLeft());
        switch (object) {
        case NewObject::Key: add("#AT " + area + ", " + code() + ",0, \"CKey\""); break;
        case NewObject::Switch: addToggle(); break;
        case NewObject::RadioGroup: addRadioGroup(); break;
        case NewObject::BitmapButton: addBitmapButton(point); break;
        case NewObject::Menu:
            add("#AM " + area + ", 0,0," + take(m_numbers.menuCodes(3))
                + ", \"UCMenu|One|Two|Three\"");
            break;
        case NewObject::Bargraph: addBargraph(); break;
        case NewObject::Dial:
        case NewObject::Instrument: addInstrument(object == NewObject::Dial); break;
        case NewObject::EditBox: addEditBox(m_area, false); break;
        case NewObject::PinEntry: addPinEntry(); break;
        case NewObject::ReadOut: addReadOut(); break;
        case NewObject::Icon:
        case NewObject::NavigationBar:
            failure = Failure{Tr::tr("this needs a choice first")};
            break;
        case NewObject::NumericKeyboard: addKeyboard(KeyboardPreset::Numeric); break;
        case NewObject::QwertyKeyboard: addKeyboard(KeyboardPreset::Qwerty); break;
        case NewObject::QwertzKeyboard: addKeyboard(KeyboardPreset::Qwertz); break;
        case NewObject::Text: add("#ZL " + point + ", \"Text\""); break;
        case NewObject::TextBox: add("#ZB " + area + ", 5, \"Text\""); break;
        case NewObject::Line: add("#GD " + pointText(m_from) + ", " + pointText(m_to)); break;
        case NewObject::Rectangle: add("#GR " + area); break;
        case NewObject::FilledArea:
            add(m_isEdip240 ? "#RS " + area : "#RF " + area + (m_hasRoles ? ", Accent" : ", 9"));
            break;
        case NewObject::Border: add("#RR " + area + (m_isEdip240 ? ", 7" : "")); break;
        case NewObject::Picture: add("#UI " + point + ", " + asset(ObjectKind::Picture)); break;
        case NewObject::Animation: addAnimation(point); break;
        case NewObject::DrawingArea: add("#AD " + area + (m_isEdip240 ? ", 1" : ", 2,3")); break;
        case NewObject::FreeArea: add("#AH " + area); break;
        }
    }

    std::vector<PortableLine> lines;
    QStringList assetLines;
    std::optional<Failure> failure;

private:
    // After the first failure nothing more is written.
    void add(const QString &text)
    {
        if (failure)
            return;
        if (const Result<PortableLine> line = PortableLine::fromText(m_scene.build(), text))
            lines.push_back(*line);
        else
            failure = line.failure();
    }

    void want(const QString &setting)
    {
        if (failure)
            return;
        if (const Status wanted = lines.back().want(m_scene.build(), setting); !wanted)
            failure = wanted.failure();
    }

    bool has(const QString &constant) const
    {
        return m_scene.build().symbols.numbers.find(constant) != nullptr;
    }
    int end() const { return static_cast<int>(m_scene.steps().size()); }

    /// The colours for a text that paints over its old self.
    void wantOpaque(const QString &setting)
    {
        want(QString("%1 %2,%3")
                 .arg(setting)
                 .arg(entryOfRole(m_scene, ColourRole::Text))
                 .arg(colourBehind(m_scene, m_area.center(), end())));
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

    QString asset(ObjectKind kind)
    {
        const std::optional<int> first = m_asset ? m_asset : firstAsset(m_scene, kind);
        if (QString name = first ? constantOf(m_scene.build(), {kind, *first}) : QString();
            !name.isEmpty() && m_scene.build().symbols.numbers.find(name)->value == first)
            return name;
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

    void addToggle()
    {
        const QString down = code();
        if (!m_scene.theme().styles.contains(CommandId::SetKeyButton)) {
            addSwitch(m_area, down, true, 0, "Switch");
            return;
        }
        add("#AJ " + pointText(m_area.topLeft()) + ", " + down + ',' + code() + ", \"\"");
        want("#AR 0");
    }

    void addReadOut()
    {
        const QString mark = commentFor(Mark::ReadOut, freeReadOutName(m_scene.design()));
        if (m_isEdip240) {
            add("#RL " + areaText(m_area));
            add(withComment("#ZR " + pointText(m_area.topRight()) + ", \"0.0\"", mark));
        } else {
            add(withComment("#ZB " + areaText(m_area) + ", 4, \"0.0\"", mark));
            wantOpaque("#FZ");
        }

        // The largest of the theme's fonts that fits.
        for (const char *name : {"HugeFont", "TitleFont", "BodyFont", "SmallFont"}) {
            const auto font = m_scene.build().assets.find(
                {ObjectKind::Font,
                 has(name) ? m_scene.build().symbols.numbers.find(name)->value.value() : -1});
            if (font != m_scene.build().assets.end()
                && font->second->images.size().height() <= m_area.height()) {
                want(QString("#ZF ") + name);
                break;
            }
        }
    }

    void addRadioGroup()
    {
        constexpr int Count = 3;
        const int gap = m_hasRoles ? 8 : 2;
        const int group = take(m_numbers.radioGroup()).toInt();
        const bool isRow = m_area.width() > 2 * m_area.height();
        const int pitch =
            std::max(((isRow ? m_area.width() : m_area.height()) + gap) / Count, gap + 1);
        const QSize size =
            isRow ? QSize(pitch - gap, m_area.height()) : QSize(m_area.width(), pitch - gap);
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
        const ObjectKind kind = m_isEdip240 ? ObjectKind::Picture : ObjectKind::Button;
        const std::optional<int> stored = firstAsset(m_scene, kind, m_isEdip240 ? 2 : 1);
        const QString picture = take(stored ? *stored : freeObjectNumber(m_scene.build(), kind));
        if (!stored) {
            assetLines.append(QString(R"(%1: %2, <%3_0.bmp>, <%3_1.bmp>)")
                                  .arg(m_isEdip240 ? "Picture" : "Button", picture,
                                       R"(BITMAPS\monochrome\Button\Round34x34)"));
        }
        add("#AU " + point + ", " + (m_isEdip240 ? picture + ", " : "") + code() + ",0, \"\"");
        if (!m_isEdip240)
            want("#AC " + picture + ",0,1,1");
    }

    void addAnimation(const QString &point)
    {
        add("#WD " + number(CommandId::StartAnimation) + ", " + point + ", "
            + asset(ObjectKind::Animation) + ", 2,255");
        if (failure)
            return;
        const auto &assets = m_scene.build().assets;
        const auto shown = assets.find({ObjectKind::Animation, lines.back().command().number(3)});
        if (shown == assets.end() || shown->second->trail == Trail::None)
            return;
        const QPoint corner = m_area.topLeft();
        const QRgb behind = fromRgb565(m_scene.picture().at(corner.x(), corner.y()));
        want("#WT 3");
        want("#FW 1," + QString::number(nearestPaletteEntry(m_scene.build(), behind)));
    }

    void addBargraph()
    {
        constexpr int Rim = 4;
        const QString bar = number(CommandId::DefineBargraphRight);
        const bool hasTrack = m_hasRoles && std::min(m_area.width(), m_area.height()) > 3 * Rim;
        if (hasTrack) {
            add("#RR " + areaText(m_area));
            want("#FR Line,Control,Control");
        }
        add((m_area.width() >= m_area.height() ? "#BR " : "#BO ") + bar + ", "
            + areaText(hasTrack ? m_area.adjusted(Rim, Rim, -Rim, -Rim) : m_area) + ", 0,100, "
            + (hasTrack      ? "4"
               : m_isEdip240 ? "1,1"
                             : "1"));
        add("#BA " + bar + ",50");
        add("#AB " + bar);
    }

    void addInstrument(bool showsValue)
    {
        const QString gauge = number(CommandId::DefineInstrument);
        add("#IP " + gauge + ", " + pointText(m_area.topLeft()) + ", "
            + asset(ObjectKind::Instrument) + ",0, 0,100");
        if (showsValue) {
            constexpr int LargeRing = 200;
            const int side = std::min(m_area.width(), m_area.height());
            const int font =
                has("HugeFont") && side >= LargeRing
                    ? m_scene.build().symbols.numbers.find("HugeFont")->value.value()
                    : m_scene.settingBefore(end(), CommandId::SetInstrumentValueFont).number(0);
            add("#IX " + gauge + ", "
                + pointText(readingPoint(m_scene, {m_area.topLeft(), QSize(side, side)}, font))
                + ", \"0=0;100=100\"");
            wantOpaque("#FI");
            if (m_hasRoles)
                want("#IF " + QString::number(font));
        }
        add("#IA " + gauge + ",50");
        add("#A+ " + gauge);
    }

    QString addEditBox(const QRect &area, bool isForPin)
    {
        QString box = number(CommandId::DefineEditBoxLeft);
        add((isForPin ? "#EC " + box + ",4, " : "#EL " + box + ",0, ") + areaText(area) + ", \"\"");
        if (m_scene.settingBefore(end(), CommandId::SetEditMargins).number(0) == 0)
            want("#EO 4,4,4,4");
        add(isForPin ? "#EP " + box + ",'*'" : "#ET " + box + ",0,0");
        if (!failure && isForPin && m_hasRoles
            && m_scene.build().symbols.textMode == TextMode::Unicode)
            lines.back().setSpelling(1, "'•'"); // Only the next build gives it a code.
        return box;
    }

    void addPinEntry()
    {
        constexpr int Rows = 5;
        const int row = m_area.height() / Rows;
        const QString box = addEditBox(
            {m_area.topLeft(), QSize(m_area.width(), std::max(row - keyGap(), 1))}, true);
        m_area.setTop(m_area.top() + row);
        addKeyboard(KeyboardPreset::Pin, box.toInt());
    }

    /// On the way to this screen, or on it.
    bool isLabelled(int code) const
    {
        return m_scene.before().display().machine().keyboardSettings.labels.contains(code)
               || std::ranges::any_of(m_scene.steps(), [code](const Step &step) {
                      return step.command().id() == CommandId::SetKeyboardLabel
                             && step.command().number(0) == code;
                  });
    }

    int keyGap() const { return m_hasRoles ? 8 : 4; }

    void addKeyboard(KeyboardPreset preset, std::optional<int> ownBox = {})
    {
        int box = 0;
        QString boxName;
        for (const SceneObject &object : m_scene.objects()) {
            if (object.type == ObjectType::Keyboard)
                failure = Failure{Tr::tr("a screen has only one keyboard")};
            if (object.type == ObjectType::EditBox) {
                box = m_scene.mainStep(object).command().number(0);
                boxName = m_scene.nameOf(object);
            }
        }
        int layout = 0;
        for (const QString &keys : layoutsOf(preset))
            add("#KB " + QString::number(++layout) + ", \"" + keys + '"');

        // The labels are those of all keyboards, so a project that has its own keeps them.
        for (const auto &[code, label] :
             {std::pair(5, "Shift"), {8, "Del"}, {12, "Clear"}, {13, "Enter"}}) {
            const QString key = '\\' + QString::number(code, 16).toUpper();
            if (layoutsOf(preset).join("").contains(key) && !isLabelled(code))
                add(QString("#KL %1, \"%2\"").arg(code).arg(label));
        }
        add("#KP " + areaText(m_area) + ", " + QString::number(keyGap()));
        add("#KS 1,"
            + (ownBox || boxName.isEmpty() ? QString::number(ownBox.value_or(box)) : boxName));
    }

    const Scene &m_scene;
    FreeNumbers m_numbers;
    QPoint m_from;
    QPoint m_to;
    QRect m_area;
    bool m_isEdip240;
    bool m_hasRoles;
    std::optional<int> m_asset;
};

} // namespace

Result<WrittenObject> writeObject(const Scene &scene, NewObject object, QPoint from, QPoint to,
                                  std::optional<int> asset)
{
    Maker maker(scene, from, to, asset);
    maker.make(object);
    if (maker.failure)
        return *maker.failure;
    return WrittenObject{maker.lines, maker.assetLines};
}

std::optional<int> firstAsset(const Scene &scene, ObjectKind kind, std::size_t frames)
{
    for (const int page : {0, scene.page()}) {
        for (const auto &[key, asset] : scene.build().assets) {
            if (key.kind == kind && key.page == page && asset->images.frames.size() >= frames)
                return key.number;
        }
    }
    return std::nullopt;
}

} // namespace edip
