#pragma once

#include "compiler/checks/CheckedProject.h"
#include "compiler/checks/KnownSettings.h"
#include "formats/fonts/TextLayout.h"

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

    struct Area {
        QRect rectangle; ///< Empty if unknown.
        const CommandSource *source;
        std::vector<int> codes;
    };

    const ImageSet *images(ObjectKind kind, int number) const;
    QByteArray expanded(const QByteArray &text) const;
    QString onPage(const QString &message) const;

    /// The size on the screen, if the settings are known.
    std::optional<QSize> measure(const CommandSource &source, const QByteArray &text,
                                 const StyleSettings &style) const;

    void checkText(const CommandSource &source) const;
    void checkPicture(const CommandSource &source) const;
    void checkAnimation(const CommandSource &source) const;
    void checkKey(const CommandSource &source);
    QRect keyRectangle(const Command &command) const;
    void addArea(Area area);

    const CheckedProject &m_project;
    KnownSettings m_settings;
    mutable std::map<const Font *, int> m_fontHeights;
    int m_page;
    bool m_animatesOnLayer = false;
    std::vector<Area> m_areas;
};

} // namespace edip
