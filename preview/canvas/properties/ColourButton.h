#pragma once

#include "canvas/themes/Colours.h"
#include "design/Design.h"

#include <QPushButton>

namespace edip {

/// Shows a palette entry, and offers the theme's roles, the project's palette and any RGB value.
class ColourButton : public QPushButton
{
    Q_OBJECT

public:
    explicit ColourButton(QWidget *parent = nullptr);

    void showColour(SharedDesign design, int entry);

signals:
    void picked(const edip::PickedColour &colour);

private:
    void fillMenu();
    QWidget *makeSwatches();
    QWidget *makeRgbRow();
    void pick(const PickedColour &colour);

    SharedDesign m_design;
    int m_entry = 0;
};

} // namespace edip
