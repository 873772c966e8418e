#pragma once

#include "canvas/themes/ThemeTypeface.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace edip {

/// Chooses a theme's typeface: a built-in one, an installed family, or font files.
class TypefaceBox : public QWidget
{
    Q_OBJECT

public:
    explicit TypefaceBox(QWidget *parent = nullptr);

    const ThemeTypeface &typeface() const;
    /// One that is neither built in nor installed is listed first, in place of the last such one.
    void setTypeface(const ThemeTypeface &typeface);

signals:
    void changed();

private:
    void chooseFile(bool isForTitles);
    void showChoice();

    std::vector<ThemeTypeface> m_typefaces; ///< One for each row of the list.
    bool m_hasOwnRow = false;
    QComboBox *m_list;
    QLabel *m_files;
};

} // namespace edip
