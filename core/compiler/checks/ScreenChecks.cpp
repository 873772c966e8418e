#include "compiler/checks/ScreenChecks.h"

#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;

} // namespace

void ScreenChecks::see(const CommandSource &source)
{
    const Command &command = source.command;
    checkTurnedCoordinates(source);
    const QRect extent = storedImageExtent(
        [this](ObjectKind kind, int number) { return images(kind, number); }, m_settings, command);
    if (const int excess = excessOf(extent, extent.topLeft()); excess > 0)
        m_project.warn(
            Warning::OffScreen, source, {},
            onPage(Tr::tr("the picture runs %n pixels off the screen", nullptr, excess)));
    m_touchAreas.see(source, m_settings, extent);
    switch (command.id()) {
    case DrawTextLeft:
    case DrawTextCentred:
    case DrawTextRight:
    case DrawTextBox: checkText(source, command); break;
    case DrawCaption: checkCaption(source); break;
    case StartAnimation: checkAnimation(source); break;
    case AnimateThroughClipboard: m_animatesOnLayer = command.flag(1); break;
    case DefineTouchKey:
    case DefineTouchSwitch:
    case DefineMenuKey: checkLabelWidth(source, command.area(0)); break;
    case DefinePictureKey:
    case DefinePictureSwitch:
    case DefineButtonKey:
    case DefineButtonSwitch: checkLabelWidth(source, extent); break;
    default: break;
    }
}

const ImageSet *ScreenChecks::images(ObjectKind kind, int number) const
{
    const ImageSet *found = m_project.definitions.findImages({kind, number, m_walker.page()});
    return !found && kind == ObjectKind::Font && number == 0 ? &terminalFont(m_project.model)
                                                             : found;
}

QByteArray ScreenChecks::expanded(const QByteArray &text) const
{
    const Command *code = m_settings.find(SetStringCode);
    return code ? expandStrings(text, code->number(0), m_project.image, m_walker.page()) : text;
}

QString ScreenChecks::onPage(const QString &message) const
{
    return m_walker.page() == 0 ? message
                                : Tr::tr("on page %1, %2").arg(m_walker.page()).arg(message);
}

std::optional<PlacedText> ScreenChecks::measure(const CommandSource &source, const QByteArray &text,
                                                const LayoutSettings &style) const
{
    const bool isTft = m_project.model.dialect == Dialect::Tft;
    const Command *fontSetting = m_settings.find(style.font);
    if (text.isEmpty() || !fontSetting || (isTft && !m_settings.find(SetStringCode)))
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

    const Command *angle = m_settings.find(style.angle);
    if (!angle || !m_settings.find(style.zoom))
        return std::nullopt;
    const TextMetrics metrics = metricsOf(m_project.model, m_settings, style);
    if (!m_fontHeights.contains(font))
        m_fontHeights[font] = font->size().height();
    return PlacedText{layOutText(text, *font, m_fontHeights[font], metrics), metrics,
                      angle->number(0)};
}

/// One pixel is common, and harmless. An origin beyond that has a warning of its own.
int ScreenChecks::excessOf(const QRect &extent, QPoint origin) const
{
    const QSize screen = screenExtent(m_project.model, m_settings);
    const int excess = overhang(extent, screen);
    return excess > 1 && origin.x() <= screen.width() && origin.y() <= screen.height() ? excess : 0;
}

/// A command by itself is judged by the longer side wherever a project turns the screen.
void ScreenChecks::checkTurnedCoordinates(const CommandSource &source) const
{
    if (m_settings.find(SetOrientation))
        checkCoordinates(m_project, source, screenExtent(m_project.model, m_settings));
}

/// It has no coordinates that would get a warning of their own beyond the edge.
void ScreenChecks::checkCaption(const CommandSource &source) const
{
    for (Command text : source.looks.value(0).commands) {
        if (text.id() != DrawTextLeft)
            continue;
        text.numbers[0] =
            std::min(text.number(0), screenExtent(m_project.model, m_settings).width());
        checkText(source, text);
    }
}

void ScreenChecks::checkText(const CommandSource &source, const Command &command) const
{
    const QByteArray text = expanded(command.data);
    std::optional<PlacedText> measured =
        text.trimmed().isEmpty() ? std::nullopt : measure(source, text, SettingsOfTexts);
    if (!measured)
        return;
    if (command.id() == DrawTextBox) {
        const QRect box = command.area(0);
        const int room = measured->quarterTurns % 2 == 0 ? box.width() : box.height();
        const std::optional<PlacedText> words = measure(source, text.trimmed(), SettingsOfTexts);
        if (const int needed = words ? words->layout.size.width() : 0; needed > room + 1)
            m_project.warn(
                Warning::CutText, source, command.numbers.size(),
                onPage(Tr::tr("the text needs %n pixels, but the box has %1; 'TextBox:' wraps it",
                              nullptr, needed)
                           .arg(room)));
        return;
    }
    measured->alignment = command.id() == DrawTextLeft      ? Alignment::Left
                          : command.id() == DrawTextCentred ? Alignment::Centre
                                                            : Alignment::Right;
    measured->origin = command.point(0);
    if (excessOf(cellExtent(*measured), measured->origin) == 0)
        return;
    if (const int excess = excessOf(inkExtent(*measured), measured->origin); excess > 0) {
        m_project.warn(Warning::OffScreen, source, source.command.numbers.size(),
                       onPage(Tr::tr("the text runs %n pixels off the screen", nullptr, excess)));
    }
}

void ScreenChecks::checkAnimation(const CommandSource &source) const
{
    constexpr int LeavesHoles = 2;
    constexpr int PlaysOnce = 1;
    const Command &command = source.command;
    const ObjectKey key{ObjectKind::Animation, command.number(3), m_walker.page()};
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

void ScreenChecks::checkLabelWidth(const CommandSource &source, const QRect &key) const
{
    const Command &command = source.command;
    for (const QByteArray &label :
         labelsOnKey(m_project.model, command.id(), expanded(command.data))) {
        const std::optional<PlacedText> measured = measure(source, label, SettingsOfLabels);
        if (!measured || key.isEmpty())
            continue;
        // Only the direction of writing is judged, since fonts have empty rows to spare.
        const int needed = measured->layout.size.width();
        const int room = measured->quarterTurns % 2 == 0 ? key.width() : key.height();
        if (needed > room) {
            m_project.warn(
                Warning::WideLabel, source, command.numbers.size(),
                onPage(Tr::tr("the label needs %n pixels, but the key has %1", nullptr, needed)
                           .arg(room)));
        }
    }
}

} // namespace edip
