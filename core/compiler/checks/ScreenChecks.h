#pragma once

#include "compiler/checks/CheckedProject.h"
#include "compiler/checks/Extents.h"
#include "compiler/checks/TouchChecks.h"
#include "compiler/flow/KnownSettings.h"
#include "compiler/flow/MacroWalker.h"

namespace edip {

/// Sees the commands of one run in order, and warns about what they would put on the screen.
/// Where a setting is unknown, it keeps quiet.
class ScreenChecks
{
public:
    ScreenChecks(const CheckedProject &project, const MacroWalker &walker)
        : m_project(project)
        , m_walker(walker)
        , m_settings(walker.settings())
        , m_touchAreas(project)
    {}

    void see(const CommandSource &source);

private:
    const ImageSet *images(ObjectKind kind, int number) const;
    QByteArray expanded(const QByteArray &text) const;
    QString onPage(const QString &message) const;

    /// None unless the settings are known.
    std::optional<PlacedText> measure(const CommandSource &source, const QByteArray &text,
                                      const LayoutSettings &style) const;

    /// The pixels by which the extent passes an edge, if that is worth a warning; else 0.
    int excessOf(const QRect &extent, QPoint origin) const;

    void checkTurnedCoordinates(const CommandSource &source) const;
    void checkCaption(const CommandSource &source) const;
    void checkText(const CommandSource &source, const Command &command) const;
    void checkAnimation(const CommandSource &source) const;
    void checkLabelWidth(const CommandSource &source, const QRect &key) const;

    const CheckedProject &m_project;
    const MacroWalker &m_walker;
    const KnownSettings &m_settings;
    mutable std::map<const Font *, int> m_fontHeights;
    bool m_animatesOnLayer = false;
    TouchChecks m_touchAreas;
};

} // namespace edip
