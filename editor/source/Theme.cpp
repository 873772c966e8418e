#include "editor/source/Theme.h"

#include "editor/syntax/Interface.h"

#include <QFontDatabase>
#include <QPalette>

namespace edip {

Theme Theme::matching(const QPalette &palette)
{
    if (palette.base().color().lightness() < 128) {
        return {.paper = 0x1F2328,
                .text = 0xDDE1E6,
                .currentLine = 0x2A2F36,
                .selection = 0x2F4B6E,
                .comment = 0x8B949E,
                .command = 0x79B8FF,
                .keyword = 0xD2A8FF,
                .number = 0xFFB86B,
                .string = 0x8DDB8C,
                .fileName = 0x6FD3D0,
                .error = 0xFF7B72,
                .warning = 0xE3B341};
    }
    return {.paper = 0xFFFFFF,
            .text = 0x1F2328,
            .currentLine = 0xF2F6FC,
            .selection = 0xC5DDFB,
            .comment = 0x6E7781,
            .command = 0x0A4FB5,
            .keyword = 0x7B2FBF,
            .number = 0xA64B00,
            .string = 0x16772F,
            .fileName = 0x0B7285,
            .error = 0xCF222E,
            .warning = 0xBF8700};
}

QStringList Theme::names()
{
    return syntaxEngine() ? syntaxEngine()->themeNames() : QStringList();
}

std::optional<Theme> Theme::named(const QString &name)
{
    return !name.isEmpty() && syntaxEngine() ? syntaxEngine()->theme(name) : std::nullopt;
}

QFont Theme::font() const
{
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setStyleHint(QFont::Monospace);
    fixed.setPointSize(pointSize);
    return fixed;
}

} // namespace edip
