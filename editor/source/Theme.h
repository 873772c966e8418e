#pragma once

#include <QColor>
#include <QFont>
#include <QStringList>

#include <optional>

class QPalette;

namespace edip {

/// The colours and the font size of the source editor.
struct Theme {
    QColor paper;
    QColor text;
    QColor currentLine;
    QColor selection;
    QColor comment; ///< Also of line numbers.
    QColor command;
    QColor keyword;
    QColor number;
    QColor string;
    QColor fileName;
    QColor error;
    QColor warning;
    int pointSize = 10;

    /// Light or dark, to go with the rest of the window.
    static Theme matching(const QPalette &palette);

    /// Those of KSyntaxHighlighting; none in a build without it.
    static QStringList names();
    static std::optional<Theme> named(const QString &name);

    QFont font() const;
};

} // namespace edip
