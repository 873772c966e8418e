#pragma once

#include "compiler/checks/CheckedProject.h"
#include "compiler/checks/Extents.h"
#include "compiler/checks/TouchChecks.h"
#include "compiler/flow/KnownSettings.h"

namespace edip {

/// Sees the commands of one run in order, and warns about what they would put on the screen.
/// Where a setting is unknown, it keeps quiet.
class ScreenChecks
{
public:
    ScreenChecks(const CheckedProject &project, KnownSettings settings, int page)
        : m_project(project)
        , m_settings(std::move(settings))
        , m_page(page)
        , m_touchAreas(project)
    {}

    void see(const CommandSource &source);
    int page() const { return m_page; }
    const KnownSettings &settings() const { return m_settings; }

private:
    struct StyleSettings {
        CommandId font;
        CommandId zoom;
        CommandId spacing;
        CommandId angle;
    };

    const ImageSet *images(ObjectKind kind, int number) const;
    QByteArray expanded(const QByteArray &text) const;
    QString onPage(const QString &message) const;

    /// None unless the settings are known.
    std::optional<PlacedText> measure(const CommandSource &source, const QByteArray &text,
                                      const StyleSettings &style) const;

    /// The pixels by which the extent passes an edge, if that is worth a warning; else 0.
    int excessOf(const QRect &extent, QPoint origin) const;

    void checkTurnedCoordinates(const CommandSource &source) const;
    void checkText(const CommandSource &source) const;
    void checkAnimation(const CommandSource &source) const;
    void checkLabelWidth(const CommandSource &source, const QRect &key) const;

    const CheckedProject &m_project;
    KnownSettings m_settings;
    mutable std::map<const Font *, int> m_fontHeights;
    int m_page;
    bool m_animatesOnLayer = false;
    TouchChecks m_touchAreas;
};

} // namespace edip
