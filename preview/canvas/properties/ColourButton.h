#pragma once

#include "canvas/themes/Colours.h"

#include <QPushButton>

namespace edip {

/// Shows a palette entry, and offers the theme's roles, the project's palette and any RGB value.
class ColourButton : public QPushButton
{
    Q_OBJECT

public:
    explicit ColourButton(QWidget *parent = nullptr);

    void showColour(SharedResult build, int entry);

signals:
    void picked(const edip::PickedColour &colour);

private:
    void fillMenu();
    QWidget *makeSwatches();
    QWidget *makeRgbRow();
    void pick(const PickedColour &colour);

    SharedResult m_build;
    int m_entry = 0;
};

} // namespace edip
