#pragma once

#include <QColor>

class QPalette;

namespace edip {

/// The colours of the source editor.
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

    /// Light or dark, to go with the rest of the window.
    static Theme matching(const QPalette &palette);
};

} // namespace edip
