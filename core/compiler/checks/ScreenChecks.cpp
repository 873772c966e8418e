#include "compiler/checks/ScreenChecks.h"

#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"

#include <QFileInfo>

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;

/// Neighbouring keys often share their edge.
constexpr int HarmlessOverlap = 2;

} // namespace

void ScreenChecks::see(const CommandSource &source)
{
    const Command &command = source.command;
    m_settings.apply(command);
    if (definesLabelledKey(command.id()) || command.id() == DefineMenuKey) {
        checkKey(source);
        return;
    }
    switch (command.id()) {
    case SelectPage: m_page = command.number(0); break;
    case DrawTextLeft:
    case DrawTextCentred:
    case DrawTextRight:
    case DrawTextBox: checkText(source); break;
    case DrawPicture: checkPicture(source); break;
    case StartAnimation: checkAnimation(source); break;
    case AnimateThroughClipboard: m_animatesOnLayer = command.flag(1); break;
    case DefineDrawingArea:
    case DefineFreeArea:
    case TouchBargraph:
    case TouchInstrument: addArea({{}, &source}); break;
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
    default: break;
    }
}

const ImageSet *ScreenChecks::images(ObjectKind kind, int number) const
{
    const ImageSet *found = m_project.definitions.findImages({kind, number, m_page});
    return !found && kind == ObjectKind::Font && number == 0 ? &terminalFont(m_project.model)
                                                             : found;
}

QByteArray ScreenChecks::expanded(const QByteArray &text) const
{
    const Command *code = m_settings.find(SetStringCode);
    return code ? expandStrings(text, code->number(0), m_project.image, m_page) : text;
}

QString ScreenChecks::onPage(const QString &message) const
{
    return m_page == 0 ? message : Tr::tr("on page %1, %2").arg(m_page).arg(message);
}

std::optional<QSize> ScreenChecks::measure(const CommandSource &source, const QByteArray &text,
                                           const StyleSettings &style) const
{
    const bool isMonochrome = m_project.model.isMonochrome();
    const Command *fontSetting = m_settings.find(style.font);
    if (text.isEmpty() || !fontSetting || (!isMonochrome && !m_settings.find(SetStringCode)))
        return std::nullopt;
    const std::size_t argument = source.command.numbers.size();
    const ObjectKey key{ObjectKind::Font, fontSetting->number(0)};
    const Font *font = images(key.kind, key.number);
    if (!font) {
        // A font that the source selects has been reported there.
        if (key.number == fontSetting->spec->parameters[0].defaultValue) {
            m_project.warn(Warning::Undefined, source, argument,
                           Tr::tr("this is drawn in %1, which is not defined").arg(describe(key)));
        }
        return std::nullopt;
    }

    const Command *zoom = m_settings.find(style.zoom);
    const Command *spacing = m_settings.find(style.spacing);
    const Command *angle = m_settings.find(style.angle);
    TextMetrics metrics{.zoom = zoom ? zoom->size(0) : QSize(1, 1),
                        .hasFlashMarks = isMonochrome && style.font == SetTextFont};
    if (spacing && !isMonochrome)
        metrics.padding = spacing->size(0);
    if (!m_fontHeights.contains(font))
        m_fontHeights[font] = font->size().height();
    const TextLayout layout = layOutText(text, *font, m_fontHeights[font], metrics);
    if (!zoom || !angle)
        return std::nullopt;
    // Only the direction of writing is judged, since fonts have empty rows to spare.
    return angle->number(0) % 2 == 0 ? QSize(layout.size.width(), 0)
                                     : QSize(0, layout.size.width());
}

void ScreenChecks::checkText(const CommandSource &source) const
{
    const Command &command = source.command;
    const std::optional<QSize> size =
        measure(source, expanded(command.data).trimmed(),
                {SetTextFont, SetTextZoom, SetTextSpacing, SetTextAngle});
    const Command *angle = m_settings.find(SetTextAngle);
    if (!size || command.id() != DrawTextLeft || angle->flag(0))
        return;
    const int excess = command.number(0) + size->width() - m_project.model.size.width();
    if (excess > 1 && command.number(0) <= m_project.model.size.width()) {
        m_project.warn(Warning::OffScreen, source, 2,
                       onPage(Tr::tr("the text runs %1 pixels off the screen").arg(excess)));
    }
}

void ScreenChecks::checkPicture(const CommandSource &source) const
{
    const Command &command = source.command;
    const ImageSet *picture = images(ObjectKind::Picture, command.number(2));
    const Command *zoom = m_settings.find(SetPictureZoom);
    const Command *angle = m_settings.find(SetPictureAngle);
    const Command *orientation = m_settings.find(SetOrientation);
    const QSize screen = m_project.model.size;
    const bool mayBeTurned =
        m_project.model.id == ModelId::Tft43 && (!orientation || orientation->flag(0));
    if (!picture || !zoom || !angle || angle->flag(0) || mayBeTurned
        || !QRect({0, 0}, screen).contains(command.point(0)))
        return;
    const int excess =
        std::max(command.number(0) + picture->size().width() * zoom->number(0) - screen.width(),
                 command.number(1) + picture->size().height() * zoom->number(1) - screen.height());
    if (excess > 1)
        m_project.warn(Warning::OffScreen, source, {},
                       onPage(Tr::tr("the picture runs %1 pixels off the screen").arg(excess)));
}

void ScreenChecks::checkAnimation(const CommandSource &source) const
{
    constexpr int LeavesHoles = 2;
    constexpr int PlaysOnce = 1;
    const Command &command = source.command;
    const ObjectKey key{ObjectKind::Animation, command.number(3), m_page};
    const Asset *animation = m_project.findAsset(key);
    const Command *mode = m_settings.find(SetAnimationTransparency);
    if (!animation || !mode || mode->number(0) != LeavesHoles || m_animatesOnLayer
        || animation->trail == Trail::None
        || (animation->trail == Trail::UnlessPlayedOnce && command.number(4) == PlaysOnce))
        return;
    m_project.warn(Warning::AnimationTrail, source, 3,
                   onPage(Tr::tr("%1 leaves a trail, since its transparent pixels do not erase the "
                                 "frame before; write #WT 3 before this, and choose the "
                                 "background with #FW")
                              .arg(describe({key.kind, key.number}))));
}

QRect ScreenChecks::keyRectangle(const Command &command) const
{
    if (command.id() == DefinePictureKey || command.id() == DefinePictureSwitch) {
        const ImageSet *picture = images(ObjectKind::Picture, command.number(2));
        return picture ? QRect(command.point(0), picture->size()) : QRect();
    }
    if (command.id() != DefineButtonKey && command.id() != DefineButtonSwitch)
        return command.area(0);
    const Command *setting = m_settings.find(SetKeyButton);
    const ImageSet *button =
        setting && !setting->flag(1) ? images(ObjectKind::Button, setting->number(0)) : nullptr;
    if (!button)
        return {};
    return {command.point(0), QSize(button->size().width() * setting->number(2),
                                    button->size().height() * setting->number(3))};
}

void ScreenChecks::checkKey(const CommandSource &source)
{
    const Command &command = source.command;
    const bool isMenu = command.id() == DefineMenuKey;
    const QRect rectangle = keyRectangle(command);
    const int codes = static_cast<int>(command.numbers.size()) - (isMenu ? 3 : 2);
    addArea({rectangle, &source, {command.number(codes), command.number(codes + 1)}});

    const QByteArray whole = expanded(command.data);
    const QByteArray text =
        isMenu ? splitText(whole.mid(2), '|').front() : parseKeyLabel(whole).text;
    for (const QByteArray &label :
         m_project.model.isMonochrome() ? QByteArrayList{text} : splitText(text, '~')) {
        const std::optional<QSize> size =
            measure(source, label, {SetLabelFont, SetLabelZoom, SetLabelSpacing, SetLabelAngle});
        if (!size || rectangle.isEmpty() || size->boundedTo(rectangle.size()) == size)
            continue;
        const bool isUpright = size->height() == 0;
        m_project.warn(Warning::WideLabel, source, command.numbers.size(),
                       onPage(Tr::tr("the label needs %1 pixels, but the key has %2")
                                  .arg(isUpright ? size->width() : size->height())
                                  .arg(isUpright ? rectangle.width() : rectangle.height())));
    }
}

void ScreenChecks::addArea(Area area)
{
    // Defining a key again is the usual way to change it.
    std::erase_if(m_areas, [&area](const Area &other) {
        return area.rectangle.isEmpty()
                   ? other.source->command.spec == area.source->command.spec
                         && other.source->command.numbers == area.source->command.numbers
                   : other.rectangle == area.rectangle;
    });
    const int capacity = m_project.model.maxTouchAreas;
    if (std::ssize(m_areas) > capacity)
        return;
    for (const Area &other : m_areas) {
        const QRect shared = other.rectangle & area.rectangle;
        if (shared.width() > HarmlessOverlap && shared.height() > HarmlessOverlap) {
            const SourceLocation &place = other.source->location;
            m_project.warn(Warning::OverlappingKeys, *area.source, {},
                           Tr::tr("this key overlaps the one in line %1 of %2")
                               .arg(place.line)
                               .arg(QFileInfo(place.file).fileName()));
            break;
        }
    }
    if (std::ssize(m_areas) == capacity) {
        m_project.warn(Warning::TooManyTouchAreas, *area.source, {},
                       Tr::tr("this is touch area %1, but the %2 has only %3")
                           .arg(capacity + 1)
                           .arg(m_project.model.name)
                           .arg(capacity));
    }
    m_areas.push_back(std::move(area));
}

} // namespace edip
